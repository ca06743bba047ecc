import type { Socket } from 'node:net';
import { encodeMessage, type Message, messageReader } from './messages.js';

/**
 * The connection between the leader and one peer. Once it is open it needs no further descriptor, no disk and no
 * permission, so values flow whatever happens to the folder. It never keeps a process alive.
 */
export class Link {
  readonly closed: Promise<void>;
  readonly #socket: Socket;

  constructor(socket: Socket, onMessage: (message: Message) => void) {
    this.#socket = socket.unref().on('error', () => {});
    this.closed = new Promise((resolve) => socket.once('close', () => resolve()));
    const read = messageReader(onMessage);
    socket.on('data', (data: Buffer) => {
      try {
        read(data);
      } catch {
        this.close();
      }
    });
  }

  /** Whether the other process has yet to read earlier messages. Sending more would pile them up in memory. */
  get isCongested(): boolean {
    return this.#socket.writableLength > 0;
  }

  /** As much as the system's buffer holds is written at once, and so arrives even if this process then exits. */
  send(...messages: readonly Message[]): void {
    this.#socket.cork();
    for (const bytes of messages.flatMap(encodeMessage)) this.#socket.write(bytes);
    this.#socket.uncork();
  }

  close(): void {
    this.#socket.destroy();
  }
}
