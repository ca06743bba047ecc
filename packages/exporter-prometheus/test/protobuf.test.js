import protobuf from 'protobufjs';
import { expect, test } from 'vitest';
import { PROTOBUF, scraped } from './support.js';

/** A message from its fields, each as `number: 'name type'`. A type that ends in `[]` is repeated. */
function type(name, fields) {
  const message = new protobuf.Type(name);
  for (const [id, text] of Object.entries(fields)) {
    const [field, kind] = text.split(' ');
    message.add(
      new protobuf.Field(
        field,
        Number(id),
        kind.replace('[]', ''),
        kind.endsWith('[]') ? 'repeated' : undefined,
      ),
    );
  }
  return message;
}

const schema = new protobuf.Root()
  .add(type('Label', { 1: 'name string', 2: 'value string' }))
  .add(type('Time', { 1: 'seconds int64' }))
  .add(type('Exemplar', { 1: 'labels Label[]', 2: 'value double', 3: 'time Time' }))
  .add(type('Value', { 1: 'value double', 2: 'exemplar Exemplar', 3: 'created Time' }))
  .add(type('Bucket', { 1: 'count uint64', 2: 'bound double', 3: 'exemplar Exemplar' }))
  .add(type('Span', { 1: 'offset sint32', 2: 'length uint32' }))
  .add(
    type('Histogram', {
      1: 'count uint64',
      2: 'sum double',
      3: 'buckets Bucket[]',
      5: 'schema sint32',
      7: 'zeros uint64',
      12: 'spans Span[]',
      13: 'deltas sint64[]',
      16: 'exemplars Exemplar[]',
    }),
  )
  .add(
    type('Metric', { 1: 'labels Label[]', 2: 'gauge Value', 3: 'counter Value', 7: 'histogram Histogram' }),
  )
  .add(
    type('Family', {
      1: 'name string',
      2: 'help string',
      3: 'type int32',
      4: 'metrics Metric[]',
      5: 'unit string',
    }),
  );

function decode(bytes) {
  const Family = schema.lookupType('Family');
  const families = [];
  for (const reader = protobuf.Reader.create(bytes); reader.pos < reader.len;)
    families.push(Family.toObject(Family.decodeDelimited(reader), { longs: Number }));
  return families;
}

test('writes counters, gauges and classic histograms, with exemplars and start times', async () => {
  const { meter, body } = scraped({}, { exemplarFilter: 'always-on' });
  meter.createCounter('c', { description: 'Help' }).add(2, { 'a.b': '"' });
  meter.createGauge('g').record(-1);
  for (const value of [1, 9])
    meter.createHistogram('h', { advice: { explicitBucketBoundaries: [5] } }).record(value);
  expect(decode(await body(PROTOBUF))).toMatchObject([
    {
      name: 'c_total',
      help: 'Help',
      metrics: [
        {
          labels: [{ name: 'a_b', value: '"' }],
          counter: {
            value: 2,
            exemplar: { value: 2 },
            created: { seconds: expect.closeTo(Date.now() / 1000, -3) },
          },
        },
      ],
    },
    { name: 'g', type: 1, metrics: [{ gauge: { value: -1 } }] },
    {
      name: 'h',
      type: 4,
      metrics: [
        {
          histogram: {
            count: 2,
            sum: 10,
            buckets: [
              { bound: 5, count: 1 },
              { bound: Infinity, count: 2, exemplar: { value: 9 } },
            ],
          },
        },
      ],
    },
  ]);
});

test.each([
  [
    'as a native one',
    { maxScale: 1 },
    [0, 2, 2, 4],
    { schema: 1, zeros: 1, spans: [{ offset: 2, length: 3 }], deltas: [2, -2, 1] },
  ],
  [
    'at the finest schema that Prometheus has',
    {},
    [2],
    { schema: 8, spans: [{ offset: 256, length: 1 }], deltas: [1] },
  ],
  [
    'in classic buckets if it is too coarse',
    { maxScale: -5 },
    [2],
    { buckets: [{ count: 0 }, { bound: 1 }, { bound: 2 ** 32, count: 1 }, { count: 1 }] },
  ],
])('writes an exponential histogram %s', async (_, settings, values, expected) => {
  const { meter, body } = scraped(
    {},
    { views: [{ aggregation: { type: 'exponential-histogram', ...settings } }] },
  );
  for (const value of values) meter.createHistogram('h').record(value);
  const { histogram } = decode(await body(PROTOBUF))[0].metrics[0];
  expect({
    ...histogram,
    buckets: histogram.buckets?.map((bucket) => ({ count: 0, ...bucket })),
  }).toMatchObject({ count: values.length, ...expected });
});

