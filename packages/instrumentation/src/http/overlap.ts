// Makes a request count once where another tool may record it too. While a histogram has a rival, our measurement is
// held to the end of the event loop's turn. If the rival records the request by then, its measurement stands, and
// gets our route. If not, ours is recorded, and one that the rival makes later is dropped.
import type { Channel } from 'node:diagnostics_channel';
import type { EventEmitter } from 'node:events';
import type { ClientRequest, IncomingMessage, ServerResponse } from 'node:http';
import type { Attributes, Histogram } from '@hotmeter/api';
import { attempt } from '@hotmeter/api/internal';
import { guarded } from '../diagnostics.js';
import { getMeter } from '../meter.js';
import { rivalsOf } from '../official.js';
import { GIVEN_ROUTE, routeOf } from '../routes/route.js';
import { ACTIVE_REQUESTS, CLIENT_DURATION, SERVER_DURATION } from './names.js';

/** A request that another tool may record. */
export interface Overlap {
  /** Takes our measurement when the request has ended, and records it unless it would be the second. */
  end(histogram: Histogram, value: number, attributes: Attributes): void;
}

/** What each watcher knows of a request as it starts. */
interface Subjects {
  server: { readonly request: IncomingMessage; readonly response: ServerResponse };
  client: ClientRequest;
  /** Undici's request. */
  fetch: object;
}

interface Contested {
  recordedBy?: 'us' | 'rival';
  /** Only a request that is being served has these. */
  readonly served?: { readonly request: IncomingMessage; readonly start: number };
  ours?: { readonly histogram: Histogram; readonly value: number; readonly attributes: Attributes };
}

const METHOD = 'http.request.method';
const PORT = 'server.port';
const ROUTE = 'http.route';
/** It records only within a request's events. Outside those that we follow, the request is one that we ignore. */
const OFFICIAL_HTTP = '@opentelemetry/instrumentation-http';
/** A rival may time with `Date.now()`. */
const CLOCK_ERROR_MILLIS = 2;

const now = () => process.getBuiltinModule('node:perf_hooks').performance.now();

/** Pairs the rivals' measurements of one histogram with our requests. */
class Contest {
  readonly rivals;
  /** The request whose event is being emitted. */
  #emitting: Contested | undefined;
  /** Served requests that have not ended. */
  readonly #running = new Set<Contested>();
  /** Requests that have ended in this turn, and that nobody has recorded. */
  readonly #held = new Set<Contested>();
  #isSettleDue = false;

