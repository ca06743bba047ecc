import { subscribe } from '../channels.js';
import type { Stop } from '../shared.js';
import { errorType, type HttpRequest, type Measurements, peerOf } from './measurement.js';
import * as overlaps from './overlap.js';
import { isExport } from './own-traffic.js';

/** Marks undici's sockets, so that what it sends over HTTP/2 is not counted a second time. */
export const UNDICI_SOCKET = Symbol('hotmeter.undici');

interface Request {
  readonly origin: string | URL;
  readonly method: string;
  readonly path: string;
  /** Names and values in turn, or header lines before undici 6. */
  readonly headers: string | readonly (string | string[])[];
}

/** Measures the requests of `fetch`, and of the `undici` package behind it. */
export function watchFetch(measurements: Measurements): Stop {
  const running = new WeakMap<
    Request,
    { readonly start: number; readonly overlap: overlaps.Overlap | undefined; status?: number }
  >();

  function end(request: Request, error?: string): void {
    const state = running.get(request);
    if (!state) return;
    running.delete(request);
    measurements.recordSent(
      {
        start: state.start,
        method: request.method,
        version: undefined,
        status: state.status,
        error,
        overlap: state.overlap,
      },
      peerOf(String(request.origin)),
    );
  }

  return subscribe({
    'undici:request:create': ({ request }: { request: Request }) => {
      if (isExport(request.headers)) return;
      if (measurements.ignores(request, describe)) return;
      running.set(request, { start: measurements.now(), overlap: overlaps.begin('fetch', request) });
    },
    'undici:request:headers': (message: { request: Request; response: { statusCode: number } }) => {
      const state = running.get(message.request);
      if (state) state.status = message.response.statusCode;
    },
    'undici:request:trailers': ({ request }: { request: Request }) => end(request),
    'undici:request:error': ({ request, error }: { request: Request; error: unknown }) =>
      end(request, errorType(error)),
    'undici:client:connected': ({ socket }: { socket: Record<symbol, boolean> }) => {
      socket[UNDICI_SOCKET] = true;
    },
  });
}

function describe({ origin, method, path, headers: given }: Request): HttpRequest {
  const list =
    typeof given === 'string' ? given.split('\r\n').flatMap((line) => line.split(/: (.*)/, 2)) : given;
  const headers: Record<string, string | string[] | undefined> = { host: String(origin).split('/')[2] };
  for (let i = 0; i + 1 < list.length; i += 2) headers[String(list[i]).toLowerCase()] = list[i + 1];
  return { direction: 'outgoing', method, url: path, headers };
}
