// How the processes of one port talk. A connection carries one request, and its end is the answer.
// No values travel this way: they are in files, which outlast a process that is killed.
import { renameSync } from 'node:fs';
import { connect, createServer, type Server, type Socket } from 'node:net';
import type { Folder } from './folder.js';

export type Request =
  /** Write your report. Callbacks get this long. */
  | { readonly type: 'report'; readonly timeoutMillis: number }
  /** Only to see whether it lives, and to tell it that it has company. */
  | { readonly type: 'ping' }
  /** If you have the port, say so, and stay connected for as long as you do. */
  | { readonly type: 'watch' };

/** Opens a process's socket, which never keeps it alive. Throws if that fails. */
export function listen(
  folder: Folder,
  id: string,
  answer: (request: Request, socket: Socket) => void,
): Server {
  const server = createServer((socket) => {
    socket.unref().on('error', () => {});
    socket.once('data', (data) => {
      try {
        answer(JSON.parse(data.toString()) as Request, socket);
      } catch {
        socket.destroy();
      }
    });
  });
  // It gets its name once it listens, since a socket that refuses is taken for that of an ended process.
  // Exclusive, or a cluster's primary would open it. That also makes the call synchronous.
  const draft = folder.pathOf(id, 'new');
  server
    .on('error', () => {})
    .listen({ path: draft, exclusive: true })
    .unref();
  renameSync(draft, folder.pathOf(id, 'sock'));
  return server;
}

/** Sends a request. Resolves with true when that process has answered, and with false if it has ended. */
export function ask(path: string, request: Request): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(path).unref();
    let isAlive = true;
    socket.on('error', ({ code }: NodeJS.ErrnoException) => {
      isAlive = code !== 'ECONNREFUSED' && code !== 'ENOENT';
    });
    socket.on('close', () => resolve(isAlive));
    socket.resume().write(JSON.stringify(request), (error) => {
      // Even a process that is stuck accepts a connection, so a ping needs no answer.
      if (!error && request.type === 'ping') socket.destroy();
    });
  });
}

/** Resolves with false if that process does not have the port, and otherwise with true when it gives it up. */
export function watch(path: string, signal: AbortSignal): Promise<boolean> {
  return new Promise((resolve) => {
    let hadPort = false;
    const socket = connect(path).unref();
    const abort = () => socket.destroy();
    signal.addEventListener('abort', abort);
    socket.on('error', () => {}).on('data', () => (hadPort = true));
    socket.on('close', () => {
      signal.removeEventListener('abort', abort);
      resolve(hadPort);
    });
    socket.write(JSON.stringify({ type: 'watch' } satisfies Request));
  });
}
