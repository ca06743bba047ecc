// For Hotmeter's own packages, other than exporters. Not part of the public API.

// A provider's inside. Workers know it only as a `WorkerPort`.
export { pipelineOf } from './meter-provider.js';
export { collectPipelineNow } from './provider/collect-now.js';
export type { Settings, WorkerPort } from './provider/worker-port.js';
export { countPoints } from './readers/batches.js';
export * from './readers/push-port.js';
export { ATTACH, timeoutOf } from './readers/reader.js';

// Values that were aggregated elsewhere.
export { type GlobalSource, joinGlobalProvider } from './global-source.js';
export { Feed, type Inlet, type Observed, type StreamInlet } from './sources/feed.js';
export type { ObservedValue } from './sources/observed.js';
export { MAX_SOURCE_WAIT_MILLIS, type Source, sourcesOf } from './sources/source.js';

// What a worker's streams are made of, and what its parent reads them with.
export type { Aggregator } from './aggregations/aggregator.js';
export { createAggregator } from './aggregations/create.js';
export { EXTREMES_CELL } from './aggregations/explicit-histogram.js';
export { Slab } from './aggregations/slab.js';
export { type Entry, freeze } from './attributes/entries.js';
export * from './observables/baselines.js';
export type { Observer } from './observables/observer.js';
export { NO_SLOT, OVERFLOW } from './series/series-table.js';
export type { Holder } from './streams/holders.js';
export { type SeriesAddress, Stream, type StreamSetup } from './streams/stream.js';
export type { Descriptor } from './views/descriptor.js';
export type { ReaderDefaults, StreamConfig } from './views/resolve.js';

// What the drop-in for prom-client keeps its values in.
export { ExplicitHistogram } from './aggregations/explicit-histogram.js';
export { laneOf, Sum } from './aggregations/sum.js';
export { type LabelSet, LabelTable } from './series/label-table.js';

// Long work.
export * from './steps.js';
export { finishSlices, pause, runInSlices, withoutPauses } from './platform/slices.js';

// Settings and faults.
export * from './config/environment.js';
export * from './config/options.js';
export * from './config/patterns.js';
export { INSTRUMENT_TYPES, instrumentType } from './views/descriptor.js';
export * as rules from './config/rules.js';
export * from './deadline.js';
export { messageOf, show, type Warn, warn, warnOnce } from './diagnostics.js';
