import { InMemoryMetricExporter } from '@hotmeter/exporter-in-memory';
import { ManualMetricReader, MeterProvider, PeriodicExportingMetricReader } from '@hotmeter/sdk';
import { expect, test } from 'vitest';
import { codes, pointsOf, reading, setUp } from '../../../test/support/harness.js';

const [A, B] = [{ id: 'A' }, { id: 'B' }];

test('each reader gets the last value once more, and then the slot is free', async () => {
  const readers = ['cumulative', 'delta'].map((temporality) =>
    reading(new ManualMetricReader({ temporality, cardinalityLimits: { default: 1 } })),
  );
  const counter = new MeterProvider({ readers: readers.map(({ reader }) => reader) })
    .getMeter('m')
    .createCounter('c');
  counter.add(3, A);
  counter.remove(A);
  for (const { values } of readers) expect([await values(), await values()]).toEqual([[[A, 3]], []]);
  counter.add(1, B);
  for (const { values } of readers) expect(await values()).toEqual([[B, 1]]);
  expect(codes()).toEqual([]);
});

test.each(['bound', 'unbound'])('recording again starts the series afresh: %s', async (how) => {
  const { meter, points } = setUp();
  const counter = meter.createCounter('c');
  const handle = counter.bind(A);
  const add = (value) => (how === 'bound' ? handle.add(value) : counter.add(value, A));
  add(3);
  counter.remove(A);
  const [last] = await points();
  counter.add(100, B);
  add(1);
  const [other, fresh] = await points();
  expect([last, other, fresh]).toMatchObject([
    { value: 3 },
    { attributes: B, value: 100 },
    { attributes: A, value: 1 },
  ]);
  expect(fresh.startTimeUnixNano).toBeGreaterThan(last.startTimeUnixNano);
});

test('a series that restarts before it is collected gives its last point first, and a flush delivers both', async () => {
  const exporter = new InMemoryMetricExporter();
  const provider = new MeterProvider({ readers: [new PeriodicExportingMetricReader({ exporter })] });
  const counter = provider.getMeter('m').createCounter('c');
  counter.add(3, A);
  counter.remove(A);
  counter.add(1, A);
  await provider.shutdown();
  const [old, fresh] = exporter.getMetrics().flatMap(pointsOf);
  expect([old.value, fresh.value]).toEqual([3, 1]);
  expect(fresh.startTimeUnixNano).toBeGreaterThanOrEqual(old.timeUnixNano);
});

test('a gauge that is set again shows its new value at once', async () => {
  const { meter, values } = setUp();
  const gauge = meter.createGauge('g');
  gauge.record(1, A);
  gauge.remove(A);
  gauge.record(2, A);
  expect([await values(), await values()]).toEqual([[[A, 2]], [[A, 2]]]);
});

test('removing an unknown set changes nothing, and the empty set can be removed', async () => {
  const { meter, values } = setUp();
  const counter = meter.createCounter('c');
  counter.add(1);
  counter.add(2, A);
  counter.remove(B);
  counter.remove();
  expect([await values(), await values()]).toEqual([
    [
      [{}, 1],
      [A, 2],
    ],
    [[A, 2]],
  ]);
});

test("a series that a view merges stays, with one warning, until it is given the series' own set", async () => {
  const { meter, values } = setUp({ views: [{ attributeKeys: { include: ['region'] } }] });
  const queued = meter.createUpDownCounter('queued');
  const region = { region: 'eu' };
  queued.add(10, { ...region, connection: 1 });
  for (const connection of [2, 3]) queued.remove({ ...region, connection });
  await values();
  queued.add(-3, { ...region, connection: 1 });
  expect([await values(), codes()]).toEqual([[[region, 7]], ['remove-ignored']]);
  queued.remove(region);
  expect([await values(), await values()]).toEqual([[[region, 7]], []]);
});

test("an instrument that shares its stream takes nothing of the other's", async () => {
  const { meter, values } = setUp({ views: [{ instrumentName: '*', name: 'both' }] });
  const first = meter.createCounter('first');
  for (let i = 0; i < 3; i++) first.add(1, A);
  const second = meter.createCounter('second');
  second.remove(A);
  for (let i = 0; i < 3; i++) second.add(10, A);
  first.remove(A);
  expect([await values(), await values()]).toEqual([[[A, 33]], [[A, 33]]]);
  second.remove(A);
  expect([await values(), await values()]).toEqual([[[A, 33]], []]);
});
