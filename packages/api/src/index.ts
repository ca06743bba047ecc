export type { Attributes, AttributesInput, AttributeValue, Context } from './attributes.js';
export type { Diagnostic } from './diagnostic.js';
export type {
  BoundCounter,
  BoundGauge,
  BoundHistogram,
  BoundInstrument,
  BoundUpDownCounter,
  Counter,
  Gauge,
  Histogram,
  MetricAdvice,
  MetricOptions,
  SynchronousInstrument,
  UpDownCounter,
} from './instruments.js';
export { ValueType } from './instruments.js';
export type { AnyMeterProvider, Meter, MeterOptions, MeterProvider } from './meter.js';
export { metrics, type MetricsAPI } from './metrics.js';
export type {
  BatchObservableCallback,
  BatchObservableResult,
  Observable,
  ObservableCallback,
  ObservableCounter,
  ObservableGauge,
  ObservableResult,
  ObservableUpDownCounter,
} from './observables.js';
export { setDiagnosticHandler } from './report.js';
