import { PrometheusExporter, type PrometheusExporterOptions } from '@hotmeter/exporter-prometheus';
import type { MetricReader, ResourceMetrics, TimeoutOptions } from '@hotmeter/sdk';
import { failure, type SdkFailure, type SdkResult, type ValueResult } from '@hotmeter/sdk/error';
import { messageOf, readVariable, rules, runInBackground, warn } from '@hotmeter/sdk/exporter';
import { ATTACH, type pipelineOf, timeoutOf } from '@hotmeter/sdk/internal';
import { dismiss, dismissAtExit } from './endings.js';
import { Folder } from './folder.js';
import { Member } from './member.js';

type Pipeline = NonNullable<ReturnType<typeof pipelineOf>>;

/** A port is seen to be taken, and its owner to be gone, at slightly different times. So it is tried this often. */
const ATTEMPTS = 20;
const RETRY_MILLIS = 50;
const LAST_CALLBACK_MILLIS = 500;

/** An exporter whose scrapes hold the metrics of all members. */
class ServiceExporter extends PrometheusExporter {
  member: Member | undefined;

  collectOwn(timeoutMillis: number): Promise<ValueResult<ResourceMetrics>> {
    return super.collect({ timeoutMillis });
  }

  protected override async collect(options?: TimeoutOptions): Promise<ValueResult<ResourceMetrics>> {
    const timeoutMillis = timeoutOf(options);
    const collecting = this.collectOwn(timeoutMillis);
    if (!this.member) return collecting;
    try {
      const scopeMetrics = await this.member.gather(collecting.then(scopesOf), timeoutMillis);
      const own = await collecting;
      if (!own.ok) return own;
      if (!scopeMetrics) return failure('already-shutdown', 'Another process is taking over this port.');
      return { ok: true, value: { resource: own.value.resource, scopeMetrics } };
    } catch (thrown) {
      return failure(
        'internal-failure',
        `The processes' metrics could not be added up: ${messageOf(thrown)}`,
      );
    }
  }
}

// The SDK's own metrics know an exporter by this.
Object.defineProperty(ServiceExporter, 'name', { value: 'PrometheusExporter' });

const scopesOf = (result: ValueResult<ResourceMetrics>) =>
  result.ok ? result.value.scopeMetrics : undefined;
const isTaken = ({ error }: SdkFailure) =>
  (error.cause as { code?: string } | undefined)?.code === 'EADDRINUSE';

/** Serves Prometheus, or while another process of the same service has the port, reports to that one. */
export class SharedPortReader implements MetricReader {
  readonly #exporter: ServiceExporter;
  readonly #host: string;
  readonly #port: number;
  readonly #ready: Promise<void> | undefined;
  #whyUnshared = '';

  /** The port is not opened before `ready`. */
  constructor(options?: PrometheusExporterOptions, ready?: Promise<void>) {
    this.#exporter = new ServiceExporter(options);
    // The exporter reports bad values. These only tell which processes belong together.
    const host = options?.host ?? readVariable('OTEL_EXPORTER_PROMETHEUS_HOST', rules.string) ?? 'localhost';
    const port = Number(options?.port ?? readVariable('OTEL_EXPORTER_PROMETHEUS_PORT', rules.string));
    this.#host = host === 'localhost' ? '127.0.0.1' : host.replace(/^\[(.*)\]$/, '$1');
    this.#port = Number.isInteger(port) && port >= 0 && port <= 65_535 ? port : 9464;
    this.#ready = ready;
  }

  [ATTACH](pipeline: Pipeline, selfMetrics?: unknown): boolean {
    const position = pipeline.readers.length;
    const attach = Reflect.get(this.#exporter, ATTACH) as (...args: unknown[]) => boolean;
    if (!attach(pipeline, selfMetrics)) return false;
    if (pipeline.stopped) return true;
    if (this.#port !== 0) this.#join(pipeline, position);
    void (this.#ready ? this.#ready.then(() => this.#serve()) : this.#serve());
    return true;
  }

  async forceFlush(options?: TimeoutOptions): Promise<SdkResult> {
    await this.#handOver(options);
    return this.#exporter.forceFlush();
  }

  async shutdown(options?: TimeoutOptions): Promise<SdkResult> {
    await this.#handOver(options);
    // The port is free before the others are told.
    const result = await this.#exporter.shutdown();
    if (this.#exporter.member) dismiss(this.#exporter.member);
    return result;
  }

  #handOver(options: TimeoutOptions | undefined): Promise<unknown> {
    const millis = Math.min(timeoutOf(options), LAST_CALLBACK_MILLIS);
    return Promise.allSettled([this.#exporter.member?.handOver(millis)]);
  }

  #join(pipeline: Pipeline, position: number): void {
    try {
      const folder = new Folder([pipeline.resource.attributes['service.name'], this.#host, this.#port]);
      this.#exporter.member = new Member(folder, {
        collect: (timeoutMillis) => this.#exporter.collectOwn(timeoutMillis).then(scopesOf),
        collectNow: () => pipeline.collectNow(position, true),
      });
      dismissAtExit(this.#exporter.member);
    } catch (thrown) {
      this.#whyUnshared = ` It cannot be shared with this service's other processes: ${messageOf(thrown)}.`;
    }
  }

  async #serve(): Promise<void> {
    const { member } = this.#exporter;
    let attempts = 0;
    let hadCompany = false;
    for (;;) {
      hadCompany ||= member?.isAlone === false;
      const started = await this.#exporter.start();
      if (started.ok) return member?.serve();
      if (started.error.kind === 'already-shutdown') return;
      hadCompany ||= member?.isAlone === false;
      if (!member || !hadCompany || !isTaken(started) || ++attempts > ATTEMPTS) return this.#giveUp(started);
      if (await member.waitForPort()) attempts = 0;
      else await new Promise((resolve) => runInBackground(RETRY_MILLIS, resolve));
    }
  }

  #giveUp(refusal: SdkFailure): void {
    const { member } = this.#exporter;
    if (member) dismiss(member);
    this.#exporter.member = undefined;
    const cure = `${this.#whyUnshared} Processes share a port only if they have one user and one service.name. If the official NodeSDK has the port, start Hotmeter before that is made.`;
    warn('export-failed', refusal.error.message + (isTaken(refusal) ? cure : ''));
  }
}
