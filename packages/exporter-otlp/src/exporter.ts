import type { Attributes } from '@hotmeter/api';
import type {
  AggregationSelector,
  DeliveryReport,
  ExportOptions,
  PushMetricExporter,
  ResourceMetrics,
  TemporalityPreference,
} from '@hotmeter/sdk';
import { failure, type SdkResult } from '@hotmeter/sdk/error';
import {
  alreadyShutdown,
  messageOf,
  refuseExport,
  runInBackground,
  runInSlices,
  warn,
  withTimeout,
} from '@hotmeter/sdk/exporter';
import { BlockingDelivery, expose, identityOf, reportUnsent } from '#platform';
import { attempt } from './attempt.js';
import type { Steps } from './encoding/encode.js';
import type { OTLPMetricExporterOptions } from './options.js';
import { Outbox } from './outbox.js';
import type { Listener } from './reports.js';
import { type Request, toRequests } from './requests.js';
import { Sender } from './sender.js';
import { readSettings, type Settings } from './settings.js';
import { Misconfiguration } from './variables.js';

const BACKLOG_RETRY_MILLIS = 5000;

/**
 * Sends metrics by OTLP. Delta data that an outage holds up is kept, and delivered in order afterwards.
 * @example
 * ```ts
 * const exporter = new OTLPMetricExporter({ url: 'https://collector.example.com/v1/metrics' });
 * const reader = new PeriodicExportingMetricReader({ exporter });
 * ```
 * @public
 */
export class OTLPMetricExporter implements PushMetricExporter {
  readonly temporality: TemporalityPreference;
  readonly aggregationSelector: AggregationSelector | undefined;
  readonly #settings: Settings;
  readonly #link: { readonly sender: Sender; readonly outbox: Outbox } | Misconfiguration;
  #blocking: InstanceType<NonNullable<typeof BlockingDelivery>> | undefined;
  #cancelRetry: (() => void) | undefined;
  #listener: Listener | undefined;
  /** The steps of the export that is being encoded. */
  #encoding: Steps<void> | undefined;
  #isShutdown = false;

  constructor(options?: OTLPMetricExporterOptions) {
    const settings = readSettings(options);
    const { destination } = settings;
    this.#settings = settings;
    this.temporality = settings.temporality;
    this.aggregationSelector = settings.aggregationSelector;
    expose(this, settings);
    if (destination instanceof Misconfiguration) {
      warn('invalid-option', `${destination.message} Every OTLP export will fail.`);
      this.#link = destination;
    } else {
      const sender = new Sender(settings, destination);
      const outbox = new Outbox(sender);
      this.#link = { sender, outbox };
      if (BlockingDelivery)
        this.#blocking = new BlockingDelivery(this, settings, destination, sender, outbox);
    }
  }

  async export(metrics: ResourceMetrics, options?: ExportOptions): Promise<SdkResult> {
    const refusal = refuseExport(this.#isShutdown, metrics, options);
    if (refusal || this.#link instanceof Misconfiguration)
      reportUnsent(this.#listener, metrics, refusal?.error.kind ?? 'invalid-option');
    if (refusal) return refusal;
    if (this.#link instanceof Misconfiguration) return failure('internal-failure', this.#link.message);
    this.#finishEncoding();
    return new Promise((resolve) => {
      const steps = this.#encodeAndSend(metrics, options, resolve);
      this.#encoding = steps;
      if (attempt(() => options?.ending)) this.#finishEncoding();
      else void runInSlices(steps);
    });
  }

  /** The last step puts the requests in the outbox, where the end of the process finds them. */
  *#encodeAndSend(
    metrics: ResourceMetrics,
    options: ExportOptions | undefined,
    resolve: (result: SdkResult | Promise<SdkResult>) => void,
  ): Steps<void> {
    try {
      resolve(this.#send(yield* toRequests(metrics, this.#settings), options));
    } catch (thrown) {
      reportUnsent(this.#listener, metrics, 'internal-failure');
      resolve(failure('internal-failure', `The metrics could not be encoded: ${messageOf(thrown)}`));
    }
  }

  /** No call may overtake an export that has paused. A reader waits for each export, so this seldom has work. */
  #finishEncoding(): void {
    // It throws if the call comes from within a step.
    attempt(() => Array.from(this.#encoding ?? []));
  }

  async #send(requests: readonly Request[], options: ExportOptions | undefined): Promise<SdkResult> {
    const limit = this.#settings.maxRequestBytes;
    const fitting = requests.filter(({ body }) => body.length <= limit);
    const result = await this.#deliver(fitting, true, options);
    const oversized = requests.length - fitting.length;
    if (oversized > 0) this.#listener?.({ points: oversized, errorType: 'too-large' });
    if (!result.ok || oversized === 0) return result;
    return failure(
      'internal-failure',
      `${oversized} data points are each over maxRequestBytes (${limit}), and are dropped.`,
    );
  }

  /**
   * A reader calls this for the SDK's own metrics.
   * @beta
   */
  reportDeliveries(listener: (report: DeliveryReport) => void): Attributes {
    this.#listener = (report) => attempt(() => listener(report));
    if (!(this.#link instanceof Misconfiguration)) this.#link.outbox.listener = this.#listener;
    return identityOf(this.#settings);
  }

  /** Tries once more to deliver what an outage has held up. */
  async forceFlush(options?: ExportOptions): Promise<SdkResult> {
    this.#finishEncoding();
    return this.#isShutdown ? alreadyShutdown() : this.#deliver([], false, options);
  }

  /** Flushes, reports what stays undelivered, and closes the connection. */
  async shutdown(options?: ExportOptions): Promise<SdkResult> {
    if (this.#isShutdown) return alreadyShutdown();
    this.#finishEncoding();
    this.#isShutdown = true;
    const result = await this.#deliver([], false, options);
    if (!(this.#link instanceof Misconfiguration)) this.#link.sender.close();
    return result;
  }

  async #deliver(
    requests: readonly Request[],
    retries: boolean,
    options: ExportOptions | undefined,
  ): Promise<SdkResult> {
    if (this.#link instanceof Misconfiguration) return { ok: true };
    const ending = attempt(() => options?.ending);
    if (this.#blocking && typeof ending?.blockUntil === 'function')
      return this.#blocking.deliver(requests, ending);
    const { sender, outbox } = this.#link;
    const { timeoutMillis, maxBacklogBytes } = this.#settings;
    let hasBegun = false;
    const send = async (signal: AbortSignal) => {
      hasBegun = true;
      this.#cancelRetry?.();
      const sent = await outbox.deliver(
        requests,
        this.#isShutdown ? 0 : maxBacklogBytes,
        retries ? Date.now() + timeoutMillis : 0,
        signal,
      );
      // An idle application exports nothing, so the backlog cannot wait for the next export.
      this.#cancelRetry?.();
      if (!outbox.isEmpty && !this.#isShutdown) {
        const delay = BACKLOG_RETRY_MILLIS * (0.5 + Math.random());
        this.#cancelRetry = runInBackground(delay, (later) => this.#deliver([], false, { signal: later }));
      }
      return sent;
    };
    const sending = withTimeout('The OTLP export', timeoutMillis, send, options);
    // The caller's time ran out during the encoding. The outbox still has to keep the deltas.
    if (!hasBegun && requests.length > 0) void send(AbortSignal.abort());
    const result = await sending;
    const cause = sender.trouble || sender.via;
    if (result.ok || result.error.message.includes(cause)) return result;
    return failure(result.error.kind, `${result.error.message} ${sender.trouble || `It went${sender.via}.`}`);
  }
}
