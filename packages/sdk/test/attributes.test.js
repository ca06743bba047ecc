import { runInNewContext } from 'node:vm';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { codes, messages, OVERFLOW, setUp } from '../../../test/support/harness.js';

/** Records each set twice, so that both the table and the index see it. */
async function series(...sets) {
  const { meter, values } = setUp();
  const counter = meter.createCounter('c');
  for (const set of [...sets, ...sets]) counter.add(0.5, set);
  return values();
}

const nest = (depth) => (depth === 0 ? 1 : [nest(depth - 1)]);
const keys = (count) => Object.fromEntries(Array.from({ length: count }, (_, i) => [`k${i}`, i]));

describe('identity', () => {
  test('sets that only look alike are separate series', async () => {
    const sets = [
      { a: '1,b:2' },
      { a: '1', b: '2' },
      { a: '2', b: '1' },
      { a: 1 },
      { a: '1' },
      { a: true },
      { a: 'true' },
      { a: null },
      { a: 'null' },
      { a: '' },
      { a: [1] },
      { a: ['1'] },
      { a: [[1]] },
      { a: [1, 2] },
      { a: [2, 1] },
      { a: [] },
      { a: {} },
      { a: { 0: 1 } },
      { a: new Uint8Array([1]) },
      { a: NaN },
      { a: 0.5 },
      { a: 2n ** 60n },
      { a: 2n ** 60n + 1n },
      { A: 1 },
    ];
    expect(await series(...sets)).toEqual(sets.map((set) => [set, 1]));
    expect(codes()).toEqual([]);
  });

  test.each([
    ['key order', { a: 1, b: { x: 1, y: 2 } }, { b: { y: 2, x: 1 }, a: 1 }],
    ['undefined values', { a: 1 }, { a: 1, b: undefined }],
    ['inherited keys', { a: 1 }, Object.assign(Object.create({ b: 2 }), { a: 1 })],
    ['having no prototype', { a: 1 }, Object.assign(Object.create(null), { a: 1 })],
    ['another realm', { a: [{ b: 1 }] }, runInNewContext('({ a: [{ b: 1 }] })')],
    ['a Map', { a: 1 }, new Map([['a', 1]])],
    ['the sign of zero', { a: 0 }, { a: -0 }],
    ['a small bigint', { a: 1 }, { a: 1n }],
    ['holes in arrays', { a: [null] }, { a: [undefined] }],
    ['how the empty set is spelled', {}, null],
  ])('ignores %s', async (_, canonical, other) => {
    expect(await series(other, canonical)).toEqual([[canonical, 2]]);
  });

  test('in shuffled pairs, the last duplicate wins', async () => {
    const pairs = [
      ['c', 3],
      ['a', 'early'],
      ['b', 2],
      ['d', 4],
    ];
    const orders = await fc.sample(fc.shuffledSubarray(pairs, { minLength: 4 }), { numRuns: 10, seed: 1 });
    const [[attributes, value], ...others] = await series(
      ...orders.map((order) => [...order, ['a', 'last']]),
    );
    expect([Object.entries(attributes), value, others]).toEqual([
      [
        ['a', 'last'],
        ['b', 2],
        ['c', 3],
        ['d', 4],
      ],
      10,
      [],
    ]);
  });

  test.each([
    ['a Map', (pairs) => new Map(pairs)],
    ['pairs', (pairs) => pairs],
    ['an object without a prototype', (pairs) => Object.setPrototypeOf(Object.fromEntries(pairs), null)],
  ])('sets in %s stay apart, and join those of objects, however often they come', async (_, toInput) => {
    const many = Array.from({ length: 13 }, (_, i) => [`k${i}`, i]);
    const sets = [[], [['a', '']], [['a', 0]], [['0', 'x']], [['__proto__', 'x']], [['toString', 'x']], many];
    const { meter, values } = setUp();
    const counter = meter.createCounter('c');
    for (let round = 0; round < 4; round++) {
      for (const pairs of sets) {
        counter.add(1, toInput(pairs));
        counter.add(10, Object.fromEntries(pairs));
      }
    }
    expect(await values()).toEqual(sets.map((pairs) => [Object.fromEntries(pairs), 44]));
    expect(codes()).toEqual([]);
  });

  test('an iterable is not mistaken for the empty set', async () => {
    const { meter, values } = setUp();
    const counter = meter.createCounter('c');
    counter.add(1, {});
    counter.add(2, new Map([['a', 1]]));
    counter.add(4, new Map([['a', 1]]).entries());
    expect(await values()).toEqual([
      [{}, 1],
      [{ a: 1 }, 6],
    ]);
  });

  test('an object that is changed after recording leaves the first series as it was', async () => {
    const { meter, values } = setUp();
    const attributes = { a: 1, list: [1] };
    meter.createCounter('c').add(1, attributes);
    attributes.list.push(2);
    meter.createCounter('c').add(2, attributes);
    attributes.a = 2;
    meter.createCounter('c').add(4, attributes);
    expect(await values()).toEqual([
      [{ a: 1, list: [1] }, 1],
      [{ a: 1, list: [1, 2] }, 2],
      [{ a: 2, list: [1, 2] }, 4],
    ]);
  });

  test('keys of Object.prototype are ordinary keys', async () => {
    const [[attributes]] = await series(
      JSON.parse('{"__proto__": {"x": 1}, "constructor": "c", "hasOwnProperty": 1}'),
    );
    expect(Object.entries(attributes)).toEqual([
      ['__proto__', { x: 1 }],
      ['constructor', 'c'],
      ['hasOwnProperty', 1],
    ]);
  });

  test('exporters get one frozen set for the life of a series', async () => {
    const { meter, points } = setUp();
    meter.createCounter('c').add(1, { list: [1] });
    const [[{ attributes }], [later]] = [await points(), await points()];
    expect(later.attributes).toBe(attributes);
    expect([attributes, attributes.list].map(Object.isFrozen)).toEqual([true, true]);
  });

  test('stays exact for more keys and values than the index can number', async () => {
    const sets = Array.from({ length: 600 }, (_, i) =>
      Object.fromEntries(Array.from({ length: 12 }, (_, k) => [`k${k}`, `v${i * (k + 1)}`])),
    );
    expect(await series(...sets)).toEqual(sets.map((set) => [set, 1]));
  });
});

