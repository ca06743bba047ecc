import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { collectFromWorkers } from '@hotmeter/workers';
import { onTestFinished } from 'vitest';
import { setUp } from '../../../test/support/harness.js';

/** A provider that collects from workers until the test ends. */
export function parent({ intervalMillis = 20, ...options } = {}) {
  const all = setUp(options);
  collectFromWorkers(all.provider, { intervalMillis });
  onTestFinished(() => all.provider.shutdown());
  return all;
}

/** The source of a thread that connects, and then runs `work` with `{ provider, meter, data, pause }`. */
export const sourceOf = (work) => `
  const { parentPort, workerData } = require('node:worker_threads');
  const provider = require('@hotmeter/workers').connectToParent();
  const meter = require('@hotmeter/api').metrics.getMeter('test');
  const pause = () => {
    parentPort.postMessage('paused');
    Atomics.wait(workerData.gate, 0, 0);
    Atomics.store(workerData.gate, 0, 0);
  };
  (${work})({ provider, meter, data: workerData.data, pause });`;

/**
 * Runs `work` in a thread. It is sent as text, so it can use only its argument. Its `pause()` blocks the
 * thread, event loop and all: `paused` resolves at the first, and `resume()` at the next.
 */
export function thread(work, data) {
  const gate = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(sourceOf(work), { eval: true, workerData: { gate, data } });
  onTestFinished(() => worker.terminate());
  const nextPause = () => new Promise((resolve) => worker.once('message', resolve));
  return {
    worker,
    paused: nextPause(),
    ended: once(worker, 'exit').catch((error) => error),
    resume: () => {
      const paused = nextPause();
      Atomics.store(gate, 0, 1);
      Atomics.notify(gate, 0);
      return paused;
    },
  };
}
