import { addPoints } from './add-points.js';
import type { Point } from './points.js';

const MAX_MERGED_BUCKETS = 320;

/** What the last scrape said of a series that has had several parts. */
export interface Reported {
  readonly start: bigint;
  readonly time: bigint;
  readonly total: number;
}

/** The sum of the parts whose buckets are like the first's, and whether that is all of them. */
export function addParts(parts: readonly Point[]): { point: Point; isWhole: boolean } {
  // Exemplars are gathered apart, or each addition would copy all that came before it.
  const exemplars = [...parts[0]!.exemplars];
  let sum: Point = { ...parts[0]!, exemplars: [] };
  let isWhole = true;
  for (const part of parts.slice(1)) {
    const next = addPoints(sum, { ...part, exemplars: [] }, MAX_MERGED_BUCKETS);
    if (next) {
      sum = next;
      for (const exemplar of part.exemplars) exemplars.push(exemplar);
    } else {
      isWhole = false;
    }
  }
  return { point: { ...sum, exemplars }, isWhole };
}

/** A sum falls when one of its parts is removed or restarts, and it then needs a new start of its own. */
export function follow(last: Reported | undefined, point: Point): Reported {
  const { startTimeUnixNano: start, timeUnixNano: time } = point;
  const total = 'value' in point ? point.value : point.count;
  if (!last || start > last.time) return { start, time, total };
  // Scrapes overlap, so an older collection may be written after a newer one.
  if (time < last.time) return last;
  return { start: total < last.total ? last.time : last.start, time, total };
}
