import { ValueType } from '@hotmeter/api';
import { MeterProvider } from '@hotmeter/sdk';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { codes, messages, setUp } from '../../../test/support/harness.js';

test('each of the seven instruments gets its default aggregation', async () => {
  const { meter, metrics } = setUp();
  for (const value of [1, 2]) {
    meter.createCounter('a').add(value);
    meter.createUpDownCounter('b').add(-value);
    meter.createHistogram('c').record(value);
    meter.createGauge('d').record(-value);
  }
  for (const kind of ['Counter', 'UpDownCounter', 'Gauge'])
    meter[`createObservable${kind}`](kind).addCallback((result) => result.observe(7));
  expect(await metrics()).toMatchObject([
    { type: 'sum', isMonotonic: true, temporality: 'cumulative', dataPoints: [{ value: 3 }] },
    { type: 'sum', isMonotonic: false, dataPoints: [{ value: -3 }] },
    {
      type: 'histogram',
      dataPoints: [
        {
          count: 2,
          sum: 3,
          min: 1,
          max: 2,
          explicitBounds: [0, 5, 10, 25, 50, 75, 100, 250, 500, 750, 1000, 2500, 5000, 7500, 10_000],
        },
      ],
    },
    { type: 'gauge', dataPoints: [{ value: -2 }] },
    { type: 'sum', isMonotonic: true, dataPoints: [{ value: 7 }] },
    { type: 'sum', isMonotonic: false, dataPoints: [{ value: 7 }] },
    { type: 'gauge', dataPoints: [{ value: 7 }] },
  ]);
});

test('name, unit and description are exported as they were given', async () => {
  const { meter, metrics } = setUp();
  const options = { unit: 'kB'.padEnd(63, 'y'), description: '温度'.repeat(600), valueType: ValueType.INT };
  meter.createCounter('Full', options).add(1);
  meter.createCounter('bare').add(1);
  expect(await metrics()).toMatchObject([
    { name: 'Full', ...options },
    { name: 'bare', unit: '', description: '', valueType: ValueType.DOUBLE },
  ]);
});

