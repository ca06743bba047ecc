// Runs many programs, and reports the first that fails, shrunk. MODEL_SEED and MODEL_TIMES give another run.
import { setImmediate } from 'node:timers/promises';
import * as fc from 'fast-check';
import { inOneThread, programs } from './generator.js';
import { run } from './runner.js';

const SEED = Number(process.env.MODEL_SEED ?? 1);
const TIMES = Number(process.env.MODEL_TIMES ?? 1);
/** With workers, shrinking to the very end could take minutes. */
const SHRINK_MILLIS = 30_000;

export const TIMEOUT_MILLIS = 120_000 * Math.max(TIMES, 1);

const errorOf = (program, spread) => run(program, spread).catch((error) => error);

/** Leaves out views and ever shorter runs of steps, as long as the program still fails. */
async function shrink(failure, spread) {
  const deadline = Date.now() + SHRINK_MILLIS;
  let smallest = failure;
  async function tryWithout(list, from, count) {
    const kept = smallest.program[list].filter(
      ({ verb }, i) => i < from || i >= from + count || verb === 'register',
    );
    if (kept.length === smallest.program[list].length || Date.now() > deadline) return;
    const program = { ...smallest.program, [list]: kept };
    const error = await errorOf(program, spread);
    if (error) smallest = { program, error };
  }
  for (const count of [64, 16, 4, 1, 1])
    for (const list of ['steps', 'views'])
      for (let from = smallest.program[list].length - count; from >= 0; from -= count)
        await tryWithout(list, from, count);
  return smallest;
}

function print({ steps, ...rest }) {
  const lines = steps.map((step) => `  ${JSON.stringify(step)}`);
  return `${JSON.stringify(rest).slice(0, -1)},"steps":[\n${lines.join(',\n')}\n]}`;
}

/** Throws if a program fails. `run(program, spread)` repeats the one that is printed. */
export async function expectProgramsToMatch(count, spread) {
  const sample = await fc.sample(programs, { seed: SEED, numRuns: Math.ceil(count * TIMES) });
  for (const [i, drawn] of sample.entries()) {
    // Early handles are bound anew for each provider until they are collected, which would slow later programs.
    if (i % 50 === 0) await setImmediate().then(() => globalThis.gc());
    const program = spread ? drawn : inOneThread(drawn);
    const error = await errorOf(program, spread);
    if (!error) continue;
    const shrunk = await shrink({ program, error }, spread);
    throw new Error(
      `Program ${i + 1} of seed ${SEED} failed. Shrunk, it is:\n${print(shrunk.program)}\n${shrunk.error.message}`,
    );
  }
}
