import { addPoints, wasReset } from '@hotmeter/sdk/exporter';
import type { Point } from './points.js';

/** What the last scrape said of a series that has had several parts. */
export interface Reported {
  readonly start: bigint;
  readonly point: Point;
}

/** The sum of the parts whose buckets are like the first's, and whether that is all of them. */
export function addParts(parts: readonly Point[]): { point: Point; isWhole: boolean } {
  // Exemplars are gathered apart, or each addition would copy all that came before it.
  const exemplars = [...parts[0]!.exemplars];
  let sum: Point = { ...parts[0]!, exemplars: [] };
  let isWhole = true;
  for (const part of parts.slice(1)) {
    const next: Point | undefined = addPoints(sum, { ...part, exemplars: [] });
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
  if (!last || start > last.point.timeUnixNano) return { start, point };
  // Scrapes overlap, so an older collection may be written after a newer one.
  if (time < last.point.timeUnixNano) return last;
  return { start: wasReset(last.point, point) ? last.point.timeUnixNano : last.start, point };
}
