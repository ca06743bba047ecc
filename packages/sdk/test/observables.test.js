import { setTimeout as sleep } from 'node:timers/promises';
import { ManualMetricReader, MeterProvider } from '@hotmeter/sdk';
import { expect, test } from 'vitest';
import { codes, messages, OVERFLOW, reading, setUp } from '../../../test/support/harness.js';

/** Collects once for each round, in which `{ id: value }` is observed. Gives the same shape back. */
async function observe(kind, options, ...rounds) {
  const { meter, values } = setUp(options);
  const seen = [];
  meter[`createObservable${kind}`]('o').addCallback((result) => {
    for (const [id, value] of Object.entries(rounds[seen.length])) result.observe(value, { id });
  });
  while (seen.length < rounds.length)
    seen.push(Object.fromEntries((await values()).map(([{ id }, value]) => [id ?? 'rest', value])));
  return seen;
}

const delta = { temporality: () => 'delta' };

test.each(['Counter', 'UpDownCounter', 'Gauge'])(
  'a set that an observable %s no longer observes is absent',
  async (kind) => {
    expect(await observe(kind, {}, { a: 1, b: 2 }, { b: 3 }, {})).toEqual([{ a: 1, b: 2 }, { b: 3 }, {}]);
  },
);

test('a counter that stays the same has a delta of zero', async () => {
  const rounds = [{ a: 1000 }, { a: 1000 }, { a: 1000 }];
  expect(await observe('Counter', {}, ...rounds)).toEqual(rounds);
  expect(await observe('Counter', delta, ...rounds)).toEqual([{ a: 1000 }, { a: 0 }, { a: 0 }]);
});

test('a counter that falls was reset, while an up-down counter just fell', async () => {
  expect(await observe('Counter', delta, { a: 100 }, { a: 5 })).toEqual([{ a: 100 }, { a: 5 }]);
  expect(await observe('UpDownCounter', delta, { a: 100 }, { a: 5 })).toEqual([{ a: 100 }, { a: -95 }]);
});

test('a set that skips a collection is not counted twice', async () => {
  expect(await observe('Counter', delta, { a: 100 }, {}, { a: 101 })).toEqual([{ a: 100 }, {}, { a: 1 }]);
});

test('sums that a view merges add up, and one that vanishes is no change', async () => {
  const views = [{ attributeKeys: { exclude: ['id'] } }];
  expect(await observe('Counter', { views }, { a: 4, b: 5 })).toEqual([{ rest: 9 }]);
  expect(await observe('Counter', { views, ...delta }, { a: 4, b: 5 }, { b: 6 })).toEqual([
    { rest: 9 },
    { rest: 1 },
  ]);
});

test('past the limit, totals stay exact', async () => {
  expect(await observe('Counter', { limit: 1 }, { a: 1, b: 2, c: 4 })).toEqual([{ a: 1, rest: 6 }]);
  expect(await observe('Counter', { limit: 1, ...delta }, { a: 10, b: 20 }, { b: 22, a: 11 })).toEqual([
    { a: 10, rest: 20 },
    { b: 2, rest: 1 },
  ]);
});

test('a flood of observed sets keeps its total', async () => {
  const { meter, values } = setUp({ limit: 1, ...delta });
  let each = 1;
  meter.createObservableCounter('o').addCallback((result) => {
    for (let i = 0; i < 50_000; i++) result.observe(each, { i });
  });
  expect(await values()).toEqual([
    [OVERFLOW, 49_999],
    [{ i: 0 }, 1],
  ]);
  each = 3;
  expect(await values()).toEqual([
    [OVERFLOW, 99_998],
    [{ i: 0 }, 2],
  ]);
});

test('the last observation of a set wins, and a bad value is dropped', async () => {
  const { meter, values } = setUp();
  meter
    .createObservableCounter('o')
    .addCallback((result) => [4, 5, NaN].forEach((value) => result.observe(value)));
  expect(await values()).toEqual([[{}, 5]]);
  expect(codes()).toEqual(['invalid-value']);
});

test('callbacks run once for each reader, and neither changes what the other sees', async () => {
  const [a, b] = [0, 1].map(() => reading(new ManualMetricReader(delta)));
  let total = 0;
  new MeterProvider({ readers: [a.reader, b.reader] })
    .getMeter('m')
    .createObservableCounter('o')
    .addCallback((result) => result.observe((total += 10)));
  expect([await a.values(), await b.values(), await a.values()]).toEqual([
    [[{}, 10]],
    [[{}, 20]],
    [[{}, 20]],
  ]);
});

