import type { AttributeValue, ValueType } from '@hotmeter/api';

/**
 * Whether a point covers the time since its series began, or since the previous collection.
 * @public
 */
export type Temporality = 'cumulative' | 'delta';

/**
 * Attributes as exporters get them: checked, copied, frozen and sorted by key.
 * @public
 */
export interface AttributeSet {
  readonly [key: string]: AttributeValue | undefined;
}

/**
 * The entity that is measured, such as a service instance.
 * @public
 */
export interface Resource {
  readonly attributes: AttributeSet;
  readonly schemaUrl?: string;
}

/**
 * The identity of a meter.
 * @public
 */
export interface InstrumentationScope {
  readonly name: string;
  /** Empty if the meter has none. */
  readonly version: string;
  readonly schemaUrl?: string;
  readonly attributes: AttributeSet;
}

/**
 * One sampled measurement.
 * @public
 */
export interface Exemplar {
  readonly value: number;
  readonly timeUnixNano: bigint;
  /** The measurement's attributes that its series does not have. */
  readonly filteredAttributes: AttributeSet;
  /** Lower-case hex. */
  readonly traceId?: string;
  /** Lower-case hex. */
  readonly spanId?: string;
}

/**
 * What every point has.
 * @public
 */
export interface DataPoint {
  /** The same object for the life of the series. */
  readonly attributes: AttributeSet;
  readonly startTimeUnixNano: bigint;
  readonly timeUnixNano: bigint;
  readonly exemplars: readonly Exemplar[];
}

/**
 * A point of a sum or a gauge.
 * @public
 */
export interface NumberDataPoint extends DataPoint {
  readonly value: number;
}

/**
 * What the points of both histograms have.
 * @public
 */
export interface DistributionDataPoint extends DataPoint {
  readonly count: number;
  /** Absent if the instrument takes negative values. */
  readonly sum?: number | undefined;
  /** Absent under `recordMinMax: false`. */
  readonly min?: number | undefined;
  readonly max?: number | undefined;
}

/**
 * A point of an explicit-bucket histogram.
 * @public
 */
export interface HistogramDataPoint extends DistributionDataPoint {
  /** Inclusive upper bounds. There is one more bucket than there are bounds. */
  readonly explicitBounds: readonly number[];
  readonly bucketCounts: readonly number[];
}

/**
 * Consecutive buckets. With base `2 ** 2 ** -scale`, index `i` covers `(base ** i, base ** (i + 1)]`.
 * @public
 */
export interface ExponentialBuckets {
  /** The index of the first bucket. */
  readonly offset: number;
  readonly bucketCounts: readonly number[];
}

/**
 * A point of an exponential histogram.
 * @public
 */
export interface ExponentialHistogramDataPoint extends DistributionDataPoint {
  readonly scale: number;
  readonly zeroCount: number;
  readonly positive: ExponentialBuckets;
  readonly negative: ExponentialBuckets;
}

/**
 * A stream's points at one collection.
 * @public
 */
export type Metric = {
  readonly name: string;
  readonly description: string;
  readonly unit: string;
  readonly valueType: ValueType;
} & (
  | {
      readonly type: 'sum';
      readonly temporality: Temporality;
      readonly isMonotonic: boolean;
      readonly dataPoints: readonly NumberDataPoint[];
    }
  | { readonly type: 'gauge'; readonly dataPoints: readonly NumberDataPoint[] }
  | {
      readonly type: 'histogram';
      readonly temporality: Temporality;
      readonly dataPoints: readonly HistogramDataPoint[];
    }
  | {
      readonly type: 'exponential-histogram';
      readonly temporality: Temporality;
      readonly dataPoints: readonly ExponentialHistogramDataPoint[];
    }
);

/**
 * The metrics of one meter.
 * @public
 */
export interface ScopeMetrics {
  readonly scope: InstrumentationScope;
  readonly metrics: readonly Metric[];
}

/**
 * A collection. Later recording never changes it.
 * @public
 */
export interface ResourceMetrics {
  readonly resource: Resource;
  readonly scopeMetrics: readonly ScopeMetrics[];
}
