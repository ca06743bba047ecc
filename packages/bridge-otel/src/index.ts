export { fromOpenTelemetryExporter, type OpenTelemetryExporter } from './exporter.js';
export { registerWithOpenTelemetry } from './register.js';
