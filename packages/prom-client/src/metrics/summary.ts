import { type SummarySettings, SummaryStore } from '../store/summary-store.js';
import { CommonMetric } from './metric.js';
import { childOf, observe } from './observing.js';
import { STORE } from './own.js';
import { joinLabels, secondsSince } from './timer.js';
import type { CollectFunction, LabelValues, MetricConfiguration, MetricValueWithName } from './types.js';

/** @public */
export interface SummaryConfiguration<T extends string> extends MetricConfiguration<T> {
  /** From 0 to 1. The default is 0.01, 0.05, 0.5, 0.9, 0.95, 0.99 and 0.999. */
  percentiles?: number[];
  /** With `ageBuckets`, the quantiles are of the values that are no older than this. */
  maxAgeSeconds?: number;
  /** In how many steps the window slides through `maxAgeSeconds`. */
  ageBuckets?: number;
  /** Whether a read removes the series that have no value in the window. */
  pruneAgedBuckets?: boolean;
  /** After how many values a series' digest is compressed. The default is 1000. */
  compressCount?: number;
  collect?: CollectFunction<Summary<T>>;
}

const DEFAULTS = {
  percentiles: Object.freeze([0.01, 0.05, 0.5, 0.9, 0.95, 0.99, 0.999]),
  compressCount: 1000,
};

/**
 * Estimates quantiles of values. Unlike a histogram's buckets, they cannot be added up over processes.
 * @public
 */
export class Summary<T extends string = string> extends CommonMetric<T, MetricValueWithName<T>> {
  /** @internal */
  declare readonly [STORE]: SummaryStore;

  constructor(configuration: SummaryConfiguration<T>) {
    super(configuration, {
      type: 'summary',
      defaults: DEFAULTS,
      reservedLabel: 'quantile',
      createStore: (summary: Summary & SummarySettings) =>
        new SummaryStore(summary.name, summary.labelNames, summary),
    });
  }

  /** It throws if the value is no finite number, or a label is not declared. */
  observe(value: number): void;
  observe(labels: LabelValues<T>, value: number): void;
  observe(first: unknown, value?: unknown): void {
    if (value === undefined && typeof first === 'number') observe(this[STORE], undefined, first);
    else observe(this[STORE], first, value);
  }

  /** Returns a function that observes the seconds since this call, and returns them. The labels are read then. */
  startTimer(labels?: LabelValues<T>): (labels?: LabelValues<T>) => number {
    const start = process.hrtime();
    return (atEnd) => {
      const seconds = secondsSince(start);
      this.observe(joinLabels(labels, atEnd), seconds);
      return seconds;
    };
  }

  /** A child for one series, by a value for each of `labelNames`. */
  labels(...values: string[]): Summary.Internal<T>;
  labels(labels: LabelValues<T>): Summary.Internal<T>;
  labels(...args: unknown[]): Summary.Internal<T> {
    return childOf<T>(this, args);
  }
}

/** @public */
export declare namespace Summary {
  /** A child. */
  interface Internal<T extends string> {
    observe(value: number): void;
    startTimer(): (labels?: LabelValues<T>) => number;
  }

  interface Config {
    percentiles?: number[];
  }
}