describe('bad attributes', () => {
  test.each([[() => {}], [Symbol('s')], [new Date()], [new Map()], [2n ** 63n], [[Symbol('s')]]])(
    'a value that is no AnyValue is left out, and the measurement kept: %#',
    async (bad) => {
      expect(await series({ good: 1, bad })).toEqual([[{ good: 1 }, 1]]);
      expect(codes()).toEqual(['invalid-attribute']);
      expect(messages()).toContain('"bad"');
    },
  );

  test('a getter that throws loses only its key', async () => {
    expect(
      await series({
        good: 1,
        get bad() {
          throw new Error('no');
        },
      }),
    ).toEqual([[{ good: 1 }, 1]]);
  });

  test.each([['text'], [7], [[1, 2]]])('%j counts as no attributes', async (input) => {
    expect(await series(input)).toEqual([[{}, 1]]);
    expect(codes()).toEqual(['invalid-attribute']);
  });

  const cycle = {};
  cycle.self = cycle;
  const endless = {
    *[Symbol.iterator]() {
      for (;;) yield ['a', 1];
    },
  };
  test.each([
    ['257 keys', keys(257)],
    ['over 64 KiB', { a: 'é'.repeat(33_000) }],
    ['17 levels', { a: nest(17) }],
    ['a cycle', cycle],
    ['pairs without end', endless],
  ])('a set with %s counts as overflow', async (_, set) => {
    expect(await series(set)).toEqual([[OVERFLOW, 1]]);
    expect(codes()).toEqual(['attributes-too-large']);
  });

  test('a set at the size limits keeps its own point', async () => {
    const sets = [keys(256), { a: 'x'.repeat(65_535) }, { a: nest(16) }];
    expect(await series(...sets)).toEqual(sets.map((set) => [set, 1]));
  });
});

test.each([
  [{ a: 'x', b: 1 }, { a: 'x' }, { a: 'x' }],
  [{ a: 'x' }, { a: 'x', b: 1 }, { a: 'x', b: 1 }],
  [{ a: 'x' }, { b: 'x' }, { b: 'x' }],
  [{ a: 1 }, { a: '1' }, { a: '1' }],
  [{ a: '1' }, { a: 1 }, { a: 1 }],
  [{ a: true }, { a: 1 }, { a: 1 }],
  [{ a: 'x' }, Object.create({ a: 'x' }), {}],
  [{ 0: 'x' }, ['x'], {}],
])('an instrument that has seen only %j does not take %j for it', async (first, second, exported) => {
  const { meter, values } = setUp();
  const counter = meter.createCounter('c');
  for (const attributes of [first, first, second, first]) counter.add(1, attributes);
  expect(await values()).toEqual(
    expect.arrayContaining([
      [first, 3],
      [exported, 1],
    ]),
  );
});

test('no two values that look alike are taken for each other, whichever the caches saw first', async () => {
  const alike = ['', 0, '0', false, null, NaN, 'NaN', [], [''], [0], 1, '1', true, 0.01, 2 ** 32, 404];
  for (const seed of [1, 2, 3]) {
    for (const order of await fc.sample(fc.shuffledSubarray(alike, { minLength: 2 }), {
      numRuns: 60,
      seed,
    })) {
      const { meter, values } = setUp();
      const counter = meter.createCounter('c');
      for (const code of order) for (let i = 0; i < 3; i++) counter.add(1, { code });
      for (const code of order) counter.add(1, { code });
      expect(await values()).toEqual(order.map((code) => [{ code }, 4]));
    }
  }
});

test('stays exact for thousands of values that differ in one character', async () => {
  const { meter, values } = setUp({ limit: 6000 });
  const counter = meter.createCounter('c');
  const ids = Array.from({ length: 5000 }, (_, i) => `${i}`.padStart(4, '0').padEnd(24, '-'));
  for (let round = 0; round < 3; round++) for (const id of ids) counter.add(1, { id });
  expect(await values()).toEqual(ids.map((id) => [{ id }, 3]));
});
