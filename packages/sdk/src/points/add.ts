import type { DistributionDataPoint, Metric } from '../data.js';
import { addBuckets } from './buckets.js';

export type Point = Metric['dataPoints'][number];

/** Twice an exponential histogram's default size, so that a sum seldom has a coarser scale than its parts. */
const MAX_SUMMED_BUCKETS = 320;

/**
 * The sum of two points, with the attributes of `a`, the earlier start and the later time. It is `undefined`
 * if their kinds or their explicit bounds differ.
 */
export function addPoints(a: Point, b: Point): Point | undefined {
  const { attributes } = a;
  const startTimeUnixNano =
    a.startTimeUnixNano < b.startTimeUnixNano ? a.startTimeUnixNano : b.startTimeUnixNano;
  const timeUnixNano = a.timeUnixNano > b.timeUnixNano ? a.timeUnixNano : b.timeUnixNano;
  const exemplars = b.exemplars.length === 0 ? a.exemplars : a.exemplars.concat(b.exemplars);
  if ('value' in a && 'value' in b)
    return { attributes, startTimeUnixNano, timeUnixNano, exemplars, value: a.value + b.value };

  const common = { attributes, startTimeUnixNano, timeUnixNano, exemplars };
  if ('scale' in a && 'scale' in b) {
    const zeroCount = a.zeroCount + b.zeroCount;
    return { ...common, ...addFigures(a, b), zeroCount, ...addBuckets(a, b, MAX_SUMMED_BUCKETS) };
  }
  if ('explicitBounds' in a && 'explicitBounds' in b && areEqual(a.explicitBounds, b.explicitBounds)) {
    const bucketCounts = a.bucketCounts.map((count, i) => count + b.bucketCounts[i]!);
    return { ...common, ...addFigures(a, b), explicitBounds: a.explicitBounds, bucketCounts };
  }
  return undefined;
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

function areEqual(a: readonly number[], b: readonly number[]): boolean {
  // Bounds are frozen, and `every` is several times slower on a frozen array (benchmark: "three processes").
  if (a !== b) for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return a.length === b.length;
}
