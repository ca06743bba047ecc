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
  warn,
  withTimeout,
} from '@hotmeter/sdk/exporter';
import { BlockingDelivery, reports } from '#platform';
import { attempt } from './attempt.js';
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
  #isShutdown = false;

  constructor(options?: OTLPMetricExporterOptions) {
    const settings = readSettings(options);
    const { destination } = settings;
    this.#settings = settings;
    this.temporality = settings.temporality;
    this.aggregationSelector = settings.aggregationSelector;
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
      reports?.reportUnsent(this.#listener, metrics, refusal?.error.kind ?? 'invalid-option');
    if (refusal) return refusal;
    if (this.#link instanceof Misconfiguration) return failure('internal-failure', this.#link.message);
    let requests: Request[];
    try {
      requests = toRequests(metrics, this.#settings);
    } catch (thrown) {
      reports?.reportUnsent(this.#listener, metrics, 'internal-failure');
      return failure('internal-failure', `The metrics could not be encoded: ${messageOf(thrown)}`);
    }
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
    return reports?.identityOf(this.#settings) ?? {};
  }

  /** Tries once more to deliver what an outage has held up. */
  async forceFlush(options?: ExportOptions): Promise<SdkResult> {
    return this.#isShutdown ? alreadyShutdown() : this.#deliver([], false, options);
  }

  /** Flushes, reports what stays undelivered, and closes the connection. */
  async shutdown(options?: ExportOptions): Promise<SdkResult> {
    if (this.#isShutdown) return alreadyShutdown();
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
    const send = async (signal: AbortSignal) => {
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
    const result = await withTimeout('The OTLP export', timeoutMillis, send, options);
    if (!result.ok && sender.via && !sender.trouble && !result.error.message.includes(sender.via))
      return failure(result.error.kind, `${result.error.message} It went${sender.via}.`);
    return !result.ok && sender.trouble && !result.error.message.includes(sender.trouble)
      ? failure(result.error.kind, `${result.error.message} ${sender.trouble}`)
      : result;
  }
}
