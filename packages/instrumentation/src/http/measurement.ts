import { type Attributes, type Histogram, type MeterProvider, metrics } from '@hotmeter/api';
import { attempt } from '@hotmeter/api/internal';
import { messageOf, warn } from '../diagnostics.js';
import { getMeter, SECONDS } from '../meter.js';
import { type KnownMethods, methodsFromEnvironment } from './methods.js';
import { CLIENT_DURATION, SERVER_DURATION } from './names.js';
import type { Overlap } from './overlap.js';

/**
 * A request as `ignore` sees it, whichever module sent or received it.
 * @public
 */
export interface HttpRequest {
  readonly direction: 'incoming' | 'outgoing';
  readonly method: string;
  /** The path and the query, as in `/users?page=2`. */
  readonly url: string;
  /** By names in lower case. `host` is there in HTTP/2 and for `fetch` too. */
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
}

/** One call of `instrumentHttp`. */
export interface Caller {
  readonly ignore: ((request: HttpRequest) => unknown) | undefined;
  readonly knownMethods?: KnownMethods | undefined;
  warned?: boolean;
}

/** What is known of a request, on either side, when it has ended. */
interface Ended {
  readonly start: number;
  readonly method: string | undefined;
  readonly version: string | undefined;
  readonly status: number | undefined;
  /** Set if the response was not delivered whole. */
  readonly error: string | undefined;
  readonly overlap?: Overlap | undefined;
}

interface Served extends Ended {
  readonly secure: boolean;
  readonly route: string | undefined;
}

export interface Peer {
  readonly address: string;
  readonly port: number;
}

export const ABORTED = 'aborted';

/** Turns requests into measurements, by the semantic conventions. */
export class Measurements {
  readonly #callers: ReadonlySet<Caller>;
  readonly #methods = methodsFromEnvironment();
  /** Node's own, which fake timers leave alone. */
  readonly #clock = process.getBuiltinModule('node:perf_hooks').performance;
  #provider: MeterProvider | undefined;
  #server: Histogram | undefined;
  #client: Histogram | undefined;

  constructor(callers: ReadonlySet<Caller>) {
    this.#callers = callers;
  }

  now(): number {
    return this.#clock.now();
  }

  /** `describe` is called only if there is someone to ask. */
  ignores<Source>(source: Source, describe: (source: Source) => HttpRequest): boolean {
    for (const caller of this.#callers) if (caller.ignore && ask(caller, describe(source))) return true;
    return false;
  }

  recordServed({ start, method, version, status, error, secure, route, overlap }: Served): void {
    this.#followProvider();
    this.#server ??= createDuration(SERVER_DURATION, 'Duration of HTTP server requests.');
    this.#record(this.#server, start, overlap, {
      'http.request.method': this.#knownMethod('server', method),
      'url.scheme': secure ? 'https' : 'http',
      'network.protocol.version': knownVersion(version),
      'http.response.status_code': status,
      'http.route': route,
      'error.type': error ?? failedStatus(status, 500),
    });
  }

  recordSent({ start, method, version, status, error, overlap }: Ended, { address, port }: Peer): void {
    this.#followProvider();
    this.#client ??= createDuration(CLIENT_DURATION, 'Duration of HTTP client requests.');
    this.#record(this.#client, start, overlap, {
      'http.request.method': this.#knownMethod('client', method),
      'server.address': address,
      'server.port': port,
      'network.protocol.version': knownVersion(version),
      'http.response.status_code': status,
      'error.type': error ?? failedStatus(status, 400),
    });
  }

  #knownMethod(side: keyof KnownMethods, method = ''): string {
    let known: readonly string[] = this.#methods;
    for (const caller of this.#callers) known = caller.knownMethods?.[side] ?? known;
    return known.includes(method) ? method : '_OTHER';
  }

  #record(histogram: Histogram, start: number, overlap: Overlap | undefined, attributes: Attributes): void {
    const seconds = (this.now() - start) / 1000;
    if (overlap) overlap.end(histogram, seconds, attributes);
    else histogram.record(seconds, attributes);
  }

  #followProvider(): void {
    const provider = metrics.getMeterProvider();
    if (provider === this.#provider) return;
    this.#provider = provider;
    this.#server = undefined;
    this.#client = undefined;
  }
}

function createDuration(name: string, description: string): Histogram {
  return getMeter().createHistogram(name, { ...SECONDS, description });
}

function ask(caller: Caller, request: HttpRequest): boolean {
  let fault: string;
  try {
    const answer = caller.ignore?.(request);
    if (typeof (answer as PromiseLike<unknown> | undefined)?.then !== 'function') return Boolean(answer);
    Promise.resolve(answer).catch(() => {});
    fault = 'returned a promise, but must answer at once';
  } catch (thrown) {
    fault = `threw ${messageOf(thrown)}`;
  }
  if (!caller.warned)
    warn('callback-failed', `instrumentHttp(): ignore ${fault}. Such requests are counted.`);
  caller.warned = true;
  return false;
}

/** The peer chooses the text, so only what Node speaks is kept. */
function knownVersion(version: string | undefined): string | undefined {
  if (version === '1.1') return '1.1';
  if (version === '1.0') return '1.0';
  return version === '2' ? '2' : undefined;
}

function failedStatus(status: number | undefined, lowest: number): string | undefined {
  return status !== undefined && status >= lowest ? String(status) : undefined;
}

/** A code such as `ECONNREFUSED`, or else the error's class. Never its message, which may hold anything. */
export function errorType(error: unknown): string {
  const { code, name } = (error ?? {}) as { code?: unknown; name?: unknown };
  // Node's http and its fetch give an abort different codes.
  if (name === 'AbortError') return name;
  const type = typeof code === 'string' ? code : name;
  return typeof type === 'string' && /^\w{1,64}$/.test(type) ? type : '_OTHER';
}

export function peerOf(origin: string): Peer {
  const url = attempt(() => new URL(origin));
  return {
    address: url?.hostname.replace(/^\[(.*)\]$/, '$1') ?? '_OTHER',
    port: Number(url?.port || (url?.protocol === 'https:' ? 443 : 80)),
  };
}
