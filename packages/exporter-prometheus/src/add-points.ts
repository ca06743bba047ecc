import type { DistributionDataPoint, ExponentialBuckets, ExponentialHistogramDataPoint } from '@hotmeter/sdk';
import type { Point } from './points.js';

/** Buckets, and by how much their scale is to be lowered. */
type Lowered = readonly [buckets: ExponentialBuckets, steps: number];

/** Every double fits in two buckets at this scale. */
const COARSEST_SCALE = -11;

/** The indices that these buckets take together. */
function rangeOf(parts: readonly Lowered[]): { offset: number; size: number } {
  let low = Infinity;
  let high = -Infinity;
  for (const [{ offset, bucketCounts }, steps] of parts) {
    if (bucketCounts.length === 0) continue;
    low = Math.min(low, offset >> steps);
    high = Math.max(high, (offset + bucketCounts.length - 1) >> steps);
  }
  return low > high ? { offset: 0, size: 0 } : { offset: low, size: high - low + 1 };
}

function addBuckets(parts: readonly Lowered[]): ExponentialBuckets {
  const range = rangeOf(parts);
  const sums = Array.from({ length: range.size }, () => 0);
  for (const [{ offset, bucketCounts }, steps] of parts) {
    for (const [i, count] of bucketCounts.entries()) sums[((offset + i) >> steps) - range.offset]! += count;
  }
  return { offset: range.offset, bucketCounts: sums };
}

function addExponential(a: ExponentialHistogramDataPoint, b: ExponentialHistogramDataPoint, maxSize: number) {
  let scale = Math.min(a.scale, b.scale);
  const side = (sign: 'positive' | 'negative') => [a, b].map((it): Lowered => [it[sign], it.scale - scale]);
  const size = () => Math.max(rangeOf(side('positive')).size, rangeOf(side('negative')).size);
  while (scale > COARSEST_SCALE && size() > maxSize) scale--;
  return {
    scale,
    zeroCount: a.zeroCount + b.zeroCount,
    positive: addBuckets(side('positive')),
    negative: addBuckets(side('negative')),
  };
}

/** A figure that one of the points lacks is unknown for the whole. */
function addFigures(a: DistributionDataPoint, b: DistributionDataPoint) {
  return {
    count: a.count + b.count,
    sum: a.sum === undefined || b.sum === undefined ? undefined : a.sum + b.sum,
    min: a.min === undefined || b.min === undefined ? undefined : Math.min(a.min, b.min),
    max: a.max === undefined || b.max === undefined ? undefined : Math.max(a.max, b.max),
  };
}

/** The sum of two points, or `undefined` if their kinds or their explicit bounds differ. */
export function addPoints(a: Point, b: Point, maxSize: number): Point | undefined {
  const common = {
    attributes: a.attributes,
    startTimeUnixNano: a.startTimeUnixNano < b.startTimeUnixNano ? a.startTimeUnixNano : b.startTimeUnixNano,
    timeUnixNano: a.timeUnixNano > b.timeUnixNano ? a.timeUnixNano : b.timeUnixNano,
    exemplars: [...a.exemplars, ...b.exemplars],
  };
  if ('value' in a && 'value' in b) return { ...common, value: a.value + b.value };
  if ('scale' in a && 'scale' in b)
    return { ...common, ...addFigures(a, b), ...addExponential(a, b, maxSize) };
  if ('explicitBounds' in a && 'explicitBounds' in b && a.explicitBounds.join() === b.explicitBounds.join()) {
    const bucketCounts = a.bucketCounts.map((count, i) => count + b.bucketCounts[i]!);
    return { ...common, ...addFigures(a, b), explicitBounds: a.explicitBounds, bucketCounts };
  }
  return undefined;
}
