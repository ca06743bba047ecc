import { metrics } from '@hotmeter/api';
import { joinGlobalProvider } from '@hotmeter/sdk/internal';
import { describe, expect, onTestFinished, test } from 'vitest';
import { codes, OVERFLOW, setUp } from '../../../test/support/harness.js';

const SCOPE = { name: 'elsewhere', version: '', attributes: {} };
const SUM = { type: 'sum' };
const BUCKETS = { type: 'explicit-bucket-histogram', boundaries: [1, 2, 5], recordMinMax: false };
const described = (type) => ({
  type,
  name: 'jobs',
  description: '',
  unit: '',
  valueType: 1,
  advice: { explicitBucketBoundaries: BUCKETS.boundaries },
});
const number = (value) => ({ value, exemplars: [] });
const BUCKET_POINT = {
  count: 10,
  sum: 30,
  explicitBounds: [1, 2, 5],
  bucketCounts: [1, 2, 3, 4],
  exemplars: [],
};

/** A source with one instrument. What is pushed to `waiting` is fed when a provider asks. */
function source(type = 'counter', aggregation = SUM) {
  const waiting = [];
  const leave = joinGlobalProvider((createFeed) => {
    const feed = createFeed();
    const inlet = feed.instrument(SCOPE, described(type), aggregation);
    return {
      end: () => feed.end(),
      catchUp() {
        for (const [attributes, point] of waiting.splice(0))
          if (point) inlet.add(attributes, point);
          else inlet.remove(attributes);
      },
    };
  });
  onTestFinished(leave);
  return { waiting, leave };
}

function registered(options) {
  const all = setUp(options);
  metrics.setGlobalMeterProvider(all.provider);
  return all;
}

describe.each(['before', 'after'])('a source that joins %s the provider is registered', (when) => {
  function both(options, ...kind) {
    const early = when === 'before' && source(...kind);
    return { ...registered(options), ...(early || source(...kind)) };
  }

  test.each([
    ['cumulative', [3, 7]],
    ['delta', [3, 4]],
  ])('has the temporality %s', async (temporality, expected) => {
    const { waiting, values } = both({ temporality });
    const seen = [];
    for (const value of [3, 4]) {
      waiting.push([{ a: 1 }, number(value)]);
      seen.push((await values())[0][1]);
    }
    expect(seen).toEqual(expected);
  });

  test('is renamed and filtered by views, and counts once under two that agree', async () => {
    const view = { instrumentName: 'jobs', name: 'work', attributeKeys: { include: ['a'] } };
    const { waiting, metrics: collected } = both({ views: [view, { ...view }] });
    waiting.push([{ a: 1, b: 1 }, number(3)], [{ a: 1, b: 2 }, number(4)]);
    expect(await collected()).toMatchObject([
      { name: 'work', dataPoints: [{ attributes: { a: 1 }, value: 7 }] },
    ]);
  });

  test('is held to the limit', async () => {
    const { waiting, values } = both({ limit: 1 });
    waiting.push([{ a: 1 }, number(3)], [{ a: 2 }, number(4)], [{ a: 3 }, number(5)]);
    expect(new Map((await values()).map(([set, value]) => [value, set]))).toEqual(
      new Map([
        [3, { a: 1 }],
        [9, OVERFLOW],
      ]),
    );
  });

  test('exports a removed series once more', async () => {
    const { waiting, values } = both();
    waiting.push([{ a: 1 }, number(3)], [{ a: 1 }]);
    expect([await values(), await values()]).toEqual([[[{ a: 1 }, 3]], []]);
  });
});

test.each([
  ['nothing', undefined, { explicitBounds: [1, 2, 5], bucketCounts: [1, 2, 3, 4] }, []],
  ['a sum', SUM, { value: 30 }, []],
  ['the same bounds', BUCKETS, { bucketCounts: [1, 2, 3, 4], sum: 30 }, []],
  ['some of its bounds', { ...BUCKETS, boundaries: [2] }, { bucketCounts: [3, 7], count: 10 }, []],
  ['other bounds', { ...BUCKETS, boundaries: [3] }, { bucketCounts: [1, 2, 3, 4] }, ['invalid-option']],
  [
    'exponential buckets',
    { type: 'exponential-histogram' },
    { explicitBounds: [1, 2, 5] },
    ['invalid-option'],
  ],
])('a histogram from a source is exact when a view asks for %s', async (_, aggregation, point, reported) => {
  const { points } = registered({ views: [{ instrumentName: 'jobs', aggregation }] });
  source('histogram', BUCKETS).waiting.push([{}, BUCKET_POINT]);
  expect([await points(), codes()]).toMatchObject([[point], reported]);
});

test('a source gives what it has to a provider that is replaced, and the rest to the next', async () => {
  const first = registered();
  const { waiting, leave } = source();
  waiting.push([{}, number(3)]);
  metrics.disable();
  const second = registered();
  waiting.push([{}, number(4)]);
  leave();
  waiting.push([{}, number(5)]);
  expect([await first.values(), await second.values()]).toEqual([[[{}, 3]], [[{}, 4]]]);
});

test('a disabled meter takes nothing from a source', async () => {
  const { values } = registered({ meterConfigurator: ({ name }) => ({ enabled: name !== SCOPE.name }) });
  source().waiting.push([{}, number(3)]);
  expect(await values()).toEqual([]);
});
