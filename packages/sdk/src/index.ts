export type { Aggregation, ResolvedAggregation } from './aggregations/aggregation.js';
export type {
  AttributeSet,
  DataPoint,
  DistributionDataPoint,
  Exemplar,
  ExponentialBuckets,
  ExponentialHistogramDataPoint,
  HistogramDataPoint,
  InstrumentationScope,
  Metric,
  NumberDataPoint,
  Resource,
  ResourceMetrics,
  ScopeMetrics,
  Temporality,
} from './data.js';
export type { SdkError, SdkErrorKind, SdkFailure, SdkResult, SdkSuccess, ValueResult } from './error.js';
export type { ExemplarFilter } from './exemplars/filter.js';
export {
  AlignedHistogramBucketExemplarReservoir,
  type ExemplarReservoir,
  type ExemplarReservoirFactory,
  type Measurement,
  SimpleFixedSizeExemplarReservoir,
} from './exemplars/reservoirs.js';
export { MeterProvider, type MeterProviderOptions } from './meter-provider.js';
export type { MeterConfigurator } from './provider/pipeline.js';
export type { ResourceDetector, ResourceOptions } from './provider/resource.js';
export type { AggregationSelector, TemporalityPreference } from './readers/defaults.js';
export type { DeliveryReport, Ending, ExportOptions, PushMetricExporter } from './readers/exporter.js';
export type { FilteredStream, MetricFilter } from './readers/filter.js';
export { ManualMetricReader } from './readers/manual-reader.js';
export {
  PeriodicExportingMetricReader,
  type PeriodicExportingMetricReaderOptions,
} from './readers/periodic-reader.js';
export type { MetricProducer } from './readers/producer.js';
export type { MetricReader, MetricReaderOptions, TimeoutOptions } from './readers/reader.js';
export type { InstrumentType } from './views/descriptor.js';
export type { ViewMatchingMode } from './views/resolve.js';
export type { AttributeKeys, ViewOptions } from './views/view.js';
