import { ConsoleMetricExporter } from '@hotmeter/exporter-console';
import { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
import { PrometheusExporter } from '@hotmeter/exporter-prometheus';
import { type MetricReader, PeriodicExportingMetricReader } from '@hotmeter/sdk';
import { readVariable, warn } from '@hotmeter/sdk/exporter';
import { readOption, rules, splitList } from '@hotmeter/sdk/internal';
import { loadBridge } from './bridge.js';
import { findOfficialPrometheus, releasePort, reservePrometheusPort } from './official-sdk.js';

const exporterName = rules.oneOf('otlp', 'prometheus', 'console', 'none');

/** If the official SDK has the port already, ours takes it over and serves the metrics of both. */
function servePrometheus(): MetricReader {
  reservePrometheusPort();
  const official = findOfficialPrometheus();
  const producer = official && loadBridge()?.fromOpenTelemetryProducer(official);
  const reader = new PrometheusExporter({ metricProducers: producer ? [producer] : [] });
  const started = producer ? releasePort(official).then(() => reader.start()) : reader.start();
  void started.then((result) => {
    if (result.ok || result.error.kind === 'already-shutdown') return;
    const isTaken = (result.error.cause as { code?: string } | undefined)?.code === 'EADDRINUSE';
    const cure = isTaken ? ' If the official NodeSDK has the port, start Hotmeter before that is made.' : '';
    warn('export-failed', result.error.message + cure);
  });
  return reader;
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
  // The provider reports a bad value of this one.
  if (readVariable('OTEL_SDK_DISABLED', rules.string)?.toLowerCase() === 'true') return [];
  const listed = splitList(readVariable('OTEL_METRICS_EXPORTER', rules.string) ?? '').flatMap(
    (name) => readOption('OTEL_METRICS_EXPORTER', name, exporterName) ?? [],
  );
  return [...new Set(listed.length > 0 ? listed : ['otlp' as const])].flatMap(
    (name): MetricReader | MetricReader[] => READERS[name](),
  );
}
