import type { RegistryContentType } from '../registry/content-types.js';
import type { Registry } from '../registry/registry.js';
import type { Counter } from './counter.js';
import type { Gauge } from './gauge.js';
import type { Histogram } from './histogram.js';
import type { Summary } from './summary.js';

/** @public */
export type Metric<T extends string = string> = Counter<T> | Gauge<T> | Summary<T> | Histogram<T>;

/**
 * How the values of a cluster's workers become one.
 * @public
 */
export type Aggregator = 'omit' | 'sum' | 'first' | 'min' | 'max' | 'average';

/**
 * A type only, as in prom-client. At run time a metric's `type` is text, such as `'counter'`.
 * @public
 */
export declare enum MetricType {
  Counter,
  Gauge,
  Histogram,
  Summary,
}

/**
 * Runs before each read of a metric, to bring its values up to date.
 * @public
 */
export type CollectFunction<T> = (this: T) => void | Promise<void>;

/** @public */
export type Collector = () => void;

/** @public */
export type LabelValues<T extends string> = Partial<Record<T, string | number>>;

/**
 * The options that every kind of metric has.
 * @public
 */
export interface MetricConfiguration<T extends string> {
  name: string;
  help: string;
  labelNames?: T[] | readonly T[];
  /** The default is the global registry. */
  registers?: Registry<RegistryContentType>[];
  aggregator?: Aggregator;
  // oxlint-disable-next-line typescript/no-explicit-any -- each kind narrows it
  collect?: CollectFunction<any>;
  /** A counter's `inc` and a histogram's `observe` then take one object. Every registry must be of OpenMetrics. */
  enableExemplars?: boolean;
}

/** @public */
export interface MetricObject {
  name: string;
  help: string;
  type: MetricType;
  aggregator: Aggregator;
  // oxlint-disable-next-line typescript/no-explicit-any -- `this` is the metric, of any kind
  collect: CollectFunction<any>;
}

/**
 * A metric in the JSON form.
 * @public
 */
export interface MetricObjectWithValues<T extends MetricValue<string>> extends MetricObject {
  values: T[];
}

/** @public */
export type MetricValue<T extends string> = { value: number; labels: LabelValues<T> };

/**
 * A line of a histogram or a summary, whose name may have a suffix.
 * @public
 */
export type MetricValueWithName<T extends string> = MetricValue<T> & { metricName?: string };
