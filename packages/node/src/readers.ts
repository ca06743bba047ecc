import { ConsoleMetricExporter } from '@hotmeter/exporter-console';
import { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
import { type MetricReader, PeriodicExportingMetricReader } from '@hotmeter/sdk';
import { readVariable } from '@hotmeter/sdk/exporter';
import { rules } from '@hotmeter/sdk/internal';
import { loadBridge } from './bridge.js';
import { findOfficialPrometheus, releasePort, reservePrometheusPort } from './official-sdk.js';
import { SharedPortReader } from './shared-port/reader.js';
import { peekVariable, readListVariable } from './variables.js';

const exporterName = rules.oneOf('otlp', 'prometheus', 'console', 'none');

/** If the official SDK has the port already, ours takes it over and serves the metrics of both. */
function servePrometheus(): MetricReader {
  reservePrometheusPort();
  const official = findOfficialPrometheus();
  const producer = official && loadBridge()?.fromOpenTelemetryProducer(official);
  if (!producer) return new SharedPortReader();
  return new SharedPortReader({ metricProducers: [producer] }, releasePort(official));
}

const READERS = {
  otlp: () => new PeriodicExportingMetricReader({ exporter: new OTLPMetricExporter() }),
  console: () =>
    new PeriodicExportingMetricReader({
      exporter: new ConsoleMetricExporter(),
      exportIntervalMillis: readVariable('OTEL_METRIC_EXPORT_INTERVAL', rules.interval) ?? 10_000,
    }),
  prometheus: servePrometheus,
  none: () => [],
};

/** One reader for each name in `OTEL_METRICS_EXPORTER`. */
export function readersFromEnvironment(): MetricReader[] {
  if (peekVariable('OTEL_SDK_DISABLED', rules.boolean)) return [];
  const listed = readListVariable('OTEL_METRICS_EXPORTER', exporterName);
  return [...new Set(listed.length > 0 ? listed : ['otlp' as const])].flatMap(
    (name): MetricReader | MetricReader[] => READERS[name](),
  );
}
