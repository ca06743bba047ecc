import { keyOf } from '@hotmeter/api/internal';
import type { ResolvedAggregation } from '../aggregations/aggregation.js';
import type { DataPoint, DistributionDataPoint, HistogramDataPoint } from '../data.js';

export type Conversion = (point: DataPoint) => DataPoint;

/**
 * How to turn points of one aggregation into those that another would have made of the same measurements.
 * It is `undefined` where that would take the measurements themselves.
 */
export function conversionBetween(
  from: ResolvedAggregation,
  to: ResolvedAggregation,
): Conversion | undefined {
  if (from.type === 'explicit-bucket-histogram' && to.type === from.type) {
    if (keyOf(from.boundaries) === keyOf(to.boundaries)) return (point) => point;
    const isCoarser = to.boundaries.every((bound) => from.boundaries.includes(bound));
    return isCoarser ? (point) => joinBuckets(point as HistogramDataPoint, to.boundaries) : undefined;
  }
  if (from.type === to.type) return (point) => point;
  if (to.type === 'sum' && from.type.endsWith('histogram'))
    return (point) => ({ ...point, value: (point as DistributionDataPoint).sum ?? 0 });
  return undefined;
}

/** Each of `bounds` must be one of the point's. */
function joinBuckets(point: HistogramDataPoint, bounds: readonly number[]): HistogramDataPoint {
  const bucketCounts = [0];
  for (const [bucket, count] of point.bucketCounts.entries()) {
    const last = bucketCounts.length - 1;
    bucketCounts[last]! += count;
    if (last < bounds.length && point.explicitBounds[bucket] === bounds[last]) bucketCounts.push(0);
  }
  return { ...point, explicitBounds: bounds, bucketCounts };
}
