import { fromOpenTelemetryProducer } from '@hotmeter/bridge-otel';
import { ManualMetricReader, MeterProvider } from '@hotmeter/sdk';
import * as official from '@opentelemetry/sdk-metrics';
import { expect, test } from 'vitest';
import { codes } from '../../../test/support/harness.js';

class Source extends official.MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
}

function officialProducer(options) {
  const producer = new Source(options);
  const aggregation = { type: official.AggregationType.EXPONENTIAL_HISTOGRAM };
  const views = [{ instrumentName: 'exponential', aggregation }];
  return { producer, meter: new official.MeterProvider({ readers: [producer], views }).getMeter('m', '2') };
}

async function collect(...producers) {
  const reader = new ManualMetricReader({ metricProducers: producers.map(fromOpenTelemetryProducer) });
  new MeterProvider({ readers: [reader] });
  return (await reader.collect()).value.scopeMetrics;
}

test.each([
  ['cumulative', official.AggregationTemporality.CUMULATIVE],
  ['delta', official.AggregationTemporality.DELTA],
])('every kind of %s point comes through', async (temporality, chosen) => {
  const { producer, meter } = officialProducer({ aggregationTemporalitySelector: () => chosen });
  meter.createCounter('counter', { unit: 's', description: 'd' }).add(2, { a: 1 });
  meter.createUpDownCounter('level').add(-3);
  meter.createGauge('gauge').record(4);
  meter.createHistogram('explicit', { advice: { explicitBucketBoundaries: [1] } }).record(5);
  meter.createHistogram('exponential').record(1);
  const [{ scope, metrics }] = await collect(producer);
  expect(scope).toMatchObject({ name: 'm', version: '2' });
  const names = ['counter', 'level', 'gauge', 'explicit', 'exponential'];
  expect(names.map((name) => metrics.find((metric) => metric.name === name))).toMatchObject([
    {
      unit: 's',
      description: 'd',
      temporality,
      isMonotonic: true,
      dataPoints: [{ attributes: { a: 1 }, value: 2 }],
    },
    { type: 'sum', isMonotonic: false, dataPoints: [{ value: -3 }] },
    { type: 'gauge', dataPoints: [{ value: 4 }] },
    { temporality, dataPoints: [{ count: 1, sum: 5, min: 5, explicitBounds: [1], bucketCounts: [0, 1] }] },
    {
      type: 'exponential-histogram',
      dataPoints: [{ count: 1, positive: { offset: -1, bucketCounts: [1] } }],
    },
  ]);
});

test('times keep their nanoseconds, and a fault loses nothing else', async () => {
  const point = { attributes: {}, startTime: [1, 2], endTime: [1_700_000_000, 3], value: 1 };
  const good = {
    descriptor: { name: 'good' },
    dataPointType: official.DataPointType.GAUGE,
    dataPoints: [point],
  };
  const scopeMetrics = [{ scope: { name: 'm' }, metrics: [{ ...good, dataPointType: 9 }, good] }];
  const partial = {
    collect: async () => ({ resourceMetrics: { scopeMetrics }, errors: [new Error('half')] }),
  };
  const [{ metrics }] = await collect(partial, { collect: () => Promise.reject(new Error('all')) }, {});
  expect(metrics).toMatchObject([
    {
      name: 'good',
      dataPoints: [{ startTimeUnixNano: 1_000_000_002n, timeUnixNano: 1_700_000_000_000_000_003n }],
    },
  ]);
  expect(codes()).toEqual(['invalid-option', 'callback-failed', 'callback-failed', 'callback-failed']);
});
