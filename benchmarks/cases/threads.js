import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { collectFromWorkers } from '@hotmeter/workers';
import { bytesHeld } from '../../scripts/heap.js';
import { BARE, OURS } from '../contenders.js';
import { perCall } from '../timing.js';
import { pollute } from '../workload.js';
import { afterCollection, IN_THREADS } from './loops.js';

function startThreads(count, library, workerData) {
  if (library.provider) collectFromWorkers(library.provider);
  const threads = Array.from(
    { length: count },
    () => new Worker(new URL('../thread.js', import.meta.url), { workerData }),
  );
  const ask = (request, some = threads) =>
    Promise.all(some.map(async (thread) => (await once(thread, 'message', thread.postMessage(request)))[0]));
  const totals = async () => [await library.total(), (await ask('calls')).reduce((a, b) => a + b)];
  return { threads, ask, totals: library.provider && totals };
}

const inThread = (name, loop) => ({
  name: `${name}: in a thread, over on the main thread`,
  unit: 'x',
  contenders: OURS,
  start(library) {
    const { ask, totals } = startThreads(1, library, { loop });
    pollute(library);
    const here = perCall(IN_THREADS[loop](library));
    return {
      round: afterCollection(library, async () => (await ask('round'))[0] / (await here.round())),
      totals: async () => totals().then(([total, calls]) => [total, calls + here.calls()]),
    };
  },
});

const scaling = (name, loop, contenders) => ({
  name: `${name}: throughput of two threads, over one`,
  unit: 'x',
  contenders,
  start(library, options) {
    const { threads, ask, totals } = startThreads(2, library, { loop, library: options.library });
    const throughput = async (some) => {
      const nanosOfEach = await afterCollection(library, () => ask('round', some))();
      return nanosOfEach.reduce((sum, nanos) => sum + 1 / nanos, 0);
    };
    return {
      round: async () =>
        (2 * (await throughput(threads))) /
        ((await throughput([threads[0]])) + (await throughput([threads[1]]))),
      totals,
    };
  },
});

const shortLived = {
  name: 'memory held after 2,000 short-lived threads, over after 20',
  unit: 'x',
  contenders: OURS,
  rounds: 1,
  start(library) {
    collectFromWorkers(library.provider);
    const source = `const histogram = require(${JSON.stringify(new URL(import.meta.resolve('@hotmeter/workers')).pathname)}).connectToParent().getMeter('bench').createHistogram('measured');
      for (let i = 0; i < 100; i++) histogram.record(i, { i });`;
    const heldAfter = async (count) => {
      for (let i = 0; i < count; i += 2)
        await Promise.all([0, 1].map(() => once(new Worker(source, { eval: true }), 'exit')));
      return bytesHeld();
    };
    return {
      async round() {
        const early = await heldAfter(20);
        return (await heldAfter(1980)) / early;
      },
      totals: async () => [await library.total(), 200_000],
    };
  },
};

export const CASES = [
  inThread('bound counter', 'boundCounter'),
  inThread('bound histogram', 'boundHistogram'),
  inThread('1,000 sets', 'thousandSets'),
  scaling('bound counter', 'boundCounter', { ...OURS, ...BARE }),
  scaling('1,000 sets', 'thousandSets', OURS),
  shortLived,
];
