import { onTestFinished, vi } from 'vitest';
import { isPage } from './builds.js';

/** Whether the build under test lets the event loop turn during long work. */
export const CAN_PAUSE = !isPage;

/** Until the test ends, every slice is used up at once, so that work pauses after each of its steps. */
export function pauseAtEveryStep() {
  let now = performance.now();
  const spy = vi.spyOn(performance, 'now').mockImplementation(() => (now += 5));
  onTestFinished(() => spy.mockRestore());
}

/** Calls `between` on each turn of the event loop until `work` settles. Returns its result and the turns. */
export async function duringTurns(work, between = () => {}) {
  let isSettled = false;
  let turns = 0;
  const turn = () => {
    if (isSettled) return;
    between(turns++);
    setImmediate(turn);
  };
  setImmediate(turn);
  const result = await work.finally(() => (isSettled = true));
  return { result, turns };
}
