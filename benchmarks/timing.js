import { getHeapStatistics } from 'node:v8';
import { Bench } from 'tinybench';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const CALLS = 10_000;

/** The mean milliseconds of `work`, over at least `time` of them. */
export async function meanMillis(work, time, async = false) {
  const [task] = await new Bench({ time, iterations: 4, warmup: false, throws: true })
    .add('', work, { async })
    .run();
  return task.result.latency.mean;
}

/**
 * Measures `loop(from, to)`, which makes one call for each number between. `between` runs after each
 * `count` calls, and is timed too.
 */
export function perCall(loop, between, count = CALLS) {
  // No compiler inlines through a proxy, so the loop is optimised by itself and not as part of the harness.
  const apart = new Proxy(loop, {});
  let calls = 0;
  const batch = (size = count) => {
    // A small integer, however long the run.
    const from = (calls % 2 ** 29) | 0;
    apart(from, from + size);
    calls += size;
  };
  const timed = between ? async () => between(batch()) : () => batch();
  return {
    calls: () => calls,
    round: async () => ((await meanMillis(timed, 40, !!between)) * 1e6) / count,
    /** Bytes for each call. Runs are short, so that most see no garbage collection. */
    allocated: () => {
      const grown = (size) =>
        median(
          Array.from({ length: 15 }, () => {
            const before = getHeapStatistics().used_heap_size;
            batch(size);
            return getHeapStatistics().used_heap_size - before;
          }),
        );
      return Math.max((grown(1000) - grown(0)) / 1000, 0);
    },
  };
}

export async function millisOf(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/** Returns how to stop, which gives the longest gap so far between the turns of a 1 ms timer. */
export function watchStalls() {
  let last = performance.now();
  let longest = 0;
  const turn = () => {
    const now = performance.now();
    longest = Math.max(longest, now - last);
    last = now;
  };
  const timer = setInterval(turn, 1);
  return () => {
    clearInterval(timer);
    turn();
    return longest;
  };
}
