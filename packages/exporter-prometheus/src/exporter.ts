import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { MetricReaderOptions, ResourceMetrics, TimeoutOptions } from '@hotmeter/sdk';
import { failure, type SdkResult, type ValueResult } from '@hotmeter/sdk/error';
import {
  alreadyShutdown,
  messageOf,
  pause,
  PullMetricExporter,
  readerRules,
  readOptions,
  readVariable,
  rules,
} from '@hotmeter/sdk/exporter';
import type { Expose } from './answer.js';
import { joinBytes, joinText } from './body.js';
import type { Escaping } from './escaping.js';
import { expose } from './exposition.js';
import { type Extras, FamilyMapper } from './families.js';
import { respond } from './fetch.js';
import { handle } from './handler.js';
import { Naming, STRATEGIES, type Strategy } from './names.js';
import { type Dialect, negotiate } from './negotiation.js';
import { keyFilterRule } from './resource-labels.js';
import { prometheusRules } from './rules.js';
import { ScrapeQueue } from './scrape-queue.js';
import { addressOf, listen } from './serve.js';

/**
 * Configures a {@link PrometheusExporter}. Its temporality is always cumulative.
 * @public
 */
export interface PrometheusExporterOptions extends Omit<MetricReaderOptions, 'temporality'> {
  /** The default is `OTEL_EXPORTER_PROMETHEUS_HOST`, or `localhost`. */
  readonly host?: string | undefined;
  /** The default is `OTEL_EXPORTER_PROMETHEUS_PORT`, or 9464. With 0, a free port is picked. */
  readonly port?: number | undefined;
  /** The path at which its own server answers. The default is `/metrics`. */
  readonly endpoint?: string | undefined;
  /** Leaves out the `otel_scope_*` labels. */
  readonly withoutScopeInfo?: boolean | undefined;
  /** Leaves out `target_info`, which holds the resource. */
  readonly withoutTargetInfo?: boolean | undefined;
  /**
   * Whether names get underscores for other characters, and suffixes for their unit and type. The default is
   * `UnderscoreEscapingWithSuffixes`. A scraper that does not ask for UTF-8 names always gets escaped ones.
   */
  readonly translationStrategy?:
    | 'UnderscoreEscapingWithSuffixes'
    | 'UnderscoreEscapingWithoutSuffixes'
    | 'NoUTF8EscapingWithSuffixes'
    | 'NoTranslation'
    | undefined;
  /** The resource attributes that become labels of every series, by key. The lists may use `*` and `?`. */
  readonly withResourceConstantLabels?:
    | RegExp
    | { readonly include?: readonly string[] | undefined; readonly exclude?: readonly string[] | undefined }
    | undefined;
  /** Goes before every name but `target_info`, joined by an underscore. */
  readonly prefix?: string | undefined;
}

/**
 * Accompanies one scrape. Callbacks get `timeoutMillis`, 5 seconds by default.
 * @public
 */
export interface ScrapeOptions extends TimeoutOptions {
  /** The scraper's `Accept` header. Without one, the format is text 0.0.4. */
  readonly accept?: string | undefined;
}

/**
 * The answer to a scrape. The body is bytes for the protobuf format alone.
 * @public
 */
export interface Scrape<Body = string | Uint8Array> {
  readonly contentType: string;
  readonly body: Body;
}

const { temporality: _, ...CUMULATIVE_RULES } = readerRules;

/**
 * A reader that Prometheus scrapes. It opens nothing until `start` is called.
 * @example
 * ```ts
 * const prometheus = new PrometheusExporter({ port: 9464 });
 * metrics.setGlobalMeterProvider(new MeterProvider({ readers: [prometheus] }));
 * const started = await prometheus.start();
 * ```
 * @public
 */
export class PrometheusExporter extends PullMetricExporter {
  /** The `otel.component.type` of the SDK's own metrics. */
  protected static readonly componentType: string = 'prometheus_http_text_metric_exporter';

  /** Where `start` listens, from the options, the variables or the defaults. `localhost` is `127.0.0.1` here. */
  protected readonly listenAddress: { readonly host: string; readonly port: number };
  readonly #mapperFor: (escaping: Escaping) => FamilyMapper;
  readonly #listen: () => ReturnType<typeof listen>;
  readonly #queue = new ScrapeQueue();
  #server: ReturnType<typeof listen> | undefined;
  /** Scrapes that overlap share a collection, so that none waits in line behind a slow callback. */
  #collecting: Promise<ValueResult<ResourceMetrics>> | undefined;

