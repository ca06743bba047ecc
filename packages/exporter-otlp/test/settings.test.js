import { Agent } from 'node:http';
import { connect } from 'node:net';
import { MeterProvider, PeriodicExportingMetricReader } from '@hotmeter/sdk';
import { beforeEach, describe, expect, test } from 'vitest';
import { codes, messages, needs, setEnv } from '../../../test/support/harness.js';
import { receiver, wireMetrics } from '../../../test/support/otlp.js';
import { certificate, counted, open, send } from './support.js';

const otlp = (variables) =>
  setEnv(
    Object.fromEntries(
      Object.entries(variables).map(([name, value]) => [`OTEL_EXPORTER_OTLP_${name}`, value]),
    ),
  );

describe('the endpoint', () => {
  test.each([
    ['ENDPOINT', '', '/v1/metrics'],
    ['ENDPOINT', '/', '/v1/metrics'],
    ['ENDPOINT', '/base', '/base/v1/metrics'],
    ['ENDPOINT', '/base/ \r', '/base/v1/metrics'],
    ['ENDPOINT', '/base?k=v', '/base/v1/metrics?k=v'],
    ['METRICS_ENDPOINT', '', '/'],
    ['METRICS_ENDPOINT', '/own/', '/own/'],
  ])('%s with the path %j goes to %s', async (name, path, expected) => {
    const { origin, requests } = await receiver();
    otlp({ ENDPOINT: `${origin}/general`, [name]: origin + path });
    await send();
    expect([requests.map(({ url }) => url), codes()]).toEqual([[expected], []]);
  });

  test.each([['collector:4318'], ['ftp://user:hunter2@127.0.0.1'], ['http://'], [''], [42]])(
    '%j is never replaced: every export fails, naming it',
    async (url) => {
      const good = await receiver();
      otlp({ ENDPOINT: good.origin });
      const exporter = open({ url });
      for (let i = 0; i < 2; i++)
        expect((await exporter.export(await counted())).error.message).toBe(
          'The option url must be a valid URL that starts with http:// or https://.',
        );
      expect([good.requests, codes()]).toEqual([[], ['invalid-option']]);
    },
  );

  test('a bad variable is named', async () => {
    otlp({ METRICS_ENDPOINT: 'no url' });
    expect((await send()).error.message).toContain('OTEL_EXPORTER_OTLP_METRICS_ENDPOINT must be');
  });
});

describe('headers', () => {
  test('come from the variable, percent-decoded, and code wins for each name', async () => {
    const { url, requests } = await receiver();
    otlp({ HEADERS: 'unused=1', METRICS_HEADERS: ' Authorization=Basic%20YQ== , x-a=env,\r' });
    await send({ url, headers: { 'X-A': 'code', 'Content-Type': 'text/html', absent: undefined } });
    expect(requests[0].headers).toEqual({
      authorization: 'Basic YQ==',
      'x-a': 'code',
      'content-type': 'application/x-protobuf',
      connection: 'keep-alive',
      'user-agent': expect.stringMatching(/^Hotmeter-OTLP-Exporter-JavaScript\/\d/),
      host: expect.any(String),
      'content-length': expect.any(String),
    });
  });

  test('rotate with each attempt', async () => {
    const { url, requests } = await receiver([503]);
    let token = 0;
    await send({ url, headers: async () => ({ token: `${++token}` }) });
    expect(requests.map(({ headers }) => headers.token)).toEqual(['1', '2']);
  });

  test.each([
    [
      'an option',
      { headers: { 'X-Key': 'hunter2\r\nx: y' } },
      '',
      /header "X-Key" must be a string with no line break/,
    ],
    ['a function', { headers: () => ({ 'X-Key': 'hunter2\n' }) }, '', /header "X-Key"/],
    ['a variable', {}, 'X-Key=hunter2%0Ax', /OTEL_EXPORTER_OTLP_HEADERS: the header "X-Key"/],
    ['a variable that is no list', {}, 'Bearer hunter2', /OTEL_EXPORTER_OTLP_HEADERS must be/],
    [
      'a name that holds the value',
      {},
      'Authorization: Basic hunter2==',
      /bad header name, which starts with "Authorization"/,
    ],
    [
      'a function that throws',
      { headers: () => Promise.reject(new Error('hunter2')) },
      '',
      /headers function threw/,
    ],
  ])(
    'a bad one from %s is refused by name, and its value is not shown',
    async (_, options, variable, expected) => {
      const { url, requests } = await receiver();
      otlp({ HEADERS: variable });
      const { error } = await send({ url, ...options });
      expect([error.message, requests]).toEqual([expect.stringMatching(expected), []]);
      expect(error.message + messages()).not.toContain('hunter2');
    },
  );

  test('credentials stay out of messages even when the receiver echoes them', async () => {
    const echo = (response) =>
      response
        .writeHead(401)
        .end(`no: ${response.req.url} ${response.req.headers.authorization} pass-word key-1234`);
    const { url, requests } = await receiver([echo]);
    const { error } = await send({
      url: `${url.replace('//', '//me:pass-word@')}?token=in-query`,
      headers: { key: 'Bearer key-1234' },
    });
    expect(requests[0].headers.authorization).toBe(`Basic ${btoa('me:pass-word')}`);
    expect(error.message).toBe(
      `The OTLP export to ${url} failed: it answered HTTP 401 no: /v1/metrics?***=*** *** *** *** ***`,
    );
  });
});