test('an async batch callback observes the instruments it was added with, until it is removed', async () => {
  const { meter, values } = setUp();
  const [a, b, stranger] = ['a', 'b', 'c'].map((name) => meter.createObservableGauge(name));
  let runs = 0;
  const callback = async (result) => {
    await sleep(1);
    runs++;
    [a, b, stranger].forEach((gauge, i) => result.observe(gauge, i));
  };
  meter.addBatchObservableCallback(callback, [a, b]);
  meter.addBatchObservableCallback(callback, [b, a]);
  expect(await values()).toEqual([
    [{}, 0],
    [{}, 1],
  ]);
  meter.removeBatchObservableCallback(callback, [b, a]);
  expect([await values(), runs]).toEqual([[], 1]);
  expect(messages()).toContain('that it was not added with');
});

test('one callback throws, one rejects and one hangs: the rest is collected', async () => {
  const { meter, values } = setUp();
  let late;
  meter.createObservableGauge('throws').addCallback(() => JSON.parse('{'));
  meter.createObservableGauge('rejects').addCallback(() => Promise.reject(new Error('no disk')));
  meter.createObservableGauge('hangs').addCallback((result) => new Promise(() => (late = result)));
  meter.createObservableGauge('fine').addCallback((result) => result.observe(1));
  expect(await values({ timeoutMillis: 20 })).toEqual([[{}, 1]]);
  late.observe(2);
  expect(await values({ timeoutMillis: 20 })).toEqual([[{}, 1]]);
  expect(messages()).toMatch(/"throws".*threw[^]*"rejects".*no disk[^]*"hangs".*timed out/);
});

test('overlapping collections take turns, so a slow one is not mistaken for a reset', async () => {
  const { meter, values } = setUp(delta);
  const readings = [
    [100, 20],
    [110, 0],
  ];
  meter.createObservableCounter('o').addCallback(async (result) => {
    const [value, delay] = readings.shift();
    result.observe(await sleep(delay, value));
  });
  expect(await Promise.all([values(), values()])).toEqual([[[{}, 100]], [[{}, 10]]]);
});

test.each(['throws', 'is late'])("a callback that %s changes none of another's values", async (how) => {
  const { meter, values } = setUp();
  const depth = meter.createObservableGauge('depth');
  depth.addCallback((result) => result.observe(42));
  depth.addCallback((result) => {
    result.observe(1);
    return how === 'throws' ? JSON.parse('{') : new Promise(() => {});
  });
  expect(await values({ timeoutMillis: 20 })).toEqual([[{}, 42]]);
});

test('of two callbacks that observe one set, the later added wins, whichever is quicker', async () => {
  const { meter, values } = setUp();
  const depth = meter.createObservableGauge('depth');
  depth.addCallback(async (result) => result.observe(await sleep(5, 1)));
  depth.addCallback((result) => result.observe(2));
  expect(await values()).toEqual([[{}, 2]]);
});

test.each([
  ['a view adds up', [{ attributeKeys: { include: [] } }]],
  ['overflow', []],
])('floods from async callbacks that %s keep their total, in any order', async (_, views) => {
  const { meter, points } = setUp({ views, ...delta });
  const rows = meter.createObservableCounter('rows');
  let round = 1;
  for (const shard of [0, 1, 2]) {
    rows.addCallback(async (result) => {
      await sleep(1);
      for (let i = 0; i < 15_000; i++) result.observe(round, { shard, table: round % 2 ? i : 14_999 - i });
      await sleep(1);
    });
  }
  for (; round < 4; round++) expect((await points()).reduce((sum, { value }) => sum + value, 0)).toBe(45_000);
});

test.each([
  ['is reset', [], [{ a: 100 }, { a: 5 }, { a: 6 }]],
  [
    'loses a set that a view merges',
    [{ attributeKeys: { include: [] } }],
    [{ a: 4, b: 96 }, { a: 5 }, { a: 6 }],
  ],
])('a cumulative total that %s falls only with a new start', async (_, views, rounds) => {
  const { meter, points } = setUp({ views });
  meter.createObservableCounter('o').addCallback((result) => {
    for (const [id, value] of Object.entries(rounds.shift())) result.observe(value, { id });
  });
  const [[before], [fallen], [after]] = [await points(), await points(), await points()];
  expect([fallen, after]).toMatchObject([
    { value: 5, startTimeUnixNano: before.timeUnixNano },
    { value: 6, startTimeUnixNano: before.timeUnixNano },
  ]);
});

test('an exemplar holds the observed total, not its change', async () => {
  const { meter, points } = setUp({ ...delta, exemplarFilter: 'always-on' });
  const readings = [100, 130];
  meter.createObservableCounter('o').addCallback((result) => result.observe(readings.shift()));
  await points();
  expect(await points()).toMatchObject([{ value: 30, exemplars: [{ value: 130 }] }]);
});
