import type {
  Exemplar,
  ExponentialHistogramDataPoint,
  HistogramDataPoint,
  NumberDataPoint,
} from '@hotmeter/sdk';
import { ExponentialHistogram } from '@hotmeter/sdk/internal';

export type Point = NumberDataPoint | HistogramDataPoint | ExponentialHistogramDataPoint;

const MAX_MERGED_BUCKETS = 320;

/** The sum of two points, or `undefined` if their buckets differ. */
export function mergePoints(a: Point, b: Point): Point | undefined {
  const exemplars = [...a.exemplars, ...b.exemplars];
  if ('value' in a || 'value' in b)
    return 'value' in a && 'value' in b ? { ...a, exemplars, value: a.value + b.value } : undefined;
  const sum = a.sum === undefined || b.sum === undefined ? undefined : a.sum + b.sum;
  if ('scale' in a && 'scale' in b) {
    const merger = new ExponentialHistogram(MAX_MERGED_BUCKETS, a.scale, {
      sum: sum !== undefined,
      minMax: false,
    });
    merger.open(0);
    merger.merge(0, a);
    merger.merge(0, b);
    return merger.point(0, a.attributes, a.startTimeUnixNano, a.timeUnixNano, exemplars);
  }
  if ('scale' in a || 'scale' in b || a.explicitBounds.join() !== b.explicitBounds.join()) return undefined;
  return {
    ...a,
    exemplars,
    sum,
    count: a.count + b.count,
    bucketCounts: a.bucketCounts.map((count, i) => count + b.bucketCounts[i]!),
  };
}

/** The latest exemplar whose value is in `(above, upTo]`. A sample or a bucket can carry only one. */
export function latestExemplar(
  exemplars: readonly Exemplar[],
  above = -Infinity,
  upTo = Infinity,
): Exemplar | undefined {
  let latest: Exemplar | undefined;
  for (const exemplar of exemplars) {
    if (
      exemplar.value > above &&
      exemplar.value <= upTo &&
      (!latest || exemplar.timeUnixNano >= latest.timeUnixNano)
    )
      latest = exemplar;
  }
  return latest;
}
