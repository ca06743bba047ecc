import { InMemoryMetricExporter } from '@hotmeter/exporter-in-memory';
import { PeriodicExportingMetricReader } from '@hotmeter/sdk';
import { expect, test, vi } from 'vitest';
import { pointsOf } from '../../../test/support/harness.js';
import { parent, thread } from './support.js';

const A = { id: 'A' };

/** A thread that takes one step each time that it is resumed: it adds a number to the series, or removes it. */
async function stepping(...steps) {
  const work = ({ meter, data, pause }) => {
    const level = meter.createUpDownCounter('level');
    for (const step of data) {
      pause();
      if (step === 'remove') level.remove({ id: 'A' });
      else level.add(step, { id: 'A' });
    }
    pause();
  };
  const { worker, paused, resume } = thread(work, steps);
  await paused;
  return { step: resume, end: () => worker.terminate() };
}

/** What two collections in a row give for the series. */
const twice = async (values) => [await values(), await values()].map((points) => points[0]?.[1]);

test('a series keeps all that was recorded until the last thread that holds it lets go', async () => {
  const { values } = parent();
  const [first, second] = [await stepping(5, 'remove'), await stepping(2, 'remove')];
  for (const it of [first, second, first]) await it.step();
  expect(await twice(values)).toEqual([7, 7]);
  await second.step();
  expect(await twice(values)).toEqual([7, undefined]);
});

test('a removed series is retired when the last thread that holds it ends', async () => {
  const { meter, values } = parent();
  const holder = await stepping(2);
  await holder.step();
  meter.createUpDownCounter('level').add(5, A);
  for (let i = 0; i < 2; i++) meter.createUpDownCounter('level').remove(A);
  expect(await twice(values)).toEqual([7, 7]);
  await holder.end();
  expect(await twice(values)).toEqual([7, undefined]);
});

test("a thread takes nothing of its parent's, and may retire what an ended thread left", async () => {
  const { meter, values } = parent();
  const [remover, gone] = [await stepping('remove', 'remove'), await stepping(1)];
  meter.createUpDownCounter('level').add(5, A);
  await remover.step();
  expect(await twice(values)).toEqual([5, 5]);
  meter.createUpDownCounter('level').remove(A);
  await values();
  await gone.step().then(gone.end);
  expect(await twice(values)).toEqual([1, 1]);
  await remover.step();
  expect(await twice(values)).toEqual([1, undefined]);
});

test('a parent that never recorded to a series retires it for everyone, also before it has read it', async () => {
  const { meter, values } = parent();
  const holder = await stepping(5, 2);
  await holder.step();
  meter.createUpDownCounter('level').remove(A);
  expect(await twice(values)).toEqual([5, undefined]);
  await holder.step();
  expect(await twice(values)).toEqual([2, 2]);
});

test.each(['the same thread', 'another thread', 'the parent'])(
  'recording in %s after a removal starts afresh, though the parent had read neither',
  async (who) => {
    const { meter, values } = parent();
    const [other, remover] = [await stepping(2), await stepping(5, 'remove', 2)];
    await remover.step().then(remover.step);
    if (who === 'the parent') meter.createUpDownCounter('level').add(2, A);
    else await (who === 'the same thread' ? remover : other).step();
    expect(await twice(values)).toEqual([5, 2]);
  },
);

test('shutdown delivers both lives of a series in a thread', async () => {
  const exporter = new InMemoryMetricExporter();
  const { provider } = parent({ readers: [new PeriodicExportingMetricReader({ exporter })] });
  const { step } = await stepping(5, 'remove', 2);
  await step().then(step).then(step);
  await provider.shutdown();
  expect(exporter.getMetrics().flatMap(pointsOf)).toMatchObject([{ value: 5 }, { value: 2 }]);
});

test.each(['sum', 'explicit-bucket-histogram', 'exponential-histogram'])(
  'a thread that adds and removes in a loop sends messages by its series, not its calls: %s',
  async (type) => {
    const { points } = parent({ views: [{ aggregation: { type } }] });
    const lives = new Map();
    const collect = async () => {
      for (const point of await points())
        lives.set(`${point.attributes.job} ${point.startTimeUnixNano}`, point.value ?? point.count);
    };
    const posts = new Int32Array(new SharedArrayBuffer(4));
    const { ended } = thread(({ meter, data }) => {
      const postMessage = Reflect.get(BroadcastChannel.prototype, 'postMessage');
      BroadcastChannel.prototype.postMessage = function (message) {
        data[0]++;
        postMessage.call(this, message);
      };
      const jobs = meter.createCounter('jobs');
      for (let i = 0; i < 200_000; i++) {
        jobs.add(1, { job: i % 5 });
        jobs.remove({ job: i % 5 });
      }
    }, posts);
    await vi.waitUntil(() => posts[0] > 0, 20_000);
    for (let i = 0; i < 5; i++) await collect();
    await ended;
    await collect();
    expect([...lives.values()].reduce((a, b) => a + b)).toBe(200_000);
    expect(posts[0]).toBeLessThan(2000);
  },
);
