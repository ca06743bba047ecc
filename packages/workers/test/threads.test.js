import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { ManualMetricReader } from '@hotmeter/sdk';
import { collectFromWorkers } from '@hotmeter/workers';
import { Piscina } from 'piscina';
import { describe, expect, test, vi } from 'vitest';
import { codes, OVERFLOW, reading, setUp } from '../../../test/support/harness.js';
import { runSource, scratch } from '../../../test/support/programs.js';
import { parent, sourceOf, thread } from './support.js';

const sorted = (values) => values.toSorted((a, b) => JSON.stringify(a).localeCompare(JSON.stringify(b)));

describe("a thread's data", () => {
  const record = ({ meter, data, pause }) => {
    meter.createCounter('sum').bind({ a: 1 }).add(2.5);
    meter.createGauge('gauge').record(-3);
    for (const value of [1, 7])
      meter.createHistogram('histogram', { advice: { explicitBucketBoundaries: [5] } }).record(value);
    if (data === 'throws') throw new Error('planned');
    if (data === 'calls exit') process.exit(1);
    if (data === 'blocks') pause();
  };
  const recorded = [
    { attributes: { a: 1 }, value: 2.5 },
    { value: -3 },
    { count: 2, sum: 8, min: 1, max: 7, bucketCounts: [1, 1] },
  ];

  test.each(['ends', 'throws', 'calls exit'])('outlives a thread that %s', async (how) => {
    const { points } = parent();
    await thread(record, how).ended;
    expect([await points(), await points()]).toMatchObject([recorded, recorded]);
  });

  test('is collected while the thread is stuck, and again after terminate()', async () => {
    const { points } = parent();
    const { worker, paused } = thread(record, 'blocks');
    await paused;
    expect(await points()).toMatchObject(recorded);
    await worker.terminate();
    expect(await points()).toMatchObject(recorded);
  });

  test('arrives from threads that a thread started, even when that one is terminated', async () => {
    const { values } = parent();
    const inner = sourceOf(({ meter, pause }) => {
      meter.createCounter('c').add(1);
      pause();
    });
    const outer = thread(({ meter, data }) => {
      const { parentPort, Worker, workerData } = require('node:worker_threads');
      meter.createCounter('c').add(10);
      new Worker(data, { eval: true, workerData }).on('message', (message) =>
        parentPort.postMessage(message),
      );
    }, inner);
    await outer.paused;
    await outer.worker.terminate();
    expect(await values()).toEqual([[{}, 11]]);
  });

  test('by message: exponential histograms and exemplars', async () => {
    const { points } = parent({
      exemplarFilter: 'always-on',
      views: [
        { instrumentName: 'e', aggregation: { type: 'exponential-histogram', maxSize: 4 } },
        { instrumentName: 'c', attributeKeys: { include: [] } },
      ],
    });
    const work = ({ meter, data }) => {
      for (const value of data) meter.createHistogram('e').record(value);
      meter.createCounter('c').add(1, { user: 'u' });
    };
    await Promise.all([thread(work, [0, 1.5]).ended, thread(work, [4, 8]).ended]);
    const all = await points();
    expect(all.find((point) => 'scale' in point)).toMatchObject({
      count: 4,
      sum: 13.5,
      scale: 0,
      zeroCount: 1,
      positive: { offset: 0, bucketCounts: [1, 1, 1] },
      exemplars: { length: 4 },
    });
    expect(all.find((point) => 'value' in point)).toMatchObject({
      value: 2,
      exemplars: [{ value: 1, filteredAttributes: { user: 'u' } }],
    });
  });
});

