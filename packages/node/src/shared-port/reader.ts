import { attempt } from '@hotmeter/api/internal';
import { PrometheusExporter, type PrometheusExporterOptions } from '@hotmeter/exporter-prometheus';
import type { MetricReader, ResourceMetrics, TimeoutOptions } from '@hotmeter/sdk';
import { failure, type SdkResult, type ValueResult } from '@hotmeter/sdk/error';
import { messageOf, warn } from '@hotmeter/sdk/exporter';
import { ATTACH, collectPipelineNow, type pipelineOf, timeoutOf } from '@hotmeter/sdk/internal';
import type { Subscription } from '@hotmeter/workers/internal';
import { leadOrFollow } from './election.js';
import { handOverAtEnd, LAST_CALLBACK_MILLIS } from './endings.js';
import { Folder } from './folder.js';
import type { OwnMetrics } from './local.js';
import { Member } from './member.js';
import type { MetricInfo } from './series.js';

type Pipeline = NonNullable<ReturnType<typeof pipelineOf>>;

/** An exporter whose scrapes hold the metrics of all members. */
class ServiceExporter extends PrometheusExporter {
  member: Member | undefined;
  readonly address = this.listenAddress;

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

const scopesOf = (result: ValueResult<ResourceMetrics>) =>
  result.ok ? result.value.scopeMetrics : undefined;

/** Whether only synchronous instruments write to a metric, and so no callback or producer does. */
function isSynchronous(pipeline: Pipeline, { scope, metric }: MetricInfo): boolean {
  const streams = [...pipeline.meter(scope).streams.values()].filter(
    ({ config }) => config.name === metric.name,
  );
  return streams.length > 0 && streams.every(({ config }) => !config.instrumentType.startsWith('observable'));
}

/** Serves Prometheus, or while another process of the same service has the port, reports to that one. */
export class SharedPortReader implements MetricReader {
  readonly #exporter: ServiceExporter;
  readonly #ready: Promise<void> | undefined;
  #end: Subscription | undefined;
  /** With port 0, the one that was picked. */
  #pickedPort: number | undefined;
  #onPortPicked: (() => void) | undefined;

  /** The port is not opened before `ready`. */
  constructor(options?: PrometheusExporterOptions, ready?: Promise<void>) {
    this.#exporter = new ServiceExporter(options);
    this.#ready = ready;
  }

  get address(): { readonly host: string; readonly port: number } {
    return this.#exporter.address;
  }

  get pageUrl(): string {
    const { host, port } = this.address;
    return `http://${host.includes(':') ? `[${host}]` : host}:${this.#pickedPort ?? port}/metrics`;
  }

  /** Calls `listener` at once, or with port 0, when a port has been picked. */
  whenUrlIsKnown(listener: (url: string) => void): void {
    if (this.#pickedPort ?? this.address.port) listener(this.pageUrl);
    else this.#onPortPicked = () => listener(this.pageUrl);
  }

  [ATTACH](pipeline: Pipeline, selfMetrics?: unknown): boolean {
    const position = pipeline.readers.length;
    const attach = Reflect.get(this.#exporter, ATTACH) as (...args: unknown[]) => boolean;
    if (!attach(pipeline, selfMetrics)) return false;
    if (pipeline.stopped) return true;
    // With port 0, each process gets a port of its own.
    if (this.#exporter.address.port !== 0) attempt(() => this.#join(pipeline, position));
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
    this.#leave();
    return result;
  }

  #handOver(options: TimeoutOptions | undefined): Promise<unknown> {
    const millis = Math.min(timeoutOf(options), LAST_CALLBACK_MILLIS);
    return Promise.allSettled([this.#exporter.member?.handOver(millis)]);
  }

  #join(pipeline: Pipeline, position: number): void {
    const { host, port } = this.#exporter.address;
    const folder = new Folder([pipeline.resource.attributes['service.name'], host, port]);
    const own: OwnMetrics = {
      collect: (timeoutMillis) => this.#exporter.collectOwn(timeoutMillis).then(scopesOf),
      collectNow: () => collectPipelineNow(pipeline, position, true),
      isSynchronous: (info) => isSynchronous(pipeline, info),
    };
    // Listen only if there are peers: with a listener, SIGTERM cannot end a blocked process.
    const onPeer = () => pipeline.activity.whenActive(end.listenForSignals);
    this.#exporter.member = new Member(folder, own, onPeer);
    const end = handOverAtEnd(this.#exporter.member);
    this.#end = end;
  }

  #leave(): void {
    const { member } = this.#exporter;
    attempt(() => member?.handOverNow());
    this.#end?.unsubscribe();
    member?.leave();
  }

  async #serve(): Promise<void> {
    const { member } = this.#exporter;
    if (member) {
      if (!(await leadOrFollow(this.#exporter, member))) this.#leave();
      return;
    }
    const started = await this.#exporter.start();
    if (started.ok) {
      this.#pickedPort = started.value.port;
      this.#onPortPicked?.();
    } else if (started.error.kind !== 'already-shutdown') warn('export-failed', started.error.message);
  }
}
