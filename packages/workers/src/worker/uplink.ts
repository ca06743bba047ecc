import type { MetricReader, TimeoutOptions } from '@hotmeter/sdk';
import type { SdkResult } from '@hotmeter/sdk/error';
import {
  alreadyShutdown,
  ATTACH,
  backgroundController,
  Baselines,
  freeze,
  type ObservableInstrument,
  type Pipeline,
  Stream,
  timeoutOf,
  withDeadline,
} from '@hotmeter/sdk/internal';
import type { Observed } from '../messages.js';
import type { Link } from './link.js';
import { OutgoingStream } from './outgoing-stream.js';

const CALLBACK_MILLIS = 5000;

/** A worker's one reader. It stands for all of the parent's readers. */
export class Uplink implements MetricReader {
  readonly #link: Link;
  readonly #streams: OutgoingStream[] = [];
  readonly #baselines = new Map<ObservableInstrument, Baselines>();
  #pipeline!: Pipeline;
  #observing: Promise<unknown> | undefined;
  #observedBefore = false;
  #isShutdown = false;

  constructor(link: Link) {
    this.#link = link;
  }

  [ATTACH](pipeline: Pipeline): boolean {
    this.#pipeline = pipeline;
    pipeline.readers.push(...this.#link.inheritance.readers);
    pipeline.createStream = (config, warn) =>
      config.instrumentType.startsWith('observable')
        ? new Stream(config, warn)
        : new OutgoingStream(config, warn, this.#link);
    pipeline.onRecorder = (recorder, scope) => {
      const streams = recorder.streams as readonly OutgoingStream[];
      streams.forEach((stream, position) =>
        stream.connect({ scope, descriptor: recorder.descriptor, position }),
      );
      this.#streams.push(...streams.filter((stream) => !this.#streams.includes(stream)));
      recorder.onRemove = (stream, entries) => (stream as OutgoingStream).remove(entries);
      recorder.makeRoom = () => {
        for (let i = 0; i < streams.length; i++) streams[i]!.makeRoom();
      };
    };
    return true;
  }

  /** Posts what was recorded, in this worker and in the threads that it collects from. */
  postStreams(): void {
    for (const hook of this.#pipeline.beforeCollect) hook();
    for (const stream of this.#streams) stream.flush();
  }

  /** One interval's work. It keeps nothing alive. */
  tick(): void {
    if (!this.#link.isReady || this.#isShutdown) return;
    this.postStreams();
    void this.#link.send();
    if (!this.#observing)
      void this.#postObserved(CALLBACK_MILLIS, backgroundController().signal).then(() => this.#link.send());
  }

  async forceFlush(options?: TimeoutOptions): Promise<SdkResult> {
    if (this.#isShutdown) return alreadyShutdown('reader');
    const millis = timeoutOf(options);
    return withDeadline('Sending to the parent', millis, async (signal) => {
      this.postStreams();
      void this.#link.send();
      await this.#postObserved(Math.min(millis / 2, CALLBACK_MILLIS), signal);
      this.postStreams();
      await this.#link.send();
      return { ok: true } as const;
    });
  }

  async shutdown(options?: TimeoutOptions): Promise<SdkResult> {
    const result = await this.forceFlush(options);
    if (!this.#isShutdown && this.#observedBefore) this.#link.post({ type: 'observed', instruments: [] });
    this.#isShutdown = true;
    void this.#link.send();
    return result;
  }

  /** In turn: an older observation after a newer one would look like a counter reset. */
  #postObserved(millis: number, parent: AbortSignal): Promise<unknown> {
    const turn: Promise<unknown> = Promise.resolve(this.#observing)
      .then(() => this.#observe(millis, parent))
      .finally(() => this.#observing === turn && (this.#observing = undefined));
    return (this.#observing = turn);
  }

  async #observe(millis: number, parent: AbortSignal): Promise<void> {
    const pipeline = this.#pipeline;
    let finish!: () => void;
    const finished = new Promise<void>((resolve) => (finish = resolve));
    const results = await pipeline.observe(
      ({ streams }) => streams.flat().length > 0,
      withDeadline('The callbacks', millis, () => finished, parent),
    );
    finish();
    const instruments = pipeline.meters.flatMap(({ scope, observables }) =>
      observables.flatMap((instrument): Observed | [] => {
        const { descriptor, capacity } = instrument;
        let observations = results.has(instrument) ? instrument.combine(results.get(instrument)!) : [];
        if (descriptor.type === 'observable-counter') {
          if (!this.#baselines.has(instrument))
            this.#baselines.set(instrument, new Baselines(capacity, true));
          observations = this.#baselines.get(instrument)!.changes(observations);
        }
        return observations.length > 0
          ? { scope, descriptor, values: observations.map(({ entries, value }) => [freeze(entries), value]) }
          : [];
      }),
    );
    if (instruments.length > 0 || this.#observedBefore) this.#link.post({ type: 'observed', instruments });
    this.#observedBefore = instruments.length > 0;
  }
}
