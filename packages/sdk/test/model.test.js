import { ManualMetricReader, MeterProvider } from '@hotmeter/sdk';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { reading } from '../../../test/support/harness.js';

/** What one reader should see, in the plainest terms. Series are named by `id`. */
class Model {
  sums = new Map();
  pins = new Map();

  constructor({ temporality, limit }) {
    this.delta = temporality === 'delta';
    this.limit = limit;
  }

  place(id) {
    const taken = new Set(
      [...this.sums.keys(), ...this.pins.values()].filter((other) => typeof other === 'number'),
    );
    return id === 'empty' || taken.has(id) || taken.size < this.limit ? id : 'overflow';
  }

  add(id, value, handle) {
    const place = this.pins.get(handle) ?? this.place(id);
    this.sums.set(place, (this.sums.get(place) ?? 0) + value);
  }

  collect() {
    const sums = Object.fromEntries(this.sums);
    if (this.delta) this.sums.clear();
    return sums;
  }
}

const id = fc.oneof(fc.nat(6), fc.nat(2), fc.constant('empty'));
const step = fc.record({
  verb: fc.constantFrom('record', 'record', 'bind', 'use', 'use', 'unbind', 'collect'),
  id,
  pick: fc.nat(5),
  value: fc.constantFrom(0, 1, 2.5, 2 ** 31),
});
const readers = fc.array(
  fc.record({ temporality: fc.constantFrom('cumulative', 'delta'), limit: fc.integer({ min: 1, max: 4 }) }),
  { minLength: 1, maxLength: 3 },
);
const spellings = [
  (id) => ({ id, x: 'x' }),
  (id) => ({ x: 'x', id }),
  (id) =>
    new Map([
      ['x', 'x'],
      ['id', id],
    ]),
];
const spell = (id, pick) => (id === 'empty' ? [undefined, {}, []][pick % 3] : spellings[pick % 3](id));

function build(configs, kind) {
  const readings = configs.map(({ temporality, limit }) =>
    reading(new ManualMetricReader({ temporality, cardinalityLimits: { default: limit } })),
  );
  const provider = new MeterProvider({
    readers: readings.map(({ reader }) => reader),
    experimental: { boundInstruments: true },
  });
  const sums = async (i) =>
    (await readings[i].points()).map((point) => [
      point.attributes.id ?? (point.attributes['otel.metric.overflow'] ? 'overflow' : 'empty'),
      point.value ?? point.sum,
      point,
    ]);
  return { instrument: provider.getMeter('m')[`create${kind}`]('i'), sums };
}

test.each([
  ['Counter', 'add'],
  ['Histogram', 'record'],
])('every measurement lands in exactly one point, and no slot leaks: %s', async (kind, verb) => {
  const property = fc.asyncProperty(
    readers,
    fc.array(step, { maxLength: 80, size: 'max' }),
    async (configs, steps) => {
      const { instrument, sums } = build(configs, kind);
      const models = configs.map((config) => new Model(config));
      const handles = [];
      const compare = async (i) => {
        const [points, expected] = [await sums(i), models[i].collect()];
        expect([points.length, Object.fromEntries(points)]).toEqual([Object.keys(expected).length, expected]);
      };
      const release = (handle) => {
        handle.bound.unbind();
        for (const model of models) model.pins.delete(handle);
      };
      const record = (id, value, pick) => {
        instrument[verb](value, spell(id, pick));
        for (const model of models) model.add(id, value);
      };

      for (const { verb: action, id, pick, value } of steps) {
        const handle = handles[pick % handles.length];
        if (action === 'record') record(id, value, pick);
        else if (action === 'collect') await compare(pick % models.length);
        else if (action === 'bind' || !handle) {
          handles.push({ id, bound: instrument.bind(spell(id, pick)) });
          for (const model of models) model.pins.set(handles.at(-1), model.place(id));
        } else if (action === 'unbind') release(handle);
        else {
          handle.bound[verb](value);
          for (const model of models) model.add(handle.id, value, handle);
        }
      }

      handles.forEach(release);
      for (const i of models.keys()) await compare(i);
      for (let fresh = 100; fresh < 105; fresh++) record(fresh, 1, 0);
      for (const i of models.keys()) await compare(i);
    },
  );
  await fc.assert(property, { seed: 2, numRuns: 400 });
});

test('with removals too, totals reconcile and every slot comes back', async () => {
  const steps = fc.array(fc.oneof(step, step, fc.record({ verb: fc.constant('remove'), id })), {
    maxLength: 80,
    size: 'max',
  });
  const property = fc.asyncProperty(readers, steps, async (configs, actions) => {
    const { instrument, sums } = build(configs, 'Counter');
    // The latest value of each life of each series, as a backend would keep it.
    const lives = configs.map(() => new Map());
    const collect = async (i) => {
      const points = await sums(i);
      expect(new Set(points.map(([id]) => id)).size).toBe(points.length);
      for (const [id, value, point] of points) lives[i].set(`${id} ${point.startTimeUnixNano}`, value);
      return points;
    };
    const handles = [];
    let total = 0;
    for (const { verb, id, pick, value } of actions) {
      const handle = handles[pick % handles.length];
      if (verb === 'remove') instrument.remove(spell(id, 0));
      else if (verb === 'collect') await collect(pick % configs.length);
      else if (verb === 'bind') handles.push(instrument.bind(spell(id, pick)));
      else if (verb === 'unbind') handle?.unbind();
      else {
        total += value;
        if (verb === 'use' && handle) handle.add(value);
        else instrument.add(value, spell(id, pick));
      }
    }
    for (const handle of handles) handle.unbind();
    for (const id of ['empty', 0, 1, 2, 3, 4, 5, 6]) instrument.remove(spell(id, 0));
    for (const i of configs.keys()) {
      await collect(i);
      expect([...lives[i].values()].reduce((a, b) => a + b, 0)).toBe(total);
    }
    for (let fresh = 100; fresh < 105; fresh++) instrument.add(1, { id: fresh });
    for (const [i, { limit }] of configs.entries())
      expect((await collect(i)).filter(([id]) => id >= 100)).toHaveLength(limit);
  });
  await fc.assert(property, { seed: 3, numRuns: 400 });
});
