// The one mechanism by which long work lets the event loop turn (benchmark: "stall").
import { attempt } from '@hotmeter/api/internal';
import { runWhole, type Steps } from '../steps.js';

/** How long all of our work together may hold the event loop at a time. */
const SLICE_MILLIS = 4;

/** What every copy of this package in a thread shares. Other versions read it, so fields may only be added. */
interface State {
  /** What is left to us of this turn of the event loop. */
  slice: { readonly end: number; readonly awaitNextTurn: () => Promise<void> } | undefined;
  /** How many calls of `withoutPauses` are under way. */
  unpaused: number;
  /** The work that `runInSlices` has begun and not finished, oldest first. */
  readonly unfinished: Set<Steps>;
}

function sharedState(): State {
  const globals = globalThis as Record<symbol, State | undefined>;
  return (globals[Symbol.for('hotmeter.slices')] ??= {
    slice: undefined,
    unpaused: 0,
    unfinished: new Set(),
  });
}

/** By a message, since fake timers can hold back `setImmediate` for ever. It throws on a runtime without threads. */
function beginSlice(state: State): State['slice'] {
  const { port1, port2 } = new (process.getBuiltinModule('node:worker_threads').MessageChannel)();
  const nextTurn = new Promise<void>((resolve) => {
    port1.once('message', () => {
      port1.close();
      state.slice = undefined;
      resolve();
    });
  });
  port2.postMessage(undefined);
  // Only work that waits may keep the event loop alive, or the application would see `beforeExit` once more.
  port1.unref();
  const awaitNextTurn = () => {
    port1.ref();
    return nextTurn;
  };
  return { end: performance.now() + SLICE_MILLIS, awaitNextTurn };
}

export function pause(): Promise<void> | undefined {
  const state = sharedState();
  if (state.unpaused > 0) return undefined;
  const slice = (state.slice ??= attempt(() => beginSlice(state)));
  return slice && performance.now() >= slice.end ? slice.awaitNextTurn() : undefined;
}

export function runInSlices<Result>(steps: Steps<Result>): Promise<Result> {
  return runWithPauses(steps, pause);
}

/** Asks `mayPause` after each step. If that throws or rejects, the steps end with its error. */
export async function runWithPauses<Result>(
  steps: Steps<Result>,
  mayPause: () => Promise<unknown> | undefined,
): Promise<Result> {
  const { unfinished } = sharedState();
  // `finishSlices` may be the one to run the last step, so the outcome is settled inside the steps.
  return new Promise((resolve, reject) => {
    const job = (function* (): Steps {
      try {
        resolve(yield* steps);
      } catch (thrown) {
        reject(thrown as Error);
      }
    })();
    const advance = async (): Promise<void> => {
      try {
        while (!job.next().done) {
          const paused = mayPause();
          if (!paused) continue;
          unfinished.add(job);
          await paused;
        }
      } catch (thrown) {
        reject(thrown as Error);
      }
      unfinished.delete(job);
    };
    void advance();
  });
}

/** For the end of a process: runs all the work that has paused to its last step, at once. */
export function finishSlices(): void {
  // Work that is itself ending the process, from a callback, cannot be resumed.
  for (const job of sharedState().unfinished) attempt(() => runWhole(job));
}

/** Nothing pauses during `work`, since a turn of the event loop would run the application. */
export async function withoutPauses<T>(work: () => Promise<T>): Promise<T> {
  const state = sharedState();
  state.unpaused++;
  try {
    finishSlices();
    return await work();
  } finally {
    state.unpaused--;
  }
}
