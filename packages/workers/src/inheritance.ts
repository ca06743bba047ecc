import type { ExemplarReservoirFactory, MeterProviderOptions, ViewOptions } from '@hotmeter/sdk';
import type { ReaderDefaults, Settings, WorkerPort } from '@hotmeter/sdk/internal';

/** What a worker takes over from its parent's provider, in plain data. */
export interface Inheritance extends Omit<Settings, 'views'> {
  /** A function cannot travel, so each distinct reservoir is a number. */
  readonly views: readonly (Omit<ViewOptions, 'exemplarReservoir'> & { readonly reservoir?: number })[];
  readonly readers: readonly ReaderDefaults[];
  readonly intervalMillis: number;
}

/** How threads find their parent. It is the environment data under `THREAD_KEY`. */
export interface ThreadInvitation {
  readonly inheritance: Inheritance;
  /** A thread's channel is named by this and the number that it claims. */
  readonly prefix: string;
  /** Shared: `CLAIMED`, `OPENED` and `POLLS`. */
  readonly counters: Int32Array;
  readonly lineage: readonly number[];
}

export const THREAD_KEY = 'hotmeter.parent';
export const CLAIMED = 0;
export const OPENED = 1;
export const POLLS = 2;

/** How cluster workers find their primary. It is in `CLUSTER_VARIABLE`. */
export interface ClusterInvitation {
  /** Undefined if it is too large for a variable, and so is in the file `${filePrefix}settings`. */
  readonly inheritance: Inheritance | undefined;
  readonly pid: number;
  /** With a worker's pid and a count, also the files for what it cannot send as it ends. */
  readonly filePrefix: string;
  /** What the primary's `start()` was given. */
  readonly exitSignals?: readonly string[] | undefined;
}

export const CLUSTER_VARIABLE = 'HOTMETER_CLUSTER_PRIMARY';

export function serializeSettings(
  { settings, readers, stopped }: WorkerPort,
  intervalMillis: number,
): Inheritance {
  const reservoirs = [...new Set(settings.views.flatMap((view) => view.exemplarReservoir ?? []))];
  return {
    ...settings,
    views: settings.views.map(({ exemplarReservoir, ...view }) =>
      exemplarReservoir ? { ...view, reservoir: reservoirs.indexOf(exemplarReservoir) } : view,
    ),
    readers: stopped ? [] : readers,
    boundInstruments: settings.boundInstruments || stopped,
    intervalMillis,
  };
}

export function providerOptionsOf(inheritance: Inheritance): MeterProviderOptions {
  const { views, viewMatchingMode, exemplarFilter, boundInstruments } = inheritance;
  // These only tell streams apart, as the parent's do. A worker's streams use the default reservoirs.
  const standIns = views.map((): ExemplarReservoirFactory => () => ({ offer() {}, collect: () => [] }));
  return {
    views: views.map(({ reservoir, ...view }) => ({ ...view, exemplarReservoir: standIns[reservoir ?? -1] })),
    viewMatchingMode,
    exemplarFilter,
    experimental: { boundInstruments },
  };
}
