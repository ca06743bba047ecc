import { type Attributes, type Histogram, type MeterProvider, metrics } from '@hotmeter/api';
import { messageOf, warn } from '../diagnostics.js';
import { getMeter, SECONDS } from '../meter.js';
import { ignoredPathsFromEnvironment } from './ignored-paths.js';
import { type KnownMethods, methodsFromEnvironment } from './methods.js';
import { CLIENT_DURATION, SERVER_DURATION } from './names.js';
import type { Overlap } from './overlap.js';
import type { Peer } from './peer.js';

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

interface Sent extends Ended {
  /** Set if the request ended before now. */
  readonly end: number | undefined;
}

interface Served extends Ended {
  readonly secure: boolean;
  readonly route: string | undefined;
}

/** Turns requests into measurements, by the semantic conventions. */
export class Measurements {
  /** Taken at the start, so that fake timers that a test installs later see none of ours. */
  readonly timers = nodeTimers();
  readonly #isIgnoredPath = ignoredPathsFromEnvironment();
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

  ignoresPath(url = ''): boolean {
    return this.#isIgnoredPath?.(url) ?? false;
  }

  /** `describe` is called only if there is someone to ask. */
  ignores<Source>(source: Source, describe: (source: Source) => HttpRequest): boolean {
    for (const caller of this.#callers) if (caller.ignore && ask(caller, describe(source))) return true;
    return false;
  }

  recordServed({ start, method, version, status, error, secure, route, overlap }: Served): void {
    this.#followProvider();
    this.#server ??= createDuration(SERVER_DURATION, 'Duration of HTTP server requests.');
    record(this.#server, this.now() - start, overlap, {
      'http.request.method': this.knownMethod('server', method),
      'url.scheme': secure ? 'https' : 'http',
      'network.protocol.version': knownVersion(version),
      'http.response.status_code': status,
      'http.route': route,
      'error.type': error ?? failedStatus(status, 500),
    });
  }

  recordSent(
    { start, end = this.now(), method, version, status, error, overlap }: Sent,
    { address, port }: Peer,
  ): void {
    this.#followProvider();
    this.#client ??= createDuration(CLIENT_DURATION, 'Duration of HTTP client requests.');
    record(this.#client, end - start, overlap, {
      'http.request.method': this.knownMethod('client', method),
      'server.address': address,
      'server.port': port,
      'network.protocol.version': knownVersion(version),
      'http.response.status_code': status,
      'error.type': error ?? failedStatus(status, 400),
    });
  }

  knownMethod(side: keyof KnownMethods, method = ''): string {
    let known: readonly string[] = this.#methods;
    for (const caller of this.#callers) known = caller.knownMethods?.[side] ?? known;
    return known.includes(method) ? method : '_OTHER';
  }

  #followProvider(): void {
    const provider = metrics.getMeterProvider();
    if (provider === this.#provider) return;
    this.#provider = provider;
    this.#server = undefined;
    this.#client = undefined;
  }
}

function nodeTimers() {
  const { setImmediate, setInterval, clearInterval } = process.getBuiltinModule('node:timers');
  return { setImmediate, setInterval, clearInterval };
}

function record(
  histogram: Histogram,
  millis: number,
  overlap: Overlap | undefined,
  attributes: Attributes,
): void {
  if (overlap) overlap.end(histogram, millis / 1000, attributes);
  else histogram.record(millis / 1000, attributes);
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
