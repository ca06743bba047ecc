import {
  BroadcastChannel,
  type MessagePort,
  receiveMessageOnPort,
  setEnvironmentData,
} from 'node:worker_threads';
import {
  runInSlices,
  runWhole,
  SERIES_PER_STEP,
  type SeriesAddress,
  type Source,
  sourcesOf,
  stepCounter,
  type Steps,
  type WorkerPort,
} from '@hotmeter/sdk/internal';
import {
  CLAIMED,
  type Inheritance,
  OPENED,
  POLLS,
  THREAD_KEY,
  type ThreadInvitation,
} from '../inheritance.js';
import { type FlushRequest, seriesIn, type ThreadMessage } from '../messages.js';
import { onThreadEnd } from '../thread-end.js';
import { onFirstStart } from './first-start.js';
import { FlushRequests } from './flush.js';
import { Peer } from './peer.js';
import { Poller } from './poller.js';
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
 * to all of them. So the parent opens channels in advance, as its first thread starts, and each thread claims one.
 */
export class ThreadHub implements Source {
  readonly #port: WorkerPort;
  readonly #prefix = `hotmeter:${uniqueName()}:`;
  readonly #counters = new Int32Array(new SharedArrayBuffer(12));
  /** By number, those that no thread was known to have claimed. */
  readonly #spares = new Map<number, Connection>();
  readonly #connections = new Set<Connection>();
  readonly #endedThreads = new Set<number>();
  readonly #poller = new Poller(
    (stream) => [...this.#connections].flatMap(({ peer }) => peer.sharedInlets(stream)),
    () => Atomics.add(this.#counters, POLLS, 1),
  );
  /** A diagnostic handler or a reservoir may record during a merge, and so ask to catch up. */
  #isMerging = false;
  #hasThreads = false;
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
    const stopWaiting = onFirstStart('worker_threads', () => {
      this.#hasThreads = true;
      this.#acceptClaims();
    });
    const unwatch = onThreadEnd((threadId) => {
      this.#endedThreads.add(threadId);
      void runInSlices(this.catchUpInSteps());
    });
    const leave = sourcesOf(this.#port).add(this);
    this.#port.onShutdown.add(() => {
      stopWaiting();
      unwatch();
      this.withdraw();
      leave();
      for (const { channel } of [...this.#spares.values(), ...this.#connections]) channel.close();
      this.#connections.clear();
    });
  }

  askToFlush(millis: number): Promise<void>[] {
    // A thread's first messages tell whether it has to be asked.
    runWhole(this.#exclusively(this.#drainAll()));
    return [...this.#connections].flatMap(
      ({ channel, flushes }) =>
        flushes?.ask((flush) => channel.postMessage({ flush } satisfies FlushRequest), millis) ?? [],
    );
  }

  catchUp(only?: SeriesAddress): void {
    if (this.#hasThreads) runWhole(this.#exclusively(this.#catchUp(only)));
  }

  catchUpInSteps(): Steps {
    return this.#exclusively(this.#catchUp());
  }

  /** Takes in all that the threads have recorded, and then lets go of those that have ended. */
  *#catchUp(only?: SeriesAddress): Steps {
    yield* this.#drainAll();
    const ended = this.#findEnded();
    // One thread may have told of another's end, after that one's channel was drained.
    if (ended.length > 0) yield* this.#drainAll();
    if (only && ended.length === 0) return this.#poller.pollOne(only);
    yield* this.#poller.pollAll();
    for (const connection of ended) this.#disconnect(connection);
  }

  /** The same steps, unless they are asked for from within a merge. */
  *#exclusively(steps: Steps): Steps {
    const canMerge = () => this.#hasThreads && !this.#isMerging && !this.#port.stopped;
    while (canMerge() && !this.#merge(() => steps.next().done)) yield;
  }

  #merge<T>(work: () => T): T {
    this.#isMerging = true;
    try {
      return work();
    } finally {
      this.#isMerging = false;
    }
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
      peer: new Peer(this.#port, (only) =>
        only ? this.#poller.pollOne(only) : runWhole(this.#poller.pollAll()),
      ),
      lineage: [],
    };
    channel.onmessage = (event) => {
      const message = (event as { data: ThreadMessage }).data;
      this.#merge(() => this.#receive(connection, message));
      if (message.type === 'thread-ended' || message.type === 'leaving')
        void runInSlices(this.catchUpInSteps());
    };
    channel.unref();
    return connection;
  }

  *#drainAll(): Steps {
    this.#acceptClaims();
    const isStepFull = stepCounter();
    for (const connection of this.#connections) {
      for (let count = 0; count < MAX_MESSAGES_AT_ONCE && this.#connections.has(connection); count++) {
        const received = receiveMessageOnPort(connection.channel as unknown as MessagePort);
        if (!received) break;
        const message = received.message as ThreadMessage;
        this.#receive(connection, message);
        if (isStepFull() || seriesIn(message) >= SERIES_PER_STEP) yield;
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
      if (message.type === 'changes') connection.flushes?.noteProgress();
      connection.peer.receive(message);
    }
  }

  #findEnded(): Connection[] {
    for (const connection of this.#connections)
      connection.isLeaving ||= connection.lineage.some((threadId) => this.#endedThreads.has(threadId));
    this.#endedThreads.clear();
    return [...this.#connections].filter(({ isLeaving }) => isLeaving);
  }

  #disconnect(connection: Connection): void {
    connection.peer.end();
    connection.flushes?.settle();
    connection.channel.close();
    this.#connections.delete(connection);
  }
}
