// A getter, a reservoir or the diagnostic handler runs in the middle of a measurement, and may use the instrument.
import { setDiagnosticHandler, ValueType } from '@hotmeter/api';
import { describe, expect, test } from 'vitest';
import { setUp } from '../../../test/support/harness.js';

const LIMIT = 10;
const STREAMS = ['first', 'second'];

/** Adds so many idle series that the tables evict them all, and give their slots to other sets. */
function evictIdleSeries(counter) {
  for (let passing = 0; passing < 10 * LIMIT; passing++) counter.bind({ passing }).unbind();
}

/** Each set comes twice, so that the index learns it. */
function growIndex(counter) {
  for (const id of ['b', 'c', 'd', 'b', 'c', 'd']) counter.add(1, { id });
}

/** Each records 7 for `{ id: 'a' }`, and has `interrupt` called on the way. */
const INTERRUPTED = {
  'a getter': (counter, interrupt) =>
    counter.add(7, {
      get id() {
        interrupt();
        return 'a';
      },
    }),
  'the diagnostic handler': (counter, interrupt) => {
    setDiagnosticHandler(interrupt);
    counter.add(7.5, { id: 'a' });
  },
  'a reservoir': (counter, interrupt, reservoir) => {
    reservoir.offer = interrupt;
    counter.add(7, { id: 'a' });
  },
};

describe.each(Object.keys(INTERRUPTED))(
  'a measurement reaches its own series in each stream when %s',
  (who) => {
    test.each([
      ['evicts it', [evictIdleSeries]],
      ['grows the index, and then evicts it', [growIndex, evictIdleSeries]],
    ])('%s', async (_, actions) => {
      const reservoir = { offer() {}, collect: () => [] };
      const { meter, metrics } = setUp({
        temporality: 'delta',
        limit: LIMIT,
        exemplarFilter: 'always-on',
        views: STREAMS.map((name) => ({ instrumentName: 'c', name, exemplarReservoir: () => reservoir })),
      });
      const counter = meter.createCounter('c', { valueType: ValueType.INT });
      // The index knows the set, and after the collection its series is idle.
      counter.add(1, { id: 'a' });
      counter.add(1, { id: 'a' });
      await metrics();

      const pending = [...actions];
      const interrupt = () => pending.splice(0).forEach((action) => action(counter));
      INTERRUPTED[who](counter, interrupt, reservoir);

      const setsWithSeven = (await metrics()).map(({ dataPoints }) =>
        dataPoints.filter(({ value }) => value === 7).map(({ attributes }) => attributes),
      );
      expect([pending, setsWithSeven]).toEqual([[], STREAMS.map(() => [{ id: 'a' }])]);
    });
  },
);
