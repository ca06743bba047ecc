import type { Attributes, AttributesInput, Context } from './attributes.js';
import { attempt } from './report.js';
import { isA } from './kinds.js';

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
  return Object.fromEntries(pairs.filter((pair) => Array.isArray(pair) && typeof pair[0] === 'string'));
}

/** A copy that later changes to the caller's objects cannot reach. */
export function snapshot(input: Input): Attributes {
  const object = attempt(() => toObject(input)) ?? {};
  return Object.fromEntries(
    (attempt(() => Object.keys(object)) ?? []).map((key) => [key, attempt(() => copy(object[key]))]),
  );
}

/** Copies bytes, arrays and plain objects. An SDK takes no other object, so those stay as they are. */
export function copy<T>(value: T, copies = new Map<unknown, unknown>()): T {
  if (isA('Uint8Array', value)) return new Uint8Array(value as Uint8Array) as T;
  if (!value || typeof value !== 'object') return value;
  if (copies.has(value)) return copies.get(value) as T;
  const isArray = Array.isArray(value);
  if (!isArray && Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)) return value;
  // Without a prototype, `__proto__` is an ordinary key.
  const result = (isArray ? value.slice() : Object.create(null)) as T & object;
  copies.set(value, result);
  for (const [key, field] of Object.entries(value)) Reflect.set(result, key, copy(field, copies));
  return result;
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
    remove: (attributes) => attempt(() => foreign.remove?.(attributes)),
  };
}
