/** By `process.hrtime`, as in prom-client, since that is what the applications' tests fake. */
export function secondsSince(start: [number, number]): number {
  const elapsed = process.hrtime(start);
  return elapsed[0] + elapsed[1] / 1e9;
}

/** The labels of a timer's start, as they are now, and those of its end, which win. */
export function joinLabels(atStart: unknown, atEnd: unknown): object {
  if (atEnd == null) return typeof atStart === 'object' ? (atStart ?? {}) : {};
  if (atStart == null) return typeof atEnd === 'object' ? atEnd : {};
  return Object.assign({}, atStart, atEnd);
}
