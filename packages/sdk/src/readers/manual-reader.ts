import { readOptions } from '../config/options.js';
import type { ResourceMetrics } from '../data.js';
import { alreadyShutdown } from '../deadline.js';
import type { SdkResult, ValueResult } from '../error.js';
import { Collector, makeAttachable, READER_RULES } from './collector.js';
import { type MetricReader, type MetricReaderOptions, type TimeoutOptions, timeoutOf } from './reader.js';

/**
 * A reader that collects when it is asked to.
 * @example
 * ```ts
 * const reader = new ManualMetricReader({ temporality: 'delta' });
 * const provider = new MeterProvider({ readers: [reader] });
 * const result = await reader.collect();
 * ```
 * @public
 */
export class ManualMetricReader implements MetricReader {
  /**
   * The `otel.component.type` of the SDK's own metrics. A static field would keep the class in every bundle.
   * @internal
   */
  static get componentType(): string {
    return 'ManualMetricReader';
  }

  readonly #collector: Collector;

  constructor(options?: MetricReaderOptions) {
    this.#collector = new Collector(readOptions('ManualMetricReader', options, READER_RULES));
    makeAttachable(this, this.#collector);
  }

  /** Callbacks get `timeoutMillis`, 10 seconds by default. The collection succeeds without late ones. */
  collect(options?: TimeoutOptions): Promise<ValueResult<ResourceMetrics>> {
    return this.#collector.collect(timeoutOf(options, 10_000));
  }

  /** There is nothing to flush. */
  async forceFlush(): Promise<SdkResult> {
    return this.#collector.isShutdown ? alreadyShutdown('reader') : { ok: true };
  }

  async shutdown(): Promise<SdkResult> {
    const result = this.forceFlush();
    this.#collector.isShutdown = true;
    return result;
  }
}
