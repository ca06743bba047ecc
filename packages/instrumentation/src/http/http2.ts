import type { ClientHttp2Stream, Http2Stream, IncomingHttpHeaders, ServerHttp2Stream } from 'node:http2';
import type { Server, Socket } from 'node:net';
import { subscribe } from '../channels.js';
import { guarded } from '../diagnostics.js';
import { routeOf } from '../routes/route.js';
import type { Stop } from '../shared.js';
import { UNDICI_SOCKET } from './fetch.js';
import { ABORTED, errorType, type HttpRequest, type Measurements, peerOf } from './measurement.js';
import { EXPORTER_HEADER, isExport } from './own-traffic.js';

interface Opened<Stream> {
  readonly stream: Stream;
  readonly headers: IncomingHttpHeaders;
}

/** Measures the HTTP/2 requests that `node:http2` serves. */
export function watchHttp2Servers(measurements: Measurements): Stop {
  const seen = new WeakSet<object>();
  let stopped = false;

  const begin = guarded((stream: ServerHttp2Stream, headers: IncomingHttpHeaders) => {
    if (stopped || seen.has(stream) || isPushed(stream)) return;
    seen.add(stream);
    if (measurements.ignores(headers, describeIncoming)) return;
    const start = measurements.now();
    const method = headers[':method'];
    const secure = stream.session?.encrypted === true;
    const end = () => {
      const sent = stream.headersSent ? stream.sentHeaders : undefined;
      if (sent?.[EXPORTER_HEADER]) return;
      measurements.recordServed({
        start,
        method,
        version: '2',
        status: sent && Number(sent[':status']),
        error: sent && !stream.aborted && !stream.rstCode ? undefined : ABORTED,
        secure,
        route: routeOf(stream),
      });
    };
    stream.once('close', guarded(end));
  });

  const unsubscribe = subscribe({
    'http2.server.stream.start': ({ stream, headers }: Opened<ServerHttp2Stream>) => begin(stream, headers),
    // Node 20 has no channels for HTTP/2, so there a server is found by its first connection.
    'net.server.socket': ({ socket: { server } }: { socket: Socket & { server?: Server } }) => {
      if (!server || !('updateSettings' in server) || seen.has(server)) return;
      seen.add(server);
      server.prependListener('stream', begin);
    },
  });
  return () => {
    stopped = true;
    unsubscribe();
  };
}

/** Measures the requests that `node:http2` sends, where Node has channels for them. */
export function watchHttp2Clients(measurements: Measurements): Stop {
  const statuses = new WeakMap<ClientHttp2Stream, number>();

  function begin({ stream, headers }: Opened<ClientHttp2Stream>): void {
    if (isPushed(stream) || isExport(headers['user-agent'])) return;
    const socket = stream.session?.socket;
    if (socket && Reflect.get(socket, UNDICI_SOCKET)) return;
    if (measurements.ignores(headers, describeOutgoing)) return;
    const start = measurements.now();
    const end = () => {
      const status = statuses.get(stream);
      measurements.recordSent(
        { start, method: headers[':method'], version: '2', status, error: failureOf(stream, status) },
        peerOf(`${headers[':scheme'] ?? 'https'}://${headers[':authority'] ?? headers.host}`),
      );
    };
    stream.prependOnceListener('close', guarded(end));
  }

  return subscribe({
    'http2.client.stream.created': begin,
    'http2.client.stream.finish': ({ stream, headers }: Opened<ClientHttp2Stream>) => {
      if (headers[':status']) statuses.set(stream, Number(headers[':status']));
    },
  });
}

function failureOf({ errored, rstCode }: ClientHttp2Stream, status: number | undefined): string | undefined {
  // A stream that never got a connection is cancelled, with the reason as its cause.
  if (errored) return errorType(errored.name === 'AbortError' ? errored : (errored.cause ?? errored));
  return status === undefined || rstCode ? ABORTED : undefined;
}

/** A server's push has an even number, and is nobody's request. */
function isPushed({ id }: Http2Stream): boolean {
  return id !== undefined && id % 2 === 0;
}

const describeIncoming = (headers: IncomingHttpHeaders) => describe('incoming', headers);
const describeOutgoing = (headers: IncomingHttpHeaders) => describe('outgoing', headers);

function describe(direction: HttpRequest['direction'], headers: IncomingHttpHeaders): HttpRequest {
  const { ':method': method = '', ':path': url = '', ':authority': host } = headers;
  return { direction, method, url, headers: { host, ...headers } };
}
