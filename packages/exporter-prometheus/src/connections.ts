// The limits on scrapers that need Node's sockets.
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';

const MAX_CONNECTIONS = 128;
const MAX_PIPELINED = 32;

/** For each connection, how many of our responses wait for an earlier response. */
const pipelined = new WeakMap<Socket, number>();

/**
 * Resolves once a pipelined response has its connection, since nobody can read it before that.
 * It resolves with false if the connection has closed, or is closed here for having too many requests.
 */
export async function awaitConnection(response: ServerResponse): Promise<boolean> {
  // A framework's stand-in for a response has no server behind it.
  const socket = (response.req as IncomingMessage | undefined)?.socket as Socket | undefined;
  if (response.socket !== null || response.headersSent || !socket || !('server' in socket)) return true;
  const waiting = (pipelined.get(socket) ?? 0) + 1;
  if (waiting > MAX_PIPELINED) socket.destroy();
  if (socket.destroyed) return false;
  pipelined.set(socket, waiting);
  await new Promise((resolve) => {
    response.once('socket', resolve);
    response.req.once('close', () => socket.destroyed && resolve(undefined));
  });
  pipelined.set(socket, pipelined.get(socket)! - 1);
  return !socket.destroyed;
}

/** Ends a response so that its scraper sees an error. In HTTP/1.0, an orderly close would mean a whole page. */
export function resetResponse(response: ServerResponse, reason: Error): void {
  if (response.writableEnded) return;
  const isHttp2 = 'stream' in response;
  try {
    if (isHttp2) response.destroy(reason);
    else response.socket!.resetAndDestroy();
  } catch {
    // Only a plain TCP socket can be reset.
    response.destroy();
  }
}

/** Past the limit, the oldest idle connection is evicted. Refusing the new one would lock healthy scrapers out. */
export function limitConnections(server: Server): void {
  const lastResponses = new Map<Socket, ServerResponse | undefined>();
  const isIdle = (socket: Socket) => lastResponses.get(socket)?.writableEnded ?? true;
  server.on('request', (request, response) => {
    if (lastResponses.has(request.socket)) lastResponses.set(request.socket, response);
  });
  server.on('connection', (socket) => {
    if (lastResponses.size >= MAX_CONNECTIONS) {
      const open = [...lastResponses.keys()];
      const evicted = open.find(isIdle) ?? open[0]!;
      lastResponses.delete(evicted);
      evicted.destroy();
    }
    lastResponses.set(socket, undefined);
    socket.once('close', () => lastResponses.delete(socket));
  });
}
