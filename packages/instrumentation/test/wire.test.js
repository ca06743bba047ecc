import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import https from 'node:https';
import net from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { CLIENT, listen, measure, send, SERVER } from './support.js';
import { expectCrossingsToAgree } from './wire/expect-crossings.js';

const outcomes = (points) => points.map((point) => [point['http.response.status_code'], point['error.type']]);
const peers = (points) => points.map((point) => [point['server.address'], point['server.port']]);
const GET = 'GET / HTTP/1.1\r\nHost: a\r\n\r\n';

function connect(port, text) {
  const socket = net.connect(port, '127.0.0.1').on('error', () => {});
  onTestFinished(() => socket.destroy());
  socket.write(text);
  return socket;
}

test.each([1, 2])('the HTTP metrics agree with what both ends saw (seed %i)', (seed) =>
  expectCrossingsToAgree(process.execPath, seed),
);

test.each([
  ['every promised byte', 5, 'destroy', undefined],
  ['every promised byte, by a reset', 5, 'resetAndDestroy', undefined],
  ['one byte too few', 6, 'destroy', 'aborted'],
])('a client that leaves with %s, before the response is ended', async (_, length, leave, error) => {
  const { counted } = measure();
  const { port } = await listen((request, response) => {
    if (request.url === '/first') response.end('another response on this connection');
    else response.writeHead(200, { 'content-length': length }).write('whole');
  });
  const socket = connect(port, GET.replace('/', '/first') + GET);
  socket.on('data', (data) => String(data).endsWith('whole') && socket[leave]());
  expect(outcomes(await counted(SERVER, 2)).at(-1)).toEqual([200, error]);
});

test.each([
  [5, undefined],
  [6, 'aborted'],
])('over TLS, 5 bytes of %i that were promised', async (length, error) => {
  const { counted } = measure();
  // A shared key needs no certificate.
  const tls = { ciphers: 'PSK+HIGH', maxVersion: 'TLSv1.2' };
  const psk = Buffer.alloc(16, 1);
  const handle = (_request, response) => response.writeHead(200, { 'content-length': length }).write('whole');
  const { port } = await listen(https.createServer({ ...tls, pskCallback: () => psk }, handle));
  const client = { ...tls, pskCallback: () => ({ psk, identity: 'test' }), checkServerIdentity: () => {} };
  const request = https.get(`https://127.0.0.1:${port}`, client, (response) =>
    response.on('error', () => {}).once('data', () => request.socket.destroy()),
  );
  expect(outcomes(await counted(SERVER, 1))).toEqual([[200, error]]);
});

test.each([
  ['fixed', (response) => response.writeHead(200).destroy()],
  ['corked', (response) => (response.write('a'), response.socket.destroy())],
])('a status that was %s but never sent is absent', async (_, handle) => {
  const { counted } = measure();
  const { origin } = await listen((_request, response) => handle(response));
  expect(await send(origin)).toMatchObject({ message: 'socket hang up' });
  expect(outcomes(await counted(SERVER, 1))).toEqual([[undefined, 'aborted']]);
});

test.each([
  [408, 'Content-Length: 9\r\n\r\nslow'],
  [400, 'Transfer-Encoding: chunked\r\n\r\nbad\r\r'],
])("Node's own %i counts as sent", async (status, rest) => {
  const { counted } = measure();
  const options = { requestTimeout: 100, headersTimeout: 100, connectionsCheckingInterval: 20 };
  const { port } = await listen(http.createServer(options, () => {}));
  const [reply] = await once(connect(port, `POST / HTTP/1.1\r\nHost: a\r\n${rest}`), 'data');
  expect(String(reply)).toContain(` ${status} `);
  expect(outcomes(await counted(SERVER, 1))).toEqual([[status, undefined]]);
});

test.each([
  ['destroy()', (request) => request.destroy(), undefined],
  ['destroy() with an error', (request) => request.destroy(new RangeError('no')), 'RangeError'],
  ['destroy() on a time-out', (request) => request.setTimeout(20, () => request.destroy()), 'TimeoutError'],
])('%s of an unanswered request', async (_, giveUp, error) => {
  const { counted } = measure();
  const { origin } = await listen(() => giveUp(request));
  const request = http.get(origin).on('error', () => {});
  expect(outcomes(await counted(CLIENT, 1))).toEqual([[undefined, error]]);
});

test('a redirect whose body fetch drops counts at once', async () => {
  const { points } = measure();
  const { origin } = await listen(({ url }, response) =>
    url === '/' ? response.writeHead(302, { location: '/there' }).write('endless') : response.end(),
  );
  await (await fetch(origin)).text();
  expect(outcomes(await points(CLIENT))).toEqual([
    [302, undefined],
    [200, undefined],
  ]);
});

test('an unread body adds no time, and a body that is read does', async () => {
  const { counted, collect } = measure({ ignore: ({ direction }) => direction === 'incoming' });
  const { origin } = await listen(({ method }, response) => {
    response.write(Buffer.alloc(400_000));
    setTimeout(() => response.end(), method === 'GET' ? 1200 : 0);
  });
  const unread = await fetch(origin, { method: 'POST' });
  await (await fetch(origin)).arrayBuffer();
  await counted(CLIENT, 2);
  const { dataPoints } = (await collect()).find(({ name }) => name === CLIENT);
  const seconds = Object.fromEntries(
    dataPoints.map(({ attributes, sum }) => [attributes['http.request.method'], sum]),
  );
  expect(unread.bodyUsed).toBe(false);
  expect(seconds.GET).toBeGreaterThan(1.1);
  expect(seconds.POST).toBeLessThan(seconds.GET - 0.9);
});

test('an HTTP/2 file counts when it has been sent', async () => {
  const { counted } = measure();
  const server = http2
    .createServer()
    .on('stream', (stream) => stream.on('error', () => {}).respondWithFile(process.execPath));
  const session = http2.connect((await listen(server)).origin);
  onTestFinished(() => session.destroy());
  const stream = session.request();
  await once(stream, 'data');
  stream.close(http2.constants.NGHTTP2_CANCEL);
  expect(outcomes(await counted(SERVER, 1))).toEqual([[200, 'aborted']]);
});

test('the peer is the server behind a proxy, whatever Host says', async () => {
  const { counted } = measure();
  const { port, origin } = await listen((_request, response) => response.end());
  const tunnel = new http.Agent();
  tunnel.createConnection = () => net.connect(port, '127.0.0.1');
  await send('http://tunnelled.test:81', { agent: tunnel, headers: { host: 'other.test' } });
  await send(origin, { path: 'http://absolute.test:82/a' });
  await send('http://built-in.test:83', { agent: new http.Agent({ proxyEnv: { HTTP_PROXY: origin } }) });
  await send(origin, { headers: { host: '127.0.0.1:84' } });
  expect(peers(await counted(CLIENT, 4))).toEqual([
    ['tunnelled.test', 81],
    ['absolute.test', 82],
    ['built-in.test', 83],
    ['127.0.0.1', port],
  ]);
});

test('the peer of a Unix socket is its path', async () => {
  const { counted } = measure();
  const socketPath = join(tmpdir(), `hotmeter-wire-${process.pid}.sock`);
  const server = http.createServer((_request, response) => response.end()).listen(socketPath);
  onTestFinished(() => server.close());
  await send('http://localhost', { socketPath, agent: false });
  expect(peers(await counted(CLIENT, 1))).toEqual([[socketPath, undefined]]);
});
