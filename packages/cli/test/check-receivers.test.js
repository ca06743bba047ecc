import { createServer } from 'node:http';
import { createServer as createTcpServer } from 'node:net';
import { describe, expect, test } from 'vitest';
import { freePort, receiver, serve } from '../../../test/support/otlp.js';
import { certificate } from '../../exporter-otlp/test/support.js';
import { checkData, grpcReceiver, otlp } from './check-support.js';

const reply = (status, headers, body) => (response) => response.writeHead(status, headers).end(body);
const PAGE = reply(200, { 'content-type': 'text/html' }, '<!doctype html><title>Sign in</title>');

/** `expected` is in the cause's message or its advice. */
function expectCause({ code, receiver: { cause } }, id, expected = '') {
  expect([code, cause?.id]).toEqual([1, id]);
  expect(`${cause.message} ${cause.advice}`).toContain(expected);
}

test.each([
  ['credentials', 'no header is set (HTTP 401)', [401], ''],
  ['not-found', 'Take /v1/metrics off OTEL_EXPORTER_OTLP_ENDPOINT', [404], '/v1/metrics'],
  ['bad-request', 'http/json', [415], ''],
  ['receiver-error', 'HTTP 503', [503], ''],
  ['not-otlp', 'an HTML page', [PAGE], ''],
  [
    'redirect',
    'to https://127.0.0.1:1/in, which is not',
    [reply(301, { location: 'https://127.0.0.1:1/in?key=k' })],
    '',
  ],
  ['redirect', '/login, which does not answer in OTLP', [reply(302, { location: '/login' }), PAGE], ''],
])('names the cause %s: %s', async (id, expected, replies, path) => {
  const { origin } = await receiver(replies);
  expectCause(await checkData(otlp({ ENDPOINT: origin + path })), id, expected);
});

test('says that the variable for metrics needs the whole path', async () => {
  const { origin } = await receiver([404]);
  expectCause(
    await checkData(otlp({ METRICS_ENDPOINT: origin })),
    'not-found',
    'End the path in /v1/metrics',
  );
});

test('hides the secrets that a receiver echoes: whole, in part or encoded', async () => {
  const echo = (response) => {
    const { url, headers } = response.req;
    const key = headers['api-key'];
    const login = atob(headers.authorization.split(' ')[1]);
    const forms = [key.slice(2, 12), key.toUpperCase(), btoa(key), encodeURIComponent(key), headers.pin];
    response
      .writeHead(401)
      .end(`denied\u001b ${forms.join(' ')} ${login} ${headers.authorization} ${url.split('?')[1]}`);
  };
  const { origin } = await receiver([echo]);
  const endpoint = `${origin.replace('//', '//robert:pass%2Fword@')}?token=in-query`;
  const data = await checkData(otlp({ ENDPOINT: endpoint, HEADERS: 'api-key=sk/live/0123456789,pin=xyz' }));
  expect(data.receiver.detail).toBe('denied\u001b *** *** *** *** *** *** Basic *** token=***');
  expect(data.text).not.toMatch(/robert|word@|in-query|0123456|xyz/);
});

test('takes gRPC, with its metadata', async () => {
  const { origin, calls } = await grpcReceiver();
  const data = await checkData(otlp({ ENDPOINT: origin, PROTOCOL: 'grpc', HEADERS: 'key=v' }));
  expect([data.code, calls.length, calls[0].metadata.key]).toEqual([0, 1, 'v']);
  expect(calls[0].request).toEqual({ resourceMetrics: [{ resource: {} }] });
});

test.each([
  ['grpc', 'credentials', () => grpcReceiver({ error: { code: 7, details: 'no' } })],
  ['grpc', 'not-found', () => grpcReceiver({ hasMetrics: false })],
  ['grpc', 'wrong-protocol', () => receiver()],
  ['http/json', 'wrong-protocol', () => grpcReceiver()],
  ['http/json', 'refused', async () => ({ origin: `http://127.0.0.1:${await freePort()}` })],
])('by %s, names the cause %s', async (PROTOCOL, id, start) => {
  expectCause(await checkData(otlp({ ENDPOINT: (await start()).origin, PROTOCOL })), id);
});

test('names a time-out', async () => {
  const { origin } = await receiver([() => {}]);
  expectCause(await checkData(otlp({ ENDPOINT: origin, TIMEOUT: '100' })), 'timeout', 'in 100 ms');
});

test.each(['http/protobuf', 'grpc'])(
  'by %s, names a failed look-up, and a proxy that was not used',
  async (PROTOCOL) => {
    const mock = `const dns = require('node:dns');
    const error = Object.assign(new Error('getaddrinfo ENOTFOUND collector.invalid'), { code: 'ENOTFOUND' });
    dns.lookup = (...args) => process.nextTick(args.at(-1), error);
    dns.promises.lookup = dns.promises.resolveTxt = () => Promise.reject(error);`;
    const env = {
      ...otlp({ ENDPOINT: 'http://collector.invalid', PROTOCOL }),
      HTTP_PROXY: 'http://127.0.0.1:1',
    };
    expectCause(await checkData(env, { 'preload.cjs': mock }), 'dns', 'HTTP_PROXY is set, but was not used');
  },
);

