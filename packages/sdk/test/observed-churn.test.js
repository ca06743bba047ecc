// What an observed series keeps while other sets come and go.
import { MeterProvider } from '@hotmeter/sdk';
import { PullMetricExporter } from '@hotmeter/sdk/exporter';
import { describe, expect, test } from 'vitest';
import { reading, setUp } from '../../../test/support/harness.js';

const UPLINK = { peer: 'uplink' };

/** `collect(count, total)` observes that many new sets, and then the uplink if it has a total. */
function churning(kind, options) {
  const { meter, points } = setUp(options);
  let round;
  let made = 0;
  meter[`createObservable${kind}`]('bytes').addCallback((result) => {
    for (let i = 0; i < round.count; i++) result.observe(10, { peer: made++ });
    if (round.total !== undefined) result.observe(round.total, UPLINK);
  });
  return async (count, total) => {
    round = { count, total };
    const all = await points();
    return { all, uplink: all.find(({ attributes }) => attributes.peer === UPLINK.peer) };
  };
}

describe.each(['Counter', 'UpDownCounter', 'Gauge'])(
  'a series of an observable %s keeps its start',
  (kind) => {
    test.each([
      ['is observed after new sets', 50, 1000],
      ['is counted under overflow', 150, 1000],
      ['pauses', 50, undefined],
    ])('while it %s', async (_, count, total) => {
      const collect = churning(kind, { limit: 100 });
      const { uplink: first } = await collect(0, 1000);
      for (let round = 0; round < 10; round++) await collect(count, total);
      const { uplink: last } = await collect(50, 1001);
      expect(last).toMatchObject({ value: 1001, startTimeUnixNano: first.startTimeUnixNano });
    });
  },
);

test('once old sets are forgotten, a series under overflow keeps its start, and no new set inherits one', async () => {
  const collect = churning('Counter');
  const { uplink: first } = await collect(0, 1000);
  let previous = first;
  for (let round = 0; round < 13; round++) {
    const { all } = await collect(2000, 1000);
    const starts = all.filter(({ attributes }) => 'peer' in attributes).map((it) => it.startTimeUnixNano);
    expect(new Set(starts)).toEqual(new Set([previous.timeUnixNano]));
    [previous] = all;
  }
  expect((await collect(0, 1000)).uplink.startTimeUnixNano).toBe(first.startTimeUnixNano);
});

test('a counter that is reset while it is counted under overflow comes back with a new start', async () => {
  const collect = churning('Counter', { limit: 1 });
  const { uplink: first } = await collect(0, 1000);
  await collect(1, 5);
  expect((await collect(0, 2000)).uplink.startTimeUnixNano).toBe(first.timeUnixNano);
});

test('under delta, a series keeps its baseline while it pauses or is counted under overflow', async () => {
  const collect = churning('Counter', { limit: 100, temporality: 'delta' });
  await collect(0, 1000);
  for (let round = 0; round < 10; round++) await collect(150, round % 2 ? 1000 : undefined);
  expect((await collect(50, 1003)).uplink.value).toBe(3);
});

test('under delta, a flood that a view merges counts nothing twice, and sets are told apart after it', async () => {
  const collect = churning('Counter', { temporality: 'delta', views: [{ attributeKeys: { include: [] } }] });
  const changeOf = async (count, total) => (await collect(count, total)).all[0].value;
  expect(await changeOf(25_000, 1_000_000)).toBe(1_250_000);
  expect(await changeOf(0, 1_000_000)).toBe(0);
  expect([await changeOf(2, 1_000_001), await changeOf(1, 1_000_002)]).toEqual([21, 11]);
});

test('a total that a paused collection left behind is replaced by the next, and not added to it', async () => {
  let onPause = () => provider.setMeterConfigurator(({ name }) => ({ enabled: name !== 'second' }));
  const { reader, values } = reading(new PullMetricExporter({}, () => onPause?.()));
  const provider = new MeterProvider({ readers: [reader] });
  for (const name of ['first', 'second'])
    provider
      .getMeter(name)
      .createObservableCounter('bytes')
      .addCallback((result) => result.observe(1000, { name }));
  expect(await values()).toEqual([[{ name: 'first' }, 1000]]);
  onPause = undefined;
  provider.setMeterConfigurator(() => ({ enabled: true }));
  expect(await values()).toEqual([
    [{ name: 'first' }, 1000],
    [{ name: 'second' }, 1000],
  ]);
});
