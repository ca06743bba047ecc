import { attempt } from '@hotmeter/api/internal';
import { type Aggregation, aggregation } from '../aggregations/aggregation.js';
import type { KeyTest } from '../attributes/entries.js';
import { readOptions } from '../config/options.js';
import { passesPatterns } from '../config/patterns.js';
import { boolean, func, integer, type Rule, string, strings } from '../config/rules.js';
import { warn } from '../diagnostics.js';
import type { ExemplarReservoirFactory } from '../exemplars/reservoirs.js';
import { instrumentType, type InstrumentType } from './descriptor.js';

/**
 * Which attribute keys a stream keeps: those in `include`, if it is given, and not in `exclude`.
 * Exemplars still carry the others.
 * @public
 */
export interface AttributeKeys {
  readonly include?: readonly string[] | undefined;
  readonly exclude?: readonly string[] | undefined;
  /**
   * The lists hold patterns, as a configuration file's do.
   * @internal
   */
  readonly wildcards?: boolean | undefined;
}

/**
 * Selects instruments, and says what stream each becomes. An instrument must match every selector given.
 * @example
 * ```ts
 * { instrumentName: 'http.*', attributeKeys: { exclude: ['url.path'] } }
 * ```
 * @public
 */
export interface ViewOptions {
  /** Ignores case. `*` stands for any run of characters, and `?` for one. */
  readonly instrumentName?: string | undefined;
  readonly instrumentType?: InstrumentType | undefined;
  readonly instrumentUnit?: string | undefined;
  readonly meterName?: string | undefined;
  readonly meterVersion?: string | undefined;
  readonly meterSchemaUrl?: string | undefined;
  /** Renames the stream. */
  readonly name?: string | undefined;
  readonly description?: string | undefined;
  readonly attributeKeys?: AttributeKeys | undefined;
  readonly aggregation?: Aggregation | undefined;
  readonly aggregationCardinalityLimit?: number | undefined;
  readonly exemplarReservoir?: ExemplarReservoirFactory | undefined;
}

const attributeKeys: Rule<AttributeKeys> = {
  expected: 'an object like { include, exclude }',
  parse: (value) =>
    typeof value === 'object'
      ? readOptions('attributeKeys', Array.isArray(value) ? { include: value } : value, {
          include: strings,
          exclude: strings,
          wildcards: boolean,
        })
      : undefined,
};

const SELECTORS = {
  instrumentName: string,
  instrumentType,
  instrumentUnit: string,
  meterName: string,
  meterVersion: string,
  meterSchemaUrl: string,
};

/** A checked copy of a view, or `undefined` for one that cannot be used. */
export function readView(input: object, position: number): ViewOptions | undefined {
  const owner = `views[${position}]`;
  const view = readOptions(owner, input, {
    ...SELECTORS,
    name: string,
    description: string,
    attributeKeys,
    aggregation,
    aggregationCardinalityLimit: integer(1),
    exemplarReservoir: func<ExemplarReservoirFactory>(),
  });
  const selectors = Object.keys(SELECTORS) as (keyof typeof SELECTORS)[];
  // Without its bad selector, the view would apply to instruments that it was meant to spare.
  if (selectors.some((key) => view[key] === undefined && attempt(() => (input as ViewOptions)[key]) != null))
    return undefined;
  if (view.name !== undefined && selectors.every((key) => view[key] === undefined)) {
    warn(
      'invalid-option',
      `${owner}: name would rename every instrument, so it is ignored. Add instrumentName.`,
    );
    return { ...view, name: undefined };
  }
  return view;
}

/** Undefined if every key is kept. */
export function keyTestOf(keys: AttributeKeys): KeyTest | undefined {
  const { include, exclude, wildcards } = keys;
  if (wildcards) return (key) => passesPatterns(key, keys);
  const included = include && new Set(include);
  const excluded = new Set(exclude);
  if (!included && excluded.size === 0) return undefined;
  return (key) => (included?.has(key) ?? true) && !excluded.has(key);
}

/** The keys that at least one stream keeps. Undefined for all. */
export function keptByAny(streams: readonly { readonly keeps: KeyTest | undefined }[]): KeyTest | undefined {
  return streams.every(({ keeps }) => keeps) ? (key) => streams.some(({ keeps }) => keeps!(key)) : undefined;
}
