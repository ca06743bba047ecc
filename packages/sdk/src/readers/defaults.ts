import { attempt } from '@hotmeter/api/internal';
import { type Aggregation, aggregation } from '../aggregations/aggregation.js';
import { requireSynchronous } from '../require-synchronous.js';
import { type Parsed, readOption } from '../config/options.js';
import { func, integer, object, oneOf, type Rule, temporalityPreset } from '../config/rules.js';
import type { Temporality } from '../data.js';
import { messageOf, show, warn } from '../diagnostics.js';
import { INSTRUMENT_TYPES, instrumentType, type InstrumentType } from '../views/descriptor.js';
import type { ReaderDefaults } from '../views/resolve.js';

/**
 * The temporality that a reader or exporter wants.
 * `delta` and `low-memory` are the specification's preferences: up-down counters stay cumulative under
 * both, and under `low-memory` so do gauges and observables. A table or a function chooses by kind.
 * @public
 */
export type TemporalityPreference =
  | Temporality
  | 'low-memory'
  | { readonly [Type in InstrumentType]?: Temporality }
  | ((type: InstrumentType) => Temporality);

/**
 * Chooses the aggregation for instruments whose views name none.
 * @public
 */
export type AggregationSelector = (type: InstrumentType) => Aggregation;

const temporality: Rule<TemporalityPreference> = {
  expected: `${temporalityPreset.expected}, or a choice by instrument type`,
  parse: (value) =>
    typeof value === 'function' || typeof value === 'object'
      ? (value as TemporalityPreference)
      : temporalityPreset.parse(value, false),
};

export const DEFAULTS_RULES = {
  temporality,
  aggregationSelector: func<AggregationSelector>(),
  cardinalitySelector: func<(type: InstrumentType) => number>(),
  cardinalityLimits: object(),
};

/** Asks a function, or looks in a table whose keys are instrument types in any spelling, or `default`. */
function byType<T>(
  name: string,
  source: object | undefined,
  rule: Rule<T>,
): (type: InstrumentType) => T | undefined {
  if (typeof source === 'function') {
    return (type) => {
      try {
        return readOption(
          `${name} for a ${type}`,
          requireSynchronous((source as (type: InstrumentType) => unknown)(type)),
          rule,
        );
      } catch (thrown) {
        warn('invalid-option', `${name} failed, so the default is used: ${messageOf(thrown)}`);
        return undefined;
      }
    };
  }
  const table = new Map<string, T | undefined>();
  for (const [key, value] of attempt(() => Object.entries(source ?? {})) ?? []) {
    const type = key === 'default' ? key : readOption(`A key of ${name}`, key, instrumentType);
    if (type) table.set(type, readOption(`${name}[${show(key)}]`, value, rule));
  }
  return (type) => table.get(type) ?? table.get('default');
}

const PRESETS = {
  cumulative: {},
  delta: { default: 'delta', 'up-down-counter': 'cumulative', 'observable-up-down-counter': 'cumulative' },
  'low-memory': { counter: 'delta', histogram: 'delta' },
};

/** Asks every selector once, so that a reader's wishes are plain data from then on. */
export function resolveDefaults(options: Parsed<typeof DEFAULTS_RULES>): ReaderDefaults {
  const preference =
    typeof options.temporality === 'string' ? PRESETS[options.temporality] : options.temporality;
  const temporalityOf = byType('temporality', preference, oneOf('cumulative', 'delta'));
  const aggregationOf = byType('aggregationSelector', options.aggregationSelector, aggregation);
  const selectedLimitOf = byType('cardinalitySelector', options.cardinalitySelector, integer(1));
  const limitOf = byType('cardinalityLimits', options.cardinalityLimits, integer(1));
  return Object.fromEntries(
    INSTRUMENT_TYPES.map((type) => [
      type,
      {
        temporality: temporalityOf(type) ?? 'cumulative',
        aggregation: aggregationOf(type) ?? { type: 'default' },
        limit: selectedLimitOf(type) ?? limitOf(type) ?? 2000,
      },
    ]),
  ) as ReaderDefaults;
}
