import { once } from 'node:events';
import http2 from 'node:http2';
import { metrics } from '@hotmeter/api';
import { PrometheusExporter } from '@hotmeter/exporter-prometheus';
import { instrumentHttp } from '@hotmeter/instrumentation';
import { MeterProvider } from '@hotmeter/sdk';
import { expect, onTestFinished, test } from 'vitest';
import { messages, setEnv } from '../../../test/support/harness.js';
import { runSource } from '../../../test/support/programs.js';
import { CLIENT, listen, measure, register, send, SERVER } from './support.js';

const ACTIVE = 'http.server.active_requests';
const values = async ({ points }) => (await points(ACTIVE)).map(({ value }) => value);

/** Resolves with the response of a request that its server holds. */
async function hold(method) {
  const { origin, server } = await listen(() => {});
  void send(origin, { method });
  return (await once(server, 'request'))[1];
}

test('requests in flight count by method and scheme until they end, in any way', async () => {
  const measured = measure();
  const [answered, broken] = [await hold('GET'), await hold('PURGE')];
  const { origin, server } = await listen(http2.createServer(() => {}));
  const session = http2.connect(origin);
  session.request();
  await once(server, 'request');
  expect(await measured.points(ACTIVE)).toEqual([
    { 'http.request.method': 'GET', 'url.scheme': 'http', value: 2 },
    { 'http.request.method': '_OTHER', 'url.scheme': 'http', value: 1 },
  ]);
  answered.end();
  broken.destroy();
  session.destroy();
  await measured.counted(SERVER, 3);
  expect(await values(measured)).toEqual([0, 0]);
});

test.each([
  ['cumulative', 0],
  ['delta', -1],
])('a stop takes the count back to zero under %s temporality', async (temporality, afterStop) => {
  const registered = register({ reader: { temporality: () => temporality } });
  const stop = instrumentHttp();
  const response = await hold();
  expect(await values(registered)).toEqual([1]);
  stop();
  expect(await values(registered)).toEqual([afterStop]);
  onTestFinished(instrumentHttp());
  response.end();
  await hold();
  expect(await values(registered)).toEqual([1]);
});

test('the count moves to a new provider', async () => {
  const first = measure();
  await hold();
  expect(await values(first)).toEqual([1]);
  metrics.disable();
  const second = register();
  expect([await values(first), await values(second)]).toEqual([[0], [1]]);
});

function scrapedProvider() {
  const prometheus = new PrometheusExporter({ host: '127.0.0.1', port: 0 });
  const provider = new MeterProvider({ readers: [prometheus] });
  metrics.setGlobalMeterProvider(provider);
  onTestFinished(() => provider.shutdown());
  onTestFinished(instrumentHttp());
  return prometheus;
}

const SCRAPES = {
  "the exporter's port": async (prometheus) =>
    send(`http://127.0.0.1:${(await prometheus.start()).value.port}/metrics`),
  async 'prometheus.fetch under a prefix'(prometheus) {
    const { origin } = await listen(async (_, response) => {
      const answered = await prometheus.fetch(new Request(`${origin}/metrics`));
      response.writeHead(200, Object.fromEntries(answered.headers)).end(await answered.text());
    });
    return send(`${origin}/internal/metrics?from=test`);
  },
  async 'HTTP/2'(prometheus) {
    const session = http2.connect((await listen(http2.createServer(prometheus.handler))).origin);
    onTestFinished(() => session.destroy());
    return (await session.request({ ':path': '/metrics' }).toArray()).join('');
  },
};

test.each(Object.keys(SCRAPES))('a scrape by %s is not in flight', async (way) => {
  const prometheus = scrapedProvider();
  expect(await SCRAPES[way](prometheus)).toMatch(/^(?!.*http_server).*target_info/s);
  await hold();
  expect(await SCRAPES[way](prometheus)).toMatch(/^http_server_active_requests\{.*\} 1$/m);
});

test("a killed cluster worker's share goes", async () => {
  const { stdout } = await runSource(`
    import cluster from 'node:cluster';
    import { once } from 'node:events';
    import http from 'node:http';
    import { setTimeout as sleep } from 'node:timers/promises';
    import { instrumentHttp } from '@hotmeter/instrumentation';
    import { ManualMetricReader, MeterProvider } from '@hotmeter/sdk';
    import { collectFromWorkers, connectToParent } from '@hotmeter/workers';
    const reader = new ManualMetricReader();
    async function until(count) {
      for (let tries = 0; tries < 200; tries++, await sleep(50)) {
        const all = (await reader.collect()).value.scopeMetrics.flatMap((scope) => scope.metrics);
        if ((all.find(({ name }) => name === '${ACTIVE}')?.dataPoints[0]?.value ?? 0) === count) return console.log(count);
      }
    }
    if (cluster.isWorker) {
      connectToParent({ intervalMillis: 50 });
      instrumentHttp();
      http.createServer(() => {}).listen(0, '127.0.0.1');
    } else {
      collectFromWorkers(new MeterProvider({ readers: [reader] }));
      const worker = cluster.fork();
      const [{ port }] = await once(worker, 'listening');
      http.get('http://127.0.0.1:' + port).on('error', () => {});
      await until(1);
      worker.process.kill('SIGKILL');
      await until(0);
      process.exit();
    }`);
  expect(stdout).toBe('1\n0\n');
});

test('HOTMETER_HTTP_IGNORE_PATHS leaves out incoming requests by their path', async () => {
  setEnv({ HOTMETER_HTTP_IGNORE_PATHS: '/health, /static/*.css,*/ready, live' });
  const { counted } = measure();
  const { origin } = await listen((request, response) =>
    response.writeHead(Number(request.headers.status)).end(),
  );
  for (const path of ['/health', '/health?full=1', '/static/a/b.css', '/v1/ready'])
    await send(origin + path, { headers: { status: 201 } });
  for (const path of ['/healthy', '/static/a.js', '/orders?next=/ready', '/live'])
    await send(origin + path, { headers: { status: 200 } });
  await counted(CLIENT, 8);
  expect(await counted(SERVER, 4)).toMatchObject([{ 'http.response.status_code': 200 }]);
  expect(messages()).toMatch(/"live" must start with \//);
});
