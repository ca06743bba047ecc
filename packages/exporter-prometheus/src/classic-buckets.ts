import type { ExponentialHistogramDataPoint, HistogramDataPoint } from '@hotmeter/sdk';
import type { Point } from './points.js';

/** Four buckets to a doubling, so a quantile is within 19%. */
const FINEST_SCALE = 2;
const MAX_BUCKETS = 100;

type Side = 'positive' | 'negative';

/**
 * Turns a family's exponential points into explicit ones. They all get the same bounds, or `sum by (le)`
 * would be wrong. The bounds lie on a fixed grid, so they keep their meaning from scrape to scrape.
 */
export function classicBuckets(
  family: readonly Point[],
): (point: ExponentialHistogramDataPoint) => HistogramDataPoint {
  const points = family.filter((point) => 'scale' in point);
  let scale = points.reduce((least, point) => Math.min(least, point.scale), FINEST_SCALE);
  const span = (side: Side) => {
    let [low, high] = [Infinity, -Infinity];
    for (const {
      [side]: { offset, bucketCounts },
      scale: own,
    } of points) {
      if (bucketCounts.length === 0) continue;
      low = Math.min(low, offset >> (own - scale));
      high = Math.max(high, (offset + bucketCounts.length - 1) >> (own - scale));
    }
    return { low, high, size: Math.max(high - low + 1, 0) };
  };
  while (span('positive').size + span('negative').size > MAX_BUCKETS) scale--;
  const [positive, negative] = [span('positive'), span('negative')];

  // Every edge, the outermost too: without it, Prometheus would take the first bucket to start at zero.
  const edges = ({ low, size }: typeof positive) =>
    Array.from({ length: size && size + 1 }, (_, i) => 2 ** ((low + i) * 2 ** -scale));
  const edgesInOrder = [
    ...edges(negative)
      .map((edge) => -edge)
      .reverse(),
    0,
    ...edges(positive),
  ];
  const zero = edges(negative).length;
  // At the ends of the doubles, edges overflow or fall together.
  const explicitBounds = [...new Set(edgesInOrder.filter(Number.isFinite))];
  const buckets = edgesInOrder.map((edge) =>
    edge === Infinity ? explicitBounds.length : Math.max(explicitBounds.indexOf(edge), 0),
  );

  return (point) => {
    const bucketCounts = Array.from({ length: explicitBounds.length + 1 }, () => 0);
    const index = (side: Side, i: number) => (point[side].offset + i) >> (point.scale - scale);
    point.negative.bucketCounts.forEach(
      (count, i) => (bucketCounts[buckets[1 + negative.high - index('negative', i)]!]! += count),
    );
    bucketCounts[buckets[zero]!]! += point.zeroCount;
    point.positive.bucketCounts.forEach(
      (count, i) => (bucketCounts[buckets[zero + 2 + index('positive', i) - positive.low]!]! += count),
    );
    return { ...point, explicitBounds, bucketCounts };
  };
}
