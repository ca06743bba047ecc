import type { ClientRequest, IncomingMessage } from 'node:http';
import { subscribe } from '../channels.js';
import { guarded } from '../diagnostics.js';
import type { Stop } from '../shared.js';
import { ABORTED, errorType, type HttpRequest, type Measurements, type Peer, peerOf } from './measurement.js';
import * as overlaps from './overlap.js';
import { isExport } from './own-traffic.js';

type Request = ClientRequest & { res?: (IncomingMessage & { upgrade?: boolean }) | null };

/** Ends a request's measurement. Only the first call counts. */
type End = (error?: string) => void;

const skip: End = () => {};

/** Measures the requests that `node:http` and `https` send, until the end of the response. */
export function watchClients(measurements: Measurements): Stop {
  const ends = new WeakMap<Request, End>();

  function begin(request: Request): End {
    if (isExport(request.getHeader('user-agent'))) return skip;
    if (measurements.ignores(request, describe)) return skip;
    const start = measurements.now();
    const overlap = overlaps.begin('client', request);
    let ended = false;
    const end: End = guarded((error) => {
      if (ended) return;
      ended = true;
      const { method, res } = request;
      measurements.recordSent(
        { start, method, version: res?.httpVersion, status: res?.statusCode, error, overlap },
        peerOfRequest(request),
      );
    });
    // No `error` listener: it would swallow an error that the application does not handle.
    request.prependListener('close', () =>
      end(request.res?.complete || request.res?.upgrade ? undefined : ABORTED),
    );
    return end;
  }

  /** Node 20 has no `created`, and publishes `start` once the request is written, so any message may be the first. */
  function track({ request }: { request: Request }): End {
    let end = ends.get(request);
    if (!end) {
      end = begin(request);
      ends.set(request, end);
    }
    return end;
  }

  return subscribe({
    'http.client.request.created': track,
    'http.client.request.start': track,
    'http.client.request.error': (message: { request: Request; error: unknown }) =>
      track(message)(errorType(message.error)),
    'http.client.response.finish': (message: { request: Request; response: IncomingMessage }) => {
      const end = track(message);
      // Despite the channel's name, only the headers have arrived.
      if (end !== skip) message.response.prependListener('end', () => end());
    },
  });
}

/** A request keeps its port only in `Host`. That may be another's, as when a proxy passes on what its client sent. */
function peerOfRequest(request: Request): Peer {
  const address = request.host.toLowerCase();
  const named = peerOf(`${request.protocol}//${String(request.getHeader('host'))}`);
  const implied = named.address === address ? named : peerOf(`${request.protocol}//host`);
  return { address, port: request.socket?.remotePort ?? implied.port };
}

function describe(request: Request): HttpRequest {
  const headers = request.getHeaders() as HttpRequest['headers'];
  return { direction: 'outgoing', method: request.method, url: request.path, headers };
}
