import { attempt } from '@hotmeter/api/internal';
import { type Aggregation, aggregation } from '../aggregations/aggregation.js';
import { readOptions } from '../config/options.js';
import { func, integer, type Rule, string, strings } from '../config/rules.js';
import type { InstrumentationScope } from '../data.js';
import { warn } from '../diagnostics.js';
import type { ExemplarReservoirFactory } from '../exemplars/reservoirs.js';
import { type Descriptor, instrumentType, type InstrumentType } from './descriptor.js';

/**
 * Which attribute keys a stream keeps: those in `include`, if it is given, and not in `exclude`.
 * Exemplars still carry the others.
 * @public
 */
export interface AttributeKeys {
  readonly include?: readonly string[] | undefined;
  readonly exclude?: readonly string[] | undefined;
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

/** Backtracks only to the last star, so no pattern takes more than quadratic time. */
function matchesPattern(pattern: string, name: string): boolean {
  let at = 0;
  let star = -1;
  let resume = 0;
  for (let i = 0; i < name.length;) {
    if (pattern[at] === '*') [star, resume] = [at++, i];
    else if (pattern[at] === '?' || pattern[at] === name[i]) [at, i] = [at + 1, i + 1];
    else if (star >= 0) [at, i] = [star + 1, ++resume];
    else return false;
  }
  return /^\**$/.test(pattern.slice(at));
}

export function selects(
  view: ViewOptions,
  { name, type, unit }: Descriptor,
  scope: InstrumentationScope,
): boolean {
  return (
    matchesPattern((view.instrumentName ?? '*').toLowerCase(), name.toLowerCase()) &&
    (view.instrumentType ?? type) === type &&
    (view.instrumentUnit ?? unit) === unit &&
    (view.meterName ?? scope.name) === scope.name &&
    (view.meterVersion ?? scope.version) === scope.version &&
    (view.meterSchemaUrl ?? scope.schemaUrl) === scope.schemaUrl
  );
}
