import { fromOpenTelemetryExporter } from '@hotmeter/bridge-otel';
import { MeterProvider, PeriodicExportingMetricReader } from '@hotmeter/sdk';
import {
  AggregationTemporality,
  AggregationType,
  createAllowListAttributesProcessor,
  InMemoryMetricExporter,
} from '@opentelemetry/sdk-metrics';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { metricsOf } from '../../../test/support/harness.js';
import { officialSdk } from './official-sdk.js';

// Where the two SDKs differ on purpose, these inputs stay clear. docs/migration.md lists those places.

const INSTRUMENTS = {
  counter: (meter) => (value, attributes) => meter.createCounter('counter').add(Math.abs(value), attributes),
  integer: (meter) => (value, attributes) =>
    meter.createCounter('integer', { valueType: 0 }).add(value, attributes),
  upDown: (meter) => (value, attributes) => meter.createUpDownCounter('upDown').add(value, attributes),
  gauge: (meter) => (value, attributes) => meter.createGauge('gauge').record(value, attributes),
  histogram: (meter) => (value, attributes) => meter.createHistogram('histogram').record(value, attributes),
  advised: (meter) => (value, attributes) =>
    meter
      .createHistogram('advised', { advice: { explicitBucketBoundaries: [1, 2.5, 64] } })
      .record(value, attributes),
  exponential: (meter) => (value, attributes) =>
    meter.createHistogram('exponential').record(value || 1, attributes),
  filtered: (meter) => (value, attributes) => meter.createCounter('filtered').add(value, attributes),
  observed(meter) {
    const totals = new Map();
    meter
      .createObservableCounter('observed')
      .addCallback((result) => totals.forEach((total, a) => result.observe(total, { a })));
    return (value, { a = 'none' }) => totals.set(a, (totals.get(a) ?? 0) + Math.abs(value));
  },
};

function both(temporality) {
  const exporter = new InMemoryMetricExporter(temporality);
  const ours = new MeterProvider({
    readers: [new PeriodicExportingMetricReader({ exporter: fromOpenTelemetryExporter(exporter) })],
    views: [
      { instrumentName: 'exponential', aggregation: { type: 'exponential-histogram', maxSize: 20 } },
      { instrumentName: 'filtered', attributeKeys: { include: ['a'] } },
    ],
  });
  const views = [
    {
      instrumentName: 'exponential',
      aggregation: { type: AggregationType.EXPONENTIAL_HISTOGRAM, options: { maxSize: 20 } },
    },
    { instrumentName: 'filtered', attributesProcessors: [createAllowListAttributesProcessor(['a'])] },
  ];
  const metrics = async () => {
    exporter.reset();
    await ours.forceFlush();
    return exporter.getMetrics().flatMap(metricsOf);
  };
  return [
    { provider: ours, metrics },
    officialSdk({ views }, { aggregationTemporalitySelector: () => temporality }),
  ];
}

/** The official SDK writes a side that has no buckets as one empty bucket. */
const withoutBlanks = ({ negative, ...rest }) => ({
  ...rest,
  negative: negative.bucketCounts.filter(Boolean),
});

function comparable(metrics) {
  const points = metrics.flatMap(
    ({ descriptor: { name, valueType }, dataPointType, isMonotonic, dataPoints }) =>
      dataPoints.map(({ attributes, value }) => [
        `${name} ${JSON.stringify(attributes, ['a', 'b', 'c'])}`,
        { valueType, dataPointType, isMonotonic, value: value.positive ? withoutBlanks(value) : value },
      ]),
  );
  return [points.length, Object.fromEntries(points)];
}

const measurement = fc.record({
  name: fc.constantFrom(...Object.keys(INSTRUMENTS)),
  // Eighths add up exactly, in whichever order an SDK adds them.
  value: fc.oneof(fc.integer({ min: -80, max: 80 }), fc.nat(100_000)).map((eighths) => eighths / 8),
  attributes: fc.record(
    { a: fc.constantFrom('x', 'y', 1), b: fc.boolean(), c: fc.constantFrom(['p'], ['p', 'q']) },
    { requiredKeys: [], noNullPrototype: true },
  ),
});

test.each(['CUMULATIVE', 'DELTA'])(
  'the same measurements give the same %s points as the official SDK',
  async (temporality) => {
    const property = fc.asyncProperty(
      fc.array(fc.array(measurement, { maxLength: 120, size: 'max' }), { minLength: 1, maxLength: 4 }),
      async (intervals) => {
        const sdks = both(AggregationTemporality[temporality]);
        const recorders = sdks.map(({ provider }) =>
          Object.fromEntries(
            Object.entries(INSTRUMENTS).map(([name, make]) => [name, make(provider.getMeter('m'))]),
          ),
        );
        for (const measurements of intervals) {
          for (const { name, value, attributes } of measurements)
            for (const record of recorders) record[name](value, attributes);
          expect(comparable(await sdks[0].metrics())).toEqual(comparable(await sdks[1].metrics()));
        }
        await sdks[0].provider.shutdown();
      },
    );
    await fc.assert(property, { seed: 6, numRuns: 150 });
  },
);
