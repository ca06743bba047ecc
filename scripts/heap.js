// For tests and benchmarks, under --expose-gc.
import { setImmediate as nextTurn } from 'node:timers/promises';

/** Collects garbage, and lets finalizers run. */
export async function collectGarbage() {
  for (let i = 0; i < 4; i++) {
    await nextTurn();
    globalThis.gc();
  }
  await nextTurn();
}

export async function bytesHeld() {
  await collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