describe('values', () => {
  test.each(['unbound', 'bound'])('a histogram drops what is no finite number: %s', async (how) => {
    const { meter, points } = setUp();
    const histogram = meter.createHistogram('h');
    const target = how === 'bound' ? histogram.bind() : histogram;
    for (const value of [1, NaN, Infinity, -Infinity, '2', 2n, null, -1, { valueOf: () => 1 }, 5])
      target.record(value);
    expect(await points()).toMatchObject([{ count: 2, sum: 6 }]);
    expect(codes()).toEqual(['invalid-value']);
  });

  test('zero counts, and a dropped value makes no series', async () => {
    const { meter, values } = setUp();
    meter.createCounter('c').add(0, { zero: true });
    meter.createCounter('c').add(-1, { negative: true });
    expect(await values()).toEqual([[{ zero: true }, 0]]);
  });

  test('an integer instrument cuts fractions off, and says so', async () => {
    const { meter, values } = setUp();
    for (const value of [1.9, -2.9, 2 ** 40])
      meter.createUpDownCounter('c', { valueType: ValueType.INT }).add(value);
    expect(await values()).toEqual([[{}, 2 ** 40 - 1]]);
    expect(codes()).toEqual(['fraction-dropped']);
  });

  test('a sum is that of adding in order, to the bit', async () => {
    const value = fc.oneof(
      fc.integer({ min: -3, max: 3 }),
      fc.integer(),
      fc.maxSafeInteger(),
      fc.double({ min: -1e9, max: 1e9, noNaN: true }),
      fc.constantFrom(2 ** 30 - 1, -(2 ** 30), 2 ** 52 - 1),
    );
    const property = fc.asyncProperty(fc.array(value, { minLength: 1, maxLength: 30 }), async (numbers) => {
      const { meter, points } = setUp();
      for (const number of numbers) meter.createUpDownCounter('c').add(number);
      expect((await points())[0].value).toBe(numbers.reduce((a, b) => a + b, 0));
    });
    await fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test.each([
    [
      [10, 20],
      [10, 20, 21],
      [1, 1, 1],
    ],
    [[], [0, 5], [2]],
    [
      [1, 2, 3, 4],
      [0, 1, 1.0000001, 4, 4.5, 1e300],
      [2, 1, 0, 1, 2],
    ],
  ])('advised bounds %j include their upper end', async (explicitBucketBoundaries, numbers, bucketCounts) => {
    const { meter, points } = setUp();
    for (const number of numbers)
      meter.createHistogram('h', { advice: { explicitBucketBoundaries } }).record(number);
    expect(await points()).toMatchObject([{ explicitBounds: explicitBucketBoundaries, bucketCounts }]);
  });

  test.each([[[2, 1]], [[1, 1]], [[NaN]], ['1,2']])(
    'bad bounds %j are reported and replaced',
    async (explicitBucketBoundaries) => {
      const { meter, points } = setUp();
      meter.createHistogram('h', { advice: { explicitBucketBoundaries } }).record(1);
      expect((await points())[0].explicitBounds).toHaveLength(15);
      expect(messages()).toContain('explicitBucketBoundaries must be');
    },
  );
});

describe('names', () => {
  test('instruments whose names differ only in case are one stream, with the first name', async () => {
    const { meter, metrics } = setUp();
    for (const name of ['req', 'req', 'Req']) meter.createCounter(name).add(1);
    expect(await metrics()).toMatchObject([{ name: 'req', dataPoints: [{ value: 3 }] }]);
    expect(codes()).toEqual(['duplicate-instrument']);
  });

  test('conflicting instruments both work, with a warning that says how to fix it', async () => {
    const { meter, metrics } = setUp();
    meter.createCounter('x').add(1);
    meter.createHistogram('x').record(1);
    expect(await metrics()).toMatchObject([{ type: 'sum' }, { type: 'histogram' }]);
    expect(messages()).toMatch(/two different streams.*rename one with a view/);
  });

  test('one name in two meters is no conflict', async () => {
    const { provider, values } = setUp();
    provider.getMeter('a').createCounter('x').add(1);
    provider.getMeter('b').createGauge('x').record(2);
    expect(await values()).toEqual([
      [{}, 1],
      [{}, 2],
    ]);
    expect(codes()).toEqual([]);
  });

  test.each([
    ['a'.repeat(255), []],
    ['a-b_c.d/e9', []],
    ['a'.repeat(256), ['invalid-name']],
    ['9a', ['invalid-name']],
    ['a b', ['invalid-name']],
  ])('a name is checked against the syntax, and keeps its measurements: %#', async (name, expected) => {
    const { meter, metrics } = setUp();
    meter.createCounter(name).add(1);
    expect(await metrics()).toMatchObject([{ name }]);
    expect(codes()).toEqual(expected);
  });
});

test('enabled() is false wherever measurements go nowhere', async () => {
  const { provider, meter } = setUp({
    views: [{ instrumentName: 'dropped', aggregation: { type: 'drop' } }],
  });
  const kept = meter.createCounter('kept');
  expect(
    [kept, meter.createCounter('dropped'), new MeterProvider().getMeter('m').createGauge('unread')].map(
      (it) => it.enabled(),
    ),
  ).toEqual([true, false, false]);
  await provider.shutdown();
  expect(kept.enabled()).toBe(false);
});

test('calls may nest: a getter can make meters, record and collect in mid-measurement', async () => {
  const { provider, meter, values } = setUp({ temporality: 'delta' });
  const counter = meter.createCounter('c');
  const collections = [];
  const attributes = {
    get a() {
      provider.getMeter('test').createCounter('c').add(10, { b: collections.length });
      collections.push(values());
      return 1;
    },
  };
  for (let i = 0; i < 4; i++) {
    counter.add(1, attributes);
    await Promise.all(collections);
  }
  const all = (await Promise.all(collections)).flat();
  const total = (key) => all.reduce((sum, [set, value]) => sum + (key in set ? value : 0), 0);
  expect([total('a'), total('b')]).toEqual([4, 10 * collections.length]);
});
