// The one rule for resets: a monotonic total was reset if it fell. A later start time alone proves nothing,
// since an observed total may be given a new start while its source counts on.
import type { Point } from './add.js';

export function totalFell(before: number, after: number): boolean {
  return after < before;
}

/** What a monotonic total has counted between two readings. One that fell has counted `after` since. */
export function growthOf(before: number, after: number): number {
  return totalFell(before, after) ? after : after - before;
}

/** Whether a monotonic sum or a histogram was reset between two of its points. */
export function wasReset(before: Point, after: Point): boolean {
  return totalFell(totalOf(before), totalOf(after));
}

function totalOf(point: Point): number {
  return 'value' in point ? point.value : point.count;
}
