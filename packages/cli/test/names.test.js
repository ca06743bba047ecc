// `top` on what real exporters write.
import { createServer, get } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { metrics } from '@hotmeter/api';
import { PrometheusExporter } from '@hotmeter/exporter-prometheus';
import { instrumentHttp, instrumentRuntime } from '@hotmeter/instrumentation';
import { MeterProvider } from '@hotmeter/sdk';
import { expect, onTestFinished, test, vi } from 'vitest';
import { serve } from '../../../test/support/otlp.js';
import { ROOT } from '../../../test/support/programs.js';
import { histogram, watch } from './pages.js';

const promClient = createRequire(join(ROOT, 'benchmarks/package.json'))('prom-client');
const number = expect.any(Number);

const EXPORTERS = [
  {},
  { prefix: 'shop' },
  { translationStrategy: 'UnderscoreEscapingWithoutSuffixes' },
  { translationStrategy: 'NoUTF8EscapingWithSuffixes' },
  { translationStrategy: 'NoTranslation' },
];
const FORMATS = [
  'text/plain;version=0.0.4',
  'text/plain;version=1.0.0;escaping=allow-utf-8',
  'application/openmetrics-text;version=1.0.0',
];

test("Hotmeter's names are known under every translation, in every format that declares types", async () => {
  const readers = EXPORTERS.map((options) => new PrometheusExporter(options));
  const provider = new MeterProvider({ readers, resource: { attributes: { 'service.name': 'shop' } } });
  metrics.setGlobalMeterProvider(provider);
  for (const stop of [instrumentHttp(), instrumentRuntime()]) onTestFinished(stop);
  const scrapeAll = () =>
    Promise.all(
      readers.flatMap((reader) =>
        FORMATS.map(async (accept) => (await reader.scrape({ accept })).value.body),
      ),
    );

  const before = await scrapeAll();
  const port = await serve(createServer((request, response) => response.writeHead(500).end()));
  await new Promise((resolve) =>
    get({ host: '127.0.0.1', port }, (response) => response.resume().on('end', resolve)),
  );
  provider.getMeter('shop').createCounter('orders.placed').add(3);
  await vi.waitFor(async () => {
    globalThis.gc();
    expect((await readers[0].scrape()).value.body).toMatch(/^(?=[^]*delay_p99)(?=[^]*gc_duration)/);
  }, 10_000);
  const after = await scrapeAll();

  for (const [index, page] of after.entries()) {
    const [options, accept] = [
      EXPORTERS[Math.floor(index / FORMATS.length)],
      FORMATS[index % FORMATS.length],
    ];
    const request = { rate: 1, total: 1, errorShare: 1, p95: { atMost: number } };
    expect((await watch([before[index], page])).json(), JSON.stringify([options, accept])).toMatchObject({
      service: { name: 'shop', processes: 1, uptimeSeconds: number },
      runtime: {
        cpuCores: number,
        eventLoopUtilization: number,
        eventLoopDelayP99Seconds: number,
        heapUsedBytes: number,
        heapLimitBytes: number,
        memoryBytes: number,
        gcShare: number,
      },
      inFlight: 0,
      routes: [{ name: 'GET (no route)', ...request }],
      outgoing: [{ host: `127.0.0.1:${port}`, ...request }],
      metrics: [{ name: expect.stringMatching(/orders.placed/) }],
    });
  }
});

test.each([
  ['text', promClient.prometheusContentType, ''],
  ['text with a prefix', promClient.prometheusContentType, 'shop_'],
  ['OpenMetrics', promClient.openMetricsContentType, ''],
])("prom-client's names are known, in %s", async (_, contentType, prefix) => {
  const register = new promClient.Registry(contentType);
  const registers = [register];
  promClient.collectDefaultMetrics({ register, prefix });
  const labelNames = ['method', 'route', 'status_code'];
  const duration = new promClient.Histogram({
    name: `${prefix}http_request_duration_seconds`,
    help: 'x',
    labelNames,
    registers,
  });
  const orders = new promClient.Counter({ name: 'orders_total', help: 'Orders,\nplaced', registers });
  const waits = new promClient.Summary({ name: 'wait_seconds', help: 'x', registers });
  new promClient.Gauge({ name: 'level', help: 'x', registers }).set(NaN);

  const before = await register.metrics();
  for (const status of [200, 200, 200, 500]) duration.labels('get', '/a', status).observe(0.2);
  orders.inc(2);
  waits.observe(7);
  expect((await watch([before, await register.metrics()])).json()).toMatchObject({
    service: { processes: 1, uptimeSeconds: number },
    runtime: {
      cpuCores: number,
      eventLoopDelayP99Seconds: number,
      heapUsedBytes: number,
      heapLimitBytes: null,
      memoryBytes: number,
    },
    inFlight: null,
    routes: [
      { method: 'GET', route: '/a', rate: 4, errorShare: 0.25, mean: 0.2, p99: { above: 0.1, atMost: 0.25 } },
    ],
    metrics: [
      { name: 'orders_total', type: 'counter', help: 'Orders,\nplaced', series: [{ rate: 2 }] },
      { name: 'wait_seconds', type: 'summary', series: [{ rate: 1, p95: { above: 7, atMost: 7 } }] },
      { name: 'level', type: 'gauge', series: [{ value: null }] },
    ],
  });
});

test.each([
  ['http_request_duration_seconds', 'method="GET",path="/a",status_code="500"', 0.25],
  ['http_request_duration_seconds', 'method="GET",path="/a",status="5XX"', 0.25],
  ['http_request_duration_ms', 'method="GET",route="/a",code="500"', 250],
  ['http_server_requests_seconds', 'method="GET",uri="/a",status="500"', 0.25],
  ['http_server_duration', 'http_method="GET",http_route="/a",http_status_code="500"', 250],
])('%s{%s} is a route', async (name, labels, bound) => {
  const top = await watch(['', histogram(name, labels, { [bound]: 2, '+Inf': 2 })]);
  expect(top.json().routes).toMatchObject([
    { name: 'GET /a', rate: 2, errorShare: 1, p50: { atMost: 0.25 } },
  ]);
  expect(top.screen()).toMatch(/GET \/a +2\/s +100% +≤250ms/);
});

test('requests that two tools measure count once, and outgoing ones are no routes', async () => {
  const counts = { '+Inf': 2 };
  const page =
    histogram('outgoing_http_request_duration_seconds', 'host="bank"', counts) +
    histogram('http_request_duration_seconds', 'route="/a"', counts) +
    histogram('http_server_request_duration_seconds', 'http_route="/a"', counts);
  expect((await watch(['', page])).json()).toMatchObject({
    requests: { rate: 2 },
    outgoing: [{ host: 'bank', rate: 2 }],
    metrics: [{ name: 'http_request_duration_seconds' }],
  });
});
