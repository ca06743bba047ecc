import * as otel from '@opentelemetry/api';
import { SimpleFixedSizeExemplarReservoir } from '@hotmeter/sdk';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { ALL, BARE, OURS, RUST, SDKS } from '../contenders.js';
import { hasCargo } from '../libraries/rust.js';
import { perCall } from '../timing.js';
import { KEYS, MASK, PICKS, pollute, setAt } from '../workload.js';
import {
  afterCollection,
  boundCounter,
  boundCounterOfFractions,
  boundHistogram,
  boundHistogramOfSteadyValues,
  concatenated,
  counting,
  histogramOfThousandSets,
  httpHistogram,
  newValues,
  oneSet,
  thousandSets,
} from './loops.js';

export function recording(name, makeLoop, { contenders = ALL, collects, ...rest } = {}) {
  return {
    name,
    unit: 'ns',
    contenders,
    ...rest,
    start(library, options) {
      if (library.measure) return library.measure(makeLoop.name);
      options.before?.(library);
      pollute(library);
      const { round, calls, allocated } = perCall(
        inContext(makeLoop(library), options.span),
        collects && library.total,
        collects,
      );
      return {
        round: collects ? round : afterCollection(library, round),
        allocated: collects ? undefined : allocated,
        totals: async () => [await library.total(), options.through === 'nothing' ? 0 : calls()],
      };
    },
  };
}

function inContext(loop, span) {
  if (!span) return loop;
  otel.context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  const spanContext = {
    traceId: '5b8efff798038103d269b633813fc60c',
    spanId: 'eee19b7ec3c1b174',
    traceFlags: span === 'sampled' ? 1 : 0,
  };
  const context = otel.trace.setSpanContext(otel.ROOT_CONTEXT, spanContext);
  // Behind a proxy, as the loop of a contender with no span is.
  const apart = new Proxy(loop, {});
  return (from, to) => otel.context.with(context, apart, undefined, from, to);
}

/** Counts among 1,000 objects that are made beforehand, so that the caller allocates nothing. */
function among(keys, make) {
  const sets = Array.from({ length: 1000 }, (_, i) => make(i));
  return counting(keys, (i) => sets[PICKS[i & MASK]]);
}

function withKeys(count) {
  const keys = [...KEYS, 'scheme', 'version', 'region', 'zone', 'tenant', 'tier', 'peer'].slice(0, count);
  return among(keys, (i) =>
    Object.fromEntries(
      keys.map((key, k) => [key, count === 1 ? `value-${i}` : (setAt(i)[key] ?? `${key}-${i % k}`)]),
    ),
  );
}

const ORDERS = [
  [0, 1, 2],
  [0, 2, 1],
  [1, 0, 2],
  [1, 2, 0],
  [2, 0, 1],
  [2, 1, 0],
];
const shuffled = Array.from({ length: 6000 }, (_, i) =>
  Object.fromEntries(ORDERS[i % 6].map((k) => [KEYS[k], setAt((i / 6) | 0)[KEYS[k]]])),
);

const UNUSUAL = [Object.assign(Object.create(null), { a: 'x' }), new Map([['a', 'x']]), [['a', 'x']]];

/** Other instruments get inputs that are no ordinary objects, mixed with ordinary ones. */
function unusualInputs({ counter, add }) {
  for (const [n, input] of UNUSUAL.entries()) {
    const other = counter(`other_unusual_${n}`, ['a']);
    for (let i = 0; i < 5000; i++) add(other, 1, i % 2 ? { a: `x${i % 3}` } : input);
  }
}

const ours = (name, makeLoop, options) => recording(name, makeLoop, { contenders: OURS, options });
const sdks = (name, makeLoop, options, rest) =>
  recording(name, makeLoop, { contenders: SDKS, options, ...rest });
const both = (name, options) => [
  ours(`${name}, bound`, boundCounter, options),
  ours(`${name}, one set`, oneSet, options),
];

const TWO_READERS = { readers: ['cumulative', 'delta'] };
const EXPONENTIAL = { exponential: true };

/** Hotmeter alone is in the span. */
const traced = (name, makeLoop, span, target) =>
  recording(name, makeLoop, {
    contenders: { ...ALL, hotmeter: { ...OURS.hotmeter, through: 'official', span } },
    target,
  });

const UNTRACED = {
  oneSet: recording('counter, one set', oneSet, { target: 6 }),
  thousandSets: recording('counter, 1,000 sets', thousandSets, { target: 2.5 }),
  boundCounter: recording('bound counter', boundCounter, { contenders: { ...ALL, ...BARE }, target: 80 }),
  boundHistogram: recording('bound histogram', boundHistogram, { target: 30 }),
  histogramOfThousandSets: recording('histogram, 1,000 sets', histogramOfThousandSets, { target: 3 }),
};

