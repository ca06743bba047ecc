import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { setEnv } from '../../../test/support/harness.js';
import { freePort, serve } from '../../../test/support/otlp.js';
import { runSource } from '../../../test/support/programs.js';
import { OPEN_METRICS, PROTOBUF, scraped } from './support.js';

async function started(options) {
  const all = scraped(options);
  all.meter.createCounter('c').add(1);
  const { port } = (await all.prometheus.start()).value;
  return { ...all, port, get: (path = '/metrics', init) => fetch(`http://127.0.0.1:${port}${path}`, init) };
}

test.each([
  ['*/*', 'text/plain; version=0.0.4'],
  ['application/json', 'text/plain; version=0.0.4'],
  [
    'application/openmetrics-text;version=1.0.0,application/openmetrics-text;version=0.0.1;q=0.75,text/plain;version=0.0.4;q=0.5',
    OPEN_METRICS,
  ],
  ['application/openmetrics-text;q=0.2, Text/Plain;q=0.9', 'text/plain'],
  ['application/openmetrics-text;q=0', 'text/plain'],
  ['application/openmetrics-text;version=2.0.0, text/plain;q=0.1', 'text/plain'],
  [`${PROTOBUF};q=0.7,text/plain;q=0.3`, 'application/vnd.google.protobuf'],
])('Accept: %s gets %s', async (accept, expected) => {
  expect(
    (await (await started()).get('/metrics', { headers: { accept } })).headers.get('content-type'),
  ).toContain(expected);
});

test.each([
  ['gzip, br', 'gzip'],
  ['gzip;q=0', null],
  ['identity', null],
])('Accept-Encoding: %s gets %s', async (encoding, expected) => {
  const response = await (await started()).get('/metrics?x=1', { headers: { 'accept-encoding': encoding } });
  expect([response.headers.get('content-encoding'), await response.text()]).toEqual([
    expected,
    expect.stringContaining('c_total 1\n'),
  ]);
});

test('answers only GET and HEAD, at its endpoint', async () => {
  const { get } = await started({ endpoint: 'own' });
  const responses = await Promise.all([
    get('/own'),
    get('/own', { method: 'HEAD' }),
    get('/own', { method: 'POST' }),
    get('/metrics'),
  ]);
  expect(responses.map(({ status }) => status)).toEqual([200, 200, 405, 404]);
});

test('takes its port from the environment, opens it only on start, and closes it on shutdown', async () => {
  const port = await freePort();
  setEnv({ OTEL_EXPORTER_PROMETHEUS_PORT: ` ${port}\r` });
  const { prometheus, provider } = scraped({ port: undefined });
  const reachable = () =>
    fetch(`http://127.0.0.1:${port}/metrics`).then(
      () => true,
      () => false,
    );
  expect(await reachable()).toBe(false);
  expect([await prometheus.start(), await prometheus.start(), await reachable()]).toEqual([
    { ok: true, value: { port } },
    { ok: true, value: { port } },
    true,
  ]);
  expect([await provider.shutdown(), await reachable()]).toEqual([{ ok: true }, false]);
  for (const method of ['start', 'scrape', 'forceFlush', 'shutdown'])
    expect((await prometheus[method]()).error.kind).toBe('already-shutdown');
});

test('a busy port gives an error with its cause, and start can be tried again', async () => {
  const squatter = createServer();
  const { prometheus } = scraped({ port: await serve(squatter) });
  expect((await prometheus.start()).error).toMatchObject({
    kind: 'internal-failure',
    cause: { code: 'EADDRINUSE' },
  });
  await new Promise((resolve) => squatter.close(resolve));
  expect((await prometheus.start()).ok).toBe(true);
});

test("the handler works in the user's own server, and says when there is nothing to scrape", async () => {
  const { prometheus, meter, provider } = scraped();
  meter.createCounter('c').add(1);
  const url = `http://127.0.0.1:${await serve(createServer(prometheus.handler))}/anywhere`;
  expect(await (await fetch(url)).text()).toContain('c_total 1');
  await provider.shutdown();
  expect((await fetch(url)).status).toBe(503);
});

test("scrapes may overlap, and a callback that hangs gets only part of the scraper's time", async () => {
  const { meter, get } = await started();
  meter.createObservableGauge('slow').addCallback(async (result) => result.observe(await sleep(10, 2)));
  meter.createObservableGauge('hangs').addCallback(() => new Promise(() => {}));
  const scrape = async () =>
    (await get('/metrics', { headers: { 'x-prometheus-scrape-timeout-seconds': '0.6' } })).text();
  for (const text of await Promise.all(Array.from({ length: 8 }, scrape)))
    expect(text).toMatch(/c_total 1\n[^]*slow 2\n$/);
});

test('a large scrape lets other work run, misses no series, and survives a scraper that hangs up', async () => {
  const { meter, samples, get } = await started({ cardinalityLimits: { default: 100_000 } });
  const counter = meter.createCounter('many');
  for (let i = 0; i < 100_000; i++) counter.add(1, { i });
  await (await get()).body.cancel();
  let turns = 0;
  const timer = setInterval(() => counter.add(++turns, { i: 0 }), 0);
  const lines = await samples();
  clearInterval(timer);
  expect([lines.length, lines.at(-1), turns > 1]).toEqual([100_001, 'many_total{i="99999"} 1', true]);
});

test('scrape() gives the text that the server sends, however long', async () => {
  const { meter, body, get } = await started();
  const values = [9, 10, 99, 100, 2 ** 31 - 1, 2 ** 31, -1, 0.5];
  for (let i = 0; i < 400; i++)
    meter.createGauge('long').record(values[i % 8], { text: `${i}`.padEnd(15_000, '€') });
  const [text, again, sent] = await Promise.all([body(), body(), get().then((response) => response.text())]);
  expect([Buffer.byteLength(text) > 2 ** 24, text === again, text === sent]).toEqual([true, true, true]);
  expect(text.match(/(?<=€"} ).*/g).slice(-8)).toEqual(values.map(String));
});

test('its server does not keep a program alive', async () => {
  const source = `import { PrometheusExporter } from '@hotmeter/exporter-prometheus';
    console.log((await new PrometheusExporter({ port: 0 }).start()).ok);`;
  expect(await runSource(source)).toMatchObject({ code: 0, stdout: 'true\n' });
});
