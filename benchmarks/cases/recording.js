import * as otel from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { ALL, BARE, OURS, SDKS } from '../contenders.js';
import { perCall } from '../timing.js';
import { KEYS, MASK, PICKS, pollute, setAt } from '../workload.js';
import {
  boundCounter,
  boundCounterOfFractions,
  boundHistogram,
  concatenated,
  counting,
  histogramOfThousandSets,
  newValues,
  oneSet,
  thousandSets,
} from './loops.js';

function recording(name, makeLoop, { contenders = ALL, before, collects, ...rest } = {}) {
  return {
    name,
    unit: 'ns',
    contenders,
    ...rest,
    start(library, options) {
      before?.(library);
      pollute(library);
      const { round, calls, allocated } = perCall(
        inContext(makeLoop(library), options.span),
        collects && library.total,
      );
      return {
        round,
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
  return (from, to) => otel.context.with(context, () => loop(from, to));
}

export const HEADLINES = [
  recording('bound counter', boundCounter, { contenders: { ...ALL, ...BARE }, target: 80 }),
  recording('bound histogram', boundHistogram, { target: 30 }),
  recording('counter, one set', oneSet, { target: 6 }),
  recording('counter, 1,000 sets', thousandSets, { target: 2.5 }),
  recording('counter, 1,000 sets, one value concatenated', concatenated, { target: 1.2 }),
  recording('histogram, 1,000 sets', histogramOfThousandSets, { target: 3 }),
  recording('past the limit', newValues, { contenders: SDKS, target: 3 }),
];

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

/** Other instruments get inputs that are no ordinary objects: one kind each, or mixed with ordinary ones. */
const unusualInputs =
  (mixed) =>
  ({ counter, add }) => {
    UNUSUAL.forEach((input, n) => {
      const other = counter(`other_unusual_${n}`, ['a']);
      for (let i = 0; i < 5000; i++) add(other, 1, mixed && i % 2 ? { a: 'x' } : input);
    });
  };

const ours = (name, makeLoop, options) => recording(name, makeLoop, { contenders: OURS, options });
const sdks = (name, makeLoop, options, rest) =>
  recording(name, makeLoop, { contenders: SDKS, options, ...rest });
const both = (name, options) => [
  ours(`${name}, bound`, boundCounter, options),
  ours(`${name}, one set`, oneSet, options),
];

export const VARIATIONS = [
  recording('bound counter, fractions', boundCounterOfFractions, { contenders: { ...ALL, ...BARE } }),
  recording(
    '0 attributes',
    counting([], () => undefined),
  ),
  ...[1, 3, 5, 10].map((count) =>
    recording(`${count} attribute${count > 1 ? 's' : ''}, 1,000 held objects`, withKeys(count)),
  ),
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
    contenders: OURS,
    before: unusualInputs(false),
  }),
  recording('1,000 sets, after mixed inputs elsewhere', thousandSets, {
    contenders: OURS,
    before: unusualInputs(true),
  }),
  sdks('a view that filters', thousandSets, { keep: ['method', 'status'] }),
  sdks('two readers, bound', boundCounter, { readers: 2 }),
  sdks('two readers, 1,000 sets', thousandSets, { readers: 2 }),
  sdks('delta, steady sets', thousandSets, { temporality: 'delta' }, { collects: true }),
  sdks(
    'delta, churning sets',
    counting(KEYS, (i) => ({ method: 'GET', route: `/api/users/${(i / 10) | 0}`, status: '200' })),
    { temporality: 'delta' },
    { collects: true },
  ),
  sdks('exponential histogram, bound', boundHistogram, { exponential: true }),
  sdks('exponential histogram, 1,000 sets', histogramOfThousandSets, { exponential: true }),
  ...both('exemplars always on', { exemplarFilter: 'always-on' }),
  ...both('exemplars in a sampled span', { through: 'official', span: 'sampled' }),
  ...both('exemplars in an unsampled span', { through: 'official', span: 'unsampled' }),
  ...both('made before registration', { through: 'early' }),
  ...both('through @opentelemetry/api', { through: 'official' }),
  ...both('no SDK', { through: 'nothing' }),
];

export const ON_NODE_20 = HEADLINES.map((testCase) => ({
  ...testCase,
  name: `Node 20: ${testCase.name}`,
  target: undefined,
  node20: true,
}));
