import { createServer } from 'node:net';
import { expect, test } from 'vitest';
import { receiver, serve, wireMetrics } from '../../../test/support/otlp.js';
import { checkData, otlp, runCheck } from './check-support.js';

/** By name, each setting's value and its variable, its line, or else the kind of its origin. */
const tableOf = (settings) =>
  Object.fromEntries(
    settings.map(({ name, value, origin }) => [name, [value, origin.name ?? origin.line ?? origin.kind]]),
  );

test('prints each setting with its origin, and sends one export that has no point', async () => {
  const { origin, url, requests, accepted } = await receiver();
  const { code, stdout, stderr } = await runCheck(
    {
      ...otlp({
        ENDPOINT: origin,
        PROTOCOL: 'grpc',
        METRICS_PROTOCOL: 'http/json',
        COMPRESSION: 'gzip',
        HEADERS: 'api-key=secret',
      }),
      OTEL_SERVICE_NAME: 'shop\u001b[2J',
      OTEL_RESOURCE_ATTRIBUTES: 'team=a,access_token=secret',
      OTEL_METRIC_EXPORT_INTERVAL: '1',
      HOTMETER_EXPERIMENTAL_SELF_METRICS: 'true',
    },
    { files: { '.env': 'OTEL_METRICS_EXEMPLAR_FILTER=secret\nDATABASE=secret' } },
  );
  expect(stdout.split('\n').map((line) => line.trim().replace(/ {2,}/g, ' | '))).toEqual(
    expect.arrayContaining([
      'service.name | shop\\x1b[2J | OTEL_SERVICE_NAME',
      'team | a | OTEL_RESOURCE_ATTRIBUTES',
      `endpoint | ${url} | OTEL_EXPORTER_OTLP_ENDPOINT`,
      'protocol | http/json | OTEL_EXPORTER_OTLP_METRICS_PROTOCOL',
      'headers | api-key=*** | OTEL_EXPORTER_OTLP_HEADERS',
      'timeout | 10000 ms | default',
      'interval | 1 ms | OTEL_METRIC_EXPORT_INTERVAL',
      'self-metrics | true | HOTMETER_EXPERIMENTAL_SELF_METRICS',
      expect.stringMatching(/^\.env sets OTEL_METRICS_EXEMPLAR_FILTER, but was not loaded/),
      expect.stringMatching(/^Set, but not read, .*: OTEL_EXPORTER_OTLP_PROTOCOL\.$/),
      'The check passed.',
    ]),
  );
  expect([code, stderr, stdout.includes('secret')]).toEqual([0, '', false]);
  expect(requests).toMatchObject([{ headers: { 'api-key': 'secret', 'content-encoding': 'gzip' } }]);
  expect(wireMetrics(accepted[0])).toEqual([]);
});

test('fails for each setting that is refused, and shows the one that takes its place', async () => {
  const { origin } = await receiver();
  const data = await checkData({
    ...otlp({ ENDPOINT: origin, METRICS_TIMEOUT: 'soon', TIMEOUT: '5000' }),
    OTEL_METRICS_EXPORTER: 'otpl',
    HOTMETER_HTTP_IGNORE_PATHS: 'health',
    HOTMETER_EXIT_SIGNAL: 'none',
  });
  expect(data).toMatchObject({ code: 1, ok: false, receiver: { ok: true } });
  expect(data.faults.map((fault) => /\w+/.exec(fault)[0]).sort()).toEqual([
    'HOTMETER_EXIT_SIGNAL',
    'HOTMETER_HTTP_IGNORE_PATHS',
    'OTEL_EXPORTER_OTLP_METRICS_TIMEOUT',
    'OTEL_METRICS_EXPORTER',
  ]);
  expect(tableOf(data.settings).exporters).toEqual(['otlp', 'default']);
  expect(tableOf(data.exporters[0].settings).timeout).toEqual(['5000 ms', 'OTEL_EXPORTER_OTLP_TIMEOUT']);
});

