import type { InstrumentationScope } from '../data.js';
import type { ExemplarFilter } from '../exemplars/filter.js';
import type { Observations } from '../observables/observations.js';
import type { Observer } from '../observables/observer.js';
import type { Source, Stream, StreamSetup } from '../streams/stream.js';
import type { Descriptor } from '../views/descriptor.js';
import type { ReaderDefaults, StreamConfig, ViewMatchingMode } from '../views/resolve.js';
import type { ViewOptions } from '../views/view.js';
import type { Activity } from './activity.js';

/** What decides the streams that a provider makes. Providers with equal settings make streams of equal identity. */
export interface Settings {
  readonly views: readonly ViewOptions[];
  readonly viewMatchingMode: ViewMatchingMode;
  readonly exemplarFilter: ExemplarFilter;
  readonly boundInstruments: boolean;
}

/**
 * All that `@hotmeter/workers` knows of a provider. A worker decides where cells are allocated, by making the
 * streams. A parent adds a source, which merges what its workers recorded. See adr/0005-workers.md.
 */
export interface WorkerPort {
  readonly settings: Settings;
  /** By the readers' numbers. A worker fills in its parent's, before any meter is made. */
  readonly readers: ReaderDefaults[];
  readonly stopped: boolean;
  readonly activity: Activity;
  readonly onShutdown: Set<() => void>;

  /** In a worker: makes the streams of synchronous instruments, in place of those that a reader collects. */
  createStream: ((setup: StreamSetup, scope: InstrumentationScope) => Stream) | undefined;
  /** In a worker: runs every callback, until `expired` resolves. */
  observe(expired: Promise<unknown>): Promise<(readonly [InstrumentationScope, Observer, Observations])[]>;

  /** In a parent: each is brought up to date before a collection, and before a series begins or is removed. */
  readonly sources: Set<Source>;
  /** In a parent: the stream that has the identity of a worker's, made if it is new. It takes values while `isOn`. */
  streamFor(
    scope: InstrumentationScope,
    config: StreamConfig,
  ): { readonly stream: Stream; readonly isOn: () => boolean };
  /** In a parent: the same for an observable instrument. */
  observerFor(scope: InstrumentationScope, descriptor: Descriptor): Observer;
}
