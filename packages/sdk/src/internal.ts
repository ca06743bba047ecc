// For Hotmeter's own packages. Not part of the public API.
export { attempt } from '@hotmeter/api/internal';
export { downscale, ExponentialHistogram } from './aggregations/exponential-histogram.js';
export { toBase64, toJson, toText } from './attributes/text.js';
export { pairs, readVariable, splitList } from './config/environment.js';
export { readOption, readOptions } from './config/options.js';
export type { Rule } from './config/rules.js';
export * as rules from './config/rules.js';
export { alreadyShutdown, backgroundController, firstFailure, unref, withDeadline } from './deadline.js';
export { messageOf, show, type Warn, warn, warnOnce } from './diagnostics.js';
export { pipelineOf } from './meter-provider.js';
export type { Pipeline } from './provider/pipeline.js';
export { countPoints, splitBatches } from './readers/batches.js';
export { Collector, READER_RULES } from './readers/collector.js';
export { temporality } from './readers/defaults.js';
export { refuseExport, signalOf } from './readers/exporter.js';
export { withPoints } from './readers/filter.js';
export { ATTACH } from './readers/reader.js';
export { ExplicitHistogram } from './aggregations/explicit-histogram.js';
