import { attempt } from '@hotmeter/api/internal';
import type { Ending, MeterProvider } from '@hotmeter/sdk';
import { messageOf, runInBackground, warn } from '@hotmeter/sdk/exporter';
import { collectNow, pipelineOf, type PushPort, pushPortsOf, withoutPauses } from '@hotmeter/sdk/internal';
import { type End, type Subscriber, subscribeToEnd } from '@hotmeter/workers/internal';
import { Deadline } from './deadline.js';
import { canBlock, deliveryOf, isBuiltIn } from './exporters.js';

/** Many listeners end the process at once. An export that is cut off half way has an uncertain result. */
const HANDLED_SIGNAL_DELAY_MILLIS = 100;
/** An event loop that still turns this long after a flush is running the application. */
const RESUMED_AFTER_MILLIS = 10;

/**
 * - `recording`: the streams may hold measurements.
 * - `collected`: all are in the readers' batches, which wait for the blocking export.
 * - `exported`: all were given to the exporters.
 * - `blocking`: the blocking export is under way.
 */
type State = 'recording' | 'collected' | 'exported' | 'blocking';

/** Exports the last measurements as the process ends, which it delays by `timeoutMillis` at most. */
export function exportAtEnd(provider: MeterProvider, timeoutMillis: number): void {
  const pipeline = pipelineOf(provider)!;
  // With nothing to push, as when Prometheus scrapes, signals and exits are left alone.
  if (pushPortsOf(pipeline).length === 0) return;
  const subscription = subscribeToEnd(new LastExport(provider, new Deadline(timeoutMillis)));
  pipeline.activity.whenActive(subscription.listenForSignals);
  pipeline.onShutdown.add(subscription.unsubscribe);
}

/**
 * Where the event loop can still turn, a flush awaits what has to be awaited. All else is sent while the thread is
 * blocked, at the very end, so that none of the application's timers and handlers run meanwhile.
 */
class LastExport implements Subscriber {
  readonly stage = 'last-export';
  readonly #provider: MeterProvider;
  readonly #readers: readonly PushPort[];
  readonly #deadline: Deadline;
  /** The application's exporters that have yet to be told of the exit. */
  readonly #toShutDown: PushPort[];
  #state: State = 'recording';
  #emptyLoops = 0;

  constructor(provider: MeterProvider, deadline: Deadline) {
    this.#provider = provider;
    this.#readers = pushPortsOf(pipelineOf(provider)!);
    this.#deadline = deadline;
    this.#toShutDown = this.#readers.filter((reader) => !isBuiltIn(reader));
  }

  needsEventLoop(): boolean {
    return !this.#readers.every(canBlock);
  }

  onResume(): void {
    if (this.#state !== 'blocking') this.#state = 'recording';
  }

  /** The process may be killed when its time to drain is over. Nothing here may keep it alive until then. */
  onHandledSignal(): void {
    for (const reader of this.#readers) {
      if (deliveryOf(reader)?.keepsProcessAlive) continue;
      const run = () => (reader.isClosing() ? undefined : reader.exportUnattended());
      if (canBlock(reader)) runInBackground(HANDLED_SIGNAL_DELAY_MILLIS, run);
      else void run();
    }
  }

  beforeFatalSignal(): Promise<unknown> {
    return this.#flush('forceFlush', this.needsEventLoop());
  }

  onLoopEmpty(isLast: boolean, endWithin: (millis: number) => void): boolean {
    const isFirst = this.#emptyLoops++ === 0;
    const awaitsExporters = this.needsEventLoop();
    if (!awaitsExporters && (this.#isIdle || !isFirst)) return false;
    const flush = async () => {
      const ok = await this.#flush(isLast && awaitsExporters ? 'shutdown' : 'forceFlush', awaitsExporters);
      endWithin(this.#deadline.millisLeft);
      // An application may let the loop run dry any number of times, so a repeat that succeeds is free.
      if (ok && !isFirst) this.#deadline.reset();
      runInBackground(RESUMED_AFTER_MILLIS, () => this.onResume());
    };
    void flush();
    return true;
  }

  onEnd({ isCertain, whileBlocked }: End): void {
    // A callback or an exporter may itself call process.exit().
    if (this.#state === 'blocking') return;
    if (this.#state !== 'exported') this.#exportBlocking(whileBlocked);
    if (!isCertain) return;
    for (const { exporter } of this.#toShutDown.splice(0).filter((reader) => !reader.isClosing()))
      void attempt(() => Promise.allSettled([exporter.shutdown({ signal: new AbortController().signal })]));
  }

  get #isIdle(): boolean {
    return pipelineOf(this.#provider)!.activity.isIdle;
  }

  /** Unless it `awaitsExporters`, the readers only collect. With no callback to await, that takes no turn of the loop. */
  async #flush(method: 'forceFlush' | 'shutdown', awaitsExporters: boolean): Promise<boolean> {
    const timeoutMillis = this.#begin();
    for (const reader of this.#readers) reader.holdsBatches = !awaitsExporters;
    const flush = () => this.#provider[method]({ timeoutMillis });
    const result = timeoutMillis > 0 ? await withoutPauses(flush) : undefined;
    for (const reader of this.#readers) reader.holdsBatches = false;
    this.#finish();
    // The application's own shutdown may be under way, and then the blocking export takes over what that has left.
    if (!result || (!result.ok && result.error.kind === 'already-shutdown')) return false;
    if (awaitsExporters) this.#state = 'exported';
    else if (result.ok) this.#state = 'collected';
    if (!result.ok) warn('export-failed', result.error.message);
    return result.ok;
  }

  #exportBlocking(whileBlocked: End['whileBlocked']): void {
    const isCollected = this.#state === 'collected';
    this.#state = 'blocking';
    // If the time is up, that has been reported.
    const readers = this.#begin() > 0 ? this.#readers : [];
    for (const [index, reader] of readers.entries()) {
      try {
        // A receiver that stalls must leave time for the readers after it.
        send(reader, isCollected, this.#deadline.share(readers.length - index, whileBlocked));
      } catch (thrown) {
        warn('export-failed', `The last export failed: ${messageOf(thrown)}`);
      }
    }
    this.#finish();
    this.#state = 'exported';
  }

  /** Returns the whole milliseconds that are left. An idle process has nothing that is worth a retry. */
  #begin(): number {
    for (const reader of this.#readers) deliveryOf(reader)?.allowRetries(!this.#isIdle);
    this.#deadline.start();
    return Math.round(this.#deadline.millisLeft);
  }

  #finish(): void {
    for (const reader of this.#readers) deliveryOf(reader)?.allowRetries(true);
    this.#deadline.pause();
  }
}

function send(reader: PushPort, isCollected: boolean, ending: Ending): void {
  const { exporter, collector } = reader;
  if (collector.isShutdown) return;
  const options = { signal: new AbortController().signal, ending };
  const waiting = reader.waiting.splice(0);
  const rest = isCollected && !collector.needsSecondCollection ? [] : collectNow(reader);
  // Nobody can await the results, and a rejection must not be an unhandled one.
  for (const batch of [...waiting, ...rest]) {
    void Promise.allSettled([exporter.export(batch, options)]);
    reader.onLastBatch?.(batch);
  }
  void Promise.allSettled([exporter.forceFlush?.(options)]);
}
