import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { subscribe } from '../channels.js';
import { guarded } from '../diagnostics.js';
import { routeOf } from '../routes/route.js';
import type { Stop } from '../shared.js';
import { ABORTED, type HttpRequest, type Measurements } from './measurement.js';
import * as overlaps from './overlap.js';
import { EXPORTER_HEADER } from './own-traffic.js';

const EXPORTER_LINE = `\n${EXPORTER_HEADER}:`;

interface Exchange {
  readonly request: IncomingMessage;
  /** `_header` holds the header lines once they are written, also those that were given to `writeHead`. */
  readonly response: ServerResponse & { _header?: string | null };
  readonly socket: Socket & { readonly encrypted?: boolean };
  readonly server: Server;
}

/** A request that has not been answered yet. */
interface Pending {
  readonly exchange: Exchange;
  readonly start: number;
  /** As it arrived, since middleware may override it. */
  readonly method: string | undefined;
  readonly overlap: overlaps.Overlap | undefined;
}

/** Measures the HTTP/1 requests that `node:http`, `https` and `http2` serve. */
export function watchServers(measurements: Measurements): Stop {
  // One listener for a connection costs less than one for each response, and covers pipelined requests too.
  const connections = new WeakMap<Socket, Pending[]>();
  let stopped = false;

  function watch(socket: Socket): Pending[] {
    const queue: Pending[] = [];
    const abortAll = () => {
      if (!stopped) for (const pending of queue.splice(0)) record(pending, false);
    };
    connections.set(socket, queue);
    // Before the application hears of it, and perhaps writes a status that nobody gets.
    socket.prependListener('close', guarded(abortAll));
    return queue;
  }

  function begin(exchange: Exchange): void {
    const { request, socket } = exchange;
    if (measurements.ignores(request, describe)) return;
    const queue = connections.get(socket) ?? watch(socket);
    queue.push({
      exchange,
      start: measurements.now(),
      method: request.method,
      overlap: overlaps.begin('server', exchange),
    });
  }

  /** A connection's responses finish in the order of its requests. */
  function finish({ response, socket }: Exchange): void {
    const queue = connections.get(socket);
    if (queue?.[0]?.exchange.response !== response) return;
    // `pop` is the cheaper of the two. Node also calls a response finished whose last write failed.
    record((queue.length === 1 ? queue.pop() : queue.shift())!, !socket.errored);
  }

  function record(
    { exchange: { request, response, socket }, start, method, overlap }: Pending,
    delivered: boolean,
  ): void {
    const head = response._header;
    if (head ? head.includes(EXPORTER_LINE) : response.hasHeader(EXPORTER_HEADER)) return;
    measurements.recordServed({
      start,
      method,
      version: request.httpVersion,
      status: head ? response.statusCode : undefined,
      error: delivered ? undefined : ABORTED,
      secure: socket.encrypted === true,
      route: routeOf(request),
      overlap,
    });
  }

  const unsubscribe = subscribe({
    'http.server.request.start': begin,
    'http.server.response.finish': finish,
  });
  return () => {
    stopped = true;
    unsubscribe();
  };
}

function describe({ method = '', url = '', headers }: IncomingMessage): HttpRequest {
  return { direction: 'incoming', method, url, headers };
}
