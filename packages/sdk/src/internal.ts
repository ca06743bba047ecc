// For Hotmeter's own packages. Not part of the public API.
export { attempt } from '@hotmeter/api/internal';
export { toBase64, toJson, toText } from './attributes/text.js';
export { readOptions } from './config/options.js';
export * as rules from './config/rules.js';
export { alreadyShutdown } from './deadline.js';
export { messageOf } from './diagnostics.js';
export { temporality } from './readers/defaults.js';
export { refuseExport } from './readers/exporter.js';
export { downscale } from './aggregations/exponential-histogram.js';
