function checkCount(helper: string, count: number): void {
  if (count < 1) throw new Error(`${helper} needs a count of at least 1, and got ${count}`);
}

/** Throws a RangeError if `count` is not a whole number, where `Array.from` would round it. */
const emptyBounds = (count: number): number[] => Array<number>(count).fill(0);

/** `count` bounds that begin at `start` and lie `width` apart. @public */
export function linearBuckets(start: number, width: number, count: number): number[] {
  checkCount('linearBuckets', count);
  return emptyBounds(count).map((_, index) => start + index * width);
}

/** `count` bounds that begin at `start`, each `factor` times the one before. @public */
export function exponentialBuckets(start: number, factor: number, count: number): number[] {
  if (start <= 0) throw new Error(`exponentialBuckets needs a start above 0, and got ${start}`);
  checkCount('exponentialBuckets', count);
  if (factor <= 1) throw new Error(`exponentialBuckets needs a factor above 1, and got ${factor}`);
  // A power would round differently, and a bound's last digit is part of its series' `le` label.
  let bound = start;
  return emptyBounds(count).map((_, index) => (index === 0 ? bound : (bound *= factor)));
}
