import { ConsoleMetricExporter } from '@hotmeter/exporter-console';
import { expect, test, vi } from 'vitest';
import { exporterContract } from '../../../test/support/exporter-contract.js';
import { setUp } from '../../../test/support/harness.js';

function capture() {
  const printed = [];
  vi.spyOn(console, 'log').mockImplementation((text) => printed.push(text));
  return printed;
}

async function print(record, { format, views } = {}) {
  const printed = capture();
  const { meter, collect } = setUp({ views, resource: { attributes: { 'service.name': 'shop' } } });
  record(meter);
  await new ConsoleMetricExporter({ format }).export(await collect());
  return printed.join('\n');
}

exporterContract('ConsoleMetricExporter', (options) => {
  const printed = capture();
  return {
    exporter: new ConsoleMetricExporter({ format: 'json', ...options }),
    delivered: () => printed.map((line) => JSON.parse(line).name),
  };
});

test('prints a table, with bars for buckets', async () => {
  const table = await print((meter) => {
    const orders = meter.createCounter('orders', { description: 'Orders placed', unit: '{order}' });
    orders.add(1200, { region: 'eu' });
    orders.add(3, { region: '1', express: true });
    const wait = meter.createHistogram('wait', {
      unit: 's',
      advice: { explicitBucketBoundaries: [1, 2, 4] },
    });
    for (const value of [1.5, 2, 9]) wait.record(value);
  });
  expect(table.replace(/^\S+/, 'TIME')).toMatchInlineSnapshot(`
    "TIME  service.name=shop

    test
      orders (cumulative sum, {order})  Orders placed
        region=eu                1,200
        express=true region="1"      3
      wait (cumulative histogram, s)
        (no attributes)  count 3  sum 12.5  min 1.5  mean 4.16667  max 9
          ≤ 2  ██████████████████████████████  2
          ≤ 4                                  0
          > 4  ███████████████                 1"
  `);
});

test('draws an exponential histogram in few rows that add up to its count', async () => {
  const views = [{ aggregation: { type: 'exponential-histogram' } }];
  const table = await print(
    (meter) => {
      for (let i = 0; i < 500; i++) meter.createHistogram('h').record(i * i);
    },
    { views },
  );
  const counts = [...table.matchAll(/^ {6}.* (\d+)$/gm)].map(([, count]) => Number(count));
  expect(counts.length).toBeLessThan(18);
  expect(counts.reduce((a, b) => a + b)).toBe(500);
});

test.each(['table', 'json'])("escapes control characters in users' text: %s", async (format) => {
  const evil = 'a\u001b[2J\r\nb\u009b\u202e';
  const text = await print(
    (meter) =>
      meter.createCounter(evil, { description: evil, unit: evil }).add(1, { [evil]: evil, list: [evil] }),
    { format },
  );
  expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(text.split('a\\u001b[2J\\r\\nb\\u009b\\u202e')).toHaveLength(7);
});

test('writes in JSON what JSON has no number for as strings', async () => {
  const line = await print(
    (meter) =>
      meter.createGauge('g').record(2, { big: 2n ** 60n, bytes: new Uint8Array([97]), far: Infinity }),
    { format: 'json' },
  );
  expect(JSON.parse(line).dataPoints).toMatchObject([
    {
      attributes: { big: '1152921504606846976', bytes: 'YQ==', far: 'Infinity' },
      timeUnixNano: expect.stringMatching(/^\d{19}$/),
      value: 2,
    },
  ]);
});

test.each(['table', 'json'])("prints the application's own metrics first: %s", async (format) => {
  const printed = capture();
  const { provider, collect } = setUp();
  const meters = [
    '@hotmeter/instrumentation',
    'shop',
    '@opentelemetry/instrumentation-pg',
    '@hotmeter/sdk',
    'cart',
  ];
  for (const [i, name] of meters.entries()) provider.getMeter(name).createCounter(`metric${i}`).add(1);
  const collection = await collect();
  await new ConsoleMetricExporter({ format }).export(collection);
  expect(printed.join().match(/(?<=metric)\d/g)).toEqual(['1', '4', '0', '2', '3']);
  expect(collection.scopeMetrics.map(({ scope }) => scope.name)).toEqual(meters);
});
