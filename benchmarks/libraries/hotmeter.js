import { metrics } from '@hotmeter/api/experimental';
import { registerWithOpenTelemetry } from '@hotmeter/bridge-otel';
import { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
import { PrometheusExporter } from '@hotmeter/exporter-prometheus';
import { ManualMetricReader, MeterProvider, PeriodicExportingMetricReader } from '@hotmeter/sdk';
import * as otel from '@opentelemetry/api';
import { callsOn, tally } from './opentelemetry-calls.js';

export const callsWithHandles = (meter) => ({
  ...callsOn(meter),
  bind: (instrument, attributes) => instrument.bind(attributes),
  addBound: (handle, value) => handle.add(value),
  recordBound: (handle, value) => handle.record(value),
  setBound: (handle, value) => handle.record(value),
});

/** `through` is how the meter is reached: after registration, `early`, by the `official` API, or with `nothing` behind it. */
export function open({
  temporality,
  limit,
  readers = [temporality],
  keep,
  exponential,
  otlpUrl,
  scraped,
  through,
  exemplarFilter,
  exemplarReservoir,
}) {
  const cardinalityLimits = { default: limit };
  const manual = readers.map((it) => new ManualMetricReader({ temporality: it, cardinalityLimits }));
  const prometheus = scraped && new PrometheusExporter({ cardinalityLimits });
  const periodic =
    otlpUrl &&
    new PeriodicExportingMetricReader({
      exporter: new OTLPMetricExporter({ url: otlpUrl }),
      exportIntervalMillis: 1e9,
    });
  const provider = new MeterProvider({
    readers: prometheus || periodic ? [prometheus || periodic] : manual,
    views: [
      keep && { instrumentName: 'measured', attributeKeys: { include: keep } },
      exponential && { instrumentName: 'measured', aggregation: { type: 'exponential-histogram' } },
      exemplarReservoir && { instrumentName: 'measured', exemplarReservoir },
    ].filter(Boolean),
    experimental: { boundInstruments: true },
    exemplarFilter,
  });

  if (through === 'official') registerWithOpenTelemetry(provider);
  else if (!through) metrics.setGlobalMeterProvider(provider);
  const meter = (through === 'official' ? otel.metrics : metrics).getMeter('bench');
  if (through === 'early') {
    meter.createCounter('measured');
    metrics.setGlobalMeterProvider(provider);
  }

  const collect = async () =>
    (await manual[0].collect()).value.scopeMetrics.flatMap((scope) => scope.metrics);
  return {
    ...callsWithHandles(meter),
    provider,
    collect,
    total: tally(temporality === 'delta', async () =>
      (await collect()).flatMap(({ name, dataPoints }) =>
        dataPoints.map(({ value, count }) => [name, value ?? count]),
      ),
    ),
    scrape: async () => (await prometheus.scrape()).value.body,
    handler: prometheus?.handler,
    send: () => provider.forceFlush(),
  };
}
