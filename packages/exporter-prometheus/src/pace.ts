import { setImmediate as nextTurn } from 'node:timers/promises';

/** How long a scrape may hold the event loop at a time (benchmark: "scrape stall"). */
const SLICE_MILLIS = 4;

let sliceEnd: number | undefined;

/** A promise to wait for, once scrapes together have had their share of this turn of the event loop. */
export function pause(): Promise<unknown> | undefined {
  if (sliceEnd === undefined) {
    sliceEnd = performance.now() + SLICE_MILLIS;
    setImmediate(() => (sliceEnd = undefined));
  }
  return performance.now() < sliceEnd ? undefined : nextTurn();
}
