import { fromOpenTelemetryExporter } from '@hotmeter/bridge-otel';
import { MeterProvider, PeriodicExportingMetricReader } from '@hotmeter/sdk';
import { AggregationTemporality, AggregationType, InMemoryMetricExporter } from '@opentelemetry/sdk-metrics';
import { expect, test, vi } from 'vitest';
import { exporterContract } from '../../../test/support/exporter-contract.js';
import { metricsOf, setUp } from '../../../test/support/harness.js';

exporterContract('an official exporter behind the bridge', ({ temporality = 'cumulative' } = {}) => {
  const inner = new InMemoryMetricExporter(AggregationTemporality[temporality.toUpperCase()]);
  return {
    exporter: fromOpenTelemetryExporter(inner),
    delivered: () =>
      inner
        .getMetrics()
        .flatMap(metricsOf)
        .map(({ descriptor }) => descriptor.name),
  };
});

test("the exporter's choice of aggregation holds, and it gets an official resource", async () => {
  const inner = new InMemoryMetricExporter(AggregationTemporality.DELTA);
  inner.selectAggregation = (type) =>
    type === 'HISTOGRAM'
      ? { type: AggregationType.EXPLICIT_BUCKET_HISTOGRAM, options: { boundaries: [7] } }
      : { type: AggregationType.DROP };
  const provider = new MeterProvider({
    readers: [new PeriodicExportingMetricReader({ exporter: fromOpenTelemetryExporter(inner) })],
  });
  provider
    .getMeter('m')
    .createHistogram('h')
    .record(8, { big: 2n ** 60n });
  provider.getMeter('m').createCounter('c').add(1);
  await provider.shutdown();
  const [collection] = inner.getMetrics();
  expect(metricsOf(collection)).toMatchObject([
    {
      dataPoints: [
        {
          attributes: { big: '1152921504606846976' },
          value: { buckets: { boundaries: [7], counts: [0, 1] } },
        },
      ],
    },
  ]);
  expect(collection.resource.merge({ attributes: { a: 1 } }).attributes).toMatchObject({
    a: 1,
    'telemetry.sdk.name': 'hotmeter',
  });
});

test.each([
  ['reports a failure', (_, done) => done({ code: 1, error: new Error('quota') })],
  [
    'throws',
    () => {
      throw new Error('quota');
    },
  ],
  ['rejects', () => Promise.reject(new Error('quota'))],
])('an exporter that %s gives a result with its message', async (_, send) => {
  const result = await fromOpenTelemetryExporter({ export: send }).export(await setUp().collect());
  expect(result.error).toMatchObject({ kind: 'internal-failure', message: expect.stringContaining('quota') });
});

test('an exporter that never calls back holds up one more export, and no others', async () => {
  const send = vi.fn();
  const exporter = fromOpenTelemetryExporter({ export: send });
  const calls = [];
  for (let i = 0; i < 3; i++) {
    const { error } = await exporter.export(await setUp().collect(), { signal: AbortSignal.timeout(20) });
    calls.push([error.kind, send.mock.calls.length]);
  }
  expect(calls).toEqual([
    ['timeout', 1],
    ['timeout', 1],
    ['timeout', 2],
  ]);
});

/** A delta exporter whose first export calls back after `firstMillis`, or never. */
function slowAtFirst(firstMillis) {
  vi.useFakeTimers();
  const sent = [];
  const exporter = fromOpenTelemetryExporter({
    selectAggregationTemporality: () => AggregationTemporality.DELTA,
    export(collection, done) {
      sent.push(metricsOf(collection)[0].dataPoints[0].value);
      if (sent.length > 1) done({ code: 0 });
      else if (firstMillis) setTimeout(done, firstMillis, { code: 0 });
    },
  });
  const reader = new PeriodicExportingMetricReader({
    exporter,
    exportIntervalMillis: 1000,
    exportTimeoutMillis: 100,
  });
  return { sent, counter: new MeterProvider({ readers: [reader] }).getMeter('m').createCounter('c') };
}

test('a slow exporter is never called twice at a time, and loses no delta', async () => {
  const { sent, counter } = slowAtFirst(5500);
  for (const amount of [1, 10, 100, 1000]) {
    counter.add(amount);
    await vi.advanceTimersByTimeAsync(1000);
  }
  expect(sent).toEqual([1]);
  await vi.advanceTimersByTimeAsync(3000);
  expect(sent).toEqual([1, 1110]);
});

test('an export that never calls back is given up after two minutes', async () => {
  const { sent, counter } = slowAtFirst();
  counter.add(1);
  await vi.advanceTimersByTimeAsync(1000);
  counter.add(2);
  await vi.advanceTimersByTimeAsync(119_000);
  expect(sent).toEqual([1]);
  await vi.advanceTimersByTimeAsync(2000);
  expect(sent).toEqual([1, 2]);
});
