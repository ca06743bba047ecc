import type { InstrumentationScope } from '../data.js';
import type { ExemplarFilter } from '../exemplars/filter.js';
import type { Observations } from '../observables/observations.js';
import type { Observer } from '../observables/observer.js';
import type { FeedHost } from '../sources/feed.js';
import type { Sources } from '../sources/source.js';
import type { Stream, StreamSetup } from '../streams/stream.js';
import type { ReaderDefaults, ViewMatchingMode } from '../views/resolve.js';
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
export interface WorkerPort extends FeedHost {
  readonly settings: Settings;
  /** By the readers' numbers. A worker fills in its parent's, before any meter is made. */
  readonly readers: ReaderDefaults[];
  readonly stopped: boolean;
  readonly activity: Activity;
  readonly onShutdown: Set<() => void>;
  sources: Sources | undefined;
  /** Whether the provider reports to a parent. */
  readonly isWorker: boolean;

  /** In a worker: makes the streams of synchronous instruments, in place of those that a reader collects. */
  createStream: ((setup: StreamSetup, scope: InstrumentationScope) => Stream) | undefined;
  /** In a worker: runs every callback, until `expired` resolves. */
  observe(expired: Promise<unknown>): Promise<(readonly [InstrumentationScope, Observer, Observations])[]>;
}
