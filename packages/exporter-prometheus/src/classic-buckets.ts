// Exponential histograms as classic buckets. `sum by (le)` is right only if every process writes the same bounds,
// so the bounds follow from the instrument's unit and kind, and not from the values that were recorded.
import type { ExponentialHistogramDataPoint, HistogramDataPoint } from '@hotmeter/sdk';
import type { Point } from './points.js';

/** The lowest and the highest positive bound, as powers of two. */
type Range = readonly [lowest: number, highest: number];

const RANGES = new Map<string, Range>([
  ['seconds', [-18, 14]],
  ['milliseconds', [-8, 24]],
  ['microseconds', [0, 34]],
  ['nanoseconds', [4, 44]],
  ['bytes', [0, 40]],
]);

/** For any other unit. It is wide enough for most times and sizes, within 100 buckets. */
const DEFAULT_RANGE: Range = [-14, 34];

/** Two buckets to a doubling. A histogram of the default size holds 24 orders of magnitude at this scale. */
const SCALE = 1;

/** One bucket to a doubling, so that both signs together take as many lines as one. */
const SIGNED_SCALE = 0;

/** A shift counts modulo 32. */
const MAX_SHIFT = 31;

/**
 * The largest double of the bucket that ends at `index`. It takes no fractional power, whose last digit may differ
 * between versions of Node. `Math.SQRT2` lies just above the root, and so in the next bucket.
 */
function edgeOf(index: number, scale: number): number {
  const exponent = index * 2 ** -scale;
  return 2 ** Math.floor(exponent) * (Number.isInteger(exponent) ? 1 : Math.SQRT2 - Number.EPSILON);
}

/** The bucket from -2 to -1 holds -2, so the bucket below it ends at the next double under -2. */
const negativeBoundOf = (edge: number) => -edge * (1 + Number.EPSILON);

/** Turns the exponential points of a family into explicit ones, which all have the same bounds. */
export function classicBuckets(
  family: readonly Point[],
  unit: string,
): (point: ExponentialHistogramDataPoint) => HistogramDataPoint {
  const points = family.filter((point) => 'scale' in point);
  // The instruments that take negative values give no sum. For the others, a negative bound would cost `_sum` and
  // `_count` in OpenMetrics.
  const isSigned = points.some(({ sum }) => sum === undefined);
  // The count at a bound inside a coarser bucket is unknown, so that bound is left out.
  const scale = points.reduce(
    (least, point) => Math.min(least, point.scale),
    isSigned ? SIGNED_SCALE : SCALE,
  );
  const [lowest, highest] = RANGES.get(unit) ?? DEFAULT_RANGE;
  const first = Math.ceil(lowest * 2 ** scale);
  const last = Math.floor(highest * 2 ** scale);
  const edges = Array.from({ length: last - first + 1 }, (_, i) => edgeOf(first + i, scale));
  const negativeBounds = isSigned ? edges.map(negativeBoundOf).reverse() : [];
  const explicitBounds = [...negativeBounds, 0, ...edges];
  const zero = negativeBounds.length;
  const noCounts = [...explicitBounds, Infinity].map(() => 0);

  return (point) => {
    const { positive, negative } = point;
    const shift = Math.min(point.scale - scale, MAX_SHIFT);
    const edgesBelow = (index: number) => Math.min(Math.max((index >> shift) - first + 1, 0), edges.length);
    const bucketCounts = noCounts.slice();
    negative.bucketCounts.forEach(
      (count, i) => (bucketCounts[Math.max(zero - edgesBelow(negative.offset + i), 0)]! += count),
    );
    bucketCounts[zero]! += point.zeroCount;
    positive.bucketCounts.forEach(
      (count, i) => (bucketCounts[zero + 1 + edgesBelow(positive.offset + i)]! += count),
    );
    return { ...point, explicitBounds, bucketCounts };
  };
}
