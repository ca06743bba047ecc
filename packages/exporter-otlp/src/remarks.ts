const WINDOW_MILLIS = 60_000;
const MOST_IN_WINDOW = 10;
const MOST_REMEMBERED = 100;

/** Gives a test that passes each of a receiver's reasons once, and only so many in a minute. */
export function newRemarkFilter(): (remark: string) => boolean {
  const known = new Set<string>();
  let windowStart = 0;
  let passed = 0;
  return (remark) => {
    const reason = remark.replace(/^rejected \d+/, '');
    if (Math.abs(Date.now() - windowStart) >= WINDOW_MILLIS) {
      windowStart = Date.now();
      passed = 0;
    }
    if (known.has(reason) || passed === MOST_IN_WINDOW) return false;
    if (known.size === MOST_REMEMBERED) known.clear();
    known.add(reason);
    passed++;
    return true;
  };
}
