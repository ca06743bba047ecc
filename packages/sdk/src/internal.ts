// For Hotmeter's own packages, other than exporters. Not part of the public API.

// A provider's inside. Workers know it only as a `WorkerPort`.
export { pipelineOf } from './meter-provider.js';
export type { Settings, WorkerPort } from './provider/worker-port.js';
export { type PushPort, pushPortsOf } from './readers/push-port.js';
export { ATTACH, timeoutOf } from './readers/reader.js';

// What a worker's streams are made of, and what its parent reads them with.
export type { Aggregator } from './aggregations/aggregator.js';
export { createAggregator } from './aggregations/create.js';
export { EXTREMES_CELL } from './aggregations/explicit-histogram.js';
export { Slab } from './aggregations/slab.js';
export { type Entry, freeze } from './attributes/entries.js';
export { Baselines } from './observables/baselines.js';
export type { Observer } from './observables/observer.js';
export { NO_SLOT, OVERFLOW } from './series/series-table.js';
export type { Holder } from './streams/holders.js';
export { type Source, Stream, type StreamSetup } from './streams/stream.js';
export type { Descriptor } from './views/descriptor.js';
export type { ReaderDefaults, StreamConfig } from './views/resolve.js';

// Settings and faults.
export { splitList, withVariables } from './config/environment.js';
export { readOption, readOptions } from './config/options.js';
export { matchesPattern } from './config/patterns.js';
export * as rules from './config/rules.js';
export { alreadyShutdown, backgroundController, withDeadline } from './deadline.js';
export { warn } from './diagnostics.js';
