// The arithmetic of exponential buckets.
import type { ExponentialBuckets, ExponentialHistogramDataPoint } from '../data.js';

export interface WritableBuckets {
  offset: number;
  bucketCounts: number[];
}

type Scaled = Pick<ExponentialHistogramDataPoint, 'scale' | 'positive' | 'negative'>;

/** Buckets, and by how many steps their scale is to be lowered. */
type Lowered = readonly [buckets: ExponentialBuckets, steps: number];

/** A shift counts modulo 32, and this many steps leave two buckets at most. */
export const MAX_STEPS = 31;

/** Widens the range of buckets as far as `index` needs. */
export function addToBucket(buckets: WritableBuckets, index: number, count: number): void {
  const counts = buckets.bucketCounts;
  if (counts.length === 0) buckets.offset = index;
  for (; index < buckets.offset; buckets.offset--) counts.unshift(0);
  while (index >= buckets.offset + counts.length) counts.push(0);
  counts[index - buckets.offset]! += count;
}

/** The same counts at a scale that is lower by `steps`. */
export function downscale(buckets: ExponentialBuckets, steps: number): WritableBuckets {
  return sumOf([[buckets, steps]]);
}

/** Adds at the finest scale that leaves each sign with `maxSize` buckets at most. */
export function addBuckets(
  a: Scaled,
  b: Scaled,
  maxSize: number,
): { scale: number; positive: WritableBuckets; negative: WritableBuckets } {
  const finest = Math.min(a.scale, b.scale);
  let steps = 0;
  // Scales that are no numbers count as equal, so that the range still narrows with each step.
  const stepsOf = ({ scale }: Scaled) => Math.min((scale - finest || 0) + steps, MAX_STEPS);
  const partsOf = (sign: 'positive' | 'negative') =>
    [a, b].map((point): Lowered => [point[sign], stepsOf(point)]);
  const size = () => Math.max(spanOf(partsOf('positive')), spanOf(partsOf('negative')));
  while (steps < MAX_STEPS && size() > maxSize) steps++;
  return {
    scale: finest - steps,
    positive: sumOf(partsOf('positive')),
    negative: sumOf(partsOf('negative')),
  };
}

function sumOf(parts: readonly Lowered[]): WritableBuckets {
  const sum: WritableBuckets = { offset: 0, bucketCounts: [] };
  for (const [{ offset, bucketCounts }, steps] of parts)
    bucketCounts.forEach((count, i) => addToBucket(sum, (offset + i) >> steps, count));
  return sum;
}

/** How many buckets the sum of these parts has. */
function spanOf(parts: readonly Lowered[]): number {
  let low = Infinity;
  let high = -Infinity;
  for (const [{ offset, bucketCounts }, steps] of parts) {
    if (bucketCounts.length === 0) continue;
    const ends = [offset >> steps, (offset + bucketCounts.length - 1) >> steps];
    low = Math.min(low, ...ends);
    high = Math.max(high, ...ends);
  }
  return Math.max(high - low + 1, 0);
}
