import type { IncomingMessage, Server } from 'node:http';
import { subscribe } from '../channels.js';
import { guarded } from '../diagnostics.js';
import { routeOf } from '../routes/route.js';
import type { Stop } from '../shared.js';
import type { ActiveRequests, OpenRequest } from './active-requests.js';
import {
  type Connection,
  lostWrites,
  ownBytes,
  promisedBytes,
  type Response,
  statusFromNode,
  statusIn,
} from './delivery.js';
import { ABORTED } from './errors.js';
import type { HttpRequest, Measurements } from './measurement.js';
import * as overlaps from './overlap.js';
import { EXPORTER_HEADER } from './own-traffic.js';

const EXPORTER_LINE = `\n${EXPORTER_HEADER}:`;

interface Exchange {
  readonly request: IncomingMessage;
  readonly response: Response;
  readonly socket: Connection;
  readonly server: Server;
}

/** A request that has not been answered yet. */
interface Pending extends OpenRequest {
  readonly exchange: Exchange;
  readonly overlap: overlaps.Overlap | undefined;
}

interface Pipeline {
  /** A connection's responses finish in the order of its requests. */
  readonly queue: Pending[];
  /** The socket's `bytesWritten` when its last response finished. */
  offset: number;
}

/** Measures the HTTP/1 requests that `node:http`, `https` and `http2` serve. */
export function watchServers(measurements: Measurements, active: ActiveRequests): Stop {
  // One listener for a connection costs less than one for each response, and covers pipelined requests too.
  const pipelines = new Map<Connection, Pipeline>();

  const onClose = guarded(function (this: Connection) {
    const pipeline = pipelines.get(this);
    if (!pipeline) return;
    pipelines.delete(this);
    for (const pending of pipeline.queue) recordUnfinished(pending, this.bytesWritten - pipeline.offset);
  });

  function watch(socket: Connection): Pipeline {
    const pipeline = { queue: [], offset: socket.bytesWritten };
    pipelines.set(socket, pipeline);
    // Before the application hears of it, and perhaps writes a status that nobody gets.
    socket.prependListener('close', onClose);
    return pipeline;
  }

  function begin(exchange: Exchange): void {
    const { request, socket } = exchange;
    if (measurements.ignoresPath(request.url) || measurements.ignores(request, describe)) return;
    (pipelines.get(socket) ?? watch(socket)).queue.push({
      exchange,
      start: measurements.now(),
      // As they arrived, since middleware may override them.
      method: request.method,
      url: request.url,
      secure: socket.encrypted === true,
      overlap: overlaps.begin('server', exchange),
    });
    active.noteStart();
  }

  function finish({ response, socket }: Exchange): void {
    const pipeline = pipelines.get(socket);
    if (!pipeline) return;
    const { queue, offset } = pipeline;
    pipeline.offset = socket.bytesWritten;
    if (queue[0]?.exchange.response !== response) return;
    const isShort = ownBytes(response, pipeline.offset - offset) < promisedBytes(response);
    const isWhole = !isShort && !socket.errored && !lostWrites(socket);
    // `pop` is the cheaper of the two.
    record((queue.length === 1 ? queue.pop() : queue.shift())!, statusIn(response._header!), isWhole);
  }

  /** A client may close as soon as it has the promised bytes, before the application ends the response. */
  function recordUnfinished(pending: Pending, written: number): void {
    const { response, socket, server } = pending.exchange;
    // A pipelined response has no socket until its turn comes.
    const sent = response.socket ? ownBytes(response, written) : 0;
    if (sent === 0) {
      record(pending, undefined, false);
    } else if (response._headerSent) {
      record(pending, statusIn(response._header!), sent >= promisedBytes(response) && !lostWrites(socket));
    } else {
      const status = statusFromNode(server, socket);
      record(pending, status, status !== undefined);
    }
  }

  function record(pending: Pending, status: number | undefined, isWhole: boolean): void {
    const { exchange, start, method, secure, overlap } = pending;
    const { request, response } = exchange;
    if (isScrape(response)) return;
    measurements.recordServed({
      start,
      method,
      version: request.httpVersion,
      status,
      error: isWhole ? undefined : ABORTED,
      secure,
      route: routeOf(request),
      overlap,
    });
  }

  const unsubscribe = subscribe({
    'http.server.request.start': begin,
    'http.server.response.finish': finish,
  });
  active.addSource(() =>
    [...pipelines.values()].flatMap(({ queue }) =>
      queue.filter(({ exchange }) => !isScrape(exchange.response)),
    ),
  );
  return () => {
    pipelines.clear();
    unsubscribe();
  };
}

function isScrape(response: Response): boolean {
  const head = response._header;
  return head ? head.includes(EXPORTER_LINE) : response.hasHeader(EXPORTER_HEADER);
}

function describe({ method = '', url = '', headers }: IncomingMessage): HttpRequest {
  return { direction: 'incoming', method, url, headers };
}
