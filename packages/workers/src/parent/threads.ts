import {
  BroadcastChannel,
  type MessagePort,
  receiveMessageOnPort,
  setEnvironmentData,
} from 'node:worker_threads';
import type { SeriesAddress, Source, WorkerPort } from '@hotmeter/sdk/internal';
import {
  CLAIMED,
  type Inheritance,
  OPENED,
  POLLS,
  THREAD_KEY,
  type ThreadInvitation,
} from '../inheritance.js';
import type { FlushRequest, ThreadMessage } from '../messages.js';
import { onThreadEnd } from '../thread-end.js';
import { FlushRequests } from './flush.js';
import { Peer } from './peer.js';
import { uniqueName } from './unique-name.js';

/** This many threads can connect while the parent's event loop is blocked. More wait for it. */
const SPARE_CHANNELS = 256;
/** So that a thread that posts without pause cannot hold a collection up. */
const MAX_MESSAGES_AT_ONCE = 1_000_000;

/** The parent's end of one thread's channel. */
interface Connection {
  readonly channel: BroadcastChannel;
  readonly peer: Peer;
  lineage: readonly number[];
  isLeaving?: boolean;
  /** Only a thread that sends values by message has these. */
  flushes?: FlushRequests;
}

/**
 * Collects from the threads that start from now on. A channel delivers only to those who had opened it, and
 * to all of them. So the parent opens channels in advance, and each thread claims one for itself.
 */
export class ThreadHub implements Source {
  readonly #port: WorkerPort;
  readonly #prefix = `hotmeter:${uniqueName()}:`;
  readonly #counters = new Int32Array(new SharedArrayBuffer(12));
  /** By number, those that no thread was known to have claimed. */
  readonly #spares = new Map<number, Connection>();
  readonly #connections = new Set<Connection>();
  readonly #endedThreads = new Set<number>();
  #isCatchingUp = false;
  #isInviting = false;

  constructor(port: WorkerPort) {
    this.#port = port;
  }

  /** The threads that start from now on can connect, and get these settings. */
  invite(inheritance: Inheritance): void {
    const invitation: ThreadInvitation = {
      inheritance,
      prefix: this.#prefix,
      counters: this.#counters,
      lineage: [],
    };
    setEnvironmentData(THREAD_KEY, invitation);
    this.#isInviting = true;
  }

  /** No further thread finds this hub. Those that have are still collected from. */
  withdraw(): void {
    if (this.#isInviting) setEnvironmentData(THREAD_KEY, undefined as never);
    this.#isInviting = false;
  }

  start(): void {
    this.#acceptClaims();
    const unwatch = onThreadEnd((threadId) => {
      this.#endedThreads.add(threadId);
      this.catchUp();
    });
    const leave = this.#port.sources.add(this);
    this.#port.onShutdown.add(() => {
      unwatch();
      this.withdraw();
      leave();
      for (const { channel } of [...this.#spares.values(), ...this.#connections]) channel.close();
      this.#connections.clear();
    });
  }

  askToFlush(millis: number): Promise<void>[] {
    this.catchUp();
    return [...this.#connections].flatMap(
      ({ channel, flushes }) =>
        flushes?.ask((flush) => channel.postMessage({ flush } satisfies FlushRequest), millis) ?? [],
    );
  }

  /** Takes in all that the threads have recorded, and then lets go of those that have ended. */
  catchUp(only?: SeriesAddress): void {
    // A diagnostic handler or a reservoir may record while this merges.
    if (this.#isCatchingUp || this.#port.stopped) return;
    this.#isCatchingUp = true;
    try {
      this.#drainAll();
      const ended = this.#takeEnded();
      // One thread may have told of another's end, after that one's channel was drained.
      if (ended.length > 0) this.#drainAll();
      this.#poll(ended.length > 0 ? undefined : only);
      for (const connection of ended) this.#disconnect(connection);
    } finally {
      this.#isCatchingUp = false;
    }
  }

  #poll(only?: SeriesAddress): void {
    const pending = [...this.#connections].flatMap(({ peer }) => peer.read(only));
    for (const change of pending.sort((a, b) => a.time - b.time)) change.apply();
    if (!only) Atomics.add(this.#counters, POLLS, 1);
  }

  /** Moves the claimed channels to the connections, and opens as many new ones. */
  #acceptClaims(): void {
    const counters = this.#counters;
    const claimed = Atomics.load(counters, CLAIMED);
    for (let number = counters[OPENED]!; number < claimed + SPARE_CHANNELS; number++) {
      this.#spares.set(number, this.#open(number));
      Atomics.store(counters, OPENED, number + 1);
      Atomics.notify(counters, OPENED);
    }
    for (const [number, connection] of this.#spares) {
      if (number >= claimed) break;
      this.#spares.delete(number);
      this.#connections.add(connection);
    }
  }

  #open(number: number): Connection {
    const channel = new BroadcastChannel(this.#prefix + number);
    const connection: Connection = {
      channel,
      peer: new Peer(this.#port, (only) => this.#poll(only)),
      lineage: [],
    };
    channel.onmessage = (event) => {
      this.#receive(connection, (event as { data: ThreadMessage }).data);
      if (this.#endedThreads.size > 0 || connection.isLeaving) this.catchUp();
    };
    channel.unref();
    return connection;
  }

  #drainAll(): void {
    this.#acceptClaims();
    for (const connection of this.#connections) {
      for (let count = 0; count < MAX_MESSAGES_AT_ONCE; count++) {
        const received = receiveMessageOnPort(connection.channel as unknown as MessagePort);
        if (!received) break;
        this.#receive(connection, received.message as ThreadMessage);
      }
    }
  }

  #receive(connection: Connection, message: ThreadMessage): void {
    if (message.type === 'hello') {
      connection.lineage = message.lineage;
      this.#port.activity.markActive();
      this.#acceptClaims();
    } else if (message.type === 'thread-ended') {
      this.#endedThreads.add(message.threadId);
    } else if (message.type === 'sends-messages') {
      connection.flushes = new FlushRequests();
    } else if (message.type === 'flushed') {
      connection.flushes?.settle(message.request);
    } else if (message.type === 'leaving') {
      connection.isLeaving = true;
    } else {
      connection.peer.receive(message);
    }
  }

  #takeEnded(): Connection[] {
    const ended = [...this.#connections].filter(
      ({ isLeaving, lineage }) => isLeaving || lineage.some((threadId) => this.#endedThreads.has(threadId)),
    );
    this.#endedThreads.clear();
    return ended;
  }

  #disconnect(connection: Connection): void {
    connection.peer.end();
    connection.flushes?.settle();
    connection.channel.close();
    this.#connections.delete(connection);
  }
}
