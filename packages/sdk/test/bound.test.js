import { describe, expect, test } from 'vitest';
import { collectGarbage } from '../../../scripts/heap.js';
import { codes, messages, OVERFLOW, setEnv, setUp } from '../../../test/support/harness.js';

const [A, B] = [{ id: 'A' }, { id: 'B' }];

describe('the gate', () => {
  test('without the SDK half, handles drop their measurements with one warning, and unbound calls work', async () => {
    const { meter, values } = setUp({ experimental: undefined });
    meter.createCounter('c').bind(A).add(1);
    meter.createGauge('g').bind(A).record(1);
    meter.createCounter('c').add(5, A);
    expect(await values()).toEqual([[A, 5]]);
    expect(codes()).toEqual(['bind-disabled']);
    expect(messages()).toContain('experimental: { boundInstruments: true }');
  });

  test.each([
    [undefined, [[A, 1]]],
    [{ boundInstruments: false }, []],
  ])('the variable sets the SDK half unless code does: %j', async (experimental, expected) => {
    setEnv({ HOTMETER_EXPERIMENTAL_BOUND_INSTRUMENTS: 'true' });
    const { meter, values } = setUp({ experimental });
    meter.createCounter('c').bind(A).add(1);
    expect(await values()).toEqual(expected);
  });
});

describe('a handle', () => {
  test.each([
    ['Counter', 'add', 5],
    ['UpDownCounter', 'add', 5],
    ['Histogram', 'record', 2],
    ['Gauge', 'record', 3],
  ])('shares the series of the unbound call: %s', async (kind, verb, value) => {
    const { meter, values } = setUp();
    const instrument = meter[`create${kind}`]('i');
    instrument[verb](2, { a: 1, b: 2 });
    instrument
      .bind([
        ['b', 2],
        ['a', 1],
      ])
      [verb](3);
    expect(await values()).toEqual([[{ a: 1, b: 2 }, value]]);
  });

  test('exports no point before it records, or while it is idle under delta', async () => {
    const { meter, values } = setUp({ temporality: 'delta' });
    const handle = meter.createCounter('c').bind(A);
    expect(await values()).toEqual([]);
    handle.add(1);
    expect([await values(), await values(), await values()]).toEqual([[[A, 1]], [], []]);
    handle.add(2);
    expect(await values()).toEqual([[A, 2]]);
  });

  test('goes through the views', async () => {
    const { meter, values } = setUp({
      views: [{ attributeKeys: { include: ['a'] } }, { instrumentName: 'c', name: 'all' }],
    });
    meter.createCounter('c').bind({ a: 1, b: 2 }).add(1);
    expect(await values()).toEqual([
      [{ a: 1 }, 1],
      [{ a: 1, b: 2 }, 1],
    ]);
  });

  test('that is bound at the limit writes to overflow for life', async () => {
    const { meter, values } = setUp({ temporality: 'delta', limit: 1 });
    const counter = meter.createCounter('c');
    const [first, second] = [counter.bind(A), counter.bind(B)];
    first.unbind();
    await values();
    second.add(1);
    expect(await values()).toEqual([[OVERFLOW, 1]]);
  });

  test.each(['unbind', Symbol.dispose])(
    'pins its slot until %s, and then takes the unbound path',
    async (release) => {
      const { meter, values } = setUp({ temporality: 'delta', limit: 1 });
      const counter = meter.createCounter('c');
      const handle = counter.bind(A);
      counter.add(1, B);
      expect(await values()).toEqual([[OVERFLOW, 1]]);
      handle[release]();
      handle[release]();
      counter.add(1, B);
      handle.add(5);
      expect(await values()).toEqual([
        [OVERFLOW, 5],
        [B, 1],
      ]);
      handle.add(7);
      expect(await values()).toEqual([[A, 7]]);
    },
  );

  test('lets go when it is garbage collected', async () => {
    const { meter, values } = setUp({ temporality: 'delta', limit: 1 });
    const counter = meter.createCounter('c');
    counter.bind(A).add(1);
    await collectGarbage();
    expect(await values()).toEqual([[A, 1]]);
    counter.add(1, B);
    expect(await values()).toEqual([[B, 1]]);
  });

  test('keeps its series while the table grows around it', async () => {
    const { meter, values } = setUp();
    const counter = meter.createCounter('c');
    const handle = counter.bind(A);
    for (let i = 0; i < 500; i++) {
      handle.add(1);
      counter.add(1, { i });
    }
    expect((await values())[0]).toEqual([A, 500]);
  });
});
