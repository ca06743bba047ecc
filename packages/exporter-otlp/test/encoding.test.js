import { fromOpenTelemetryExporter, registerWithOpenTelemetry } from '@hotmeter/bridge-otel';
import * as otel from '@opentelemetry/api';
import { OTLPMetricExporter as OfficialExporter } from '@opentelemetry/exporter-metrics-otlp-proto';
import { expect, onTestFinished, test } from 'vitest';
import { exporterContract } from '../../../test/support/exporter-contract.js';
import { pointsOf, setUp } from '../../../test/support/harness.js';
import { OtlpRequest, receiver, toPlain, wireMetrics } from '../../../test/support/otlp.js';
import { counted, open } from './support.js';

for (const protocol of ['http/protobuf', 'http/json']) {
  exporterContract(`OTLPMetricExporter by ${protocol}`, async (options) => {
    const { url, accepted } = await receiver();
    return {
      exporter: open({ url, protocol, ...options }),
      delivered: () => accepted.flatMap(wireMetrics).map(({ name }) => name),
    };
  });
}

const span = { traceId: '5b8efff798038103d269b633813fc60c', spanId: 'eee19b7ec3c1b174', traceFlags: 1 };

async function everyType(attributes) {
  const { provider, collect } = setUp({
    resource: { attributes: { zone: 'a' }, schemaUrl: 'https://example.com/r' },
    temporality: { counter: 'delta' },
    views: [
      { instrumentName: 'exponential', aggregation: { type: 'exponential-histogram', maxScale: -1 } },
      { instrumentName: 'counter', attributeKeys: { exclude: ['user'] } },
    ],
  });
  registerWithOpenTelemetry(provider);
  onTestFinished(() => otel.metrics.disable());
  const meter = provider.getMeter('lib', '1.0', {
    schemaUrl: 'https://example.com/s',
    attributes: { shard: 2 },
  });
  meter
    .createCounter('counter', { description: 'Größe 😀', unit: 'By' })
    .add(1.5, { ...attributes, user: 'u' }, otel.trace.setSpanContext(otel.ROOT_CONTEXT, span));
  meter.createUpDownCounter('int', { valueType: 0 }).add(-(2 ** 60));
  meter.createGauge('huge', { valueType: 0 }).record(1e30);
  for (const value of [0, 3, 300])
    meter.createHistogram('histogram', { advice: { explicitBucketBoundaries: [1, 2] } }).record(value);
  for (const value of [0, 0.01, 0.01, -5]) meter.createUpDownCounter('exponential').add(value);
  return collect();
}

async function onTheWire(metrics, protocol) {
  const { url, accepted } = await receiver();
  expect(await open({ url, protocol }).export(metrics)).toEqual({ ok: true });
  return accepted[0];
}

const VALUES = [
  ['é"\n'.repeat(100), { stringValue: 'é"\n'.repeat(100) }],
  ['a\ud800b', { stringValue: 'a\ufffdb' }],
  [false, { boolValue: false }],
  [0, { intValue: '0' }],
  [-(2 ** 32), { intValue: '-4294967296' }],
  [2 ** 53 - 1, { intValue: '9007199254740991' }],
  [-(2n ** 63n), { intValue: '-9223372036854775808' }],
  [0.5, { doubleValue: 0.5 }],
  [-Infinity, { doubleValue: '-Infinity' }],
  [new Uint8Array([97]), { bytesValue: 'YQ==' }],
  [[1, null], { arrayValue: { values: [{ intValue: '1' }, {}] } }],
  [{ k: true }, { kvlistValue: { values: [{ key: 'k', value: { boolValue: true } }] } }],
];

