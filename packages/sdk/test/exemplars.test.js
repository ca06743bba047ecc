import { AlignedHistogramBucketExemplarReservoir, SimpleFixedSizeExemplarReservoir } from '@hotmeter/sdk';
import { expect, test, vi } from 'vitest';
import { codes, setEnv, setUp } from '../../../test/support/harness.js';

const alwaysOn = (view = {}) => setUp({ exemplarFilter: 'always-on', views: [view] });
const sampled = async (points) => (await points())[0].exemplars.map(({ value }) => value);

test.each([
  [undefined, undefined, []],
  ['always-on', 'always_off', [1]],
  ['always-off', 'always_on', []],
  [undefined, ' ALWAYS_ON ', [1]],
])('the filter is %s in code and %s in the environment', async (exemplarFilter, variable, expected) => {
  setEnv({ OTEL_METRICS_EXEMPLAR_FILTER: variable });
  const { meter, points } = setUp({ exemplarFilter });
  meter.createCounter('c').add(1);
  expect(await sampled(points)).toEqual(expected);
});

test.each(['bound', 'unbound'])(
  'an exemplar has its time and the attributes that the view dropped: %s',
  async (how) => {
    vi.useFakeTimers({ toFake: ['Date'], now: 1000 });
    const { meter, points } = alwaysOn({ attributeKeys: { include: ['kept'] } });
    const counter = meter.createCounter('c');
    for (const [user, time] of [
      ['first', 2000],
      ['second', 3000],
    ]) {
      const attributes = { kept: 1, user };
      vi.setSystemTime(time);
      if (how === 'bound') counter.bind(attributes).add(2);
      else counter.add(2, attributes);
      attributes.user = 'changed';
      expect((await points())[0].exemplars).toEqual([
        { value: 2, timeUnixNano: BigInt(time) * 1_000_000n, filteredAttributes: { user } },
      ]);
    }
    expect(await sampled(points)).toEqual([]);
  },
);

test('an explicit histogram keeps one exemplar for each bucket by default', async () => {
  const { meter, points } = alwaysOn({
    aggregation: { type: 'explicit-bucket-histogram', boundaries: [10, 20, 30] },
  });
  for (const value of [31, 10, 10, 11, 11]) meter.createHistogram('h').record(value);
  expect(await sampled(points)).toEqual([10, 11, 31]);
});

test.each([
  ['sum', 1],
  ['last-value', 1],
  ['exponential-histogram', 20],
])('the %s aggregation keeps a fixed-size sample by default', async (type, size) => {
  const { meter, points } = alwaysOn({ aggregation: { type } });
  for (let i = 0; i < 100; i++) meter.createHistogram('h').record(i);
  expect(new Set(await sampled(points)).size).toBe(size);
});

test.each([
  ['fixed-size', () => new SimpleFixedSizeExemplarReservoir(2), 2],
  ['aligned', () => new AlignedHistogramBucketExemplarReservoir([1]), 2],
])('the %s reservoir gives every measurement the same chance', (_, create, size) => {
  let seed = 1;
  vi.spyOn(Math, 'random').mockImplementation(() => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647);
  const reservoir = create();
  const chosen = [0, 0, 0, 0];
  for (let round = 0; round < 4000; round++) {
    for (const value of chosen.keys()) reservoir.offer({ value, toExemplar: () => ({ value }) });
    for (const { value } of reservoir.collect()) chosen[value]++;
  }
  for (const count of chosen) expect(count / 4000).toBeCloseTo(size / 4, 1);
});

test("a view's own reservoir is offered the value, attributes, context and time", async () => {
  const offers = [];
  const exemplarReservoir = () => {
    const kept = [];
    return {
      offer(measurement) {
        const { value, attributes, context, timeUnixNano } = measurement;
        offers.push({ value, attributes, context, timeUnixNano });
        if (value > 5) kept.push(measurement.toExemplar());
      },
      collect: () => kept.splice(0),
    };
  };
  const { meter, points } = alwaysOn({ exemplarReservoir, attributeKeys: { include: [] } });
  const context = { getValue: () => undefined };
  for (const value of [1, 6, 7]) meter.createCounter('c').add(value, { a: 1 }, context);
  expect(offers[0]).toEqual({ value: 1, attributes: { a: 1 }, context, timeUnixNano: expect.any(BigInt) });
  expect(await sampled(points)).toEqual([6, 7]);
});

test.each([() => null, () => ({ offer() {}, collect: () => [1] })])(
  'a broken reservoir loses only exemplars: %#',
  async (exemplarReservoir) => {
    const { meter, points } = alwaysOn({ exemplarReservoir });
    meter.createCounter('c').add(1);
    expect([await points(), codes()]).toMatchObject([[{ value: 1, exemplars: [] }], ['callback-failed']]);
  },
);
