import { setImmediate as nextTurn } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { runCluster } from './cluster-support.js';
import { parent, thread } from './support.js';

const SERIES = 1900;

describe("between two slices of a cluster worker's flush", () => {
  const primary = async ({ fork, once, total }) => {
    // With this clock, every step uses up a slice.
    let now = performance.now();
    performance.now = () => (now += 5);
    const [code, signal] = await once(fork().process, 'close');
    return [code ?? signal, await total(), await total()];
  };
  const worker = async ({ provider, meter, data: { event, series } }) => {
    let now = performance.now();
    performance.now = () => (now += 5);
    await new Promise((resolve) => setTimeout(resolve, 20));
    const counter = meter.createCounter('c');
    const addToAll = (value) => {
      for (let id = 0; id < series; id++) counter.add(value, { id });
    };
    let batches = 0;
    const send = process.send.bind(process);
    process.send = (message, callback) => {
      if (message.text) batches++;
      return send(message, callback);
    };

    addToAll(1);
    const flushed = provider.forceFlush();
    await Promise.resolve();
    if (batches !== 1) process.exit(9);
    if (event === 'a removal') for (let id = 0; id < series; id++) counter.remove({ id });
    addToAll(10);
    if (event === 'an exit') process.exit();
    if (event === 'a signal') return process.kill(process.pid, 'SIGTERM');
    if (event === 'a flush') await provider.forceFlush();
    if (event === 'a shutdown') await provider.shutdown();
    if (event !== 'a disconnect') await flushed;
    require('node:cluster').worker.disconnect();
  };

  test.each([
    ['a flush', 0],
    ['a shutdown', 0],
    ['a disconnect', 0],
    ['an exit', 0],
    ['a signal', 'SIGTERM'],
  ])('measurements and %s lose and double nothing', async (event, end) => {
    const result = await runCluster(primary, worker, {
      intervalMillis: 60_000,
      data: { event, series: SERIES },
    });
    expect(result).toEqual([end, 11 * SERIES, 11 * SERIES]);
  });

  test('a removal stays between the values before and after it', async () => {
    const data = { event: 'a removal', series: SERIES };
    const [end, , afterRemoval] = await runCluster(primary, worker, { intervalMillis: 60_000, data });
    expect([end, afterRemoval]).toEqual([0, 10 * SERIES]);
  });
});

test("the primary's forceFlush waits for as long as a worker keeps sending", async () => {
  const primary = async ({ provider, fork, once, total }) => {
    await once(fork(), 'message');
    await provider.forceFlush();
    return total();
  };
  const worker = ({ meter, data }) =>
    setTimeout(() => {
      for (let id = 0; id < data; id++) meter.createCounter('c').add(1, { id });
      let now = performance.now();
      performance.now = () => (now += 5);
      process.send('recorded');
      // Its four batches take longer than the primary waits for a silent worker.
      const send = process.send.bind(process);
      process.send = (message, callback) => {
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 150);
        return send(message, callback);
      };
    }, 20);
  expect(await runCluster(primary, worker, { intervalMillis: 60_000, data: SERIES })).toBe(SERIES);
});

describe("between two slices of a parent's poll of shared memory", () => {
  const recordToAll = ({ meter, data, pause }) => {
    const counter = meter.createCounter('c');
    for (;;) {
      for (let id = 0; id < data; id++) counter.add(1, { id });
      pause();
    }
  };

  /** A thread's end begins a poll, of which this runs the first few steps. */
  async function beginPoll() {
    const passing = thread(({ pause }) => pause());
    await passing.paused;
    let now = performance.now();
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 5));
    onTestFinished(() => clock.mockRestore());
    await passing.worker.terminate();
    await nextTurn();
  }

  const valuesOf = async (reader) =>
    (await reader.collect()).value.scopeMetrics.flatMap(({ metrics }) =>
      metrics[0].dataPoints.map(({ value }) => value),
    );

  test('measurements and two collections lose and double nothing', async () => {
    const { reader } = parent();
    const recording = thread(recordToAll, SERIES);
    await recording.paused;
    await beginPoll();
    await recording.resume();
    for (const values of await Promise.all([valuesOf(reader), valuesOf(reader)]))
      expect(values).toEqual(Array(SERIES).fill(2));
  });

  test("the parent's removal comes after what the thread had recorded", async () => {
    const { reader, meter } = parent();
    await thread(recordToAll, SERIES).paused;
    await beginPoll();
    for (let id = 0; id < SERIES; id++) meter.createCounter('c').remove({ id });
    expect(await valuesOf(reader)).toEqual(Array(SERIES).fill(1));
    expect(await valuesOf(reader)).toEqual([]);
  });
});