test.each([
  ['Counter', 'requests', 'requests', {}, ['requests_total', undefined]],
  ['Gauge', 'seconds', 's', {}, ['seconds', undefined]],
  ['Counter', 'sent', 'By', {}, ['sent_bytes_total', 'bytes']],
  ['Counter', 'sent', 'By', { translationStrategy: 'NoTranslation' }, ['sent', undefined]],
])(
  'a %s named %s, in %s, with %j, has a unit only as a suffix',
  async (kind, name, unit, options, expected) => {
    const { meter, body } = scraped(options);
    meter[`createObservable${kind}`](name, { unit }).addCallback((result) => result.observe(1));
    const [family] = decode(await body(PROTOBUF));
    expect([family.name, family.unit]).toEqual(expected);
  },
);

test('a point that cannot be native is classic alone, after the others', async () => {
  const { meter, body } = scraped(
    {},
    { views: [{ aggregation: { type: 'exponential-histogram', maxSize: 2 } }] },
  );
  const histogram = meter.createHistogram('h');
  for (const value of [1e-30, 1e30]) histogram.record(value, { range: 'wide' });
  histogram.record(2, { range: 'narrow' });
  const [narrow, wide] = decode(await body(PROTOBUF))[0].metrics.map((metric) => metric.histogram);
  expect([narrow.schema, narrow.deltas, narrow.buckets]).toEqual([8, [1], undefined]);
  expect([wide.schema, wide.buckets.at(-1).count]).toEqual([undefined, 2]);
});

test('an unknown sum is not read as 0', async () => {
  const { meter, body } = scraped({}, { views: [{ aggregation: { type: 'explicit-bucket-histogram' } }] });
  meter.createGauge('g').record(3);
  expect(decode(await body(PROTOBUF))[0].metrics[0].histogram).toMatchObject({ count: 1, sum: NaN });
});

test.each([
  [PROTOBUF, 'a_b'],
  [`${PROTOBUF};escaping=allow-utf-8`, 'a.b'],
  [`${PROTOBUF};q=0.6,text/plain;version=1.0.0;escaping=allow-utf-8;q=0.5`, 'a.b'],
])('Accept: %s gets the name %s', async (accept, name) => {
  const { meter, body } = scraped({ translationStrategy: 'NoTranslation' });
  meter.createGauge('a.b').record(1, { 'a.b': 'x' });
  expect(decode(await body(accept))).toMatchObject([{ name, metrics: [{ labels: [{ name }] }] }]);
});

test('a merged series gets a new start when it loses a part, and keeps that start', async () => {
  let second = 0n;
  let parts;
  const produce = () => {
    second += 10n;
    const dataPoints = parts.map(([code, start, value]) => ({
      attributes: { code },
      startTimeUnixNano: start * 10n ** 9n,
      timeUnixNano: second * 10n ** 9n,
      value,
    }));
    const sum = { type: 'sum', temporality: 'cumulative', isMonotonic: true, dataPoints };
    return [{ scope: { name: 'm' }, metrics: [{ name: 'c', description: '', unit: '', ...sum }] }];
  };
  const { body } = scraped({ metricProducers: [{ produce }] });
  const scrape = async (...given) => {
    parts = given;
    const [{ counter }] = schema.lookupType('Family').decodeDelimited(await body(PROTOBUF)).metrics;
    return [counter.value, Number(counter.created.seconds)];
  };
  expect(await scrape([1, 5n, 3], ['1', 2n, 4])).toEqual([7, 2]);
  expect(await scrape(['1', 2n, 5])).toEqual([5, 10]);
  expect(await scrape(['1', 2n, 6])).toEqual([6, 10]);
  expect(await scrape(['1', 2n, 6], [1, 35n, 1])).toEqual([7, 10]);
  expect(await scrape([1, 45n, 9])).toEqual([9, 45]);
});
