import { attempt } from '@hotmeter/api/internal';
import { readVariable } from '../config/environment.js';
import { readOption, readOptions } from '../config/options.js';
import { having, integer, interval, timeout } from '../config/rules.js';
import type { ResourceMetrics } from '../data.js';
import { alreadyShutdown, backgroundController, firstFailure, unref, withDeadline } from '../deadline.js';
import { warn } from '../diagnostics.js';
import { failure, type SdkResult } from '../error.js';
import type { Pipeline } from '../provider/pipeline.js';
import { splitBatches } from './batches.js';
import { Collector, READER_RULES } from './collector.js';
import type { PushMetricExporter } from './exporter.js';
import { onPageHidden } from './page.js';
import {
  ATTACH,
  DEFAULT_TIMEOUT_MILLIS,
  type MetricReader,
  type MetricReaderOptions,
  type TimeoutOptions,
  timeoutOf,
} from './reader.js';

/**
 * Configures a {@link PeriodicExportingMetricReader}.
 * @public
 */
export interface PeriodicExportingMetricReaderOptions extends MetricReaderOptions {
  readonly exporter: PushMetricExporter;
  /** The default is `OTEL_METRIC_EXPORT_INTERVAL`, or 60 seconds. */
  readonly exportIntervalMillis?: number | undefined;
  /** The default is `OTEL_METRIC_EXPORT_TIMEOUT`, or 30 seconds. */
  readonly exportTimeoutMillis?: number | undefined;
  /**
   * The most points in one call to the exporter.
   * @beta
   */
  readonly maxExportBatchSize?: number | undefined;
}

const NO_EXPORTER = 'PeriodicExportingMetricReader has no exporter, so nothing is exported.';

/**
 * A reader that hands a collection to an exporter on an interval. It never keeps a process alive.
 * @public
 */
export class PeriodicExportingMetricReader implements MetricReader {
  readonly #collector: Collector;
  readonly #exporter: PushMetricExporter | undefined;
  readonly #intervalMillis: number;
  readonly #timeoutMillis: number;
  readonly #batchSize: number;
  readonly #background = backgroundController();
  #stop: (() => void) | undefined;
  #closing = false;
  /** Rounds run in turn. */
  #lastRound: Promise<unknown> = Promise.resolve();
  #rounds = 0;
  /** Batches that were collected when their round ran out of time. The next round begins with them. */
  #waiting: ResourceMetrics[] = [];
  /** The exporter's own promise, which may outlast its timeout. */
  #lastExport: Promise<unknown> = Promise.resolve();

  constructor(options: PeriodicExportingMetricReaderOptions) {
    const given = readOptions('PeriodicExportingMetricReader', options, {
      ...READER_RULES,
      exporter: having<PushMetricExporter>('a PushMetricExporter', 'export'),
      exportIntervalMillis: interval,
      exportTimeoutMillis: timeout,
      maxExportBatchSize: integer(1),
    });
    const { exporter } = given;
    if (!exporter) warn('invalid-option', NO_EXPORTER);
    given.temporality ??= readOption(
      "The exporter's temporality",
      attempt(() => exporter?.temporality),
      READER_RULES.temporality,
    );
    given.aggregationSelector ??= attempt(() => exporter?.aggregationSelector?.bind(exporter));
    this.#collector = new Collector(given);
    this.#exporter = exporter;
    this.#intervalMillis =
      given.exportIntervalMillis ?? readVariable('OTEL_METRIC_EXPORT_INTERVAL', interval) ?? 60_000;
    this.#timeoutMillis =
      given.exportTimeoutMillis ??
      readVariable('OTEL_METRIC_EXPORT_TIMEOUT', timeout) ??
      DEFAULT_TIMEOUT_MILLIS;
    this.#batchSize = given.maxExportBatchSize ?? Infinity;
  }

