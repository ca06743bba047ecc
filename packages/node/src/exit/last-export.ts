import { attempt } from '@hotmeter/api/internal';
import { ConsoleMetricExporter } from '@hotmeter/exporter-console';
import { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
import type { Ending, MeterProvider, ResourceMetrics, SdkResult } from '@hotmeter/sdk';
import { messageOf, runInBackground, splitBatches, warn, withTimeout } from '@hotmeter/sdk/exporter';
import { backgroundController, pipelineOf, type PushPort, pushPortsOf } from '@hotmeter/sdk/internal';
import { withoutRepeats } from './repeats.js';

const POLL_MILLIS = 2;
/** An event loop that runs dry this soon after an export was cut off was kept alive by that export. */
const RELEASE_MILLIS = 100;

/** Not the wall clock, which may be set back. */
const now = () => performance.now();

/** A subclass's `export` may await anything. */
const canBlock = ({ exporter }: PushPort) =>
  [OTLPMetricExporter, ConsoleMetricExporter].some(({ prototype }) => exporter.export === prototype.export);

/** The ways to export at the end of a process. Together they delay it by one timeout at most. */
export class LastExport {
  readonly #provider: MeterProvider;
  readonly #readers: readonly PushPort[];
  readonly #timeoutMillis: number;
  /** What is left of the timeout, and when that was last worked out. */
  #millisLeft: number;
  #spentAt = 0;
  /** When an export in the background last ran out of time. */
  #cutOffAt = -Infinity;
  /** When the flush that is under way must be over. */
  #flushDeadline: number | undefined;
  /** What each reader has collected since the end began. */
  readonly #collected = new Map<PushPort, ResourceMetrics>();
  /** Whether callbacks have run since the application last did. */
  #hasObserved = false;
  #isBlocking = false;
  #isClosed = false;

  constructor(provider: MeterProvider, timeoutMillis: number) {
    this.#provider = provider;
    this.#readers = pushPortsOf(pipelineOf(provider) ?? {});
    this.#timeoutMillis = timeoutMillis;
    this.#millisLeft = timeoutMillis;
  }

  get isNeeded(): boolean {
    return this.#readers.length > 0;
  }

  /** Whether there is an exporter that may be unable to finish while the thread is blocked. */
  get needsEventLoop(): boolean {
    return !this.#readers.every(canBlock);
  }

  /** What looked like the end was not, so callbacks have new things to say. */
  applicationWentOn(): void {
    this.#hasObserved = false;
  }

  /** An export for an application that handles a signal. Only gRPC, which cannot help it, keeps a process alive. */
  exportInBackground(delayMillis: number): void {
    const run = async (reader: PushPort) => {
      const controller = backgroundController();
      const cancel = runInBackground(this.#timeoutMillis, () => {
        // A flush that has begun has its own deadline.
        if (this.#flushDeadline !== undefined) return;
        this.#cutOffAt = now();
        controller.abort();
      });
      const result = await reader.exportUnattended(this.#timeoutMillis, controller.signal);
      cancel();
      if (!result.ok && !reader.isClosing()) warn('export-failed', result.error.message);
    };
    const runAll = () => Promise.allSettled(this.#readers.map(run));
    if (delayMillis > 0) runInBackground(delayMillis, runAll);
    else void runAll();
  }

  /** For an event loop that has run dry. An application may do that any number of times, so repeats are free. */
  async flush(isFirst: boolean, method: 'forceFlush' | 'shutdown'): Promise<void> {
    if (now() - this.#cutOffAt < RELEASE_MILLIS) return this.#spendUntil(now());
    const before = this.#renewed();
    const ok = await this.#flush(method, undefined);
    if (ok && !isFirst) this.#millisLeft = before;
  }

  /**
   * For a signal that would have ended the process already. Exporters that can block do, so that the application
   * runs on only if something else has to be awaited.
   */
  async flushBeforeSignal(whileBlocked: () => void): Promise<void> {
    await this.#flush('forceFlush', whileBlocked);
  }

  /** For when nothing asynchronous will run again. A further call sends only what has changed. */
  sendBlocking(whileBlocked?: () => void): void {
    // A callback or an exporter may itself call process.exit().
    if (this.#isBlocking) return;
    this.#isBlocking = true;
    const deadline = this.#flushDeadline ?? now() + this.#renewed();
    // If the time is up, that has been reported.
    const readers = deadline > now() ? this.#readers : [];
    for (const [index, reader] of readers.entries()) {
      // A receiver that stalls must leave time for the readers after it.
      const share = (deadline - now()) / (readers.length - index);
      try {
        this.#send(reader, endingAt(now() + share, false, whileBlocked));
      } catch (thrown) {
        warn('export-failed', `The last export failed: ${messageOf(thrown)}`);
      }
    }
    this.#hasObserved = true;
    this.#spendUntil(deadline);
    this.#isBlocking = false;
  }

  /** The same, for the very end. The application's own exporters are then told to shut down. */
  sendAndClose(): void {
    this.sendBlocking();
    if (this.#isClosed) return;
    this.#isClosed = true;
    for (const { exporter } of this.#readers.filter((reader) => !canBlock(reader) && !reader.isClosing()))
      void attempt(() => Promise.allSettled([exporter.shutdown({ signal: new AbortController().signal })]));
  }

  #send(reader: PushPort, ending: Ending): void {
    const options = { signal: new AbortController().signal, ending };
    const call = (result: unknown) => void Promise.allSettled([result]);
    const earlier = this.#collected.get(reader);
    const batches = reader.takeWaiting();
    const collections = reader.collectNow(!earlier || !this.#hasObserved);
    for (const metrics of collections) {
      batches.push(...splitBatches(withoutRepeats(metrics, earlier), reader.batchSize));
    }
    if (collections[0]) this.#collected.set(reader, collections[0]);
    for (const batch of batches) call(reader.exporter.export(batch, options));
    // After a flush, what is still held has had its chance.
    if (collections.length > 0 && (!earlier || batches.length > 0 || this.#flushDeadline !== undefined))
      call(reader.exporter.forceFlush?.(options));
  }

  async #flush(method: 'forceFlush' | 'shutdown', whileBlocked: (() => void) | undefined): Promise<boolean> {
    const millis = Math.floor(this.#flushDeadline ? this.#flushDeadline - now() : this.#renewed());
    if (millis < 1) return false;
    const deadline = now() + millis;
    this.#flushDeadline = deadline;
    // An export may wait to retry for longer than there is. `sendBlocking` then takes it over.
    const whenIdle = () => Promise.all(this.#readers.map((reader) => reader.whenIdle()));
    const wasBusy = !this.needsEventLoop && this.#readers.some((reader) => reader.isBusy());
    const isIdle = !wasBusy || Array.isArray(await withTimeout('The wait', Math.ceil(millis / 3), whenIdle));
    const result = isIdle
      ? await this.#tellProvider(
          method,
          wasBusy ? Math.max(Math.floor(deadline - now()), 1) : millis,
          whileBlocked,
        )
      : undefined;
    this.#flushDeadline = undefined;
    this.#spendUntil(deadline);
    if (!result) return false;
    if (result.ok || result.error.kind === 'already-shutdown') return true;
    warn('export-failed', result.error.message);
    // What was cut off may have arrived, so it is not sent again.
    if (result.error.kind === 'timeout') this.#millisLeft = 0;
    return false;
  }

  async #tellProvider(
    method: 'forceFlush' | 'shutdown',
    timeoutMillis: number,
    whileBlocked: (() => void) | undefined,
  ): Promise<SdkResult> {
    // Several readers must send side by side, or a receiver that stalls would take the others' time.
    const mayBlock = whileBlocked && !this.needsEventLoop && this.#readers.length === 1;
    for (const reader of this.#readers) {
      reader.ending = mayBlock ? endingAt(now() + timeoutMillis, true, whileBlocked) : undefined;
      reader.onCollected = (metrics) => this.#collected.set(reader, metrics);
    }
    const result = await this.#provider[method]({ timeoutMillis });
    this.#hasObserved = true;
    for (const reader of this.#readers) {
      reader.ending = undefined;
      // The application has lived to the next interval.
      reader.onCollected = () => this.#collected.delete(reader);
    }
    return result;
  }

  /** The time that is left. An application that has run on for a whole timeout gets a new one. */
  #renewed(): number {
    if (now() - this.#spentAt > this.#timeoutMillis) {
      this.#millisLeft = this.#timeoutMillis;
      this.#collected.clear();
    }
    return this.#millisLeft;
  }

  #spendUntil(deadline: number): void {
    this.#spentAt = now();
    this.#millisLeft = Math.max(deadline - this.#spentAt, 0);
  }
}

function endingAt(deadline: number, canAwait: boolean, whileBlocked: (() => void) | undefined): Ending {
  return {
    canAwait,
    millisLeft: () => Math.max(deadline - now(), 0),
    blockUntil(isDone) {
      const neverSet = new Int32Array(new SharedArrayBuffer(4));
      while (!isDone()) {
        if (now() >= deadline) return false;
        attempt(() => whileBlocked?.());
        Atomics.wait(neverSet, 0, 0, POLL_MILLIS);
      }
      return true;
    },
  };
}
