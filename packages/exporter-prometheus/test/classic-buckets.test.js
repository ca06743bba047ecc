import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { OPEN_METRICS, scraped } from './support.js';

/** The `[bound, count]` pairs that a process writes once it has recorded `values`. */
async function bucketsOf(values, { kind = 'Histogram', unit, aggregation, options, accept } = {}) {
  const views = [{ aggregation: { type: 'exponential-histogram', ...aggregation } }];
  const { meter, body } = scraped(options, { views });
  for (const value of values) meter[`create${kind}`]('h', { unit }).record(value);
  return [...(await body(accept)).matchAll(/le="(.+)"\} (\d+)/g)].map(([, le, count]) => [
    Number(le.replace('Inf', 'Infinity')),
    Number(count),
  ]);
}

const boundsOf = async (...given) => (await bucketsOf(...given)).map(([bound]) => bound);
const trueBuckets = (bounds, values) => bounds.map((le) => [le, values.filter((it) => it <= le).length]);

test.each([
  ['s', 67, 2 ** -18, 2 ** 14],
  ['ms', 67, 2 ** -8, 2 ** 24],
  ['us', 71, 1, 2 ** 34],
  ['ns', 83, 16, 2 ** 44],
  ['By', 83, 1, 2 ** 40],
  ['{item}', 99, 2 ** -14, 2 ** 34],
])('the unit %s has %d buckets, whether or not it is in the name', async (unit, length, lowest, highest) => {
  const bounds = await boundsOf([1], { unit });
  expect([bounds.length, bounds[0], bounds[1], bounds.at(-2)]).toEqual([length, 0, lowest, highest]);
  expect(await boundsOf([1], { unit, options: { translationStrategy: 'NoTranslation' } })).toEqual(bounds);
});

test.each([
  ['Histogram', 's', [1]],
  ['Histogram', 'By', [1]],
  ['Histogram', '', [1]],
  ['Gauge', 'ms', [1, -1]],
  ['Gauge', '', [1, -1]],
])('a %s in "%s" has the same bounds and exact counts, whatever it saw', async (kind, unit, signs) => {
  const bounds = await boundsOf([1], { kind, unit });
  expect(bounds.length).toBeLessThanOrEqual(100);
  const size = fc.oneof(
    fc.integer({ min: -2500, max: 5000 }).map((hundredths) => 2 ** (hundredths / 100 + 0.001)),
    fc.integer({ min: -25, max: 50 }).map((exponent) => 2 ** exponent),
    fc.constant(0),
  );
  const value = fc.tuple(size, fc.constantFrom(...signs)).map(([number, sign]) => number * sign);
  const property = fc.asyncProperty(fc.array(value, { minLength: 1 }), async (values) => {
    expect(await bucketsOf(values, { kind, unit })).toEqual(trueBuckets(bounds, values));
  });
  await fc.assert(property, { seed: 19, numRuns: 40 });
});

test.each(['Histogram', 'Gauge'])('a %s counts a value that equals a bound at that bound', async (kind) => {
  const bounds = await boundsOf([1], { kind, unit: 's' });
  const values = [...bounds.slice(0, -1), Math.SQRT2];
  expect(await bucketsOf(values, { kind, unit: 's' })).toEqual(trueBuckets(bounds, values));
});

test.each([{ maxScale: 0 }, { maxScale: -2 }, { maxSize: 4 }, { maxScale: -10 }])(
  'with %j, the bounds whose counts are unknown are left out, and none is added',
  async (aggregation) => {
    const values = [0.003, 0.15, 0.2, 8];
    const buckets = await bucketsOf(values, { unit: 's', aggregation });
    const bounds = buckets.map(([bound]) => bound);
    expect(buckets).toEqual(trueBuckets(bounds, values));
    expect(bounds).toContain(1);
    expect(await boundsOf([1], { unit: 's' })).toEqual(expect.arrayContaining(bounds));
  },
);

test('a histogram keeps its sum and count in OpenMetrics', async () => {
  const { meter, samples } = scraped({}, { views: [{ aggregation: { type: 'exponential-histogram' } }] });
  meter.createHistogram('h').record(3);
  expect((await samples(OPEN_METRICS)).slice(-2)).toEqual(['h_sum 3', 'h_count 1']);
});