test('names a missing @grpc/grpc-js', async () => {
  const mock = `require('node:module').registerHooks({
    resolve: (name, context, next) => next(name.replace('@grpc/grpc-js', './absent.js'), context),
  });`;
  const env = otlp({ ENDPOINT: (await receiver()).origin, PROTOCOL: 'grpc' });
  expectCause(await checkData(env, { 'preload.cjs': mock }), 'grpc-missing', 'npm install @grpc/grpc-js');
});

let certificates;

describe.each([
  ['http/protobuf', (tls) => receiver([], { tls })],
  ['grpc', (tls) => grpcReceiver({ tls })],
])('TLS by %s', (PROTOCOL, start) => {
  const TRUST = { CERTIFICATE: 'ca.pem' };
  const IDENTITY = { CLIENT_CERTIFICATE: 'cert.pem', CLIENT_KEY: 'key.pem' };

  async function checkWith(name, wantsClient, settings, scheme = 'https') {
    certificates ??= {
      good: certificate(),
      other: certificate('DNS:other.example'),
      expired: certificate(undefined, new Date(Date.now() - 60_000)),
    };
    const { other, [name]: server } = certificates;
    const { origin } = await start(
      server && { ...server, ...(wantsClient && { ca: other.cert, requestCert: true }) },
    );
    const files = { 'ca.pem': server?.cert ?? '', 'cert.pem': other.cert, 'key.pem': other.key };
    return checkData(otlp({ ENDPOINT: origin.replace(/^\w+/, scheme), PROTOCOL, ...settings }), files);
  }

  test.each([
    ['certificate-untrusted', 'CN=localhost', 'good', false, {}],
    ['certificate-name', 'It is for other.example', 'other', false, TRUST],
    ['certificate-dates', 'has expired', 'expired', false, TRUST],
    ['client-certificate', 'none is set', 'good', true, TRUST],
    ['tls-mismatch', 'with http://', 'none', false, {}],
    ['tls-mismatch', 'with https://', 'good', false, {}, 'http'],
  ])('names the cause %s: %s', async (id, expected, ...setUp) => {
    expectCause(await checkWith(...setUp), id, expected);
  });

  test('passes with a client certificate, and prints no key', async () => {
    const { code, text } = await checkWith('good', true, { ...TRUST, ...IDENTITY });
    expect([code, text.includes('BEGIN')]).toEqual([0, false]);
  });
});

test('does not print a key that was given in place of its path', async () => {
  const key = '-----BEGIN PRIVATE KEY-----secret';
  const settings = { ENDPOINT: (await receiver()).origin, CLIENT_CERTIFICATE: key, CLIENT_KEY: key };
  const data = await checkData(otlp(settings));
  expectCause(data, 'setting');
  expect([data.receiver.detail.includes('ENOENT'), data.text.includes('secret')]).toEqual([true, false]);
});

test.each([
  ['http/protobuf', 'http', 407, 'wants a user and password'],
  ['http/protobuf', 'https', 403, 'did not get the export to the receiver (HTTP 403)'],
  ['grpc', 'http', 407, 'wants a user and password'],
])(
  'by %s to %s, names a proxy that answers %i, without its password',
  async (PROTOCOL, scheme, status, expected) => {
    let direct = 0;
    const target = await serve(createTcpServer(() => direct++));
    const proxy = createServer((request, response) =>
      response.writeHead(status).end(request.headers['proxy-authorization']),
    );
    proxy.on('connect', (_, socket) => socket.on('error', () => {}).end(`HTTP/1.1 ${status} No\r\n\r\n`));
    const url = `http://me:hunter2@127.0.0.1:${await serve(proxy)}`;
    const env = { NODE_USE_ENV_PROXY: '1', http_proxy: url, https_proxy: url };
    const data = await checkData({
      ...env,
      ...otlp({ ENDPOINT: `${scheme}://127.0.0.1:${target}`, PROTOCOL }),
    });
    expectCause(data, 'proxy', expected);
    expect([direct, data.text.includes('hunter2'), data.text.includes(btoa('me:hunter2'))]).toEqual([
      0,
      false,
      false,
    ]);
  },
);

test('ends though a proxy never opens its tunnel', async () => {
  const proxy = createTcpServer((socket) => socket.on('error', () => {}));
  const env = { NODE_USE_ENV_PROXY: '1', https_proxy: `http://127.0.0.1:${await serve(proxy)}` };
  const settings = otlp({ ENDPOINT: `https://127.0.0.1:${await freePort()}`, TIMEOUT: '100' });
  expectCause(await checkData({ ...env, ...settings }), 'timeout', 'the proxy and the receiver');
});
