import type { Server, Socket } from 'node:net';
import { attempt } from '@hotmeter/api/internal';
import type { Folder } from './folder.js';
import { isPidGone, newId } from './ids.js';

const { connect, createServer } = process.getBuiltinModule('node:net');

/** A process is `missing` if it has no socket, but may still live: a cleaner may have taken the socket. */
export type Liveness = 'alive' | 'ended' | 'missing';

/** This process's socket in the folder, by which others find it, and what it can tell of theirs. */
export class Presence {
  readonly id = newId();
  /** Whether another process has ever had a socket here, or connected to this one's. */
  hasMetOthers = false;
  readonly #folder: Folder;
  readonly #onConnection: (socket: Socket) => void;
  /** By path. After a change of user, the old socket stays open for newcomers that have yet to change theirs. */
  readonly #servers = new Map<string, Server>();
  readonly #openProbes = new Set<string>();

  constructor(folder: Folder, onConnection: (socket: Socket) => void) {
    this.#folder = folder;
    this.#onConnection = onConnection;
  }

  /** Opens the socket unless it is in the folder: at first, after a cleaner, and after a change of user. */
  register(): void {
    const folder = this.#folder;
    if (folder.has(this.id, 'sock')) return;
    const server = createServer((socket) => {
      this.hasMetOthers = true;
      this.#onConnection(socket);
    }).on('error', () => {});
    try {
      // It gets its name once it listens, since a socket that refuses is taken for that of an ended process.
      // Exclusive, or a cluster's primary would open it. That also makes the call synchronous.
      const path = folder.pathOf(this.id, 'new');
      // Closing a server unlinks the path that it was opened at, so the old one goes first.
      this.#servers.get(path)?.close();
      server.listen({ path, exclusive: true }).unref();
      if (!server.listening) throw new Error(`no socket can be opened at ${path}`);
      folder.rename(this.id, 'new', 'sock');
      this.#servers.set(path, server);
    } catch (thrown) {
      server.close();
      throw thrown;
    }
    // No leader may ever look into the folder of a user that processes only start as.
    for (const id of folder.list(['sock'])) if (isPidGone(id)) folder.remove(id, ['sock']);
  }

  /** The other processes that have a socket. */
  others(): string[] {
    const ids = this.#folder.list(['sock']).filter((id) => id !== this.id);
    this.hasMetOthers ||= ids.length > 0;
    return ids;
  }

  /** Rejects if it cannot tell, as when this process is out of descriptors. */
  async probe(id: string): Promise<Liveness> {
    // Connections must not pile up before a stuck process: on macOS, a full queue looks like a closed socket.
    if (this.#openProbes.has(id)) return 'alive';
    const socket = connect(this.#folder.pathOf(id, 'sock')).unref().resume();
    const error = await new Promise<NodeJS.ErrnoException | void>((resolve) =>
      socket.on('error', resolve).on('connect', resolve),
    );
    if (error?.code === 'ECONNREFUSED') return 'ended';
    if (error?.code === 'ENOENT') return isPidGone(id) || this.#folder.has(id, 'left') ? 'ended' : 'missing';
    if (error) throw error;
    this.#openProbes.add(id);
    socket.on('close', () => this.#openProbes.delete(id)).end();
    return 'alive';
  }

  /** The last process to leave takes the folder with it. */
  withdraw(isLast: boolean): void {
    attempt(() => this.#folder.rename(this.id, 'sock', 'left'));
    for (const server of this.#servers.values()) server.close();
    if (isLast) attempt(() => this.#folder.clear());
  }
}
