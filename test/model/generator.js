// Makes random programs. Each has few instruments and few sets, so that its steps meet each other.
import * as fc from 'fast-check';
import { isObservable, PARENT, SPELLINGS, TYPES, VALUES } from './vocabulary.js';

const weighted = (...choices) => fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const listOf = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength, size: 'max' });
const record = (fields, requiredKeys) => fc.record(fields, { requiredKeys, noNullPrototype: true });
const sometimes = (arbitrary) => weighted([2, fc.constant(undefined)], [1, arbitrary]);

/** Stands for an item of a list that is not known yet. */
const choice = fc.nat(11);
const pick = (list, index) => list[index % list.length];

const LOOK_ALIKES = [
  ["''", '0', "'0'", 'false', 'null', 'NaN'],
  ['0', '-0', '0n', "''", '[0]'],
  ['1', '1n', "'1'", 'true', "'true'", '1 + 2 ** -20', '2 ** 32 + 1'],
  ['null', "'null'", '[null]', 'NaN', "'NaN'"],
  ['[]', "['']", '[[]]', '{}', 'bytes()', 'bytes(0)', '[0]', "''"],
  ["'a,b'", "['a,b']", "['a', 'b']", "['b', 'a']"],
  Object.keys(VALUES),
];

const sets = fc.oneof(
  ...LOOK_ALIKES.map((names) => {
    const value = fc.constantFrom(...names);
    const set = weighted(
      [6, record({ code: value })],
      [4, record({ code: value, peer: fc.constantFrom(...names.slice(0, 2)) })],
      [1, record({ peer: value })],
      [1, fc.constant({})],
    );
    return weighted([1, listOf(set, 1, 1)], [4, listOf(set, 2, 7)]);
  }),
);

const limit = fc.constantFrom(2000, 2000, 1, 2, 3, 4);

const temporality = fc.constantFrom('cumulative', 'delta');
const reader = record({ temporality, limit });

const aggregation = fc.constantFrom(
  { type: 'default' },
  { type: 'drop' },
  { type: 'sum' },
  { type: 'last-value' },
  { type: 'explicit-bucket-histogram', boundaries: [0, 1, 5] },
  { type: 'explicit-bucket-histogram', boundaries: [], recordMinMax: false },
  { type: 'exponential-histogram' },
  { type: 'exponential-histogram', maxSize: 4, maxScale: 3 },
);

const attributeKeys = fc.constantFrom(
  { include: ['code'] },
  { exclude: ['peer'] },
  { exclude: ['code'] },
  { include: [] },
  { include: ['code', 'peer'] },
  { include: ['code', 'peer'], exclude: ['peer', 'other'] },
);

const view = record({
  instrument: choice,
  selects: fc.constantFrom('name', 'pattern', 'type'),
  rename: fc.constantFrom(undefined, undefined, 'merged', 'merged', 'a'),
  description: sometimes(fc.constantFrom('one', 'another')),
  attributeKeys: sometimes(attributeKeys),
  aggregation: sometimes(aggregation),
  aggregationCardinalityLimit: sometimes(limit),
  hasTwin: fc.constantFrom(false, false, true),
});

/** Sums of these are exact in any order. Counters and histograms must drop the negative ones. */
const value = fc.constantFrom(1, 2, 3, 5, 10, 0, 0.5, 2 ** 31, -1, -2.5);
const spelling = weighted([3, fc.constant('object')], [1, fc.constantFrom(...Object.keys(SPELLINGS))]);
/** Whether the instrument was made before the provider was registered, or is asked for now. */
const via = fc.constantFrom('late', 'early');
const thread = fc.nat(2);
const handle = fc.nat(1);
const times = fc.constantFrom(1, 1, 2, 3, 20);
const target = { thread, via, instrument: choice, set: choice, spelling };

const stepOf = (verb, fields) => record({ verb: fc.constant(verb), ...fields });
const readings = listOf(record({ instrument: choice, set: choice, spelling, value }), 0, 5);
const outcome = fc.constantFrom(
  'returns',
  'returns',
  'returns',
  'resolves',
  'resolves',
  'throws',
  'rejects',
  'is late',
);

const CALLS = [
  [12, stepOf('record', { ...target, value, times })],
  [6, stepOf('remove', target)],
  [3, stepOf('bind', { ...target, handle })],
  [5, stepOf('use', { thread, handle, value, times })],
  [1, stepOf('unbind', { thread, handle })],
  [4, stepOf('addCallback', { thread, via, callback: choice })],
  [1, stepOf('removeCallback', { thread, via, callback: choice })],
  [6, stepOf('setReadings', { thread, callback: choice, outcome, readings })],
];
const worker = fc.constantFrom(1, 2);
/** Some faults need many collections, and others many calls between two of them. */
const steps = fc.oneof(
  ...[8, 2].map((collections) => {
    const collect = stepOf('collect', { reader: choice });
    return listOf(
      weighted(...CALLS, [collections, collect], [6, stepOf('flush', { thread: worker })]),
      40,
      200,
    );
  }),
);

const instruments = listOf(
  record({ type: fc.constantFrom(...TYPES), letters: fc.constantFrom(['a'], ['a', 'b']) }),
  1,
  2,
).map((kinds) => [
  ...new Set(kinds.flatMap(({ type, letters }) => letters.map((letter) => `${type}.${letter}`))),
]);

