import { metrics } from '@hotmeter/api/experimental';
import { captureMetrics } from '@hotmeter/exporter-in-memory';
import { expect, test, vi } from 'vitest';
import { codes, setUp } from '../../../test/support/harness.js';

const orders = metrics.getMeter('shop').createCounter('orders');
const byCard = orders.bind({ method: 'card' });

test('value adds up the points that include the given attributes, and is 0 where there are none', async () => {
  using captured = captureMetrics();
  orders.add(2, { method: 'card', items: [1, null], big: 7 });
  orders.add(4, { method: 'invoice' });
  byCard.add(1);
  const wanted = [
    undefined,
    { method: 'card' },
    { items: [1, undefined], big: 7n },
    { items: [1] },
    { big: '7' },
  ];
  expect(await Promise.all(wanted.map((set) => captured.value('orders', set)))).toEqual([7, 3, 2, 0, 0]);
  expect([await captured.value('unknown'), await captured.points('unknown'), codes()]).toEqual([0, [], []]);
});

test("a histogram's value is its count, and observables are asked", async () => {
  const captured = captureMetrics({ views: [{ instrumentName: 'wait', attributeKeys: { include: [] } }] });
  const meter = metrics.getMeter('kinds');
  for (const value of [10, 20]) meter.createHistogram('wait').record(value, { value });
  meter.createObservableGauge('depth').addCallback((result) => result.observe(5));
  expect([await captured.value('wait'), await captured.value('depth')]).toEqual([2, 5]);
  expect(await captured.points('wait')).toMatchObject([{ attributes: {}, count: 2, sum: 30 }]);
});

test('each capture starts from zero, ends the one before, and sees what was made during that one', async () => {
  const first = captureMetrics();
  const counter = metrics.getMeter('during').createCounter('c');
  const handle = counter.bind({ a: 1 });
  counter.add(1);
  const second = captureMetrics();
  counter.add(10);
  handle.add(100);
  first.stop();
  handle.add(1000);
  expect([await first.value('c'), await second.value('c')]).toEqual([1, 1110]);
});

test('stop gives the place back to the provider that had it', async () => {
  const { provider, values } = setUp();
  metrics.setGlobalMeterProvider(provider);
  captureMetrics();
  const captured = captureMetrics();
  orders.add(1);
  captured.stop();
  orders.add(10);
  expect(metrics.getMeterProvider()).toBe(provider);
  expect([await captured.value('orders'), (await values())[0]]).toEqual([1, [{}, 10]]);
});

test('remove works in a capture', async () => {
  using captured = captureMetrics();
  orders.add(1, { gone: true });
  orders.remove({ gone: true });
  expect([await captured.value('orders'), await captured.value('orders')]).toEqual([1, 0]);
});

test('it needs no timer', async () => {
  vi.useFakeTimers();
  using captured = captureMetrics();
  orders.add(3);
  expect([await captured.value('orders'), vi.getTimerCount()]).toEqual([3, 0]);
});
