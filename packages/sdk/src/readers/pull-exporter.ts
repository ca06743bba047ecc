import { readKnownOptions } from '../config/options.js';
import type { ResourceMetrics } from '../data.js';
import { alreadyShutdown } from '../deadline.js';
import type { SdkResult, ValueResult } from '../error.js';
import { runWithPauses } from '../platform/slices.js';
import { Collector, makeAttachable, READER_RULES } from './collector.js';
import { type MetricReader, type MetricReaderOptions, type TimeoutOptions, timeoutOf } from './reader.js';

/**
 * Extend this to write an exporter that its backend asks for metrics. A provider takes it as a reader.
 * @public
 */
export abstract class PullMetricExporter implements MetricReader {
  readonly #collector: Collector;

  /**
   * @param options - Names that are not a reader's are left to the subclass.
   * @param pause - Asked now and then during a collection, which waits for the promise if it gives one.
   * A reader with any delta temporality never pauses.
   */
  constructor(options?: MetricReaderOptions, pause?: () => Promise<unknown> | undefined) {
    this.#collector = new Collector(readKnownOptions('PullMetricExporter', options, READER_RULES));
    makeAttachable(this, this.#collector);
    if (!pause || Object.values(this.#collector.defaults).some((it) => it.temporality === 'delta')) return;
    this.#collector.run = (steps) => runWithPauses(steps, pause);
    // `pause` is asked after every stream, however small.
    this.#collector.pointsPerStep = 0;
  }

  protected get isShutdown(): boolean {
    return this.#collector.isShutdown;
  }

  /** Callbacks get `timeoutMillis`, 10 seconds by default. The collection succeeds without late ones. */
  protected collect(options?: TimeoutOptions): Promise<ValueResult<ResourceMetrics>> {
    return this.#collector.collect(timeoutOf(options, 10_000));
  }

  /** There is nothing to flush. */
  async forceFlush(): Promise<SdkResult> {
    return this.isShutdown ? alreadyShutdown('exporter') : { ok: true };
  }

  /** Refuses further collections. An override calls this first, and then closes what it has opened. */
  async shutdown(): Promise<SdkResult> {
    if (this.isShutdown) return alreadyShutdown('exporter');
    this.#collector.isShutdown = true;
    return { ok: true };
  }
}
