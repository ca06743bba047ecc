export { fromOpenTelemetryExporter, type OpenTelemetryExporter } from './exporter.js';
export { fromOpenTelemetryProducer, type OpenTelemetryProducer } from './producer.js';
export { type RegisterOptions, registerWithOpenTelemetry } from './register.js';
