import type { Socket } from 'node:net';
import { subscribe } from '../channels.js';
import type { Stop } from '../shared.js';
import { Call, READ_CHECK_MILLIS } from './call.js';
import { errorType, isAbort } from './errors.js';
import type { HttpRequest, Measurements } from './measurement.js';
import * as overlaps from './overlap.js';
import { isExport } from './own-traffic.js';
import { peerOf } from './peer.js';
import { pausedRequests } from './undici-parser.js';

/** Marks undici's sockets, so that what it sends over HTTP/2 is not counted a second time. */
export const UNDICI_SOCKET = Symbol('hotmeter.undici');

interface Request {
  readonly origin: string | URL;
  readonly method: string;
  readonly path: string;
  /** Names and values in turn, or header lines before undici 6. */
  readonly headers: string | readonly (string | string[])[];
}

const REDIRECTS = [301, 302, 303, 307, 308];
/** These end with their headers. Undici waits for the `Content-Length` that a 304 may have, and then fails. */
const BODILESS = [204, 304];

/** Measures the requests of `fetch`, and of the `undici` package behind it. */
export function watchFetch(measurements: Measurements): Stop {
  const calls = new WeakMap<Request, Call>();
  const sockets = new Set<Socket>();
  let connectError: unknown;
  let paused = pausedRequests([]);
  let pausedTime = -Infinity;

  /** One pass over the sockets serves all the calls that ask at about the same time. */
  function pausedAt(request: Request): number | undefined {
    if (measurements.now() - pausedTime > READ_CHECK_MILLIS / 2) {
      paused = pausedRequests(sockets);
      pausedTime = measurements.now();
    }
    return paused.get(request);
  }

  function begin({ request }: { request: Request }): void {
    // A tunnel is the way to a server, and the requests inside it count.
    if (request.method === 'CONNECT' || isExport(request.headers)) return;
    if (measurements.ignores(request, describe)) return;
    const peer = () => peerOf(String(request.origin), request.path);
    calls.set(request, new Call(measurements, request.method, peer, overlaps.begin('fetch', request)));
  }

  function onHeaders({ request, response }: { request: Request; response: { statusCode: number } }): void {
    const { statusCode } = response;
    const call = calls.get(request);
    if (!call || (statusCode < 200 && statusCode !== 101)) return;
    // A body is unread if it stays where it first paused.
    let firstPause: number | undefined;
    call.answer(statusCode, () => {
      const position = pausedAt(request);
      if (firstPause === undefined) firstPause = position;
      else if (position === firstPause) call.abandon();
    });
    // `fetch` neither reads nor cancels the body of a redirect that it follows.
    if (REDIRECTS.includes(statusCode)) call.abandon();
    if (BODILESS.includes(statusCode)) call.complete();
  }

  function onError({ request, error }: { request: Request; error: unknown }): void {
    const call = calls.get(request);
    if (error !== connectError && isFromCaller(error)) call?.abandon(error);
    else call?.fail(errorType(error));
  }

  return subscribe({
    'undici:request:create': begin,
    'undici:request:headers': onHeaders,
    'undici:request:trailers': ({ request }: { request: Request }) => calls.get(request)?.complete(),
    'undici:request:error': onError,
    // A proxy's refusal comes as an `AbortError`.
    'undici:client:connectError': ({ error }: { error: unknown }) => (connectError = error),
    'undici:client:connected': ({ socket }: { socket: Socket }) => {
      Reflect.set(socket, UNDICI_SOCKET, true);
      sockets.add(socket.on('close', () => sockets.delete(socket)));
    },
  });
}

/** Undici passes on a caller's reason as it is, and that may be any value. Its own errors and Node's have a code. */
function isFromCaller(error: unknown): boolean {
  const { code, name } = (error ?? {}) as { code?: unknown; name?: unknown };
  return isAbort(error) || (typeof code !== 'string' && name !== 'HTTPParserError');
}

function describe({ origin, method, path, headers: given }: Request): HttpRequest {
  const list =
    typeof given === 'string' ? given.split('\r\n').flatMap((line) => line.split(/: (.*)/, 2)) : given;
  const headers: Record<string, string | string[] | undefined> = { host: String(origin).split('/')[2] };
  for (let i = 0; i + 1 < list.length; i += 2) headers[String(list[i]).toLowerCase()] = list[i + 1];
  return { direction: 'outgoing', method, url: path, headers };
}
