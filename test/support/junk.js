import * as fc from 'fast-check';

const boom = () => {
  throw new Error('boom');
};

function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

function cyclic() {
  const value = { list: [] };
  value.list.push((value.self = value));
  return value;
}

/** Values that break careless code, by name. */
const AWKWARD = {
  revoked,
  cyclic,
  symbol: () => Symbol('s'),
  throwingFunction: () => boom,
  throwingOddly: () => () => {
    throw revoked();
  },
  rejectingFunction: () => () => Promise.reject(new Error('boom')),
  throwingProxy: () => new Proxy({}, new Proxy({}, { get: () => boom })),
  throwingArray: () => new Proxy([1], { get: boom }),
  allFunctions: () => new Proxy({}, { get: (_, key) => (key === 'then' ? undefined : boom) }),
  throwingGetter: () => Object.defineProperty({}, 'a', { enumerable: true, get: boom }),
  throwingConversion: () => ({ toString: boom, valueOf: boom, toJSON: boom }),
  endless: () => ({ [Symbol.iterator]: () => ({ next: () => ({ value: ['a', 1], done: false }) }) }),
  endlessJunk: () => ({ [Symbol.iterator]: () => ({ next: () => ({ value: 1, done: false }) }) }),
  holes: () => Object.assign([], { length: 1e5 }),
  longText: () => 'é'.repeat(70_000),
  halfPair: () => '\ud800',
  pollution: () => JSON.parse('{"__proto__":{"polluted":true},"constructor":1}'),
};

// fast-check prints and compares what it generates, so it gets recipes, which `cook` turns into values.
const awkward = fc.constantFrom(...Object.keys(AWKWARD)).map((name) => ({ awkward: name }));
const plain = (arbitrary) => arbitrary.map((value) => ({ value }));

/** A recipe for any value at all. */
export const junk = fc.oneof(
  { weight: 2, arbitrary: awkward },
  plain(fc.constantFrom(undefined, null, true, -1, 0, 1, 0.5, 1e308, NaN, Infinity, '', 'a', '*', [], {})),
  plain(
    fc.anything({
      maxDepth: 2,
      withBigInt: true,
      withBoxedValues: true,
      withDate: true,
      withMap: true,
      withSet: true,
      withNullPrototype: true,
      withSparseArray: true,
      withTypedArray: true,
      withUnicodeString: true,
    }),
  ),
);

/** Junk, or one of some values that are right. */
export const maybe = (...values) => fc.oneof(junk, plain(fc.constantFrom(...values)));

/** Junk, or an object with some of these fields. A list of names stands for fields that hold junk. */
export function shaped(fields, names = []) {
  const all = { ...Object.fromEntries(names.map((name) => [name, junk])), ...fields };
  return fc.oneof(junk, {
    weight: 4,
    arbitrary: fc.record(all, { requiredKeys: [] }).map((object) => ({ object })),
  });
}

/** Junk, or a short array. */
export const listOf = (item) =>
  fc.oneof(junk, { weight: 4, arbitrary: fc.array(item, { maxLength: 3 }).map((list) => ({ list })) });

function cook({ awkward: name, object, list, value }) {
  if (object) return Object.fromEntries(Object.entries(object).map(([key, recipe]) => [key, cook(recipe)]));
  return name ? AWKWARD[name]() : (list?.map(cook) ?? value);
}

/** Checks `run` against cooked values of each arbitrary. FUZZ_SEED and FUZZ_TIMES make a longer, other run. */
export function fuzz(runs, arbitraries, run) {
  const { FUZZ_SEED = 1, FUZZ_TIMES = 1 } = process.env;
  return fc.assert(
    fc.asyncProperty(...arbitraries, async (...recipes) => {
      await run(...recipes.map(cook));
    }),
    { seed: Number(FUZZ_SEED), numRuns: runs * FUZZ_TIMES, includeErrorInReport: true },
  );
}

export const asIs = plain;