describe('merging', () => {
  test('gives one series for the same attributes in any order, from any thread, in both temporalities', async () => {
    const [cumulative, delta] = ['cumulative', 'delta'].map((temporality) =>
      reading(new ManualMetricReader({ temporality })),
    );
    const { meter } = parent({ readers: [cumulative.reader, delta.reader] });
    const work = ({ meter, data, pause }) => {
      for (;;) {
        meter.createHistogram('h').record(data.value--, data.attributes);
        pause();
      }
    };
    const threads = [
      thread(work, { value: 9, attributes: { a: 1, b: [2] } }),
      thread(work, { value: 5, attributes: { b: [2], a: 1 } }),
    ];
    meter.createHistogram('h').record(6, [
      ['b', [2]],
      ['a', 1],
    ]);
    await Promise.all(threads.map(({ paused }) => paused));
    expect([await delta.points(), await delta.points()]).toMatchObject([
      [{ count: 3, sum: 20, min: 5, max: 9 }],
      [],
    ]);
    await threads[0].resume();
    expect([await delta.points(), await cumulative.points()]).toMatchObject([
      [{ count: 1, sum: 8, min: 8, max: 8 }],
      [{ count: 4, sum: 28, min: 5, max: 9 }],
    ]);
  });

  test('applies one limit for the whole service, with one overflow point and exact totals', async () => {
    const { values } = parent({ limit: 3 });
    const work = ({ meter, data }) => {
      for (let i = 0; i < 5000; i++) {
        meter.createCounter('c').add(1, { hot: true });
        meter.createCounter('c').add(1, { data, i });
      }
    };
    await Promise.all([1, 2, 3].map((id) => thread(work, id).ended));
    const [overflow, hot, ...others] = await values();
    expect([overflow, hot, others.map(([, value]) => value), codes()]).toEqual([
      [OVERFLOW, 14_998],
      [{ hot: true }, 15_000],
      [1, 1],
      ['cardinality-limit'],
    ]);
  });

  test('leaks no slot under delta, however many sets a stuck thread goes through', async () => {
    const { values } = parent({ temporality: 'delta', limit: 400 });
    const { paused, resume } = thread(({ meter, pause }) => {
      const handle = meter.createCounter('c').bind({ id: -1 });
      for (let id = 0; ; id++) {
        meter.createCounter('c').add(1, { id });
        handle.add(1);
        if (id % 399 === 398) pause();
      }
    });
    await paused;
    for (let round = 0; round < 25; round++) {
      const expected = [[-1, 399], ...Array.from({ length: 399 }, (_, i) => [round * 399 + i, 1])];
      expect(new Map((await values()).map(([{ id }, value]) => [id, value]))).toEqual(new Map(expected));
      await resume();
    }
  });

  test('a gauge that is set again to the same value shows again under delta', async () => {
    const { values } = parent({ temporality: 'delta' });
    const { paused, resume } = thread(({ meter, pause }) => {
      for (;;) pause(meter.createGauge('g').record(4));
    });
    await paused;
    expect([await values(), await values(), await resume().then(() => values())]).toEqual([
      [[{}, 4]],
      [],
      [[{}, 4]],
    ]);
  });

  test.each(['sum', 'exponential-histogram'])(
    'remove() in a thread retires the merged series: %s',
    async (type) => {
      const { points } = parent({ views: [{ aggregation: { type } }] });
      const totals = async () => (await points()).map(({ value, sum }) => value ?? sum);
      const { paused, resume } = thread(({ meter, pause }) => {
        const handle = meter.createCounter('c').bind({ a: 1 });
        for (let value = 3; ; value++) {
          handle.add(value);
          pause(meter.createCounter('c').remove({ a: 1 }));
        }
      });
      await paused;
      expect([await totals(), await totals(), await resume().then(totals)]).toEqual([[3], [], [4]]);
    },
  );

  test("threads that were advised other buckets keep their own, and the parent's disabled meters stay off", async () => {
    const { provider, meter, points } = parent({
      meterConfigurator: ({ name }) => ({ enabled: name !== 'off' }),
    });
    meter.createHistogram('h', { advice: { explicitBucketBoundaries: [1] } }).record(1);
    await thread(({ provider, meter }) => {
      meter.createHistogram('h', { advice: { explicitBucketBoundaries: [2, 3] } }).record(3);
      provider.getMeter('off').createCounter('c').add(1);
    }).ended;
    provider.setMeterConfigurator(undefined);
    expect((await points()).map(({ bucketCounts }) => bucketCounts)).toEqual([
      [1, 0],
      [0, 1, 0],
    ]);
  });

  test('observed counters add up and never fall, up-down counters add up while their threads live, and one gauge wins', async () => {
    const { metrics } = parent();
    const observed = async () =>
      Object.fromEntries(
        (await metrics()).map(({ name, dataPoints }) => [name, dataPoints.map(({ value }) => value)]),
      );
    const work = ({ meter, data }) => {
      for (const kind of ['Counter', 'UpDownCounter', 'Gauge'])
        meter[`createObservable${kind}`](kind).addCallback((result) => result.observe(data));
      setInterval(() => {}, 1000);
    };
    const threads = [thread(work, 1), thread(work, 10)];
    await vi.waitFor(
      async () =>
        expect(await observed()).toEqual({
          Counter: [11],
          UpDownCounter: [11],
          Gauge: [expect.toBeOneOf([1, 10])],
        }),
      20_000,
    );
    await threads[1].worker.terminate();
    expect(await observed()).toEqual({ Counter: [11], UpDownCounter: [1], Gauge: [1] });
  });
});