  /** @internal */
  [ATTACH](pipeline: Pipeline): boolean {
    if (!this.#collector.attach(pipeline)) return false;
    if (pipeline.stopped || this.#closing || !this.#exporter) return true;
    const timer = setInterval(
      () => this.#rounds === 0 && void this.#exportUnattended(),
      this.#intervalMillis,
    );
    unref(timer);
    const unwatch = onPageHidden(() => void this.#exportUnattended());
    this.#stop = () => {
      clearInterval(timer);
      unwatch();
    };
    return true;
  }

  /** Collects and exports now, after any export that is under way, and then flushes the exporter. */
  async forceFlush(options?: TimeoutOptions): Promise<SdkResult> {
    return this.#closing ? alreadyShutdown('reader') : this.#finish('forceFlush', timeoutOf(options));
  }

  /** Exports the last measurements, and then shuts the exporter down. */
  async shutdown(options?: TimeoutOptions): Promise<SdkResult> {
    if (this.#closing) return alreadyShutdown('reader');
    this.#closing = true;
    this.#stop?.();
    const result = await this.#finish('shutdown', timeoutOf(options));
    this.#collector.isShutdown = true;
    this.#background.abort();
    return result;
  }

  async #finish(method: 'forceFlush' | 'shutdown', millis: number): Promise<SdkResult> {
    const started = Date.now();
    const what = `The reader's ${method}()`;
    const exported = await withDeadline(what, millis, async (signal) => {
      const twice = this.#collector.holdsBack;
      const first = await this.#round(millis, signal);
      return twice ? firstFailure([first, await this.#round(millis / 2, signal)]) : first;
    });
    // The exporter is told even if the time is up, so that it can let go of its connections.
    const left = Math.min(Math.max(millis - (Date.now() - started), 1), this.#timeoutMillis);
    return firstFailure([
      exported,
      await withDeadline(what, left, (signal) => this.#exporter?.[method]?.({ signal })),
    ]);
  }

  async #exportUnattended(): Promise<void> {
    const result = await this.#round(2 * this.#intervalMillis, this.#background.signal);
    if (!result.ok && !this.#background.signal.aborted) warn('export-failed', result.error.message);
  }

  /** Callbacks get half of the time there is, so that one that hangs leaves time to export the rest. */
  #round(millis: number, signal: AbortSignal): Promise<SdkResult> {
    const run = async (): Promise<SdkResult> => {
      const exporter = this.#exporter;
      if (!exporter) return failure('internal-failure', NO_EXPORTER);
      const results = await this.#exportWaiting(exporter, signal);
      if (this.#waiting.length > 0) return firstFailure(results);
      // Before collecting, so that a delta stays in its stream while the exporter is stuck.
      const idle = await this.#idle(signal);
      if (!idle.ok) return firstFailure([...results, idle]);
      const collected = await this.#collector.collect(Math.min(millis, this.#timeoutMillis) / 2, signal);
      if (!collected.ok) return collected;
      this.#waiting = splitBatches(collected.value, this.#batchSize);
      return firstFailure([...results, ...(await this.#exportWaiting(exporter, signal))]);
    };
    this.#rounds++;
    const round = this.#lastRound.then(run).finally(() => this.#rounds--);
    this.#lastRound = round;
    return round;
  }

  async #exportWaiting(exporter: PushMetricExporter, signal: AbortSignal): Promise<SdkResult[]> {
    const results: SdkResult[] = [];
    while (this.#waiting.length > 0) {
      const ready = await this.#idle(signal);
      if (!ready.ok) return [...results, ready];
      results.push(await this.#export(exporter, this.#waiting.shift()!, signal));
    }
    return results;
  }

  #idle(signal: AbortSignal): Promise<SdkResult> {
    return withDeadline(
      'Waiting for the previous export',
      this.#timeoutMillis,
      () => this.#lastExport.then(() => ({ ok: true }) as const),
      signal,
    );
  }

  #export(exporter: PushMetricExporter, batch: ResourceMetrics, parent: AbortSignal): Promise<SdkResult> {
    const call = async (signal: AbortSignal) => {
      const result = exporter.export(batch, { signal });
      this.#lastExport = Promise.allSettled([result]);
      return firstFailure([await result]);
    };
    return withDeadline('The export', this.#timeoutMillis, call, parent);
  }
}
