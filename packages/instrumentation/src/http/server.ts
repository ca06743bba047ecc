import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { TLSSocket } from 'node:tls';
import { subscribe } from '../channels.js';
import { guarded } from '../diagnostics.js';
import { isRecordedByOfficial, isWrapped, OFFICIAL_HTTP } from '../official.js';
import { routeOf } from '../routes/route.js';
import type { Stop } from '../shared.js';
import { ABORTED, type HttpRequest, type Measurements, SERVER_DURATION } from './measurement.js';
import { isMarked, isScrape } from './own-traffic.js';

const END = Symbol('hotmeter.end');

interface Exchange {
  readonly request: IncomingMessage;
  /** `_header` holds the header lines once they are written, also those that were given to `writeHead`. */
  readonly response: ServerResponse & { _header?: string | null; [END]?: (delivered: boolean) => void };
  /** `_httpMessage` is the response that is using the socket. */
  readonly socket: Partial<TLSSocket> & { _httpMessage?: object | null };
  readonly server: Server;
}

/** Measures the HTTP/1 requests that `node:http`, `https` and `http2` serve. */
export function watchServers(measurements: Measurements): Stop {
  function begin({ request, response, socket, server }: Exchange): void {
    if (isWrapped(server, 'emit') && isRecordedByOfficial(SERVER_DURATION, OFFICIAL_HTTP)) return;
    if (measurements.ignores(request, describe)) return;
    const start = measurements.now();
    // Middleware may override the method.
    const { method, httpVersion: version } = request;
    let ended = false;

    const end = (delivered: boolean) => {
      if (ended) return;
      ended = true;
      const head = response._header;
      if (isMarked(request) || (mayVary(response) && isScrape(head))) return;
      measurements.recordServed({
        start,
        method,
        version,
        status: head ? response.statusCode : undefined,
        error: delivered ? undefined : ABORTED,
        secure: socket.encrypted === true,
        route: routeOf(request),
      });
    };
    const abort = () => {
      if (!ended) endSafely(end);
    };
    response[END] = end;
    response.on('close', abort);
    // A pipelined response that still waits for the socket is not told when that closes.
    if (socket._httpMessage) request.on('close', () => (socket.destroyed ? abort() : undefined));
  }

  return subscribe({
    'http.server.request.start': begin,
    // Node also calls a response finished whose last write failed.
    'http.server.response.finish': ({ response, socket }: Exchange) => response[END]?.(!socket.errored),
  });
}

const endSafely = guarded((end: (delivered: boolean) => void) => end(false));

/** Spares most responses the search of their header lines. Once one header is set, Node also lists those of `writeHead`. */
function mayVary(response: ServerResponse): boolean {
  const names = response.getHeaderNames();
  return names.length === 0 || names.includes('vary');
}

function describe({ method = '', url = '', headers }: IncomingMessage): HttpRequest {
  return { direction: 'incoming', method, url, headers };
}
