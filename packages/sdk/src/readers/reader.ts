import { attempt } from '@hotmeter/api/internal';
import { readOption } from '../config/options.js';
import { timeout } from '../config/rules.js';
import type { SdkResult } from '../error.js';
import type { InstrumentType } from '../views/descriptor.js';
import type { AggregationSelector, TemporalityPreference } from './defaults.js';
import type { MetricFilter } from './filter.js';
import type { MetricProducer } from './producer.js';

/**
 * Bounds how long a call may take.
 * @public
 */
export interface TimeoutOptions {
  readonly timeoutMillis?: number | undefined;
}

/**
 * What every reader can be told.
 * @public
 */
export interface MetricReaderOptions {
  /** The default is `cumulative`. */
  readonly temporality?: TemporalityPreference | undefined;
  readonly aggregationSelector?: AggregationSelector | undefined;
  /** The cardinality limit for instruments whose views set none. It wins over `cardinalityLimits`. */
  readonly cardinalitySelector?: ((type: InstrumentType) => number) | undefined;
  /** The same as a table. The default is 2000. */
  readonly cardinalityLimits?:
    | {
        readonly [
          Type in
            | 'default'
            | 'counter'
            | 'upDownCounter'
            | 'histogram'
            | 'gauge'
            | 'observableCounter'
            | 'observableUpDownCounter'
            | 'observableGauge'
        ]?: number;
      }
    | undefined;
  readonly metricProducers?: readonly MetricProducer[] | undefined;
  /** @beta */
  readonly metricFilter?: MetricFilter | undefined;
}

/**
 * Collects from one provider. To write one, extend `PullMetricExporter` of `@hotmeter/sdk/exporter`.
 * @public
 */
export interface MetricReader {
  forceFlush(options?: TimeoutOptions): Promise<SdkResult>;
  shutdown(options?: TimeoutOptions): Promise<SdkResult>;
}

/** How a provider joins a reader: `reader[ATTACH](pipeline)` is false if the reader already has one. */
export const ATTACH: unique symbol = Symbol.for('hotmeter.attach');

export const DEFAULT_TIMEOUT_MILLIS = 30_000;

export function timeoutOf(options: TimeoutOptions | undefined, fallback = DEFAULT_TIMEOUT_MILLIS): number {
  const given = attempt(() => options?.timeoutMillis);
  return readOption('timeoutMillis', given, timeout) ?? fallback;
}
