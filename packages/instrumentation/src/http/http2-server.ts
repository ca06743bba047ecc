import type { Http2ServerResponse, IncomingHttpHeaders, ServerHttp2Stream } from 'node:http2';
import type { Server, Socket } from 'node:net';
import { subscribe } from '../channels.js';
import { guarded } from '../diagnostics.js';
import { routeOf } from '../routes/route.js';
import type { Stop } from '../shared.js';
import type { ActiveRequests, OpenRequest } from './active-requests.js';
import { ABORTED } from './errors.js';
import { describeIncoming, isPushed, type Opened } from './http2-streams.js';
import type { Measurements } from './measurement.js';
import { EXPORTER_HEADER } from './own-traffic.js';

/** Measures the HTTP/2 requests that `node:http2` serves. */
export function watchHttp2Servers(measurements: Measurements, active: ActiveRequests): Stop {
  const seen = new WeakSet<object>();
  const pending = new Map<ServerHttp2Stream, OpenRequest>();
  let stopped = false;

  function record(stream: ServerHttp2Stream): void {
    const request = pending.get(stream);
    if (!request) return;
    pending.delete(stream);
    if (isScrape(stream)) return;
    const sent = stream.headersSent ? stream.sentHeaders : undefined;
    measurements.recordServed({
      start: request.start,
      method: request.method,
      version: '2',
      status: sent && Number(sent[':status']),
      error: sent && !stream.aborted && !stream.rstCode ? undefined : ABORTED,
      secure: request.secure,
      route: routeOf(stream),
    });
  }

  const onClose = guarded(function (this: ServerHttp2Stream) {
    record(this);
  });

  /** A stream stays open for as long as its upload does, so the response's end is what counts. */
  const onFinish = guarded(function (this: ServerHttp2Stream) {
    // Node finishes a stream early for HEAD, and for a file, which it marks by taking `_final` away.
    if (this.headersSent && Reflect.get(this, '_final') !== null) record(this);
  });

  const begin = guarded((stream: ServerHttp2Stream, headers: IncomingHttpHeaders) => {
    if (stopped || seen.has(stream) || isPushed(stream)) return;
    seen.add(stream);
    if (measurements.ignoresPath(headers[':path']) || measurements.ignores(headers, describeIncoming)) return;
    const secure = stream.session?.encrypted === true;
    pending.set(stream, {
      start: measurements.now(),
      method: headers[':method'],
      url: headers[':path'],
      secure,
    });
    stream.on('finish', onFinish).on('close', onClose);
    active.noteStart();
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
  active.addSource(() => [...pending].filter(([stream]) => !isScrape(stream)).map(([, request]) => request));
  return () => {
    stopped = true;
    pending.clear();
    unsubscribe();
  };
}

function isScrape(stream: ServerHttp2Stream): boolean {
  if (stream.headersSent) return Boolean(stream.sentHeaders?.[EXPORTER_HEADER]);
  // Headers that are yet to be sent are on the compatibility API's response, which a stream keeps under a symbol.
  const key = Object.getOwnPropertySymbols(stream).find(({ description }) => description === 'response');
  const response = key && (Reflect.get(stream, key) as Http2ServerResponse | undefined);
  return response?.hasHeader(EXPORTER_HEADER) ?? false;
}
