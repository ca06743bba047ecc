import { attempt } from '@hotmeter/api/internal';
import { readOption, readOptions } from '../config/options.js';
import { boolean, boundaries, integer, oneOf, type Rule } from '../config/rules.js';

/**
 * How a stream turns measurements into points.
 * @public
 */
export type Aggregation =
  | { readonly type: 'default' | 'drop' | 'sum' | 'last-value' }
  | {
      readonly type: 'explicit-bucket-histogram';
      /** Inclusive upper bounds, in increasing order. */
      readonly boundaries?: readonly number[] | undefined;
      readonly recordMinMax?: boolean | undefined;
    }
  | {
      readonly type: 'exponential-histogram';
      /** The most buckets on each side of zero. The default is 160. */
      readonly maxSize?: number | undefined;
      /** The finest scale, from -10 to the default of 20. */
      readonly maxScale?: number | undefined;
      readonly recordMinMax?: boolean | undefined;
    };

/**
 * An aggregation with every default filled in.
 * @public
 */
export type ResolvedAggregation =
  | { readonly type: 'sum' }
  | { readonly type: 'last-value' }
  | {
      readonly type: 'explicit-bucket-histogram';
      readonly boundaries: readonly number[];
      readonly recordMinMax: boolean;
    }
  | {
      readonly type: 'exponential-histogram';
      readonly maxSize: number;
      readonly maxScale: number;
      readonly recordMinMax: boolean;
    };

export const DEFAULT_BOUNDARIES = Object.freeze([
  0, 5, 10, 25, 50, 75, 100, 250, 500, 750, 1000, 2500, 5000, 7500, 10_000,
]);

const type = oneOf(
  'default',
  'drop',
  'sum',
  'last-value',
  'explicit-bucket-histogram',
  'exponential-histogram',
);

export const aggregation: Rule<Aggregation> = {
  expected: 'an object with a known type',
  parse(value) {
    const name = readOption(
      'aggregation.type',
      attempt(() => (value as Aggregation).type),
      type,
    );
    const owner = `The ${name} aggregation`;
    if (name === 'explicit-bucket-histogram') {
      return { ...readOptions(owner, value, { type, boundaries, recordMinMax: boolean }), type: name };
    }
    if (name === 'exponential-histogram') {
      const rules = { type, maxSize: integer(2, 65_536), maxScale: integer(-10, 20), recordMinMax: boolean };
      return { ...readOptions(owner, value, rules), type: name };
    }
    return name && { type: name };
  },
};
