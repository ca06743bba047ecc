import { attempt } from '@hotmeter/api/internal';
import { openPushPort, pause, readVariable, runInSlices } from '#platform';
import { readOption, readOptions } from '../config/options.js';
import { having, integer, interval, LONGEST_MILLIS, timeout } from '../config/rules.js';
import type { ResourceMetrics } from '../data.js';
import {
  alreadyShutdown,
  backgroundController,
  firstFailure,
  runInBackground,
  unref,
  withDeadline,
} from '../deadline.js';
import { warn } from '../diagnostics.js';
import { failure, type SdkResult } from '../error.js';
import type { Pipeline } from '../provider/pipeline.js';
import { splitBatches } from './batches.js';
import { Collector, READER_RULES } from './collector.js';
import type { PushMetricExporter } from './exporter.js';
import { onPageHidden } from './page.js';
import type { PushPort } from './push-port.js';
import {
  ATTACH,
  DEFAULT_TIMEOUT_MILLIS,
  type MetricReader,
  type MetricReaderOptions,
  type TimeoutOptions,
  timeoutOf,
} from './reader.js';
import type { MeasureExport, SelfMetrics } from './self-metrics.js';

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
  /** Aborted to stop unattended rounds from waiting for callbacks. */
  #abortCallbackWait = backgroundController();
  #stop: (() => void) | undefined;
  #measure: MeasureExport | undefined;
  #port: PushPort | undefined;
  #closing = false;
  /** Rounds run in turn. */
  #lastRound: Promise<unknown> = Promise.resolve();
  #rounds = 0;
  /** Batches that were collected when their round ran out of time. The next round begins with them. */
  readonly #waiting: ResourceMetrics[] = [];
  /** Resolves when the exporter is idle, which may be long after its timeout. */
  #lastExport: Promise<unknown> = Promise.resolve();
  /** What the exporter said of an export that was cut short. It knows the cause, such as a refused connection. */
  #abortedExportError: string | undefined;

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
    this.#collector.run = runInSlices;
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
  [ATTACH](pipeline: Pipeline, selfMetrics?: SelfMetrics): boolean {
    if (!this.#collector.attach(pipeline, selfMetrics)) return false;
    if (pipeline.stopped || this.#closing || !this.#exporter) return true;
    this.#measure = selfMetrics?.forExporter(this.#exporter);
    this.#port = openPushPort(pipeline, () => ({
      exporter: this.#exporter!,
      batchSize: this.#batchSize,
      intervalMillis: this.#intervalMillis,
      timeoutMillis: this.#timeoutMillis,
      collector: this.#collector,
      waiting: this.#waiting,
      wrapExports: (wrapper: MeasureExport) => {
        const inner = this.#measure;
        this.#measure = inner ? (batch, run) => wrapper(batch, () => inner(batch, run)) : wrapper;
      },
      isClosing: () => this.#closing,
      exportUnattended: () => this.#exportUnattended(),
    }));
    const timer = setInterval(() => {
      if (this.#rounds === 0) void this.#exportUnattended();
    }, this.#intervalMillis);
    unref(timer);
    const unwatch = onPageHidden(() => this.#exportUnattended());
    this.#stop = () => {
      clearInterval(timer);
      unwatch();
    };
    return true;
  }

  /** Collects and exports now, after any export that is under way, and then flushes the exporter. */
  async forceFlush(options?: TimeoutOptions): Promise<SdkResult> {
    if (this.#closing) return alreadyShutdown('reader');
    const millis = timeoutOf(options);
    return this.#port?.holdsBatches ? this.#collect(millis) : this.#flush(['forceFlush'], millis);
  }

  /** Exports the last measurements, and then flushes the exporter and shuts it down. */
  async shutdown(options?: TimeoutOptions): Promise<SdkResult> {
    if (this.#closing) return alreadyShutdown('reader');
    this.#closing = true;
    this.#stop?.();
    const result = await this.#flush(['forceFlush', 'shutdown'], timeoutOf(options));
    this.#collector.isShutdown = true;
    this.#background.abort();
    return result;
  }

  /** Exports all that has been recorded, and then calls the exporter's `methods`. */
  async #flush(methods: readonly ('forceFlush' | 'shutdown')[], millis: number): Promise<SdkResult> {
    const end = Date.now() + millis;
    this.#abortedExportError = undefined;
    const what = `The reader's ${methods.at(-1)}()`;
    // An unattended round ahead of this one may wait for a callback longer than this call has in all.
    const cancel = runInBackground(millis / 4, () => {
      this.#abortCallbackWait.abort();
      this.#abortCallbackWait = backgroundController();
    });
    const exportAll = async (signal: AbortSignal) => {
      const first = await this.#round(millis, signal);
      return this.#collector.needsSecondCollection
        ? firstFailure([first, await this.#round(millis / 2, signal)])
        : first;
    };
    const results: unknown[] = [await withDeadline(what, millis, exportAll)];
    cancel();
    // The exporter is told even if the time is up, so that it can let go of its connections.
    for (const method of methods) {
      const left = Math.min(Math.max(end - Date.now(), 1), millis, this.#timeoutMillis);
      results.push(await withDeadline(what, left, (signal) => this.#exporter?.[method]?.({ signal })));
    }
    const result = firstFailure(results);
    const cause = this.#abortedExportError as string | undefined;
    if (result.ok || !cause) return result;
    return failure(result.error.kind, `${result.error.message} ${cause}`, result.error.cause);
  }

  async #exportUnattended(): Promise<void> {
    const { signal } = this.#background;
    const result = await this.#round(2 * this.#intervalMillis, signal, this.#abortCallbackWait.signal);
    if (!result.ok && !signal.aborted) warn('export-failed', result.error.message);
  }

  #round(millis: number, signal: AbortSignal, callbackWait = signal): Promise<SdkResult> {
    const run = async (): Promise<SdkResult> => {
      const exporter = this.#exporter;
      if (!exporter) return failure('internal-failure', NO_EXPORTER);
      const results = await this.#exportWaiting(exporter, signal);
      if (this.#waiting.length > 0) return firstFailure(results);
      // Before collecting, so that a delta stays in its stream while the exporter is stuck.
      const idle = await this.#idle(signal);
      if (!idle.ok) return firstFailure([...results, idle]);
      const collected = await this.#collect(millis, callbackWait);
      if (!collected.ok) return collected;
      return firstFailure([...results, ...(await this.#exportWaiting(exporter, signal))]);
    };
    this.#rounds++;
    const round = this.#lastRound.then(run).finally(() => this.#rounds--);
    this.#lastRound = round;
    return round;
  }

  /** Callbacks get half of the time there is, so that one that hangs leaves time to export the rest. */
  async #collect(millis: number, signal?: AbortSignal): Promise<SdkResult> {
    const collected = await this.#collector.collect(
      Math.min(millis, this.#timeoutMillis) / 2,
      signal,
      (metrics) => {
        for (const batch of splitBatches(metrics, this.#batchSize)) this.#waiting.push(batch);
      },
    );
    return collected.ok ? { ok: true } : collected;
  }

  async #exportWaiting(exporter: PushMetricExporter, signal: AbortSignal): Promise<SdkResult[]> {
    const results: SdkResult[] = [];
    while (this.#waiting.length > 0) {
      // An exporter that awaits no I/O would get all batches in one turn of the event loop.
      if (results.length > 0) await pause();
      const idle = await this.#idle(signal);
      if (!idle.ok) return [...results, idle];
      // The last export may have taken the batches meanwhile.
      const batch = this.#waiting.shift();
      if (batch) results.push(await this.#export(exporter, batch, signal));
    }
    return results;
  }

  #idle(signal: AbortSignal): Promise<SdkResult> {
    // No round comes after a shutdown's, so it waits for as long as its caller allows.
    const millis = this.#closing ? LONGEST_MILLIS : this.#timeoutMillis;
    const wait = () => this.#lastExport.then(() => ({ ok: true }) as const);
    return withDeadline('Waiting for the previous export', millis, wait, signal);
  }

  #export(exporter: PushMetricExporter, batch: ResourceMetrics, parent: AbortSignal): Promise<SdkResult> {
    const call = async (signal: AbortSignal) => {
      const result = exporter.export(batch, { signal });
      this.#lastExport = Promise.allSettled([result])
        .then(() => exporter.whenIdle?.())
        .catch(() => {});
      const settled = firstFailure([await result]);
      if (signal.aborted && !settled.ok) this.#abortedExportError = settled.error.message;
      return settled;
    };
    const run = () => withDeadline('The export', this.#timeoutMillis, call, parent);
    return this.#measure ? this.#measure(batch, run) : run();
  }
}
