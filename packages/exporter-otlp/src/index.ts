export { OTLPMetricExporter } from './exporter.js';
export type { OTLPHeaders, OTLPMetricExporterOptions } from './options.js';
export { otlpRules } from './rules.js';
