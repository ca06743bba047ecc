import {
  BroadcastChannel,
  type MessagePort,
  receiveMessageOnPort,
  setEnvironmentData,
} from 'node:worker_threads';
import type { Pipeline } from '@hotmeter/sdk/internal';
import {
  CLAIMED,
  COLLECTIONS,
  type Inheritance,
  OPENED,
  THREAD_KEY,
  type ThreadInvitation,
} from '../inheritance.js';
import type { ThreadMessage } from '../messages.js';
import { onThreadEnd } from '../thread-end.js';
import { Peer } from './peer.js';

/** This many threads can connect while the parent's event loop is blocked. More wait for it. */
const SPARE_CHANNELS = 256;
/** So that a thread that posts without pause cannot hold a collection up. */
const MAX_MESSAGES_AT_ONCE = 1_000_000;

interface Line {
  readonly number: number;
  readonly channel: BroadcastChannel;
  readonly peer: Peer;
  lineage: readonly number[];
  /** The collections that are left for a thread that said it was leaving, in case nobody reports its end. */
  grace: number;
}

/**
 * Collects from the threads that start from now on. A channel delivers only to those who had opened it, and
 * to all of them. So the parent opens channels in advance, and each thread claims one for itself.
 */
export class ThreadHub {
  readonly #pipeline: Pipeline;
  readonly #prefix = `hotmeter:${crypto.randomUUID()}:`;
  readonly #counters = new Int32Array(new SharedArrayBuffer(12));
  readonly #lines = new Set<Line>();

  constructor(pipeline: Pipeline) {
    this.#pipeline = pipeline;
  }

  start(inheritance: Inheritance): void {
    this.#openSpares();
    setEnvironmentData(THREAD_KEY, {
      inheritance,
      prefix: this.#prefix,
      counters: this.#counters,
      lineage: [],
    } satisfies ThreadInvitation);
    const unwatch = onThreadEnd((threadId) => this.#threadEnded(threadId));
    this.#pipeline.beforeCollect.add(() => this.#collect());
    this.#pipeline.onShutdown.add(() => {
      unwatch();
      setEnvironmentData(THREAD_KEY, undefined as never);
      for (const { channel } of this.#lines) channel.close();
      this.#lines.clear();
    });
  }

  #openSpares(): void {
    const counters = this.#counters;
    for (
      let number = counters[OPENED]!;
      number < Atomics.load(counters, CLAIMED) + SPARE_CHANNELS;
      number++
    ) {
      const channel = new BroadcastChannel(this.#prefix + number);
      const line: Line = { number, channel, peer: new Peer(this.#pipeline), lineage: [], grace: Infinity };
      channel.onmessage = (event) => this.#receive(line, (event as { data: ThreadMessage }).data);
      channel.unref();
      this.#lines.add(line);
      Atomics.store(counters, OPENED, number + 1);
    }
    Atomics.notify(counters, OPENED);
  }

  #claimed(): Line[] {
    const claimed = Atomics.load(this.#counters, CLAIMED);
    return [...this.#lines].filter(({ number }) => number < claimed);
  }

  #receive(line: Line, message: ThreadMessage): void {
    if (message.type === 'hello') {
      line.lineage = message.lineage;
      this.#openSpares();
    } else if (message.type === 'child-ended') {
      this.#threadEnded(message.threadId);
    } else if (message.type === 'leaving') {
      line.peer.end();
      line.grace = 3;
    } else {
      line.peer.receive(message);
    }
  }

  #drain(line: Line): void {
    for (let count = 0; count < MAX_MESSAGES_AT_ONCE && this.#lines.has(line); count++) {
      const received = receiveMessageOnPort(line.channel as unknown as MessagePort);
      if (!received) return;
      this.#receive(line, received.message as ThreadMessage);
    }
  }

  /** Takes in all that a thread has recorded. What a race keeps out is taken in the next time. */
  #catchUp(line: Line): void {
    for (let tries = 0; tries < 3; tries++) {
      this.#drain(line);
      if (line.peer.poll()) return;
    }
  }

  #collect(): void {
    for (const line of this.#claimed()) {
      this.#catchUp(line);
      if (--line.grace === 0) this.#hangUp(line);
    }
    Atomics.add(this.#counters, COLLECTIONS, 1);
  }

  #threadEnded(threadId: number): void {
    for (const line of this.#claimed()) {
      if (line.lineage.length === 0) this.#drain(line);
      if (!line.lineage.includes(threadId)) continue;
      this.#catchUp(line);
      this.#hangUp(line);
    }
  }

  #hangUp(line: Line): void {
    line.peer.end();
    if (this.#lines.delete(line)) line.channel.close();
  }
}
