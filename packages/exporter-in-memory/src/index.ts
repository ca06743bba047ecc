export { type CapturedMetrics, captureMetrics } from './capture.js';
export { InMemoryMetricExporter, type InMemoryMetricExporterOptions } from './exporter.js';