test("a piscina pool works as it is, with the parent's views and flags", async () => {
  const { values } = parent({
    views: [
      {
        instrumentName: 'tasks',
        attributeKeys: { include: ['kind'] },
        exemplarReservoir: () => ({ offer() {}, collect: () => [] }),
      },
    ],
  });
  const task = `
    import { metrics } from '@hotmeter/api';
    import { connectToParent } from '@hotmeter/workers';
    const tasks = metrics.getMeter('pool').createCounter('tasks');
    const bound = tasks.bind({ kind: 'bound' });
    connectToParent();
    export default (i) => { tasks.add(1, { kind: 'unbound', i }); bound.add(i); };`;
  const pool = new Piscina({
    filename: join(scratch({ 'task.js': task }), 'task.js'),
    minThreads: 3,
    maxThreads: 3,
  });
  await Promise.all(Array.from({ length: 200 }, (_, i) => pool.run(i)));
  const expected = [
    [{ kind: 'bound' }, 19_900],
    [{ kind: 'unbound' }, 200],
  ];
  expect(sorted(await values())).toEqual(expected);
  await pool.destroy();
  expect(sorted(await values())).toEqual(expected);
});

describe('without a collecting parent', () => {
  test('connectToParent warns, naming the missing call, and throws nothing', async () => {
    const worker = new Worker(
      sourceOf(({ provider }) => provider.getMeter('m').createCounter('c').bind().add(1)),
      { eval: true, stderr: true, workerData: {} },
    );
    const [[text], [code]] = await Promise.all([once(worker.stderr, 'data'), once(worker, 'exit')]);
    expect([`${text}`, code]).toEqual([
      expect.stringMatching(/worker-not-connected.*collectFromWorkers\(provider\)/),
      0,
    ]);
  });

  test('so does a main thread', async () => {
    const result = await runSource(
      `import { connectToParent } from '@hotmeter/workers'; await connectToParent().shutdown();`,
    );
    expect(result).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('collectFromWorkers(provider)'),
    });
  });
});

test('collectFromWorkers takes one provider of ours at a time', () => {
  const { provider } = parent();
  expect([provider, setUp().provider, {}].map((given) => collectFromWorkers(given).ok)).toEqual([
    true,
    false,
    false,
  ]);
});

describe('which thread records changes no result', () => {
  test('under views that give the same stream', async () => {
    const views = [{ instrumentName: 'c' }, { instrumentName: '*' }, { instrumentName: 'c*', name: 'other' }];
    const { metrics } = parent({ views });
    await thread(({ meter }) => meter.createCounter('c').add(5)).ended;
    expect(await metrics()).toMatchObject(
      ['c', 'other'].map((name) => ({ name, dataPoints: [{ value: 5 }] })),
    );
  });

  test('for values that add up to nothing, under delta', async () => {
    const { values } = parent({ temporality: () => 'delta' });
    const { paused, resume } = thread(({ meter, pause }) => {
      for (;;) pause([1, 0, -1].map((value) => meter.createUpDownCounter('c').add(value)));
    });
    await paused;
    expect([await values(), await values(), await resume().then(() => values())]).toEqual([
      [[{}, 0]],
      [],
      [[{}, 0]],
    ]);
  });

  test('for a set that comes again after a flood', async () => {
    const { values } = parent({ temporality: 'delta', limit: 2 });
    await thread(({ meter }) => {
      const counter = meter.createCounter('c');
      counter.add(1, { hot: true });
      for (let i = 0; i < 5000; i++) counter.add(1, { i });
      counter.add(1, { hot: true });
    }).ended;
    expect(await values()).toContainEqual([{ hot: true }, 2]);
  });

  test('for sets that are observed no more, which leave their room under the limit', async () => {
    const { values } = parent({ limit: 3 });
    thread(({ meter }) => {
      let round = 0;
      meter
        .createObservableCounter('c')
        .addCallback((result) => result.observe(1, { file: Math.min(round++, 9) }));
      setInterval(() => {}, 1000);
    });
    await vi.waitFor(async () => expect(await values()).toEqual([[{ file: 9 }, 1]]), 20_000);
  });

  test.each(['returns', 'calls exit'])('for a measurement in an exit listener that %s', async (how) => {
    const { points } = parent({ views: [{ aggregation: { type: 'exponential-histogram' } }] });
    await thread(({ meter, data }) => {
      process.on('exit', () => {
        meter.createHistogram('h').record(1);
        if (data === 'calls exit') process.exit();
      });
    }, how).ended;
    expect(await points()).toMatchObject([{ count: 1 }]);
  });
});
