import { join } from 'node:path';
import ours from '@hotmeter/prom-client';
import * as fc from 'fast-check';
import original from 'prom-client-original';
import { expect, test } from 'vitest';
import { launch } from '../../../test/support/programs.js';

const gauge = (values, aggregator = 'sum') => ({
  name: 'level',
  help: 'h',
  type: 'gauge',
  values,
  aggregator,
});

test('every aggregator gives what the original gives', async () => {
  const labels = fc.dictionary(fc.constantFrom('a', 'b'), fc.constantFrom(1, '1', 'x', ''), {
    noNullPrototype: true,
  });
  const value = fc.oneof(fc.double({ min: -10, max: 10 }), fc.constantFrom(Infinity, 0));
  const sample = fc.record(
    { value, labels, metricName: fc.constantFrom('level_sum', 'level_count') },
    { requiredKeys: ['value', 'labels'] },
  );
  const aggregator = fc.constantFrom(...Object.keys(original.aggregators));
  const property = fc.asyncProperty(fc.array(fc.array(sample)), aggregator, async (workers, name) => {
    const readings = workers.map((values) => gauge(values, name));
    expect(ours.aggregators[name](readings)).toEqual(original.aggregators[name](readings));
    const pageOf = (client) => client.AggregatorRegistry.aggregate(readings.map((it) => [it])).metrics();
    expect(await pageOf(ours)).toBe(await pageOf(original));
  });
  await fc.assert(property, { seed: 20, numRuns: 200 });
  expect(Object.keys(ours.aggregators)).toEqual(Object.keys(original.aggregators));
});

test('label sets that differ stay apart, whatever their text', () => {
  const samples = [{ a: '1,b:2' }, { a: '1', b: '2' }, { a: '1', b: '2,' }].map((labels) => ({
    value: 1,
    labels,
  }));
  expect(ours.aggregators.sum(samples.map((sample) => gauge([sample]))).values).toEqual(samples);
});

test('an unknown aggregator and a registry of another make are refused', () => {
  expect(() => ours.AggregatorRegistry.aggregate([[gauge([], 'median')]])).toThrow(/level is 'median'/);
  for (const registries of [undefined, [{}], new original.Registry()])
    expect(() => ours.AggregatorRegistry.setRegistries(registries)).toThrow(TypeError);
});

test('with no workers the page is empty', async () => {
  const registry = new ours.AggregatorRegistry(ours.openMetricsContentType);
  expect(registry).toBeInstanceOf(ours.Registry);
  expect(registry.contentType).toBe(ours.openMetricsContentType);
  expect(await registry.clusterMetrics()).toBe('');
});

const OURS = '@hotmeter/prom-client';
const ORIGINAL = 'prom-client-original';

/** What the primary got from its workers. Each of those is a package and a role in cluster-app.cjs. */
async function runCluster(primary, ...workers) {
  const args = [join(import.meta.dirname, 'cluster-app.cjs'), JSON.stringify({ primary, workers })];
  const { code, stdout, stderr } = await launch(process.execPath, args).ended;
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  return JSON.parse(stdout);
}

test("a cluster gives the original's page, also with a worker of each make", async () => {
  const expected = await runCluster(ORIGINAL, [ORIGINAL, 'counts'], [ORIGINAL, 'hasTwoRegistries']);
  expect(expected.page).toContain('jobs_total{code="200",region="eu"} 3\n');
  expect(await runCluster(OURS, [OURS, 'counts'], [OURS, 'hasTwoRegistries'])).toEqual(expected);
  expect(await runCluster(OURS, [ORIGINAL, 'counts'], [OURS, 'hasTwoRegistries'])).toEqual(expected);
});

test('an infinity reaches the primary, and a worker that ends while it is asked is left out', async () => {
  const { page } = await runCluster(OURS, [OURS, 'ends'], [OURS, 'isUnbounded']);
  expect(page).toContain('quota{limit="Infinity",region="eu"} +Inf\n');
  expect(page).toContain('jobs_total{code="200",region="eu"} 2\n');
});

test("a worker's error rejects", async () => {
  expect(await runCluster(OURS, [OURS, 'throws'])).toEqual({ error: 'no database' });
});

test('a worker that does not answer is named when the time is up', async () => {
  const { error } = await runCluster(OURS, [OURS, 'isDeaf']);
  expect(error).toMatch(/timed out.*worker 1 .*new AggregatorRegistry\(\)/);
});