test('the other variables work as people type them', async () => {
  const { url, requests, accepted } = await receiver();
  otlp({
    PROTOCOL: 'grpc',
    METRICS_PROTOCOL: ' HTTP/JSON\r',
    COMPRESSION: 'GZIP',
    TIMEOUT: '',
    METRICS_TEMPORALITY_PREFERENCE: 'LowMemory',
    METRICS_DEFAULT_HISTOGRAM_AGGREGATION: 'base2_exponential_bucket_histogram ',
  });
  const provider = new MeterProvider({
    readers: [new PeriodicExportingMetricReader({ exporter: open({ url }) })],
  });
  provider.getMeter('m').createHistogram('h').record(1);
  await provider.shutdown();
  expect(requests[0].headers).toMatchObject({
    'content-type': 'application/json',
    'content-encoding': 'gzip',
  });
  expect([wireMetrics(accepted[0]), codes()]).toMatchObject([
    [{ exponentialHistogram: { aggregationTemporality: 1 } }],
    [],
  ]);
});

test.each(['PROTOCOL', 'COMPRESSION', 'METRICS_TIMEOUT', 'METRICS_TEMPORALITY_PREFERENCE'])(
  'a bad %s gets one warning, and the default',
  async (name) => {
    otlp({ [name]: 'wrong' });
    expect([await send({ url: (await receiver()).url }), codes()]).toEqual([
      { ok: true },
      ['invalid-option'],
    ]);
    expect(messages()).toContain(`OTEL_EXPORTER_OTLP_${name} must be`);
  },
);

describe('TLS', () => {
  beforeEach(() => needs("Node's transports"));

  test('trusts a custom authority and shows a client certificate, from code or from files', async () => {
    const [server, client] = [certificate(), certificate()];
    const { url, accepted } = await receiver([], { tls: { ...server, ca: client.cert, requestCert: true } });
    expect((await send({ url })).error).toMatchObject({
      kind: 'internal-failure',
      message: expect.stringContaining('self-signed'),
    });
    expect((await send({ url, tls: { ca: server.cert }, timeoutMillis: 300 })).ok).toBe(false);
    expect(await send({ url, tls: { ca: server.cert, cert: client.cert, key: client.key } })).toEqual({
      ok: true,
    });
    otlp({
      CERTIFICATE: server.certFile,
      CLIENT_CERTIFICATE: client.certFile,
      METRICS_CLIENT_KEY: client.keyFile,
    });
    expect([await send({ url }), accepted.length]).toEqual([{ ok: true }, 2]);
  });

  test.each([
    [
      { CERTIFICATE: 'missing.pem' },
      undefined,
      'OTEL_EXPORTER_OTLP_CERTIFICATE names cannot be read (ENOENT)',
    ],
    [{}, { ca: 'ca.pem' }, 'tls.ca does not hold PEM'],
    [{}, { cert: '-----BEGIN ' }, 'certificate and its key together'],
    [{}, { cert: '-----BEGIN ', key: '-----BEGIN ' }, 'certificate and key cannot be used'],
  ])('bad settings fail every export, by name: %#', async (variables, tls, expected) => {
    otlp(variables);
    expect((await send({ url: (await receiver()).url, tls })).error.message).toContain(expected);
  });
});

test('an agent takes the request through a proxy', async () => {
  needs("Node's transports");
  const [proxy, target] = [await receiver(), await receiver()];
  const agent = Object.assign(new Agent(), {
    createConnection: () => connect(new URL(proxy.url).port, '127.0.0.1'),
  });
  expect(await send({ url: target.url, agent })).toEqual({ ok: true });
  expect([proxy.requests[0].headers.host, target.requests]).toEqual([new URL(target.url).host, []]);
});