  constructor(options?: PrometheusExporterOptions) {
    const given = readOptions('PrometheusExporter', options, {
      ...CUMULATIVE_RULES,
      ...prometheusRules,
      endpoint: rules.string,
      withoutScopeInfo: rules.boolean,
      withoutTargetInfo: rules.boolean,
      translationStrategy: rules.oneOf(...(Object.keys(STRATEGIES) as Strategy[])),
      withResourceConstantLabels: keyFilterRule,
      prefix: rules.string,
    });
    super({ ...given, temporality: 'cumulative' }, pause);
    const host =
      given.host ?? readVariable('OTEL_EXPORTER_PROMETHEUS_HOST', prometheusRules.host) ?? 'localhost';
    const port = given.port ?? readVariable('OTEL_EXPORTER_PROMETHEUS_PORT', prometheusRules.port) ?? 9464;
    this.listenAddress = { host: addressOf(host), port };
    this.#listen = () => listen(host, port, (given.endpoint ?? 'metrics').replace(/^\/?/, '/'), this.handler);
    this.#mapperFor = mappers(
      given.translationStrategy ?? 'UnderscoreEscapingWithSuffixes',
      given.prefix ?? '',
      {
        withScope: !given.withoutScopeInfo,
        withTarget: !given.withoutTargetInfo,
        isConstantLabel: given.withResourceConstantLabels ?? (() => false),
      },
    );
  }

  /**
   * Answers a scrape in your own server, at whichever path you mount it: in `node:http`, Express, Fastify, Koa or
   * NestJS. If you call it from a route of your own, return what it returns.
   */
  readonly handler: {
    /** For Koa's context. */
    (context: { readonly req: object; readonly res: object }, next?: () => unknown): Promise<void>;
    /** For Fastify's request and reply. */
    (request: { readonly raw: object }, reply: { readonly raw: object }): Promise<void>;
    /** For `node:http` and Express. */
    (request: IncomingMessage, response: ServerResponse): void;
  } = (request: unknown, response: unknown) => handle(request, response, this.#expose);

  /** Answers a scrape where a route takes a `Request` and returns a `Response`, as in Hono and Next.js. */
  readonly fetch = (request: Request): Promise<Response> => respond(request, this.#expose);

  /** Opens the exporter's own server, which never keeps the process alive. After a failure it can be called again. */
  async start(): Promise<ValueResult<{ readonly port: number }, 'already-shutdown' | 'internal-failure'>> {
    if (this.isShutdown) return alreadyShutdown();
    this.#server ??= this.#listen();
    const server = await this.#server;
    if (this.isShutdown) return alreadyShutdown();
    if (server.ok) return { ok: true, value: { port: (server.value.address() as AddressInfo).port } };
    this.#server = undefined;
    return server;
  }

  /** Collects, and writes the text format. */
  scrape(options?: TimeoutOptions & { readonly accept?: undefined }): Promise<ValueResult<Scrape<string>>>;
  /** Collects, and writes the format that `accept` prefers. */
  scrape(options: ScrapeOptions): Promise<ValueResult<Scrape>>;
  async scrape(options?: ScrapeOptions): Promise<ValueResult<Scrape>> {
    const { accept, timeoutMillis } = readOptions('scrape()', options, {
      accept: rules.string,
      timeoutMillis: rules.timeout,
    });
    const dialect = negotiate(accept);
    const collected = await this.#collectShared(timeoutMillis);
    if (!collected.ok) return collected;
    try {
      const page = this.#write(dialect, collected.value);
      const body = await (dialect.format === 'protobuf' ? joinBytes : joinText)(page);
      return { ok: true, value: { contentType: dialect.contentType, body } };
    } catch (thrown) {
      return failure('internal-failure', `The scrape could not be written: ${messageOf(thrown)}`);
    }
  }

  /** Closes the server and its connections. */
  override async shutdown(): Promise<SdkResult> {
    const result = await super.shutdown();
    if (!result.ok) return result;
    const server = await this.#server;
    if (server?.ok) await close(server.value);
    return { ok: true };
  }

  readonly #expose: Expose = (dialect, timeoutMillis, encode) =>
    this.#queue.enter(this.#collectShared(timeoutMillis), (metrics) => encode(this.#write(dialect, metrics)));

  #collectShared(timeoutMillis = 5000): Promise<ValueResult<ResourceMetrics>> {
    return (this.#collecting ??= this.collect({ timeoutMillis }).finally(() => {
      this.#collecting = undefined;
    }));
  }

  #write({ format, escaping }: Dialect, metrics: ResourceMetrics): AsyncIterable<Uint8Array> {
    return expose(this.#mapperFor(escaping), metrics, format);
  }
}

/** A mapper remembers series by name, so each way of naming them has its own. */
function mappers(strategy: Strategy, prefix: string, extras: Extras): (escaping: Escaping) => FamilyMapper {
  const made: Partial<Record<Escaping, FamilyMapper>> = {};
  return (asked) => {
    const escaping = STRATEGIES[strategy].underscores ? 'underscores' : asked;
    made[escaping] ??= new FamilyMapper(new Naming(strategy, prefix, escaping), extras);
    return made[escaping];
  };
}

function close(server: Server): Promise<unknown> {
  return new Promise((resolve) => server.close(resolve).closeAllConnections());
}
