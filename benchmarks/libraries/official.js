import { OTLPMetricExporter } from '@opentelemetry/exporter-metrics-otlp-proto';
import {
  AggregationTemporality,
  AggregationType,
  createAllowListAttributesProcessor,
  MeterProvider,
  MetricReader,
  PeriodicExportingMetricReader,
} from '@opentelemetry/sdk-metrics';
import { callsOn, tally } from './opentelemetry-calls.js';

class Reader extends MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
}

export function open({
  temporality = 'cumulative',
  limit = 2000,
  readers = [temporality],
  keep,
  exponential,
  otlpUrl,
}) {
  const manual = readers.map(
    (it) =>
      new Reader({
        aggregationTemporalitySelector: () => AggregationTemporality[it.toUpperCase()],
        cardinalitySelector: () => limit,
      }),
  );
  const provider = new MeterProvider({
    readers: otlpUrl
      ? [
          new PeriodicExportingMetricReader({
            exporter: new OTLPMetricExporter({ url: otlpUrl }),
            exportIntervalMillis: 1e9,
          }),
        ]
      : manual,
    views: [
      keep && {
        instrumentName: 'measured',
        attributesProcessors: [createAllowListAttributesProcessor(keep)],
      },
      exponential && {
        instrumentName: 'measured',
        aggregation: { type: AggregationType.EXPONENTIAL_HISTOGRAM },
      },
    ].filter(Boolean),
  });
  const collect = async () =>
    (await manual[0].collect()).resourceMetrics.scopeMetrics.flatMap(({ metrics }) => metrics);
  return {
    ...callsOn(provider.getMeter('bench')),
    // It has no handles. The nearest thing is to hold on to one attributes object.
    bind: (instrument, attributes) => ({ instrument, attributes }),
    addBound: ({ instrument, attributes }, value) => instrument.add(value, attributes),
    recordBound: ({ instrument, attributes }, value) => instrument.record(value, attributes),
    setBound: ({ instrument, attributes }, value) => instrument.record(value, attributes),
    collect,
    total: tally(temporality === 'delta', async () =>
      (await collect()).flatMap(({ descriptor, dataPoints }) =>
        dataPoints.map(({ value }) => [descriptor.name, value.count ?? value]),
      ),
    ),
    send: () => provider.forceFlush(),
  };
}
