import { type MetricReader, PeriodicExportingMetricReader } from '@hotmeter/sdk';
import { readVariable } from '@hotmeter/sdk/exporter';
import { rules } from '@hotmeter/sdk/internal';
import { loadBridge } from './bridge.js';
import { findOfficialPrometheus, releasePort, reservePrometheusPort } from './official-sdk.js';
import { loadPart } from './parts/load.js';
import { peekVariable, readListVariable } from './variables.js';

const exporterName = rules.oneOf('otlp', 'prometheus', 'console', 'none');

/** If the official SDK has the port already, ours takes it over and serves the metrics of both. */
function servePrometheus(): MetricReader | undefined {
  const part = loadPart('prometheus');
  if (!part) return undefined;
  const { prometheusRules, SharedPortReader } = part;
  reservePrometheusPort();
  const official = findOfficialPrometheus(
    peekVariable('OTEL_EXPORTER_PROMETHEUS_PORT', prometheusRules.port) ?? 9464,
  );
  const producer = official && loadBridge()?.fromOpenTelemetryProducer(official);
  if (!producer) return new SharedPortReader();
  return new SharedPortReader({ metricProducers: [producer] }, releasePort(official));
}

function pushByOtlp(): MetricReader | undefined {
  const part = loadPart('otlp');
  return part && new PeriodicExportingMetricReader({ exporter: new part.OTLPMetricExporter() });
}

function printToConsole(): MetricReader | undefined {
  const part = loadPart('console');
  if (!part) return undefined;
  return new PeriodicExportingMetricReader({
    exporter: new part.ConsoleMetricExporter(),
    exportIntervalMillis: readVariable('OTEL_METRIC_EXPORT_INTERVAL', rules.interval) ?? 10_000,
  });
}

const READERS = {
  otlp: pushByOtlp,
  console: printToConsole,
  prometheus: servePrometheus,
  none: () => undefined,
};

/** One reader for each name in `OTEL_METRICS_EXPORTER`. */
export function readersFromEnvironment(): MetricReader[] {
  if (peekVariable('OTEL_SDK_DISABLED', rules.boolean)) return [];
  const listed = readListVariable('OTEL_METRICS_EXPORTER', exporterName);
  return [...new Set(listed.length > 0 ? listed : ['otlp' as const])].flatMap(
    (name) => READERS[name]() ?? [],
  );
}