test('sends nothing if a credential is refused', async () => {
  const { origin, requests } = await receiver();
  const data = await checkData(otlp({ ENDPOINT: origin, HEADERS: 'Authorization: Bearer secret' }));
  expect([data.code, data.faults.length, requests, data.text.includes('secret')]).toEqual([1, 1, [], false]);
});

test("gives a file's lines, tries each of its receivers, and shows nothing that was substituted", async () => {
  const good = await receiver();
  const bad = await receiver([(response) => response.writeHead(403).end('secret-key at /secret-tenant')]);
  const yaml = `file_format: "1.1"
resource:
  attributes:
    - { name: service.name, value: shop }
    - { name: team, value: "\${TEAM}" }
meter_provider:
  readers:
    - pull: { exporter: { prometheus/development: { port: 0, scope_info_enabled: false } } }
    - periodic:
        interval: 15000
        exporter:
          otlp_http:
            endpoint: ${good.url}
            temporality_preference: delta
    - periodic:
        exporter:
          otlp_http:
            endpoint: \${VENDOR}/v1/metrics
            headers: [{ name: api-key, value: "\${KEY}" }]
instrumentation/development: { general: { http: { server: { known_methods: [GET, "\${TEAM}"] } } } }`;
  const env = { TEAM: 'secret-team', VENDOR: `${bad.origin}/secret-tenant`, KEY: 'secret-key' };
  const data = await checkData(
    { ...env, OTEL_CONFIG_FILE: 'otel.yaml', OTEL_SERVICE_NAME: 'other' },
    { 'otel.yaml': yaml },
  );
  const [prometheus, first, second] = data.exporters;
  expect(tableOf(data.resource)).toMatchObject({ 'service.name': ['shop', 4], team: ['${TEAM}', 5] });
  expect(tableOf(prometheus.settings)).toEqual({
    host: ['127.0.0.1', 'default'],
    port: ['0', 8],
    scope_info_enabled: ['false', 8],
  });
  expect(tableOf(first.settings)).toMatchObject({
    endpoint: [good.url, 13],
    protocol: ['http/protobuf', 12],
    interval: ['15000 ms', 10],
    temporality: ['delta', 14],
  });
  expect([first.receiver.ok, second.receiver]).toMatchObject([
    true,
    {
      url: `${bad.origin}/***/v1/metrics`,
      cause: { id: 'credentials', advice: expect.stringContaining("file's headers") },
    },
  ]);
  expect(bad.requests).toMatchObject([
    { url: '/secret-tenant/v1/metrics', headers: { 'api-key': 'secret-key' } },
  ]);
  expect([data.code, data.unusedVariables, data.text.includes('secret')]).toEqual([
    1,
    ['OTEL_SERVICE_NAME'],
    false,
  ]);
});

test.each([
  [{ OTEL_CONFIG_FILE: 'missing.yaml' }, 1, 'cannot be read (ENOENT)'],
  [{ OTEL_SDK_DISABLED: 'true' }, 0, 'Hotmeter is disabled'],
])('with %j, exits with %i and says why', async (env, code, expected) => {
  expect(await runCheck(env)).toMatchObject({ code, stdout: expect.stringContaining(expected), stderr: '' });
});

test("leaves a running service's port alone, even with the one line in NODE_OPTIONS", async () => {
  let connections = 0;
  const port = await serve(createServer(() => connections++));
  const { origin, requests } = await receiver();
  const ended = await runCheck({
    ...otlp({ ENDPOINT: origin }),
    OTEL_METRICS_EXPORTER: 'prometheus,otlp,console',
    OTEL_EXPORTER_PROMETHEUS_PORT: port,
    NODE_OPTIONS: '--import @hotmeter/node/register',
  });
  expect([ended.code, ended.stderr, connections, requests.length]).toEqual([0, '', 0, 1]);
  expect(ended.stdout).toMatch(/Prometheus exporter[^]*OTLP exporter[^]*Console exporter[^]*passed\.\n$/);
});
