import type { RegistryContentType } from './registry/content-types.js';
import { globalRegistry } from './registry/registry.js';

export { exponentialBuckets, linearBuckets } from './buckets.js';
export { AggregatorRegistry } from './cluster/aggregator-registry.js';
/** @internal */
export { aggregators } from './cluster/aggregators.js';
export { collectDefaultMetrics, type DefaultMetricsCollectorConfiguration } from './defaults/collect.js';
export { Counter, type CounterConfiguration, type IncreaseDataWithExemplar } from './metrics/counter.js';
export { Gauge, type GaugeConfiguration } from './metrics/gauge.js';
export { Histogram, type HistogramConfiguration, type ObserveDataWithExemplar } from './metrics/histogram.js';
export type { CommonMetric } from './metrics/metric.js';
export { Summary, type SummaryConfiguration } from './metrics/summary.js';
// Not `export type`: programs name the members of `MetricType`.
export * from './metrics/types.js';
export { Pushgateway } from './pushgateway/pushgateway.js';
export {
  type Charset,
  OPENMETRICS_CONTENT_TYPE as openMetricsContentType,
  type OpenMetricsContentType,
  type OpenMetricsMIME,
  type OpenMetricsVersion,
  PROMETHEUS_CONTENT_TYPE as prometheusContentType,
  type PrometheusContentType,
  type PrometheusMetricsVersion,
  type PrometheusMIME,
  type RegistryContentType,
} from './registry/content-types.js';
export { exportRegistry, globalRegistry as register, Registry } from './registry/registry.js';
export { validateMetricName } from './validators.js';

/**
 * The global registry's content type.
 * @public
 */
export declare const contentType: RegistryContentType;

// It can be assigned too, which no `export` can say. The package is built as CommonJS alone, so `exports` is there.
Object.defineProperty(exports, 'contentType', {
  enumerable: true,
  get: () => globalRegistry.contentType,
  set(type: typeof globalRegistry.contentType) {
    globalRegistry.setContentType(type);
  },
});
