export { exponentialBuckets, linearBuckets } from './buckets.js';
export { Counter, type CounterConfiguration, type IncreaseDataWithExemplar } from './metrics/counter.js';
export { Gauge, type GaugeConfiguration } from './metrics/gauge.js';
export { Histogram, type HistogramConfiguration, type ObserveDataWithExemplar } from './metrics/histogram.js';
export type { CommonMetric } from './metrics/metric.js';
export { Summary, type SummaryConfiguration } from './metrics/summary.js';
export type * from './metrics/types.js';
export type {
  Charset,
  OpenMetricsContentType,
  OpenMetricsMIME,
  OpenMetricsVersion,
  PrometheusContentType,
  PrometheusMetricsVersion,
  PrometheusMIME,
  RegistryContentType,
} from './registry/content-types.js';
export { exportRegistry, globalRegistry as register, Registry } from './registry/registry.js';
export { validateMetricName } from './validators.js';
