import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import https from 'node:https';
import { createRequire } from 'node:module';
import net from 'node:net';
import { metrics } from '@hotmeter/api';
import { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
import { PrometheusExporter } from '@hotmeter/exporter-prometheus';
import { instrumentHttp, setRoute } from '@hotmeter/instrumentation';
import { MeterProvider, PeriodicExportingMetricReader } from '@hotmeter/sdk';
import { expect, onTestFinished, test } from 'vitest';
import { codes, messages, setEnv } from '../../../test/support/harness.js';
import { CLIENT, listen, measure, register, send, SERVER } from './support.js';

const STATUS = 'http.response.status_code';
const GET = { 'http.request.method': 'GET' };
const answer = (request, response) => response.writeHead(Number(request.url.slice(1)) || 200).end('ok');
const outcomes = (points) => points.map((point) => [point[STATUS], point['error.type'], point.value]);
const fetchText = (url, options) =>
  fetch(url, options)
    .then((response) => response.text())
    .catch(String);

test('a request counts on both sides, with the attributes and buckets of the conventions', async () => {
  const { counted, collect } = measure();
  const { origin, port } = await listen(answer);
  await send(origin);
  const common = { ...GET, [STATUS]: 200, 'network.protocol.version': '1.1', value: 1 };
  expect(await counted(SERVER, 1)).toEqual([{ ...common, 'url.scheme': 'http' }]);
  expect(await counted(CLIENT, 1)).toEqual([
    { ...common, 'server.address': '127.0.0.1', 'server.port': port },
  ]);
  for (const metric of await collect()) {
    expect(metric.unit).toBe('s');
    expect(metric.dataPoints[0].explicitBounds.join()).toBe(
      '0.005,0.01,0.025,0.05,0.075,0.1,0.25,0.5,0.75,1,2.5,5,7.5,10',
    );
  }
  expect(codes()).toEqual([]);
});

test('https has its scheme', async () => {
  const { counted } = measure();
  // A shared key needs no certificate.
  const tls = { ciphers: 'PSK+HIGH', maxVersion: 'TLSv1.2' };
  const psk = Buffer.alloc(16, 1);
  const { port } = await listen(https.createServer({ ...tls, pskCallback: () => psk }, answer));
  const client = { ...tls, pskCallback: () => ({ psk, identity: 'test' }), checkServerIdentity: () => {} };
  expect(await send(`https://127.0.0.1:${port}`, client, https)).toBe('ok');
  expect(await counted(SERVER, 1)).toMatchObject([{ 'url.scheme': 'https' }]);
  expect(await counted(CLIENT, 1)).toMatchObject([{ 'server.port': port, [STATUS]: 200 }]);
});

test.each([
  ['http', send],
  ['fetch', fetchText],
])('%s: an error is 5xx to a server, and also 4xx to a client', async (_, get) => {
  const { counted } = measure();
  const { origin } = await listen(answer);
  for (const status of [404, 503]) await get(`${origin}/${status}`);
  expect(outcomes(await counted(SERVER, 2))).toEqual([
    [404, undefined, 1],
    [503, '503', 1],
  ]);
  expect(outcomes(await counted(CLIENT, 2))).toEqual([
    [404, '404', 1],
    [503, '503', 1],
  ]);
});

test.each([
  ['http', send],
  ['fetch', fetchText],
])('%s: a refused, an aborted and a broken request count once', async (_, get) => {
  const { counted } = measure();
  const controller = new AbortController();
  const { origin, port, server } = await listen((request, response) => {
    if (request.url === '/half') return void response.write('half', () => response.destroy());
    response.on('close', () => response.end());
    controller.abort();
  });
  await get(origin, { signal: controller.signal });
  await counted(SERVER, 1);
  await get(`${origin}/half`);
  expect(outcomes(await counted(SERVER, 2))).toEqual([
    [undefined, 'aborted', 1],
    [200, 'aborted', 1],
  ]);
  server.closeAllConnections();
  await once(server.close(), 'close');
  await get(origin);
  const points = await counted(CLIENT, 3);
  expect(outcomes(points)).toEqual([
    [undefined, undefined, 1],
    [200, expect.any(String), 1],
    [undefined, 'ECONNREFUSED', 1],
  ]);
  expect(points.map((point) => point['server.port'])).toEqual([port, port, port]);
});

test('pipelined requests count when their connection closes', async () => {
  const { counted } = measure();
  let seen = 0;
  const { port } = await listen(() => ++seen === 3 && socket.destroy());
  const socket = net.connect(port, '127.0.0.1');
  socket.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n'.repeat(3));
  expect(outcomes(await counted(SERVER, 3))).toEqual([[undefined, 'aborted', 3]]);
});

test("a client's host, path and method make no series", async () => {
  const { counted } = measure();
  const { origin } = await listen(answer);
  for (const method of ['PURGE', 'LOCK', 'MKCOL'])
    await send(`${origin}/${method}`, { method, headers: { host: `${method}.example:1` } });
  expect(await counted(SERVER, 3)).toMatchObject([{ 'http.request.method': '_OTHER' }]);
  expect(await counted(CLIENT, 3)).toMatchObject([{ 'server.address': '127.0.0.1' }]);
});

test('the variable replaces the known methods', async () => {
  setEnv({ OTEL_INSTRUMENTATION_HTTP_KNOWN_METHODS: 'PURGE, POST' });
  const { counted } = measure();
  const { origin } = await listen(answer);
  for (const method of ['PURGE', 'GET']) await send(origin, { method });
  expect((await counted(SERVER, 2)).map((point) => point['http.request.method'])).toEqual([
    'PURGE',
    '_OTHER',
  ]);
});

test("a configuration file's known methods hold for their side alone", async () => {
  const { counted } = measure({ [Symbol.for('hotmeter.known-methods')]: { server: ['PURGE'] } });
  const { origin } = await listen(answer);
  await send(origin, { method: 'PURGE' });
  expect(await counted(SERVER, 1)).toMatchObject([{ 'http.request.method': 'PURGE' }]);
  expect(await counted(CLIENT, 1)).toMatchObject([{ 'http.request.method': '_OTHER' }]);
});

test('HTTP/2 counts on both sides, with routes and resets', async () => {
  const { counted } = measure();
  const { origin, port } = await listen(
    http2.createServer((request, response) => {
      if (request.url === '/reset') return request.stream.close(http2.constants.NGHTTP2_CANCEL);
      setRoute(request, '/:status');
      answer(request, response);
    }),
  );
  const session = http2.connect(origin);
  onTestFinished(() => session.destroy());
  for (const path of ['/200', '/500', '/reset'])
    await new Promise((resolve) =>
      session
        .request({ ':path': path })
        .on('error', () => {})
        .on('close', resolve)
        .resume(),
    );
  const served = await counted(SERVER, 3);
  expect(outcomes(served)).toEqual([
    [200, undefined, 1],
    [500, '500', 1],
    [undefined, 'aborted', 1],
  ]);
  expect(served[0]).toMatchObject({ 'network.protocol.version': '2', 'http.route': '/:status' });
  const sent = await counted(CLIENT, 3);
  expect(outcomes(sent)).toEqual([
    [200, undefined, 1],
    [500, '500', 1],
    [undefined, expect.any(String), 1],
  ]);
  expect(sent[0]).toMatchObject({ 'server.address': '127.0.0.1', 'server.port': port });
});

test('ignore sees every kind of request in one shape', async () => {
  const seen = [];
  const { counted } = measure({
    ignore({ direction, method, url, headers }) {
      if (url !== '/health?a') return false;
      seen.push([direction, method, headers.host, headers['x-probe']].join());
      return true;
    },
  });
  const { origin, port } = await listen(answer);
  for (const get of [send, fetchText]) await get(`${origin}/health?a`, { headers: { 'X-Probe': 'yes' } });
  await send(origin);
  await counted(SERVER, 1);
  await counted(CLIENT, 1);
  expect(seen).toEqual(
    ['outgoing', 'incoming', 'outgoing', 'incoming'].map((side) => `${side},GET,127.0.0.1:${port},yes`),
  );
});

test.each([
  ['throws', () => JSON.parse('{'), /threw SyntaxError/],
  ['rejects', () => Promise.reject(new Error('late')), /returned a promise/],
  ['is no function', '/health', /must be a function/],
])('an ignore that %s is reported once, and loses nothing', async (_, ignore, message) => {
  const { counted } = measure({ ignore });
  const { origin } = await listen(answer);
  expect([await send(origin), await fetchText(origin)]).toEqual(['ok', 'ok']);
  await counted(SERVER, 2);
  expect(codes()).toHaveLength(1);
  expect(messages()).toMatch(message);
});

test('two calls and two copies count once, until the last has stopped', async () => {
  const { counted, stop } = measure();
  const copy = createRequire(import.meta.url)('../dist/index.cjs');
  const stops = [instrumentHttp(), copy.instrumentHttp({ ignore: ({ url }) => url === '/health' })];
  const { origin } = await listen((request, response) => {
    copy.setRoute(request, '/copy');
    response.end();
  });
  await send(`${origin}/health`);
  await send(origin);
  stop();
  stop();
  await send(origin);
  expect(await counted(SERVER, 2)).toMatchObject([{ 'http.route': '/copy' }]);
  for (const each of stops) each();
  await send(origin);
  await counted(SERVER, 2);
  expect('params' in http.IncomingMessage.prototype).toBe(false);
});

test('a request that is under way when measuring stops is not called aborted', async () => {
  const { stop, points } = measure();
  const { origin, server } = await listen((_request, response) => {
    stop();
    response.end();
  });
  const closed = once(server, 'connection').then(([socket]) => once(socket, 'close'));
  await Promise.all([send(origin, { agent: false }), closed]);
  expect(await points(SERVER)).toEqual([]);
});

test('it follows a provider that is registered later', async () => {
  measure();
  const { origin } = await listen(answer);
  await send(origin);
  metrics.disable();
  const { points } = register();
  await send(origin);
  expect(await points(CLIENT)).toMatchObject([{ value: 1 }]);
});

test.each([
  ['http/protobuf', {}],
  ['http/json', { 'user-agent': 'gateway' }],
  ['grpc', {}],
])('an export by %s with the headers %j does not count', async (protocol, headers) => {
  const { counted, points } = measure();
  const grpc = http2.createServer((request, response) => {
    response.writeHead(200, { 'content-type': 'application/grpc' }).addTrailers({ 'grpc-status': '0' });
    request.resume().on('end', () => response.end(Buffer.alloc(5)));
  });
  const { origin } = await listen(protocol === 'grpc' ? grpc : (_request, response) => response.end());
  const exporter = new OTLPMetricExporter({ url: origin, protocol, headers });
  const provider = new MeterProvider({ readers: [new PeriodicExportingMetricReader({ exporter })] });
  provider.getMeter('test').createCounter('jobs').add(1);
  expect(await provider.shutdown()).toEqual({ ok: true });
  await counted(SERVER, 1);
  expect(await points(CLIENT)).toEqual([]);
});

test("our scrapes do not count, and another library's page does", async () => {
  const { counted } = measure();
  const prometheus = new PrometheusExporter({ host: '127.0.0.1', port: 0 });
  const provider = new MeterProvider({ readers: [prometheus] });
  onTestFinished(() => provider.shutdown());
  const { origin } = await listen(async (request, response) => {
    if (request.url === '/handler') return prometheus.handler(request, response);
    if (request.url === '/other')
      return void response.writeHead(200, { 'content-type': 'text/plain; version=0.0.4' }).end();
    const answered = await prometheus.fetch(new Request(origin));
    response.writeHead(200, Object.fromEntries(answered.headers)).end(await answered.text());
  });
  const own = `http://127.0.0.1:${(await prometheus.start()).value.port}`;
  for (const path of ['/metrics', '/favicon.ico']) await send(own + path);
  await send(`${origin}/handler`, { method: 'DELETE' });
  for (const path of ['/handler', '/fetch', '/other']) await send(origin + path);
  await counted(CLIENT, 6);
  expect(outcomes(await counted(SERVER, 1))).toEqual([[200, undefined, 1]]);
});

test("an application's own POST to /v1/metrics counts, and no client hides from a server by our mark", async () => {
  const { counted } = measure();
  const { origin } = await listen((request, response) => request.resume().on('end', () => response.end()));
  await (await fetch(`${origin}/v1/metrics`, { method: 'POST', body: '{}' })).text();
  await send(origin, {
    method: 'POST',
    headers: { 'user-agent': 'Hotmeter-OTLP-Exporter', 'hotmeter-exporter': 'prometheus' },
  });
  expect(outcomes(await counted(SERVER, 2))).toEqual([[200, undefined, 2]]);
  expect(outcomes(await counted(CLIENT, 1))).toEqual([[200, undefined, 1]]);
});

test.each([204, 304])('a fetch that gets a %i with a Content-Length is no error', async (status) => {
  const { counted } = measure();
  const { origin } = await listen((_, response) => response.writeHead(status, { 'content-length': 5 }).end());
  await fetch(origin);
  expect(outcomes(await counted(CLIENT, 1))).toEqual([[status, undefined, 1]]);
});

test.each([
  ['TimeoutError', () => AbortSignal.timeout(20)],
  [undefined, () => AbortSignal.abort()],
])('a request that is cancelled as axios does it has the error %s, by its signal', async (error, abort) => {
  const { counted } = measure();
  const { origin, server } = await listen(() => {});
  const request = http.get(origin).on('error', () => {});
  await once(server, 'request');
  const signal = abort();
  if (!signal.aborted) await once(signal, 'abort');
  request.destroy(Object.assign(new Error('canceled'), { name: 'CanceledError', config: { signal } }));
  expect(outcomes(await counted(CLIENT, 1))).toEqual([[undefined, error, 1]]);
});
