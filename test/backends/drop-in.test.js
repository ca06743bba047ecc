import client from '@hotmeter/prom-client';
import { describe, expect, test } from 'vitest';
import { findProgram } from '../support/debian.js';
import { freePort } from '../support/otlp.js';
import { launch } from '../support/programs.js';
import { patiently } from '../support/waiting.js';
import { useParsers } from './parsers/start.js';
import { AWKWARD } from './support.js';

const strict = useParsers();

/** One metric of each type, with text that has to be escaped. */
function shopRegistry(contentType) {
  const registry = new client.Registry(contentType);
  registry.setDefaultLabels({ region: 'eu' });
  const common = { help: 'A slash \\ and a\nline.', labelNames: ['note'], registers: [registry] };
  const note = { note: AWKWARD };
  new client.Counter({ ...common, name: 'orders_total' }).inc(note, 3);
  const level = new client.Gauge({ ...common, name: 'level' });
  for (const value of [-1.5e-9, Infinity, -Infinity, NaN]) level.set({ note: value }, value);
  const wait = new client.Histogram({ ...common, name: 'wait_seconds', buckets: [0.5, 2] });
  const size = new client.Summary({ ...common, name: 'size_bytes', percentiles: [0.5] });
  for (const value of [0.25, 1, 4]) for (const metric of [wait, size]) metric.observe(note, value);
  return registry;
}

const sample = (name, value, labels) => ({ name, value, labels: { note: AWKWARD, region: 'eu', ...labels } });

const SHOP = [
  sample('orders_total', 3),
  ...[-1.5e-9, Infinity, -Infinity, NaN].map((value) => sample('level', value, { note: String(value) })),
  sample('wait_seconds_bucket', 1, { le: '0.5' }),
  sample('wait_seconds_bucket', 2, { le: expect.stringMatching(/^2(\.0)?$/) }),
  sample('wait_seconds_bucket', 3, { le: '+Inf' }),
  sample('wait_seconds_sum', 5.25),
  sample('wait_seconds_count', 3),
  sample('size_bytes', 1, { quantile: '0.5' }),
  sample('size_bytes_sum', 5.25),
  sample('size_bytes_count', 3),
];

const scrapeOf = async (registry) => ({ contentType: registry.contentType, body: await registry.metrics() });

describe.each([client.prometheusContentType, client.openMetricsContentType])('in %s', (contentType) => {
  test("Prometheus's parsers read every type of metric", async () => {
    const scrape = await scrapeOf(shopRegistry(contentType));
    for (const parser of [strict.prometheus, strict.python]) expect(await parser.parse(scrape)).toEqual(SHOP);
  });

  test('Prometheus reads the default metrics', async () => {
    const register = new client.Registry(contentType);
    client.collectDefaultMetrics({ register, labels: { note: AWKWARD } });
    const samples = await strict.prometheus.parse(await scrapeOf(register));
    expect(samples.filter(({ labels, value }) => labels.note !== AWKWARD || !(value >= 0))).toEqual([]);
    expect(samples.map(({ name }) => name)).toEqual(
      expect.arrayContaining([
        'process_cpu_seconds_total',
        'nodejs_heap_size_used_bytes',
        'nodejs_version_info',
      ]),
    );
  });

  test("Prometheus's parsers read the sum of two workers", async () => {
    const workers = await Promise.all([1, 2].map(() => shopRegistry().getMetricsAsJSON()));
    const scrape = await scrapeOf(client.AggregatorRegistry.aggregate(workers, contentType));
    for (const parser of [strict.prometheus, strict.python])
      expect((await parser.parse(scrape)).map(({ value }) => value)).toEqual(
        SHOP.map(({ value }) => 2 * value),
      );
  });
});

test("Prometheus's parsers read a page with exemplars", async () => {
  const registry = new client.Registry(client.openMetricsContentType);
  const common = { help: 'h', enableExemplars: true, registers: [registry] };
  const measurement = { value: 0.5, exemplarLabels: { traceId: 'abc' } };
  new client.Counter({ ...common, name: 'orders_total' }).inc(measurement);
  new client.Histogram({ ...common, name: 'wait_seconds', buckets: [1] }).observe(measurement);
  const scrape = await scrapeOf(registry);
  expect(scrape.body.match(/ # \{traceId="abc"\} 0.5 /g)).toHaveLength(2);
  for (const parser of [strict.prometheus, strict.python])
    expect((await parser.parse(scrape)).map(({ value }) => value)).toEqual([0.5, 1, 1, 0.5, 1]);
});

describe('a real Pushgateway', () => {
  async function startGateway() {
    const { command, env } = findProgram('prometheus-pushgateway', { name: 'prometheus-pushgateway' });
    const address = `127.0.0.1:${await freePort()}`;
    launch(command, [`--web.listen-address=${address}`, '--persistence.file='], { env });
    const url = `http://${address}`;
    await patiently(async () => expect((await fetch(`${url}/-/ready`)).status).toBe(200));

    /** What was pushed, without the gateway's own metrics. */
    async function held() {
      const body = await (await fetch(`${url}/metrics`)).text();
      const samples = await strict.prometheus.parse({ contentType: client.prometheusContentType, body });
      return samples.filter(({ name, labels }) => labels.job && !name.startsWith('push_'));
    }
    return { url, held };
  }

  function registryOf(name) {
    const registry = new client.Registry();
    new client.Gauge({ name, help: 'h', registers: [registry] }).set(1);
    return registry;
  }

  test.each([{}, { 'Content-Encoding': 'gzip' }])(
    'takes every type, with the headers %j',
    async (headers) => {
      const { url, held } = await startGateway();
      await new client.Pushgateway(url, { headers }, shopRegistry()).push({ jobName: 'shop' });
      const expected = SHOP.map((it) => ({
        ...it,
        labels: expect.objectContaining({ ...it.labels, job: 'shop' }),
      }));
      const samples = await held();
      expect(samples).toHaveLength(SHOP.length);
      expect(samples).toEqual(expect.arrayContaining(expected));
    },
  );

  test('adds to a group, replaces it and deletes it', async () => {
    const { url, held } = await startGateway();
    const send = (method, name) =>
      new client.Pushgateway(url, {}, registryOf(name))[method]({ jobName: 'j' });
    const names = async () => (await held()).map(({ name }) => name);
    await send('push', 'a');
    await send('pushAdd', 'b');
    expect(await names()).toEqual(['a', 'b']);
    await send('push', 'c');
    expect(await names()).toEqual(['c']);
    await send('delete', 'c');
    await patiently(async () => expect(await names()).toEqual([]));
  });

  test('gets any text as a job or a grouping', async () => {
    const { url, held } = await startGateway();
    const gateway = new client.Pushgateway(url, {}, registryOf('a'));
    const texts = ['/var/tmp', 'a/b/c', '.', '..', '', 'a b+c?d#e%2F&', AWKWARD];
    const groups = texts.map((text) => [text || 'empty', text]);
    for (const [jobName, path] of groups) await gateway.push({ jobName, groupings: { path } });
    const got = (await held()).map(({ labels }) => [labels.job, labels.path ?? '']);
    expect(new Map(got)).toEqual(new Map(groups));
  });

  test('says why it refuses a push', async () => {
    const { url } = await startGateway();
    await new client.Pushgateway(url, {}, registryOf('orders_total')).push({ jobName: 'gauge' });
    await expect(
      new client.Pushgateway(url, {}, shopRegistry()).push({ jobName: 'counter' }),
    ).rejects.toThrow(/status 400.*orders_total/s);
  });
});
