export { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
