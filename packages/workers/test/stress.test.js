import { once } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { ManualMetricReader } from '@hotmeter/sdk';
import { expect, test } from 'vitest';
import { bytesHeld } from '../../../scripts/heap.js';
import { reading } from '../../../test/support/harness.js';
import { parent, sourceOf, thread } from './support.js';

/** Counts each round in `done` once it is complete. A thread that is ended within a round has part of one more. */
const hammer = ({ meter, data: { done, flood } }) => {
  const bound = meter.createCounter('bound').bind({ a: 1 });
  const unbound = meter.createCounter('unbound');
  const histogram = meter.createHistogram('histogram');
  for (let round = 0; round < 2e9; round++) {
    bound.add(2 ** 24);
    unbound.add(0.5, { id: round % flood });
    histogram.record(7, { id: round % 3 });
    done[0] = round + 1;
  }
};

test('threads record and are terminated at random while the parent collects, and the totals reconcile', async () => {
  const [cumulative, delta] = ['cumulative', 'delta'].map((temporality) =>
    reading(new ManualMetricReader({ temporality, cardinalityLimits: { default: 10 } })),
  );
  parent({ readers: [cumulative.reader, delta.reader] });
  const roundsIn = (point, name) => point.count ?? point.value / (name === 'bound' ? 2 ** 24 : 0.5);
  const latest = new Map();
  const deltas = { bound: 0, unbound: 0, histogram: 0 };
  const collect = async () => {
    const totals = { bound: 0, unbound: 0, histogram: 0 };
    for (const [reader, sums] of [
      [cumulative, totals],
      [delta, deltas],
    ]) {
      for (const { name, dataPoints } of await reader.metrics()) {
        expect(dataPoints.length).toBeLessThanOrEqual(11);
        for (const point of dataPoints) {
          const key = name + JSON.stringify(point.attributes);
          expect(roundsIn(point, name)).toBeGreaterThanOrEqual(
            reader === cumulative ? (latest.get(key) ?? 0) : 0,
          );
          expect(point.bucketCounts?.reduce((a, b) => a + b)).toBe(point.count);
          if (reader === cumulative) latest.set(key, roundsIn(point, name));
          sums[name] += roundsIn(point, name);
        }
      }
    }
    return [totals, { ...deltas }];
  };

  let seed = 8;
  const random = (below) => (seed = (seed * 48_271) % 2_147_483_647) % below;
  let before = await collect();
  for (let wave = 0; wave < 12; wave++) {
    const threads = [5, 3000, 1e9].map((flood) => {
      const done = new Float64Array(new SharedArrayBuffer(8));
      return { done, life: random(15), ...thread(hammer, { done, flood }) };
    });
    while (threads.some(({ life }) => life >= 0)) {
      await nextTurn(await collect());
      for (const it of threads) if (it.done[0] > 0 && it.life-- === 0) void it.worker.terminate();
    }
    await Promise.all(threads.map(({ ended }) => ended));

    const totals = await collect();
    const complete = threads.reduce((sum, { done }) => sum + done[0], 0);
    for (const [i, sums] of totals.entries()) {
      const [bound, unbound, histogram] = Object.keys(sums).map(
        (name) => sums[name] - before[i][name] - complete,
      );
      const partial = [threads.length, bound, unbound, histogram, 0];
      expect(partial).toEqual(partial.toSorted((a, b) => b - a));
    }
    before = totals;
  }
  const sums = (await cumulative.points()).filter((point) => point.count);
  expect(sums.map(({ sum }) => sum)).toEqual(sums.map(({ count }) => 7 * count));
}, 180_000);

// The benchmark's "short-lived threads" does the same with 2,000.
test('the memory of threads that have ended is given back', async () => {
  const { values } = parent();
  const source = sourceOf(({ meter }) => {
    for (let i = 0; i < 500; i++) meter.createHistogram('h').record(1, { i });
  });
  const heldAfter = async (count) => {
    for (let i = 0; i < count; i += 2)
      await Promise.all([0, 1].map(() => once(new Worker(source, { eval: true, workerData: {} }), 'exit')));
    return bytesHeld();
  };
  const early = await heldAfter(20);
  expect((await heldAfter(100)) - early).toBeLessThan(1e6);
  expect((await values())[0]).toEqual([{ i: 0 }, 120]);
}, 180_000);
