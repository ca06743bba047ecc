import { ManualMetricReader } from '@hotmeter/sdk';
import { expect, test } from 'vitest';
import { bytesHeld, collectGarbage } from '../../../scripts/heap.js';
import { setUp } from '../../../test/support/harness.js';

/** The bytes that `work(from, to)` adds between its first 50,000 steps and `count`. */
async function growth(count, work) {
  await work(0, 50_000);
  const before = await bytesHeld();
  await work(50_000, count);
  const grown = (await bytesHeld()) - before;
  // Keeps what was measured alive until now.
  await work(0, 0);
  return grown;
}

test('ten million distinct values leave the heap flat, and the total exact', async () => {
  const { meter, points } = setUp();
  const counter = meter.createCounter('c');
  const grown = await growth(10_000_000, (from, to) => {
    for (let i = from; i < to; i++) counter.add(1, { id: i });
  });
  expect(grown).toBeLessThan(1e6);
  expect((await points()).reduce((sum, { value }) => sum + value, 0)).toBe(10_000_000);
});

test.each([
  ['new keys', {}, (i) => ({ [`k${i}`]: 1 })],
  [
    'values that a view filters out',
    { views: [{ attributeKeys: { include: ['a'] } }] },
    (i) => ({ a: 1, id: `v${i}` }),
  ],
  [
    'keys that a view filters out',
    { views: [{ attributeKeys: { include: ['a'] } }] },
    (i) => ({ a: 1, [`k${i}`]: 1 }),
  ],
  [
    'combinations that two views split',
    {
      views: ['a', 'b'].map((key) => ({ instrumentName: 'c', name: key, attributeKeys: { include: [key] } })),
    },
    (i) => ({ a: i % 997, b: i % 991 }),
  ],
  [
    'new sets, for a delta reader that never collects',
    { readers: [new ManualMetricReader({ temporality: 'delta' })] },
    (i) => ({ i }),
  ],
])('a flood of %s holds no more memory', async (_, options, attributes) => {
  const counter = setUp(options).meter.createCounter('c');
  const grown = await growth(400_000, (from, to) => {
    for (let i = from; i < to; i++) counter.add(1, attributes(i));
  });
  expect(grown).toBeLessThan(1e6);
});

test('churning sets and dropped handles under delta hold no more memory', async () => {
  const { meter, collect } = setUp({ temporality: 'delta' });
  const histogram = meter.createHistogram('h');
  const grown = await growth(250_000, async (from, to) => {
    for (let i = from; i < to; i++) {
      histogram.record(i, { id: `v${i}` });
      if (i % 10 === 0) histogram.bind({ bound: i }).record(1);
      if (i % 1000 === 0) await collect();
      if (i % 10_000 === 0) await collectGarbage();
    }
  });
  expect(grown).toBeLessThan(2e6);
});

test('observed sets that come and go hold no more memory', async () => {
  const { meter, collect } = setUp();
  let next = 0;
  meter.createObservableCounter('o').addCallback((result) => {
    for (let i = 0; i < 1000; i++) result.observe(1, { id: next++ });
  });
  const grown = await growth(120_000, async (from, to) => {
    for (let observed = from; observed < to; observed += 1000) await collect();
  });
  expect(grown).toBeLessThan(2e6);
});

test("nothing of the caller's is kept: not its objects, nor the text that a value was cut from", async () => {
  const { meter, values } = setUp({ exemplarFilter: 'always-on' });
  const counter = meter.createCounter('c');
  const before = await bytesHeld();
  const use = (i) => {
    const attributes = {
      id: `${i}`.padEnd(2e6, 'x').slice(0, 40),
      list: [`${i}`.padEnd(2e6, 'y').slice(0, 40)],
    };
    counter.add(1, attributes);
    return {
      handle: counter.bind(attributes),
      references: [new WeakRef(attributes), new WeakRef(attributes.list)],
    };
  };
  const used = Array.from({ length: 20 }, (_, i) => use(i));
  expect((await bytesHeld()) - before).toBeLessThan(5e6);
  expect(used.flatMap(({ references }) => references.filter((reference) => reference.deref()))).toEqual([]);
  expect(await values()).toHaveLength(20);
});
