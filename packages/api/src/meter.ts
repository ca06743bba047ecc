import type { Attributes } from './attributes.js';
import type { Counter, Gauge, Histogram, MetricOptions, UpDownCounter } from './instruments.js';
import type {
  BatchObservableCallback,
  Observable,
  ObservableCounter,
  ObservableGauge,
  ObservableUpDownCounter,
} from './observables.js';

/**
 * Makes the instruments of one library or module. Asking twice for the same one gives the same series.
 * @public
 */
export interface Meter {
  createCounter<A extends Attributes = Attributes>(name: string, options?: MetricOptions): Counter<A>;
  createUpDownCounter<A extends Attributes = Attributes>(
    name: string,
    options?: MetricOptions,
  ): UpDownCounter<A>;
  createHistogram<A extends Attributes = Attributes>(name: string, options?: MetricOptions): Histogram<A>;
  createGauge<A extends Attributes = Attributes>(name: string, options?: MetricOptions): Gauge<A>;
  createObservableCounter<A extends Attributes = Attributes>(
    name: string,
    options?: MetricOptions,
  ): ObservableCounter<A>;
  createObservableUpDownCounter<A extends Attributes = Attributes>(
    name: string,
    options?: MetricOptions,
  ): ObservableUpDownCounter<A>;
  createObservableGauge<A extends Attributes = Attributes>(
    name: string,
    options?: MetricOptions,
  ): ObservableGauge<A>;
  addBatchObservableCallback<A extends Attributes = Attributes>(
    callback: BatchObservableCallback<A>,
    observables: readonly Observable<A>[],
  ): void;
  removeBatchObservableCallback<A extends Attributes = Attributes>(
    callback: BatchObservableCallback<A>,
    observables: readonly Observable<A>[],
  ): void;
}

/**
 * The rest of a meter's identity, beside its name and version.
 * @public
 */
export interface MeterOptions {
  schemaUrl?: string | undefined;
  /** Attributes of the scope, exported once for all of the meter's metrics. */
  attributes?: Attributes | undefined;
}

/**
 * Hands out meters.
 * @public
 */
export interface MeterProvider {
  getMeter(name: string, version?: string, options?: MeterOptions): Meter;
}

/**
 * A Hotmeter provider, or any that implements the `MeterProvider` of `@opentelemetry/api`.
 * @public
 */
export interface AnyMeterProvider {
  getMeter(name: string, version?: string): object;
}
