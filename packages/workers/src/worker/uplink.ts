import type { MetricReader, TimeoutOptions } from '@hotmeter/sdk';
import type { SdkResult } from '@hotmeter/sdk/error';
import {
  alreadyShutdown,
  ATTACH,
  backgroundController,
  MAX_SOURCE_WAIT_MILLIS,
  runInSlices,
  runWhole,
  SERIES_PER_STEP,
  sourcesOf,
  type Steps,
  timeoutOf,
  withDeadline,
  type WorkerPort,
} from '@hotmeter/sdk/internal';
import type { Link } from './link.js';
import { MessageStream } from './message-stream.js';
import { ObservedSender } from './observed-sender.js';
import type { OutgoingStream } from './outgoing-stream.js';
import { SharedStream } from './shared-stream.js';

export const CALLBACK_MILLIS = 5000;

/** A worker's one reader. It stands for all of the parent's readers. */
export class Uplink implements MetricReader {
  readonly #link: Link;
  readonly #streams: OutgoingStream[] = [];
  #port!: WorkerPort;
  #observed!: ObservedSender;
  #isShutdown = false;
  /** How many flushes in slices are under way. */
  #flushes = 0;
  #answersFlushRequests = false;

  constructor(link: Link) {
    this.#link = link;
  }

  [ATTACH](port: WorkerPort): boolean {
    const link = this.#link;
    this.#port = port;
    this.#observed = new ObservedSender(port, link);
    port.readers.push(...link.inheritance.readers);
    port.createStream = (setup, scope) => {
      // An exponential histogram has no fixed size, so it cannot lie in shared memory.
      const isShared = link.polls && setup.config.aggregation.type !== 'exponential-histogram';
      const stream = isShared ? new SharedStream(setup, scope, link) : new MessageStream(setup, scope, link);
      this.#streams.push(stream);
      if (!isShared) this.#answerFlushRequests();
      return stream;
    };
    sourcesOf(port).onJoin = () => this.#answerFlushRequests();
    return true;
  }

  /** From now on, the parent's flush gets what is waiting here and in this worker's sources. Callbacks are not run for it. */
  #answerFlushRequests(): void {
    if (this.#answersFlushRequests) return;
    this.#answersFlushRequests = true;
    this.#link.onFlushRequest(async () => {
      await Promise.allSettled(sourcesOf(this.#port).askToFlush(MAX_SOURCE_WAIT_MILLIS / 2));
      await this.#sendInSlices();
      await this.#link.send();
    });
  }

  /** Posts what was recorded, in this worker and in the threads that it collects from. */
  postStreams(): void {
    runWhole(this.#postSteps());
  }

  *#postSteps(): Steps {
    yield* sourcesOf(this.#port).catchUpInSteps();
    let series = 0;
    for (const stream of this.#streams) {
      yield* stream.flush();
      // Many small streams are as much work as a large one.
      series += stream.table.size;
      if (series < SERIES_PER_STEP) continue;
      series = 0;
      yield;
    }
  }

  /** Resolves when all that was recorded before the call has been handed to the link (benchmark: "stall"). */
  #sendInSlices(): Promise<void> {
    return runInSlices(this.#sendSteps());
  }

  *#sendSteps(): Steps {
    this.#flushes++;
    try {
      yield* this.#postSteps();
      void this.#link.send();
    } finally {
      this.#flushes--;
    }
  }

  /** For when the worker may be about to end. */
  sendNow(): void {
    this.postStreams();
    this.#link.sendNow();
  }

  /** One interval's work. It keeps nothing alive beyond its own slices. */
  tick(): void {
    if (!this.#link.isReady || this.#flushes > 0 || this.#isShutdown) return;
    void this.#sendInSlices();
    this.#observe();
  }

  /** For an event loop that has run empty, which a pause would bring back to life. */
  tickWhole(): void {
    runWhole(this.#sendSteps());
    this.#observe();
  }

  #observe(): void {
    if (this.#observed.isBusy) return;
    void this.#observed.post(CALLBACK_MILLIS, backgroundController().signal).then(() => this.#link.send());
  }

  async forceFlush(options?: TimeoutOptions): Promise<SdkResult> {
    if (this.#isShutdown) return alreadyShutdown('reader');
    const millis = timeoutOf(options);
    return withDeadline('Sending to the parent', millis, async (signal) => {
      await Promise.all([
        this.#sendInSlices(),
        this.#observed.post(Math.min(millis / 2, CALLBACK_MILLIS), signal),
      ]);
      await this.#sendInSlices();
      await this.#link.send();
      return { ok: true } as const;
    });
  }

  async shutdown(options?: TimeoutOptions): Promise<SdkResult> {
    const result = await this.forceFlush(options);
    if (this.#isShutdown) return result;
    this.#isShutdown = true;
    this.postStreams();
    this.#link.post({ type: 'ended' });
    void this.#link.send();
    return result;
  }
}
