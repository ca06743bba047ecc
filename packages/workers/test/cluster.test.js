import { expect, test } from 'vitest';
import { runCluster } from './cluster-support.js';
import { sourceOf } from './support.js';

const afterExit = async ({ fork, once, total }) => {
  await Promise.all([fork(), fork()].map((worker) => once(worker, 'exit')));
  return total();
};

test.each([
  ['exit', 1],
  ['exit', 1900],
  ['disconnect', 1],
  ['disconnect', 1900],
  ['throw', 1],
])('a worker that ends by %s, with %i series, loses nothing', async (how, series) => {
  const worker = ({ meter, data: { how, series } }) =>
    setTimeout(() => {
      for (let i = 0; i < series; i++) meter.createCounter('c').add(1, { padding: `${i}`.padEnd(200) });
      if (how === 'exit') process.exit();
      if (how === 'disconnect') return require('node:cluster').worker.disconnect();
      process.on('uncaughtException', () => process.exit(1));
      throw new Error('planned');
    }, 50);
  expect(await runCluster(afterExit, worker, { intervalMillis: 60_000, data: { how, series } })).toBe(
    2 * series,
  );
});

test('what a worker records after it has disconnected still arrives', async () => {
  const worker = ({ meter }) => {
    process.once('disconnect', () => setTimeout(() => meter.createCounter('c').add(3), 50));
    require('node:cluster').worker.disconnect();
  };
  expect(await runCluster(afterExit, worker)).toBe(6);
});

test('a stalled worker stalls no scrape, and after SIGKILL the total stands', async () => {
  const primary = async ({ fork, once, total, reaches }) => {
    const [victim] = [fork(), fork()];
    await reaches(2);
    victim.send('stall');
    await once(victim, 'message');
    const whileStalled = await total();
    victim.process.kill('SIGKILL');
    await once(victim, 'exit');
    const afterKill = await total();
    fork();
    await reaches(3);
    return [whileStalled, afterKill];
  };
  const worker = ({ meter }) => {
    meter.createCounter('c').add(1);
    process.on('message', () =>
      process.send('stalling', () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50_000)),
    );
  };
  expect(await runCluster(primary, worker)).toEqual([2, 2]);
});

test.each(['json', 'advanced'])(
  "the application's own messages are undisturbed: %s",
  async (serialization) => {
    const primary = async ({ fork, reaches }) => {
      const messages = [];
      fork().on('message', (message) => messages.push(message));
      await reaches(5);
      return messages;
    };
    const worker = ({ meter }) => {
      process.send({ own: true });
      meter.createCounter('c').add(5, { big: 2n ** 60n });
    };
    expect(await runCluster(primary, worker, { serialization })).toEqual([{ own: true }]);
  },
);

test("threads inside a cluster worker reach the primary, and a dead worker's gauges go", async () => {
  const primary = async ({ fork, once, total, reaches }) => {
    const worker = fork();
    await reaches(1111);
    worker.process.kill('SIGKILL');
    await once(worker, 'exit');
    return total();
  };
  const worker = ({ meter, data }) => {
    meter.createCounter('c').add(1);
    new (require('node:worker_threads').Worker)(data, { eval: true, workerData: {} }).unref();
  };
  const data = sourceOf(({ meter }) => {
    meter.createCounter('c').bind().add(10);
    meter.createObservableCounter('observed').addCallback((result) => result.observe(100));
    meter.createObservableGauge('gauge').addCallback((result) => result.observe(1000));
    setInterval(() => {}, 1000);
  });
  expect(await runCluster(primary, worker, { data })).toBe(111);
});

/** Sends the signal that the worker names, and gives the total and how the worker ended. */
const killing = async ({ fork, once, total }) => {
  const worker = fork();
  worker.kill((await once(worker, 'message'))[0]);
  const [code, signal] = await once(worker.process, 'close');
  return [await total(), code ?? signal];
};

test.each([
  ['SIGTERM', 1],
  ['SIGINT', 1],
  ['SIGHUP', 1900],
])('a worker that gets %s, with %i series, loses nothing and ends by it', async (signal, series) => {
  const worker = ({ meter, data: { signal, series } }) =>
    setTimeout(() => {
      for (let i = 0; i < series; i++) meter.createCounter('c').add(1, { padding: `${i}`.padEnd(200) });
      process.send(signal);
    }, 50);
  const options = { intervalMillis: 60_000, data: { signal, series } };
  expect(await runCluster(killing, worker, options)).toEqual([series, signal]);
});

test("the application's own listeners for a signal and for exit decide the end, and may record", async () => {
  const worker = ({ meter }) => {
    const counter = meter.createCounter('c');
    counter.add(1);
    process.on('SIGTERM', () => setTimeout(() => process.exit(7, counter.add(10)), 50));
    process.on('exit', () => counter.add(100));
    process.send('SIGTERM');
  };
  expect(await runCluster(killing, worker, { intervalMillis: 60_000 })).toEqual([111, 7]);
});

test('kill() still ends a worker that is stuck', async () => {
  const worker = () =>
    process.send('SIGTERM', () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50_000));
  expect(await runCluster(killing, worker)).toEqual([0, 'SIGKILL']);
});

test('workers inherit more views than a variable can hold', async () => {
  const include = Array.from({ length: 12 }, (_, i) => `company.attribute.number.${i}`);
  const views = Array.from({ length: 1000 }, (_, i) => ({
    instrumentName: `c${i}`,
    attributeKeys: { include },
  }));
  const worker = ({ meter }) => {
    meter.createCounter('c7').add(5);
    process.exit();
  };
  expect(await runCluster(afterExit, worker, { views })).toBe(10);
});
