import type {
  ExemplarFilter,
  ExemplarReservoirFactory,
  MeterProviderOptions,
  ViewMatchingMode,
  ViewOptions,
} from '@hotmeter/sdk';
import { defaultReservoir, type Pipeline, type ReaderDefaults } from '@hotmeter/sdk/internal';

/** What a worker takes over from its parent's provider, in plain data. */
export interface Inheritance {
  /** A function cannot travel, so a reservoir is the position of the first view that has it. */
  readonly views: readonly (Omit<ViewOptions, 'exemplarReservoir'> & {
    readonly exemplarReservoir: number | undefined;
  })[];
  readonly viewMatchingMode: ViewMatchingMode;
  readonly readers: readonly ReaderDefaults[];
  readonly exemplarFilter: ExemplarFilter;
  readonly boundInstruments: boolean;
  readonly intervalMillis: number;
}

/** How threads find their parent. It is the environment data under `THREAD_KEY`. */
export interface ThreadInvitation {
  readonly inheritance: Inheritance;
  /** A thread's channel is named by this and the number that it claims. */
  readonly prefix: string;
  /** Shared: `CLAIMED`, `OPENED` and `COLLECTIONS`. */
  readonly counters: Int32Array;
  readonly lineage: readonly number[];
}

export const THREAD_KEY = 'hotmeter.parent';
export const CLAIMED = 0;
export const OPENED = 1;
export const COLLECTIONS = 2;

/** How cluster workers find their primary. It is in `CLUSTER_VARIABLE`. */
export interface ClusterInvitation {
  readonly inheritance: Inheritance;
  readonly pid: number;
  /** With a worker's pid, the file for what it cannot send as it exits. */
  readonly filePrefix: string;
}

export const CLUSTER_VARIABLE = 'HOTMETER_CLUSTER_PRIMARY';

/** Node keeps messages whose `cmd` starts with `NODE_` away from the application's `message` listeners. */
export const CLUSTER_COMMAND = 'NODE_HOTMETER';

export function bequeath(pipeline: Pipeline, intervalMillis: number): Inheritance {
  const { views, viewMatchingMode, sampler, boundInstruments, stopped } = pipeline;
  const reservoirs = views.map(({ exemplarReservoir }) => exemplarReservoir);
  return {
    views: views.map((view) => ({
      ...view,
      exemplarReservoir: view.exemplarReservoir && reservoirs.indexOf(view.exemplarReservoir),
    })),
    viewMatchingMode,
    readers: stopped ? [] : pipeline.readers,
    exemplarFilter: sampler.filter,
    boundInstruments: boundInstruments || stopped,
    intervalMillis,
  };
}

export function providerOptionsOf({
  views,
  viewMatchingMode,
  exemplarFilter,
  boundInstruments,
}: Inheritance): MeterProviderOptions {
  // Distinct functions, so that streams are told apart just as the parent's are.
  const standIns = views.map((): ExemplarReservoirFactory => (series) => defaultReservoir(series));
  return {
    views: views.map((view) => ({ ...view, exemplarReservoir: standIns[view.exemplarReservoir ?? -1] })),
    viewMatchingMode,
    exemplarFilter,
    experimental: { boundInstruments },
  };
}