function resolveView({ instrument, selects, rename, hasTwin, ...settings }, names) {
  const name = pick(names, instrument);
  const [type] = name.split('.');
  const selectors = {
    name: { instrumentName: name },
    pattern: { instrumentName: `${type}.*` },
    type: { instrumentType: type },
  };
  const resolved = { ...selectors[selects], name: rename && `${type}.${rename}`, ...settings };
  if (!hasTwin) return [resolved];
  const { include, exclude } = settings.attributeKeys ?? {};
  const twin = {
    ...resolved,
    name: resolved.name?.toUpperCase(),
    attributeKeys: settings.attributeKeys && {
      include: include?.toReversed(),
      exclude: exclude?.toReversed(),
    },
  };
  return [resolved, twin];
}

/** Puts names in the place of choices, and leaves out the steps for which the program has no instrument. */
function resolve(draft) {
  const synchronous = draft.instruments.filter((name) => !isObservable(name));
  const observables = draft.instruments.filter(isObservable);
  const callbacks = (observables.length > 0 ? draft.callbacks : []).map(({ isBatch, choices }) => ({
    isBatch,
    instruments: [...new Set(choices.slice(0, isBatch ? 3 : 1).map((index) => pick(observables, index)))],
  }));

  const resolveSet = (set) => (typeof set === 'number' ? pick(draft.sets, set) : set);

  function resolveStep(given) {
    const step = { ...given };
    if (('instrument' in step || 'handle' in step) && synchronous.length === 0) return [];
    if ('callback' in step && callbacks.length === 0) return [];
    if ('instrument' in step) step.instrument = pick(synchronous, step.instrument);
    if ('set' in step) step.set = resolveSet(step.set);
    if ('reader' in step) step.reader %= draft.readers.length;
    if ('callback' in step) step.callback %= callbacks.length;
    step.readings &&= step.readings.map((reading) => ({
      ...reading,
      instrument: pick(callbacks[step.callback].instruments, reading.instrument),
      set: resolveSet(reading.set),
    }));
    return [step];
  }

  const later = draft.steps.flatMap(resolveStep);
  for (const { after, ...end } of draft.ends) later.splice(after, 0, end);
  const program = {
    readers: draft.readers,
    views: draft.views.flatMap((view) => resolveView(view, draft.instruments)),
    instruments: draft.instruments,
    callbacks,
    steps: [...draft.earlySteps.flatMap(resolveStep), { verb: 'register' }, ...later],
  };
  // JSON leaves out what is undefined.
  return JSON.parse(JSON.stringify(program));
}

const draftFields = {
  steps,
  // What a worker sends by itself as it connects would wait an hour for a late callback.
  earlySteps: listOf(
    weighted(...CALLS).filter((call) => call.outcome !== 'is late'),
    0,
    12,
  ),
  ends: listOf(
    stepOf('end', { thread: worker, how: fc.constantFrom('exit', 'kill'), after: fc.nat(120) }),
    0,
    2,
  ),
  views: listOf(view, 0, 3),
  readers: listOf(reader, 1, 2),
  instruments,
  sets,
  callbacks: listOf(record({ isBatch: fc.boolean(), choices: listOf(choice, 1, 3) }), 1, 3),
};

/** One collection's observations: of sets that stay, and of new sets that come before and after them. */
const churnRound = record({
  staying: listOf(record({ set: choice, value }), 1, 3),
  newBefore: fc.nat(8),
  newAfter: fc.nat(4),
  outcome: weighted([9, fc.constant('returns')], [1, fc.constant('throws')]),
});

function churnSteps([thread, rounds]) {
  let made = 0;
  const newSets = (length) => Array.from({ length }, () => ({ set: { code: `new ${made++}` }, value: 1 }));
  const roundSteps = rounds.flatMap(({ staying, newBefore, newAfter, outcome }) => {
    const readings = [...newSets(newBefore), ...staying, ...newSets(newAfter)].map((reading) => ({
      ...reading,
      instrument: 0,
      spelling: 'object',
    }));
    return [
      { verb: 'setReadings', thread, callback: 0, outcome, readings },
      ...(thread === PARENT ? [] : [{ verb: 'flush', thread }]),
      { verb: 'collect', reader: 0 },
    ];
  });
  return [{ verb: 'addCallback', thread, via: 'late', callback: 0 }, ...roundSteps];
}

/** An observable whose sets come and go, until its tables have had to evict series and reuse their slots. */
const churnFields = {
  ...draftFields,
  steps: fc.tuple(thread, listOf(churnRound, 20, 30)).map(churnSteps),
  ends: fc.constant([]),
  views: listOf(view, 0, 1),
  readers: listOf(record({ temporality, limit: fc.constantFrom(6, 10, 16) }), 1, 1),
  instruments: fc.constantFrom(...TYPES.filter(isObservable)).map((type) => [`${type}.a`]),
};

const drafts = weighted([9, record(draftFields)], [1, record(churnFields)]);

/** Without the bias towards small inputs, which would waste the few runs that workers get. */
export const programs = fc.noBias(drafts).map(resolve);

/** The same program, with every call made in the parent. */
export function inOneThread(program) {
  const calls = program.steps
    .filter(({ verb }) => verb !== 'flush' && verb !== 'end')
    .map((step) => ({ ...step, thread: undefined }));
  return { ...program, steps: calls };
}