  constructor(metric: string) {
    this.rivals = rivalsOf(metric, (seconds, attributes, { scope }) => {
      if (this.#emitting?.recordedBy === 'us') return undefined;
      return attempt(() => this.#pair(seconds, attributes, scope)) ?? attributes;
    });
  }

  enter(contested: Contested): Overlap {
    if (contested.served) this.#running.add(contested);
    return {
      end: (histogram, value, attributes) => {
        this.#running.delete(contested);
        if (contested.recordedBy) return;
        contested.ours = { histogram, value, attributes };
        this.#held.add(contested);
        this.#settleSoon();
      },
    };
  }

  /** What a rival records during `emit` is taken to be of this request. */
  during<Result>(contested: Contested, emit: () => Result): Result {
    const outer = this.#emitting;
    this.#emitting = contested;
    try {
      return emit();
    } finally {
      this.#emitting = outer;
    }
  }

  /** Follows the events of a request or a response. A listener would not do: some change what Node does. */
  follow(emitter: EventEmitter, contested: Contested): void {
    const emit = emitter.emit.bind(emitter);
    override(emitter, 'emit', (event: string | symbol, ...args: unknown[]) => {
      if (event === 'response') this.follow(args[0] as IncomingMessage, contested);
      // A watcher does not end a request that turns out to be a scrape.
      if (event === 'close') this.#running.delete(contested);
      return this.during(contested, () => emit(event, ...args));
    });
  }

  readonly settle = guarded(() => {
    this.#isSettleDue = false;
    for (const contested of this.#held) {
      this.#held.delete(contested);
      contested.recordedBy = 'us';
      const { histogram, value, attributes } = contested.ours!;
      histogram.record(value, attributes);
    }
  });

  #settleSoon(): void {
    if (this.#isSettleDue) return;
    this.#isSettleDue = true;
    // Node's own, which fake timers leave alone.
    process.getBuiltinModule('node:timers').setImmediate(this.settle);
    // A flush or an exit may come first. This gauge has no values: its callback runs ahead of each collection.
    getMeter().createObservableGauge('hotmeter.held_requests').addCallback(this.settle);
  }

  #pair(seconds: number, attributes: Attributes, scope: string): Attributes {
    if (this.#emitting) {
      this.#leaveToRival(this.#emitting);
      return withRoute(attributes, this.#emitting);
    }
    if (scope === OFFICIAL_HTTP) return attributes;
    // A guess keeps the count right, but is too weak to give a route by.
    const likeliest = this.#guess(seconds, attributes);
    if (likeliest) this.#leaveToRival(likeliest);
    return attributes;
  }

  /** For a rival that records outside a request's events, as much middleware does. */
  #guess(seconds: number, attributes: Attributes): Contested | undefined {
    const theirStart = now() - seconds * 1000 + CLOCK_ERROR_MILLIS;
    let likeliest: Contested | undefined;
    for (const contested of [...this.#held, ...this.#running]) {
      const { served, ours } = contested;
      if (!mayBeSameRequest(attributes, ours?.attributes ?? { [METHOD]: served?.request.method })) continue;
      if (!served) return contested;
      // Middleware starts its clock after we do, so the last request to have arrived by then is the likeliest.
      if (served.start <= theirStart && served.start > (likeliest?.served?.start ?? -1))
        likeliest = contested;
    }
    return likeliest;
  }

  #leaveToRival(contested: Contested): void {
    contested.recordedBy = 'rival';
    this.#running.delete(contested);
    this.#held.delete(contested);
  }
}

function override(owner: object, method: string, value: (...args: never[]) => unknown): void {
  Reflect.defineProperty(owner, method, { value, configurable: true, writable: true });
}

/** Two tools may differ in the methods that they know, and either may leave an attribute out. */
function mayBeSameRequest(theirs: Attributes, ours: Attributes): boolean {
  const isUnknown = (value: unknown) => value === undefined || value === '_OTHER';
  return [METHOD, PORT].every(
    (key) => isUnknown(theirs[key]) || isUnknown(ours[key]) || theirs[key] === ours[key],
  );
}

/** The rival's own route stands, unless the application has named one. */
function withRoute(attributes: Attributes, { served, ours }: Contested): Attributes {
  if (!served || (attributes[ROUTE] && !(GIVEN_ROUTE in served.request))) return attributes;
  const route = ours ? ours.attributes[ROUTE] : routeOf(served.request);
  return route === undefined ? attributes : { ...attributes, [ROUTE]: route };
}

const ACTIVE = rivalsOf(ACTIVE_REQUESTS);
const SERVED = new Contest(SERVER_DURATION);
const SENT = new Contest(CLIENT_DURATION);

const fetches = new WeakMap<object, Contested>();
let undiciChannels: Channel[] | undefined;

/** Follows a channel on which undici ends its requests. A subscriber would not do: a rival's may run before it. */
function followUndici(name: string): Channel {
  const channel = process.getBuiltinModule('node:diagnostics_channel').channel(name);
  override(channel, 'publish', (message: { request: object }) => {
    // Node changes a channel's prototype as subscribers come and go.
    const prototype = Object.getPrototypeOf(channel) as Channel;
    SENT.during(fetches.get(message?.request) ?? {}, () => prototype.publish.call(channel, message));
  });
  return channel;
}

const ENTER: { [Kind in keyof Subjects]: (subject: Subjects[Kind]) => Overlap } = {
  server({ request, response }) {
    const contested = { served: { request, start: now() } };
    SERVED.follow(response, contested);
    return SERVED.enter(contested);
  },
  client(request) {
    const contested = {};
    SENT.follow(request, contested);
    return SENT.enter(contested);
  },
  fetch(request) {
    undiciChannels ??= ['undici:request:trailers', 'undici:request:error'].map(followUndici);
    const contested = {};
    fetches.set(request, contested);
    return SENT.enter(contested);
  },
};

/** Called as a request starts. Returns nothing if the histogram has no rival. */
export function begin<Kind extends keyof Subjects>(kind: Kind, subject: Subjects[Kind]): Overlap | undefined {
  // The tap must be in place before the rival counts this request.
  if (kind === 'server') ACTIVE.find();
  return (kind === 'server' ? SERVED : SENT).rivals.find() ? ENTER[kind](subject) : undefined;
}

/** Asked at each collection. A rival's sum goes on being exported once it has a value, so that is for good. */
export function officialCountsActiveRequests(): boolean {
  return ACTIVE.find() && ACTIVE.haveRecordedSince(0);
}
