import { ManualMetricReader, MeterProvider } from '@hotmeter/sdk';
import { describe, expect, test, vi } from 'vitest';
import { codes, messages, OVERFLOW, reading, setUp } from '../../../test/support/harness.js';

const [A, B, C, D] = ['A', 'B', 'C', 'D'].map((id) => ({ id }));

test('two readers each see three intervals in their own temporality', async () => {
  const [cumulative, delta] = ['cumulative', 'delta'].map((temporality) =>
    reading(new ManualMetricReader({ temporality })),
  );
  const counter = new MeterProvider({ readers: [cumulative.reader, delta.reader] })
    .getMeter('m')
    .createCounter('c');
  const seen = [];
  for (const interval of [
    [
      [1, A],
      [2, B],
    ],
    [],
    [
      [5, A],
      [2, C],
      [10, B],
    ],
  ]) {
    for (const [value, attributes] of interval) counter.add(value, attributes);
    seen.push(
      [await cumulative.values(), await delta.values()].map((values) =>
        Object.fromEntries(values.map(([{ id }, value]) => [id, value])),
      ),
    );
  }
  expect(seen).toEqual([
    [
      { A: 1, B: 2 },
      { A: 1, B: 2 },
    ],
    [{ A: 1, B: 2 }, {}],
    [
      { A: 6, C: 2, B: 12 },
      { A: 5, C: 2, B: 10 },
    ],
  ]);
});

test.each([
  ['cumulative', 'ccccc'],
  ['delta', 'dcddc'],
  ['low-memory', 'dcdcc'],
  [{ 'up-down-counter': 'delta' }, 'cdccc'],
  [(type) => (type.startsWith('observable') ? 'delta' : 'cumulative'), 'cccdd'],
])('a reader chooses temporality by instrument kind: %s', async (temporality, expected) => {
  const { meter, metrics } = setUp({ temporality });
  meter.createCounter('a').add(1);
  meter.createUpDownCounter('b').add(1);
  meter.createHistogram('c').record(1);
  meter.createObservableCounter('d').addCallback((result) => result.observe(1));
  meter.createObservableUpDownCounter('e').addCallback((result) => result.observe(1));
  expect((await metrics()).map((metric) => metric.temporality[0]).join('')).toBe(expected);
});

test.each([
  ['cumulative', [[{}, 3]]],
  ['delta', []],
])('a gauge that was recorded once, at the second %s collection', async (temporality, second) => {
  const { meter, values } = setUp({ temporality });
  meter.createGauge('g').record(3);
  expect([await values(), await values()]).toEqual([[[{}, 3]], second]);
});

test('a delta histogram starts each interval afresh, and a collection is a snapshot', async () => {
  const { meter, points } = setUp({ temporality: 'delta' });
  const histogram = meter.createHistogram('h', { advice: { explicitBucketBoundaries: [5] } });
  histogram.record(9);
  const first = await points();
  histogram.record(2);
  expect([first, await points()]).toMatchObject([
    [{ sum: 9, min: 9, max: 9, bucketCounts: [0, 1] }],
    [{ sum: 2, min: 2, max: 2, bucketCounts: [1, 0] }],
  ]);
});

describe('start times', () => {
  test('under cumulative, each series keeps the time of its first measurement', async () => {
    vi.useFakeTimers({ toFake: ['Date'], now: 1000 });
    const { meter, points } = setUp();
    for (const [time, attributes] of [
      [2000, A],
      [3000, B],
      [4000, A],
    ]) {
      vi.setSystemTime(time);
      meter.createCounter('c').add(1, attributes);
      await points();
    }
    expect((await points()).map((point) => point.startTimeUnixNano)).toEqual([
      2_000_000_000n,
      3_000_000_000n,
    ]);
  });

  test("under delta, a point starts at the previous collection's time", async () => {
    const { meter, points } = setUp({ temporality: 'delta' });
    meter.createCounter('c').add(1, A);
    const [first] = await points();
    meter.createCounter('c').add(1, B);
    const [second] = await points();
    expect(second.startTimeUnixNano).toBe(first.timeUnixNano);
    expect(second.timeUnixNano).toBeGreaterThan(second.startTimeUnixNano);
  });
});

describe('the cardinality limit', () => {
  test('exactly `limit` sets keep their point, the rest share one, and the empty set takes no slot', async () => {
    const { meter, values } = setUp({ limit: 3 });
    for (const [value, attributes] of [
      [10, A],
      [5, B],
      [8, C],
      [3, D],
      [1, {}],
    ])
      meter.createCounter('c').add(value, attributes);
    expect(await values()).toEqual([
      [{}, 1],
      [OVERFLOW, 3],
      [A, 10],
      [B, 5],
      [C, 8],
    ]);
    expect(codes()).toEqual(['cardinality-limit']);
  });

  test.each([
    [
      '"customer" has the most values: 12.',
      (i) => ({ region: `r${i % 3}`, customer: `secret${i}`, web: true }),
    ],
    ['"tags" has the most values: 6.', (i) => ({ odd: i % 2, tags: [`secret${i >> 1}`] })],
    ['"id" has the most values: 12.', (i) => ({ id: i % 2 ? i >> 1 : `${i >> 1}` })],
    ['"a" or "b" or "c" has the most values: 12.', (i) => ({ a: i, b: i, c: i, d: i })],
  ])('the warning says that %s', (expected, attributesOf) => {
    const counter = setUp({ limit: 12 }).meter.createCounter('c');
    for (let i = 0; i < 20; i++) counter.add(1, attributesOf(i));
    expect(messages()).toContain(expected);
    expect(messages()).not.toContain('secret');
  });

  test("a view's limit wins over the reader's, which wins over the default of 2000", async () => {
    const { meter, metrics } = setUp({
      reader: { cardinalitySelector: (type) => (type === 'gauge' ? 5 : undefined) },
      views: [{ instrumentName: 'viewed', aggregationCardinalityLimit: 2 }],
    });
    for (let i = 0; i < 2100; i++) {
      meter.createGauge('viewed').record(1, { i });
      meter.createGauge('read').record(1, { i });
      meter.createCounter('default').add(1, { i });
    }
    expect((await metrics()).map(({ dataPoints }) => dataPoints.length)).toEqual([3, 6, 2001]);
  });

  test('under delta, each interval has room for `limit` wholly new sets', async () => {
    const { meter, values } = setUp({ temporality: 'delta', limit: 2 });
    for (let i = 0; i < 12; i += 2) {
      for (const id of [i, i + 1]) meter.createCounter('c').add(1, { id });
      expect(new Set(await values())).toEqual(
        new Set([
          [{ id: i }, 1],
          [{ id: i + 1 }, 1],
        ]),
      );
    }
  });

  test("a caller's own overflow attribute joins the one overflow point", async () => {
    const { meter, values } = setUp({ limit: 1 });
    for (const attributes of [OVERFLOW, A, B]) meter.createCounter('c').add(1, attributes);
    expect(await values()).toEqual([
      [OVERFLOW, 2],
      [A, 1],
    ]);
  });
});
