import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { setUp } from '../../../test/support/harness.js';

async function pointOf(values, settings) {
  const { meter, points } = setUp({
    views: [{ aggregation: { type: 'exponential-histogram', ...settings } }],
  });
  const handle = meter.createGauge('h').bind();
  for (const value of values) handle.record(value);
  return (await points())[0];
}

const bits = new DataView(new ArrayBuffer(8));

function neighbour(value, step) {
  bits.setFloat64(0, value);
  bits.setBigUint64(0, bits.getBigUint64(0) + BigInt(step));
  return bits.getFloat64(0);
}

/** The bucket by whole-number arithmetic: `ceil(log2(value ** 2 ** scale)) - 1`. */
function exactIndex(value, scale) {
  if (scale < 0) return exactIndex(value, 0) >> -scale;
  bits.setFloat64(0, value);
  const field = bits.getUint16(0) >> 4;
  const mantissa = (bits.getBigUint64(0) & (2n ** 52n - 1n)) + (field ? 2n ** 52n : 0n);
  const below = mantissa ** BigInt(2 ** scale) - 1n;
  return (below ? below.toString(2).length : 0) + (Math.max(field, 1) - 1075) * 2 ** scale - 1;
}

const positive = fc.double({ min: Number.MIN_VALUE, max: Number.MAX_VALUE, noNaN: true });

test('at scale 0, the values 1, 2 and 4 have the indexes -1, 0 and 1', async () => {
  expect(await pointOf([0, 1, 2, 4, -4], { maxScale: 0 })).toMatchObject({
    scale: 0,
    count: 5,
    zeroCount: 1,
    positive: { offset: -1, bucketCounts: [1, 1, 1] },
    negative: { offset: 1, bucketCounts: [1] },
  });
});

test('every power of two is the upper end of its bucket at the finest scale', async () => {
  for (const exponent of [-1074, -1073, -1023, -1022, -1, 0, 1, 52, 1023]) {
    expect(await pointOf([2 ** exponent])).toMatchObject({
      scale: 20,
      positive: { offset: exponent * 2 ** 20 - 1 },
    });
  }
});

test('indexes are exact across all doubles, and right beside the bounds', async () => {
  const nearBound = fc
    .tuple(fc.integer({ min: -270_000, max: 262_000 }), fc.integer({ min: -2, max: 2 }))
    .map(([index, step]) => neighbour(2 ** (index / 256), step));
  const property = fc.asyncProperty(
    fc.oneof(positive, nearBound),
    fc.oneof(fc.constant(8), fc.integer({ min: -10, max: 8 })),
    async (value, maxScale) => {
      expect((await pointOf([value], { maxScale })).positive.offset).toBe(exactIndex(value, maxScale));
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 1500 });
});

test('indexes are exact at the fine scales, on either side of a bound and for either sign', async () => {
  // In steps of the finest scale: from far nearer than a table can tell, to just beyond its error.
  const distance = fc.oneof(
    fc.constant(2 ** -12),
    fc.integer({ min: 1, max: 40 }).map((it) => it / 4 - 0.125),
  );
  const property = fc.asyncProperty(
    fc.integer({ min: 9, max: 20 }),
    fc.integer({ min: -(2 ** 24), max: 2 ** 24 }),
    distance,
    async (maxScale, near, steps) => {
      const shift = 20 - maxScale;
      const bound = near >> shift;
      for (const position of [(bound << shift) - steps, (bound << shift) + steps]) {
        const value = 2 ** (position / 2 ** 20);
        const buckets = { offset: Math.floor(position) >> shift, bucketCounts: [1] };
        expect(await pointOf([value, -value], { maxScale })).toMatchObject({
          positive: buckets,
          negative: buckets,
        });
      }
    },
  );
  await fc.assert(property, { seed: 6, numRuns: 500 });
});

test('the scale is the finest that fits, and every value is in its bucket', async () => {
  const value = fc.oneof(
    positive,
    fc.double({ min: -1000, max: 1000, noNaN: true }),
    fc.integer({ min: -9, max: 9 }),
  );
  const property = fc.asyncProperty(
    fc.array(value, { minLength: 1 }),
    fc.integer({ min: 2, max: 160 }),
    async (values, maxSize) => {
      const point = await pointOf(values, { maxSize, maxScale: 5 });
      const indexes = (sign, scale) =>
        values.filter((value) => value * sign > 0).map((value) => exactIndex(value * sign, scale));
      const fits = (scale) =>
        [1, -1].every(
          (sign) => Math.max(...indexes(sign, scale)) - Math.min(...indexes(sign, scale)) < maxSize,
        );
      const spread = ({ offset, bucketCounts }) =>
        bucketCounts.flatMap((count, i) => Array.from({ length: count }, () => offset + i));
      expect([spread(point.positive), spread(point.negative)]).toEqual(
        [1, -1].map((sign) => indexes(sign, point.scale).sort((a, b) => a - b)),
      );
      expect([fits(point.scale), point.scale < 5 && fits(point.scale + 1)]).toEqual([true, false]);
      expect([point.count, point.zeroCount]).toEqual([
        values.length,
        values.filter((value) => value === 0).length,
      ]);
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 300 });
});

test.each([
  ['cumulative', { count: 3, scale: 2, min: 1 }],
  ['delta', { count: 1, scale: 20, min: 3 }],
])('a second %s interval', async (temporality, expected) => {
  const { meter, points } = setUp({
    temporality,
    views: [{ aggregation: { type: 'exponential-histogram' } }],
  });
  for (const value of [1, 2 ** 30]) meter.createHistogram('h').record(value);
  const first = await points();
  meter.createHistogram('h').record(3);
  expect(await points()).toMatchObject([expected]);
  expect(first[0].positive.bucketCounts.filter(Boolean)).toEqual([1, 1]);
});
