import type { ClientRequest, IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { subscribe } from '../channels.js';
import { guarded } from '../diagnostics.js';
import type { Stop } from '../shared.js';
import { Call, isUnread } from './call.js';
import { ABORTED, errorType, isAbort, TIMED_OUT } from './errors.js';
import type { HttpRequest, Measurements } from './measurement.js';
import * as overlaps from './overlap.js';
import { isExport } from './own-traffic.js';
import { peerOfRequest, portInPool } from './peer.js';

type Request = ClientRequest & { res?: (IncomingMessage & { upgrade?: boolean }) | null };

interface Connection {
  readonly port: number | undefined;
  /** The socket was destroyed in answer to its `timeout` event. */
  timedOut: boolean;
}

/** Measures the requests that `node:http` and `https` send. */
export function watchClients(measurements: Measurements): Stop {
  const { setImmediate } = measurements.timers;
  /** A request that does not count has `undefined`. */
  const calls = new WeakMap<Request, Call | undefined>();
  const connections = new WeakMap<Socket, Connection>();
  const connectionOf = ({ socket }: Request) => (socket ? connections.get(socket) : undefined);

  const onSocket = guarded(function (this: Request, socket: Socket) {
    if (connections.has(socket)) return;
    const connection = { port: portInPool(this, socket), timedOut: false };
    connections.set(socket, connection);
    // The event alone ends nothing. An immediate runs after its listeners, and before the socket closes.
    socket.on('timeout', () => setImmediate(() => (connection.timedOut = socket.destroyed)));
  });

  const onClose = guarded(function (this: Request) {
    const call = calls.get(this)!;
    if (call.hasEnded || endIfWhole(this)) return;
    if (this.res?.upgrade) {
      call.status = this.res.statusCode;
      call.version = this.res.httpVersion;
      call.complete();
    } else if (this.socket?.readableEnded) call.fail(ABORTED);
    else endByCaller(this);
  });

  const onResponseEnd = guarded(function (this: IncomingMessage & { req: Request }) {
    // A response that is thrown away ends too.
    if (this.complete) calls.get(this.req)!.complete();
  });

  /** A response that has arrived counts, whether or not it is read, and whatever becomes of the upload. */
  function endIfWhole(request: Request): boolean {
    const { res } = request;
    if (!res?.complete || res.upgrade) return false;
    if (isUnread(res)) calls.get(request)!.abandon();
    else calls.get(request)!.complete();
    return true;
  }
  const endIfWholeGuarded = guarded(endIfWhole);

  function endByCaller(request: Request, reason?: unknown): void {
    if (connectionOf(request)?.timedOut) calls.get(request)!.fail(TIMED_OUT);
    else calls.get(request)!.abandon(reason);
  }

  function begin(request: Request): Call | undefined {
    // A tunnel is the way to a server, and the requests inside it count.
    if (request.method === 'CONNECT' || isExport(request.getHeader('user-agent'))) return undefined;
    if (measurements.ignores(request, describe)) return undefined;
    if (request.socket) onSocket.call(request, request.socket);
    else request.prependListener('socket', onSocket);
    // No `error` listener: it would swallow an error that the application does not handle.
    request.prependListener('close', onClose);
    const peer = () => peerOfRequest(request, connectionOf(request)?.port);
    return new Call(measurements, request.method, peer, overlaps.begin('client', request));
  }

  /** Node 20 has no `created`, and publishes `start` once the request is written, so any message may be the first. */
  function track({ request }: { request: Request }): Call | undefined {
    if (!calls.has(request)) calls.set(request, begin(request));
    return calls.get(request);
  }

  function onResponse(message: { request: Request; response: IncomingMessage }): void {
    const { request, response } = message;
    const call = track(message);
    if (!call) return;
    call.version = response.httpVersion;
    call.answer(response.statusCode, () => {
      if (!endIfWhole(request) && isUnread(response)) call.abandon();
    });
    response.prependListener('end', onResponseEnd);
    // A small body comes with its headers.
    setImmediate(endIfWholeGuarded, request);
  }

  function onError(message: { request: Request; error: unknown }): void {
    const { request, error } = message;
    const call = track(message);
    if (!call || endIfWhole(request)) return;
    if (isFromCaller(request, error)) endByCaller(request, error);
    else call.fail(errorType(error));
  }

  return subscribe({
    'http.client.request.created': track,
    'http.client.request.start': track,
    'http.client.request.error': onError,
    // Despite the channel's name, only the headers have arrived.
    'http.client.response.finish': onResponse,
  });
}

function isFromCaller({ destroyed, res, socket }: Request, error: unknown): boolean {
  if (isAbort(error)) return true;
  // When the network fails, Node tells of it before it destroys either message.
  if (res) return destroyed || res.destroyed;
  // Node makes this error up for a request that was destroyed without one.
  return destroyed && !socket?.readableEnded && (error as Error | undefined)?.message === 'socket hang up';
}

function describe(request: Request): HttpRequest {
  const headers = request.getHeaders() as HttpRequest['headers'];
  return { direction: 'outgoing', method: request.method, url: request.path, headers };
}
