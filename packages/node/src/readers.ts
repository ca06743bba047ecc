import { ConsoleMetricExporter } from '@hotmeter/exporter-console';
import { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
import { PrometheusExporter } from '@hotmeter/exporter-prometheus';
import { type MetricReader, PeriodicExportingMetricReader } from '@hotmeter/sdk';
import { readVariable, warn } from '@hotmeter/sdk/exporter';
import { readOption, rules, splitList } from '@hotmeter/sdk/internal';

const exporterName = rules.oneOf('otlp', 'prometheus', 'console', 'none');

const READERS = {
  otlp: () => new PeriodicExportingMetricReader({ exporter: new OTLPMetricExporter() }),
  console: () =>
    new PeriodicExportingMetricReader({
      exporter: new ConsoleMetricExporter(),
      exportIntervalMillis: readVariable('OTEL_METRIC_EXPORT_INTERVAL', rules.interval) ?? 10_000,
    }),
  prometheus() {
    const reader = new PrometheusExporter();
    void reader.start().then((result) => {
      if (!result.ok && result.error.kind !== 'already-shutdown') warn('export-failed', result.error.message);
    });
    return reader;
  },
  none: () => [],
};

/** One reader for each name in `OTEL_METRICS_EXPORTER`. */
export function readersFromEnvironment(): MetricReader[] {
  // The provider reports a bad value of this one.
  if (readVariable('OTEL_SDK_DISABLED', rules.string)?.toLowerCase() === 'true') return [];
  const listed = splitList(readVariable('OTEL_METRICS_EXPORTER', rules.string) ?? '').flatMap(
    (name) => readOption('OTEL_METRICS_EXPORTER', name, exporterName) ?? [],
  );
  return [...new Set(listed.length > 0 ? listed : ['otlp' as const])].flatMap(
    (name): MetricReader | MetricReader[] => READERS[name](),
  );
}
