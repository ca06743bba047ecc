// The watchers' own lists of open requests are counted at each collection. So a request pays for no counter, the
// number cannot stick or go negative, and a worker's share goes when the worker ends.
import { type MeterProvider, metrics, type ObservableResult } from '@hotmeter/api';
import { onProviderChange } from '@hotmeter/api/internal';
import { subscribe } from '../channels.js';
import { guarded } from '../diagnostics.js';
import { getMeter } from '../meter.js';
import type { Stop } from '../shared.js';
import type { Measurements } from './measurement.js';
import { ACTIVE_REQUESTS } from './names.js';
import { officialCountsActiveRequests } from './overlap.js';
import { SCRAPE_CHANNEL } from './own-traffic.js';

export interface InFlight {
  readonly method: string | undefined;
  readonly secure: boolean;
}

export interface OpenRequest extends InFlight {
  readonly url: string | undefined;
  readonly start: number;
}

/**
 * A provider's series. Each begins when a collection finds a request of its kind. They outlive a stop and then read
 * zero, or a reader of deltas would keep the last count.
 */
class Series {
  /** Lists the open requests, with methods that are known or `_OTHER`. */
  inFlight: (() => InFlight[]) | undefined;
  readonly #methods = { http: new Set<string | undefined>(), https: new Set<string | undefined>() };

  constructor() {
    const options = { unit: '{request}', description: 'Number of active HTTP server requests.' };
    getMeter()
      .createObservableUpDownCounter(ACTIVE_REQUESTS, options)
      .addCallback((result) => this.#observe(result));
  }

  #observe(result: ObservableResult): void {
    if (officialCountsActiveRequests()) return;
    const open = this.inFlight?.() ?? [];
    for (const { method, secure } of open) this.#methods[secure ? 'https' : 'http'].add(method);
    for (const [scheme, methods] of Object.entries(this.#methods)) {
      const ofScheme = open.filter(({ secure }) => secure === (scheme === 'https'));
      for (const method of methods) {
        const count = ofScheme.filter((request) => request.method === method).length;
        result.observe(count, { 'http.request.method': method, 'url.scheme': scheme });
      }
    }
  }
}

const seriesByProvider = new WeakMap<MeterProvider, Series>();

/** Reports `http.server.active_requests` to the global provider, from the first request on. */
export class ActiveRequests {
  readonly #measurements: Measurements;
  readonly #sources: (() => Iterable<OpenRequest>)[] = [];
  readonly #fetchScrapes = new WeakSet<OpenRequest>();
  #series: Series | undefined;
  #isLookScheduled = false;

  constructor(measurements: Measurements) {
    this.#measurements = measurements;
  }

  /** Moves the count to each provider that is registered. */
  followProvider(): Stop {
    const unsubscribe = onProviderChange(() => {
      this.#detach();
      this.#look();
    });
    return () => {
      unsubscribe();
      this.#detach();
    };
  }

  /** A `Request` does not lead to Node's. It is taken to be the newest with its method and path, under any prefix. */
  watchFetchScrapes(): Stop {
    return subscribe({
      [SCRAPE_CHANNEL]: (scrape: Request) => {
        const { pathname } = new URL(scrape.url);
        const [newest] = this.#openRequests()
          .filter(({ method, url }) => method === scrape.method && url?.split('?', 1)[0]!.endsWith(pathname))
          .toSorted((a, b) => b.start - a.start);
        if (newest) this.#fetchScrapes.add(newest);
      },
    });
  }

  addSource(openRequests: () => Iterable<OpenRequest>): void {
    this.#sources.push(openRequests);
  }

  /** The instrument ends a provider's idleness, which a scrape must not. By the next tick, its handler has marked it. */
  noteStart(): void {
    if (this.#series || this.#isLookScheduled) return;
    this.#isLookScheduled = true;
    process.nextTick(this.#look);
  }

  readonly #look = guarded(() => {
    this.#isLookScheduled = false;
    if (this.#inFlight().length > 0) this.#attach();
  });

  #openRequests(): OpenRequest[] {
    return this.#sources
      .flatMap((openRequests) => [...openRequests()])
      .filter((request) => !this.#fetchScrapes.has(request));
  }

  #inFlight(): InFlight[] {
    return this.#openRequests().map(({ method, secure }) => ({
      method: this.#measurements.knownMethod('server', method),
      secure,
    }));
  }

  #attach(): void {
    const provider = metrics.getMeterProvider();
    const series = seriesByProvider.get(provider) ?? new Series();
    seriesByProvider.set(provider, series);
    series.inFlight = () => this.#inFlight();
    this.#series = series;
  }

  #detach(): void {
    if (this.#series) this.#series.inFlight = undefined;
    this.#series = undefined;
  }
}
