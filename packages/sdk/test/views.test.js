import { describe, expect, test } from 'vitest';
import { codes, messages, setUp } from '../../../test/support/harness.js';

const attributes = { a: 1, b: 2, c: 3 };

async function streams(options, advice) {
  const { meter, metrics } = setUp(options);
  meter.createHistogram('h', { advice }).record(4, attributes);
  return metrics();
}

const keysOf = (metrics) =>
  metrics.map(({ name, dataPoints }) => `${name}:${Object.keys(dataPoints[0].attributes).join('')}`);

test.each([
  [{ instrumentName: 'HTTP.Calls' }, ['http.calls']],
  [{ instrumentName: 'http.*' }, ['http.calls', 'http.time']],
  [{ instrumentName: '*.????' }, ['http.time', 'httpx.size']],
  [{ instrumentName: '*' }, ['http.calls', 'http.time', 'httpx.size']],
  [{ instrumentType: 'gauge' }, ['httpx.size']],
  [{ instrumentUnit: 's' }, ['http.time']],
  [{ meterName: 'one' }, ['http.calls', 'http.time']],
  [{ meterVersion: '2' }, ['httpx.size']],
  [{ meterSchemaUrl: 'https://example.com/2' }, ['httpx.size']],
  [{ meterName: 'one', instrumentType: 'gauge' }, []],
])('a view selects by %j', async (selector, expected) => {
  const { provider, metrics } = setUp({ views: [{ ...selector, description: 'selected' }] });
  provider.getMeter('one', '1').createCounter('http.calls').add(1);
  provider.getMeter('one', '1').createHistogram('http.time', { unit: 's' }).record(1);
  provider.getMeter('two', '2', { schemaUrl: 'https://example.com/2' }).createGauge('httpx.size').record(1);
  expect((await metrics()).filter(({ description }) => description).map(({ name }) => name)).toEqual(
    expected,
  );
});

test('a view sets the name, description, keys and aggregation', async () => {
  const aggregation = { type: 'explicit-bucket-histogram', boundaries: [3], recordMinMax: false };
  expect(
    await streams({
      views: [
        { instrumentName: 'h', name: 'n', description: 'd', attributeKeys: { include: ['a'] }, aggregation },
      ],
    }),
  ).toMatchObject([
    {
      name: 'n',
      description: 'd',
      dataPoints: [{ attributes: { a: 1 }, bucketCounts: [0, 1], min: undefined }],
    },
  ]);
});

test.each([
  [{ exclude: ['a'] }, 'h:bc'],
  [{ include: ['a', 'b'], exclude: ['a'] }, 'h:b'],
  [{ include: [] }, 'h:'],
])('a view keeps the keys that %j leaves', async (attributeKeys, expected) => {
  expect(keysOf(await streams({ views: [{ attributeKeys }] }))).toEqual([expected]);
});

test.each([
  ['default', ['histogram']],
  ['drop', []],
  ['sum', ['sum']],
  ['last-value', ['gauge']],
  ['exponential-histogram', ['exponential-histogram']],
])('a view can choose the aggregation %s', async (type, expected) => {
  expect((await streams({ views: [{ aggregation: { type } }] })).map((metric) => metric.type)).toEqual(
    expected,
  );
});

test('advised attribute keys and bounds hold unless a view has its own', async () => {
  const advice = { attributeKeys: ['a'], explicitBucketBoundaries: [1] };
  const view = {
    attributeKeys: { include: ['b'] },
    aggregation: { type: 'explicit-bucket-histogram', boundaries: [2] },
  };
  const [[advised], [viewed]] = [
    await streams({ views: [{ description: 'd' }] }, advice),
    await streams({ views: [view] }, advice),
  ];
  expect([
    keysOf([advised, viewed]),
    advised.dataPoints[0].explicitBounds,
    viewed.dataPoints[0].explicitBounds,
  ]).toEqual([['h:a', 'h:b'], [1], [2]]);
});

