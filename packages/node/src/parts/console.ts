export { ConsoleMetricExporter } from '@hotmeter/exporter-console';
