import { expect, test, vi } from 'vitest';
import { codes, metricsOf, setUp, valuesOf } from '../../../test/support/harness.js';

async function foreignScopes() {
  const { provider, collect } = setUp();
  for (const id of [1, 2]) provider.getMeter('foreign').createCounter('partial').add(id, { id });
  return (await collect()).scopeMetrics;
}

test("a reader passes its filter to its producers, and applies it to theirs and the SDK's own metrics", async () => {
  const produce = vi.fn(foreignScopes);
  const metricFilter = {
    testMetric: ({ name }) => ({ kept: 'accept', dropped: 'drop', partial: 'accept-partial' })[name],
    testAttributes: (_, { id }) => (id === 2 ? 'accept' : 'drop'),
  };
  const { meter, collect } = setUp({ reader: { metricProducers: [{ produce }], metricFilter } });
  for (const name of ['kept', 'dropped', 'partial']) meter.createCounter(name).add(1, { id: 1 });
  const collection = await collect();
  expect(metricsOf(collection).map(({ name, dataPoints }) => [name, ...valuesOf(dataPoints)])).toEqual([
    ['kept', [{ id: 1 }, 1]],
    ['partial', [{ id: 2 }, 2]],
  ]);
  expect(produce).toHaveBeenCalledWith({ resource: collection.resource, filter: metricFilter });
});

test.each([
  ['throws', () => JSON.parse('{')],
  ['hangs', () => new Promise(() => {})],
  [
    'breaks the data model',
    () => [{ scope: { name: 's' }, metrics: [{ name: 'm', type: 'sum', dataPoints: [{}] }] }],
  ],
])('a producer that %s loses only its own metrics', async (_, produce) => {
  const { meter, values } = setUp({ reader: { metricProducers: [{ produce }, { produce: foreignScopes }] } });
  meter.createCounter('c').add(7);
  expect([await values({ timeoutMillis: 50 }), codes()]).toEqual([
    [
      [{}, 7],
      [{ id: 1 }, 1],
      [{ id: 2 }, 2],
    ],
    ['callback-failed'],
  ]);
});

test('a filter that throws drops nothing', async () => {
  const { meter, values } = setUp({ reader: { metricFilter: { testMetric: () => JSON.parse('{') } } });
  meter.createCounter('c').add(7);
  expect([await values(), codes()]).toEqual([[[{}, 7]], ['callback-failed']]);
});