test("a reader chooses the default aggregation by kind, and a view's wins", async () => {
  const reader = {
    aggregationSelector: (type) => ({ type: type === 'histogram' ? 'exponential-histogram' : 'default' }),
  };
  expect(await streams({ reader })).toMatchObject([{ type: 'exponential-histogram' }]);
  expect(await streams({ reader, views: [{ aggregation: { type: 'sum' } }] })).toMatchObject([
    { type: 'sum' },
  ]);
});

describe('several views on one instrument', () => {
  const views = [
    { instrumentName: 'h', name: 'x', attributeKeys: { include: ['a', 'b'] } },
    { instrumentName: 'h', name: 'y' },
    { instrumentName: '*', attributeKeys: { exclude: ['b'] } },
  ];

  test('each makes a stream', async () => {
    expect(keysOf(await streams({ views }))).toEqual(['x:ab', 'y:abc', 'h:ac']);
  });

  test('composable matching merges them into one stream for each name', async () => {
    expect(keysOf(await streams({ views, viewMatchingMode: 'composable' }))).toEqual(['x:a', 'y:ac']);
    expect(
      await streams({
        views: [{ aggregation: { type: 'drop' }, description: 'd' }, { aggregation: { type: 'sum' } }],
        viewMatchingMode: 'composable',
      }),
    ).toMatchObject([{ type: 'sum', description: 'd' }]);
  });

  test('two with the same result count a measurement once', async () => {
    expect(await streams({ views: [{ instrumentName: 'h' }, { instrumentName: '*' }] })).toMatchObject([
      { dataPoints: [{ count: 1 }] },
    ]);
  });
});

test('a histogram of an instrument that takes negative values has no sum', async () => {
  const { meter, points } = setUp({ views: [{ aggregation: { type: 'explicit-bucket-histogram' } }] });
  meter.createGauge('g').record(-4);
  expect(await points()).toMatchObject([{ count: 1, sum: undefined, min: -4 }]);
});

test('a view with a bad selector is ignored, not widened', async () => {
  expect(
    await streams({ views: [{ instrumentType: 'histgram', aggregation: { type: 'drop' } }] }),
  ).toHaveLength(1);
  expect(messages()).toContain('views[0]: instrumentType must be');
});

test('a view that cannot apply to an observable is reported, and the default is used', async () => {
  const { meter, metrics } = setUp({ views: [{ aggregation: { type: 'exponential-histogram' } }] });
  meter.createObservableGauge('g').addCallback((result) => result.observe(1));
  expect([await metrics(), codes()]).toMatchObject([[{ type: 'gauge' }], ['invalid-option']]);
});

test("advised bounds win over a reader's default ones", async () => {
  const reader = { aggregationSelector: () => ({ type: 'explicit-bucket-histogram', boundaries: [100] }) };
  const boundsOf = async (advice) => (await streams({ reader }, advice))[0].dataPoints[0].explicitBounds;
  expect([await boundsOf({ explicitBucketBoundaries: [1] }), await boundsOf()]).toEqual([[1], [100]]);
});

test('views that keep the same keys in other words make one stream', async () => {
  const views = [{ include: ['b', 'a'] }, { include: ['a', 'b', 'c', 'a'], exclude: ['c'] }].map(
    (attributeKeys) => ({ attributeKeys }),
  );
  expect([keysOf(await streams({ views })), codes()]).toEqual([['h:ab'], []]);
});

test('a view that gives many instruments one name gets a warning', () => {
  const { meter } = setUp({ views: [{ instrumentName: 'http.*', name: 'http' }] });
  meter.createCounter('http.calls');
  expect(codes()).toEqual([]);
  meter.createCounter('http.errors');
  expect(messages()).toMatch(/"http.errors".*"http.calls" the one name "http"/);
});

test('among many views, an instrument finds just those that select it, in their order', async () => {
  const patterns = ['*', 'h', 'H*', '*h', '?', '*h*', 'x', 'hh', '*x', '', 'h?'];
  const views = patterns.map((instrumentName, i) => ({ instrumentName, name: `v${i}` }));
  views.push({ meterName: 'test', name: 'byMeter' }, { meterName: 'h', name: 'wrong' });
  expect((await streams({ views })).map(({ name }) => name).join()).toBe('v0,v1,v2,v3,v4,v5,byMeter');
});