export const HEADLINES = [
  UNTRACED.oneSet,
  traced('counter, one set, in a sampled span', oneSet, 'sampled', 6),
  UNTRACED.thousandSets,
  recording('HTTP histogram, five attributes, 300 sets', httpHistogram, { target: 7 }),
  UNTRACED.boundCounter,
  traced('bound counter, in a sampled span', boundCounter, 'sampled', 30),
  traced('bound counter, in an unsampled span', boundCounter, 'unsampled', 30),
  recording('bound counter, two readers', boundCounter, { options: TWO_READERS, target: 40 }),
  traced('bound histogram, in a sampled span', boundHistogram, 'sampled', 20),
];

export const TARGETS = [
  UNTRACED.boundHistogram,
  recording('bound histogram, two readers', boundHistogram, { options: TWO_READERS, target: 22 }),
  UNTRACED.histogramOfThousandSets,
  sdks('exponential histogram, bound', boundHistogram, EXPONENTIAL, { target: 45 }),
  sdks('exponential histogram, 1,000 sets', histogramOfThousandSets, EXPONENTIAL, { target: 8 }),
  recording('counter, 1,000 sets, one value concatenated', concatenated, { target: 1.2 }),
  recording('one attribute with 1,000 values', withKeys(1), { target: 1.5 }),
  recording('past the limit', newValues, { contenders: SDKS, target: 3 }),
  sdks(
    'delta, 1,000 new sets in each interval',
    newValues,
    { temporality: 'delta' },
    { collects: 1000, target: 2 },
  ),
];

export const VARIATIONS = [
  recording('bound counter, fractions', boundCounterOfFractions, { contenders: { ...ALL, ...BARE } }),
  recording(
    '0 attributes',
    counting([], () => undefined),
  ),
  ...[3, 5, 10].map((count) => recording(`${count} attributes, 1,000 held objects`, withKeys(count))),
  recording(
    'shuffled key order',
    counting(KEYS, (i) => shuffled[PICKS[i & MASK] * 6 + (PICKS[(i + 7) & MASK] % 6)]),
  ),
  recording(
    'number values',
    among(KEYS, (i) => ({ method: i % 5, route: ((i / 20) | 0) + 0.5, status: 200 + (((i / 5) | 0) & 3) })),
  ),
  sdks(
    'array values',
    among(KEYS, (i) => ({ ...setAt(i), route: setAt(i).route.split('/') })),
  ),
  ours(
    'a Map of attributes',
    among(KEYS, (i) => new Map(Object.entries(setAt(i)))),
  ),
  recording('1,000 sets, after unusual inputs elsewhere', thousandSets, {
    contenders: {
      hotmeter: { library: 'hotmeter', before: unusualInputs },
      'hotmeter, without them': OURS.hotmeter,
    },
  }),
  sdks('a view that filters', thousandSets, { keep: ['method', 'status'] }),
  sdks('two readers, 1,000 sets', thousandSets, TWO_READERS),
  sdks('delta, steady sets', thousandSets, { temporality: 'delta' }, { collects: 10_000 }),
  sdks(
    'delta, churning sets',
    counting(KEYS, (i) => ({ method: 'GET', route: `/api/users/${(i / 10) | 0}`, status: '200' })),
    { temporality: 'delta' },
    { collects: 10_000 },
  ),
  sdks('exponential histogram at a fine scale, bound', boundHistogramOfSteadyValues, EXPONENTIAL),
  ...both('exemplars always on', { exemplarFilter: 'always-on' }),
  ours("a view's own reservoir in a sampled span, bound", boundCounter, {
    through: 'official',
    span: 'sampled',
    exemplarReservoir: () => new SimpleFixedSizeExemplarReservoir(),
  }),
  ...both('made before registration', { through: 'early' }),
  ...both('through @opentelemetry/api', { through: 'official' }),
  ...both('no SDK', { through: 'nothing' }),
];

const variantsOf = (prefix, change) =>
  Object.values(UNTRACED).map((testCase) => ({
    ...testCase,
    name: `${prefix}: ${testCase.name}`,
    target: undefined,
    ...change,
  }));

export const BESIDE_RUST = hasCargo() ? variantsOf('Rust', { contenders: { ...OURS, ...RUST } }) : [];
export const FROM_COMMONJS = variantsOf('CommonJS', { commonJs: true });
export const ON_NODE_20 = variantsOf('Node 20', { node20: true });
