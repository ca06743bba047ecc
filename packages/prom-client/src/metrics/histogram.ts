import { createExemplar } from '../store/exemplar.js';
import { HistogramStore } from '../store/histogram-store.js';
import type { Labels } from '../store/labels.js';
import { isObject } from '../validators.js';
import { CommonMetric } from './metric.js';
import { childOf, observe } from './observing.js';
import { STORE } from './own.js';
import { joinLabels, secondsSince } from './timer.js';
import type { CollectFunction, LabelValues, MetricConfiguration, MetricValueWithName } from './types.js';

/** @public */
export interface HistogramConfiguration<T extends string> extends MetricConfiguration<T> {
  /** The buckets' upper bounds. The default suits requests that are timed in seconds: from 0.005 to 10. */
  buckets?: number[];
  collect?: CollectFunction<Histogram<T>>;
}

/**
 * What `observe` takes if `enableExemplars` is set.
 * @public
 */
export interface ObserveDataWithExemplar<T extends string> {
  value: number;
  labels?: LabelValues<T>;
  exemplarLabels?: LabelValues<string>;
}

const DEFAULT_BUCKETS = Object.freeze([0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10]);

/**
 * Counts values in buckets.
 * @public
 */
export class Histogram<T extends string = string> extends CommonMetric<T, MetricValueWithName<T>> {
  /** @internal */
  declare readonly [STORE]: HistogramStore;
  /** @internal */
  declare readonly buckets: readonly number[];

  constructor(configuration: HistogramConfiguration<T>) {
    super(configuration, {
      type: 'histogram',
      defaults: { buckets: DEFAULT_BUCKETS },
      reservedLabel: 'le',
      createStore: ({ name, labelNames, buckets }: Histogram) =>
        new HistogramStore(name, labelNames, buckets),
    });
  }

  /** @internal */
  get upperBounds(): readonly number[] {
    return this.buckets;
  }

  /** It throws if the value is no finite number, or a label is not declared. */
  observe(value: number): void;
  observe(labels: LabelValues<T>, value: number): void;
  observe(observeData: ObserveDataWithExemplar<T>): void;
  observe(first: unknown, value?: unknown): void {
    if (this.enableExemplars) this.observeWithExemplar(first as ObserveDataWithExemplar<T>);
    else if (isObject(first)) observe(this[STORE], first, value);
    // An `undefined` or a `null` before the value stands for no labels.
    else observe(this[STORE], undefined, first || first === 0 ? first : value);
  }

  /** @internal */
  observeWithExemplar({
    labels,
    value,
    exemplarLabels = {},
  }: Partial<ObserveDataWithExemplar<T>> = {}): void {
    const store = this[STORE];
    const slot = observe(store, labels ?? undefined, value);
    if (Object.keys(exemplarLabels).length > 0)
      store.setExemplar(slot, createExemplar(exemplarLabels as Labels, value!));
  }

  /** Gives a series its lines before it has a value. One that exists begins again from zero. */
  zero(labels: LabelValues<T>): void {
    this[STORE].zero(labels);
  }

  /** Returns a function that observes the seconds since this call, and returns them. The labels are read then. */
  startTimer(labels?: LabelValues<T>): (labels?: LabelValues<T>) => number;
  startTimer(
    labels?: LabelValues<T>,
    exemplarLabels?: LabelValues<string>,
  ): (labels?: LabelValues<T>, exemplarLabels?: LabelValues<string>) => number;
  startTimer(atStart?: object, exemplarAtStart?: object) {
    const start = process.hrtime();
    return (atEnd?: object, exemplarAtEnd?: object) => {
      const value = secondsSince(start);
      const labels = joinLabels(atStart, atEnd);
      if (!this.enableExemplars) this.observe(labels, value);
      else
        this.observe({
          labels,
          value,
          exemplarLabels: joinLabels(exemplarAtStart, exemplarAtEnd) as LabelValues<string>,
        });
      return value;
    };
  }

  /** A child for one series, by a value for each of `labelNames`. */
  labels(...values: string[]): Histogram.Internal<T>;
  labels(labels: LabelValues<T>): Histogram.Internal<T>;
  labels(...args: unknown[]): Histogram.Internal<T> {
    return childOf<T>(this, args);
  }
}

/** @public */
export declare namespace Histogram {
  /** A child. */
  interface Internal<T extends string> {
    observe(value: number): void;
    startTimer(): (labels?: LabelValues<T>) => void;
  }

  interface Config {
    buckets?: number[];
  }
}
