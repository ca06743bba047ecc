import { expect, test } from 'vitest';
import { OPEN_METRICS, scraped } from './support.js';

const linesOf = async (body) =>
  (await body(OPEN_METRICS)).split('\n').filter((line) => /^(# TYPE|[^#])/.test(line));

test('of two counters that clash through _created, the second loses its type and its exemplars', async () => {
  const { meter, body } = scraped({}, { exemplarFilter: 'always-on' });
  meter.createCounter('orders').add(1);
  meter.createCounter('orders.created').add(2);
  expect(await linesOf(body)).toEqual([
    '# TYPE orders counter',
    expect.stringMatching(/^orders_total 1 # /),
    '# TYPE orders_created_total unknown',
    'orders_created_total 2',
  ]);
});

test("a counter does not take the name of a histogram's sample", async () => {
  const { meter, body } = scraped();
  meter.createCounter('h.count').add(2);
  meter.createHistogram('h').record(1);
  expect(await linesOf(body)).toEqual(
    expect.arrayContaining(['# TYPE h_count_total unknown', '# TYPE h histogram']),
  );
});

test('a histogram whose _created is taken keeps every sample', async () => {
  const { meter, body } = scraped();
  meter.createHistogram('h', { advice: { explicitBucketBoundaries: [] } }).record(3);
  meter.createGauge('h.created').record(2);
  expect(await linesOf(body)).toEqual([
    '# TYPE h_bucket unknown',
    'h_bucket{le="+Inf"} 1',
    '# TYPE h_sum unknown',
    'h_sum 3',
    '# TYPE h_count unknown',
    'h_count 1',
    '# TYPE h_created gauge',
    'h_created 2',
  ]);
});

test('a counter without _total keeps its name', async () => {
  const { meter, body } = scraped({ translationStrategy: 'NoTranslation' });
  meter.createCounter('bytes_sent').add(1);
  expect(await linesOf(body)).toEqual(['# TYPE bytes_sent unknown', 'bytes_sent 1']);
});

test.each([
  ['no sum', 'Gauge', 0, ['h_count 1']],
  ['a negative bound', 'Histogram', -1, ['h_sum 3', 'h_count 1']],
])('a histogram with %s has only buckets, unlike in the text format', async (_, kind, bound, inText) => {
  const aggregation = { type: 'explicit-bucket-histogram', boundaries: [bound] };
  const { meter, samples } = scraped({}, { views: [{ aggregation }] });
  meter[`create${kind}`]('h').record(3);
  const buckets = [`h_bucket{le="${bound}"} 0`, 'h_bucket{le="+Inf"} 1'];
  expect([await samples(OPEN_METRICS), await samples()]).toEqual([buckets, [...buckets, ...inText]]);
});

test("a NUL in an exemplar, which would end Prometheus's reading, is replaced", async () => {
  const { meter, samples } = scraped(
    {},
    { exemplarFilter: 'always-on', views: [{ attributeKeys: { include: [] } }] },
  );
  meter.createCounter('c').add(1, { a: '\0' });
  expect((await samples(OPEN_METRICS))[0]).toContain('# {a="\uFFFD"}');
});
