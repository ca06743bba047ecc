import type { Attributes, AttributesInput, Context } from './attributes.js';
import { attempt } from './report.js';

type Input = AttributesInput | undefined;

/** Where a deferred handle sends its calls. Each instrument kind uses one of the two verbs. */
export interface HandleTarget {
  add(value: number, context?: Context): void;
  record(value: number, context?: Context): void;
  unbind(): void;
}

/** Where a deferred instrument sends its calls. */
export interface Target {
  add(value: number, attributes: Input, context?: Context): void;
  record(value: number, attributes: Input, context?: Context): void;
  enabled(): boolean;
  bind(attributes: Input): HandleTarget;
  remove(attributes: Input): void;
}

const ignore = () => {};

export const NOWHERE: Target & HandleTarget = {
  add: ignore,
  record: ignore,
  enabled: () => false,
  bind: () => NOWHERE,
  remove: ignore,
  unbind: ignore,
};

/** Attributes as an object, which is all that other SDKs take. */
export function toObject(input: Input): Attributes | undefined {
  if (!input || typeof input !== 'object' || !(Symbol.iterator in input)) return input;
  const pairs: (readonly [string, Attributes[string]])[] = [];
  // Bounded, since an iterable need not end.
  for (const pair of input as Iterable<never>) if (pairs.push(pair) > 65535) break;
  return Object.fromEntries(pairs.filter(Array.isArray));
}

/** A copy that later changes to the caller's objects cannot reach. */
export function snapshot(input: Input): Attributes {
  const object = attempt(() => toObject(input)) ?? {};
  return Object.fromEntries(
    (attempt(() => Object.keys(object)) ?? []).map((key) => [key, attempt(() => copy(object[key]))]),
  );
}

function copy(value: Attributes[string]): Attributes[string] {
  return typeof value === 'object' ? structuredClone(value) : value;
}

/** Gives another SDK's instrument this whole API. It has no handles, so `bind` forwards. */
export function adapt(foreign: Pick<Target, 'add' | 'record'> & Partial<Target>): Target {
  const send = (value: number, attributes: Input, context?: Context) =>
    attempt(() => (foreign.add ?? foreign.record).call(foreign, value, toObject(attributes), context));
  return {
    add: send,
    record: send,
    enabled: () => attempt(() => foreign.enabled?.()) ?? true,
    bind(attributes) {
      const forward = (value: number, context?: Context) => send(value, attributes, context);
      return { add: forward, record: forward, unbind: ignore };
    },
    remove: ignore,
  };
}