test.each(['http/protobuf', 'http/json'])('every type of metric and value arrives: %s', async (protocol) => {
  const metrics = await everyType(Object.fromEntries(VALUES.map(([value], i) => [`k${10 + i}`, value])));
  const [{ startTimeUnixNano, timeUnixNano, exemplars }] = pointsOf(metrics);
  const id = (hex) => (protocol === 'http/json' ? hex : Buffer.from(hex, 'hex').toString('base64'));
  const [{ resource, schemaUrl, scopeMetrics }] = (await onTheWire(metrics, protocol)).resourceMetrics;
  expect([resource.attributes.at(-1), schemaUrl]).toEqual([
    { key: 'zone', value: { stringValue: 'a' } },
    'https://example.com/r',
  ]);
  const counter = {
    attributes: VALUES.map(([, value], i) => ({ key: `k${10 + i}`, value })),
    startTimeUnixNano: `${startTimeUnixNano}`,
    timeUnixNano: `${timeUnixNano}`,
    asDouble: 1.5,
    exemplars: [
      {
        asDouble: 1.5,
        timeUnixNano: `${exemplars[0].timeUnixNano}`,
        traceId: id(span.traceId),
        spanId: id(span.spanId),
        filteredAttributes: [{ key: 'user' }],
      },
    ],
  };
  const exponential = {
    count: '4',
    min: -5,
    max: 0.01,
    scale: -1,
    zeroCount: '1',
    positive: { offset: -4, bucketCounts: ['2'] },
    negative: { offset: 1, bucketCounts: ['1'] },
  };
  expect(scopeMetrics).toMatchObject([
    {
      scope: { name: 'lib', version: '1.0', attributes: [{ key: 'shard', value: { intValue: '2' } }] },
      schemaUrl: 'https://example.com/s',
      metrics: [
        {
          name: 'counter',
          description: 'Größe 😀',
          unit: 'By',
          sum: { aggregationTemporality: 1, isMonotonic: true, dataPoints: [counter] },
        },
        {
          sum: {
            aggregationTemporality: 2,
            isMonotonic: false,
            dataPoints: [{ asInt: '-1152921504606846976' }],
          },
        },
        { gauge: { dataPoints: [{ asDouble: 1e30 }] } },
        {
          histogram: {
            aggregationTemporality: 2,
            dataPoints: [
              {
                count: '3',
                sum: 303,
                min: 0,
                max: 300,
                bucketCounts: ['1', '0', '2'],
                explicitBounds: [1, 2],
              },
            ],
          },
        },
        { exponentialHistogram: { dataPoints: [exponential] } },
      ],
    },
  ]);
  expect(scopeMetrics[0].metrics[4].exponentialHistogram.dataPoints[0]).not.toHaveProperty('sum');
});

test('the JSON and the protobuf of many points say the same', async () => {
  const metrics = await counted(Array.from({ length: 1500 }, (_, i) => i / 3));
  expect(toPlain(OtlpRequest.fromObject(await onTheWire(metrics, 'http/json')))).toEqual(
    await onTheWire(metrics, 'http/protobuf'),
  );
});

test('messages on either side of each size of length prefix arrive whole', async () => {
  const { meter, collect } = setUp();
  const texts = [128, 16_384].flatMap((edge) =>
    Array.from({ length: 80 }, (_, i) => 'x'.repeat(edge + 5 - i)),
  );
  for (let i = 0; i < 300; i++) texts.push(`${i}`.padEnd(5000, '€'));
  for (const text of texts) meter.createCounter('c').add(1, { text });
  const [{ sum }] = wireMetrics(await onTheWire(await collect()));
  expect(sum.dataPoints.map(({ attributes }) => attributes[0].value.stringValue)).toEqual(texts);
});

test('series that stay are sent alike every time, while others come and go', async () => {
  const { meter, collect } = setUp({ temporality: 'delta' });
  for (let round = 0; round < 12; round++) {
    for (let i = 0; i < 1000; i++)
      meter.createCounter('c').add(1, { id: `${i < 50 ? i : round * 1000 + i}`.padEnd(40 + (i % 5), 'é') });
    meter.createCounter('c').add(1);
    meter.createHistogram('h').record(1, { steady: true });
    const metrics = await collect();
    const sent = wireMetrics(await onTheWire(metrics)).flatMap(
      ({ sum, histogram }) => (sum ?? histogram).dataPoints,
    );
    const plain = sent.map(({ attributes = [] }) =>
      Object.fromEntries(attributes.map(({ key, value }) => [key, value.stringValue ?? value.boolValue])),
    );
    expect(plain).toEqual(pointsOf(metrics).map(({ attributes }) => attributes));
  }
});

test('the official OTLP exporter, behind the bridge, sends the same points', async () => {
  const metrics = await everyType({ a: 'x', b: [1, 2] });
  const { url, accepted } = await receiver();
  const official = fromOpenTelemetryExporter(new OfficialExporter({ url }));
  expect([await official.export(metrics), await official.shutdown()]).toEqual([{ ok: true }, { ok: true }]);
  const [counter, , , histogram] = wireMetrics(await onTheWire(metrics));
  delete counter.sum.dataPoints[0].exemplars;
  expect(wireMetrics(accepted[0])).toMatchObject([
    counter,
    { name: 'int' },
    { name: 'huge' },
    { histogram: histogram.histogram },
    { name: 'exponential' },
  ]);
});
