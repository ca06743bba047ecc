// Variables as they arrive from Compose files, manifests and shells, which pass quotes on.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { MeterProvider, PeriodicExportingMetricReader } from '@hotmeter/sdk';
import { expect, onTestFinished, test } from 'vitest';
import { messages, needs, setEnv, setUp } from '../../../test/support/harness.js';
import { receiver } from '../../../test/support/otlp.js';
import { open, send } from './support.js';

test.each([
  ['a=1,b=x y'],
  ['"a=1,b=x y"'],
  ['"a=1","b=x y"'],
  ["'a=1', 'b=x y'"],
  ['a="1",b="x y"'],
  ['"a"="1", b = \'x%20y\''],
])('the list %s gives the same headers and resource', async (list) => {
  const { origin, requests } = await receiver();
  setEnv({ OTEL_EXPORTER_OTLP_HEADERS: list, OTEL_RESOURCE_ATTRIBUTES: list });
  await send({ url: origin });
  expect(requests[0].headers).toMatchObject({ a: '1', b: 'x y' });
  expect((await setUp().collect()).resource.attributes).toMatchObject({ a: '1', b: 'x y' });
  expect(messages()).toBe('');
});

test('a quoted value keeps its commas', async () => {
  const { origin, requests } = await receiver();
  setEnv({ OTEL_EXPORTER_OTLP_HEADERS: 'a="1,2",b=3' });
  await send({ url: origin });
  expect(requests[0].headers).toMatchObject({ a: '1,2', b: '3' });
});

test('a quote that is not closed stops the export, and names the variable without its value', async () => {
  const { origin, requests } = await receiver();
  setEnv({ OTEL_EXPORTER_OTLP_HEADERS: 'key="hunter2' });
  const { error } = await send({ url: origin });
  expect(error.message).toContain('OTEL_EXPORTER_OTLP_HEADERS');
  expect(error.message).not.toContain('hunter2');
  expect(requests).toEqual([]);
});

test.each(['Zürich', '東京', 'voilà'])('the header %s arrives as UTF-8', async (text) => {
  const { origin, requests } = await receiver();
  setEnv({ OTEL_EXPORTER_OTLP_HEADERS: `team=${encodeURIComponent(text)}` });
  await send({ url: origin });
  expect(Buffer.from(requests[0].headers.team, 'latin1').toString()).toBe(text);
});

test('gRPC names the header that is not ASCII', async () => {
  const { origin } = await receiver();
  setEnv({ OTEL_EXPORTER_OTLP_HEADERS: 'team=Z%C3%BCrich' });
  expect((await send({ protocol: 'grpc', url: origin })).error.message).toBe(
    'OTEL_EXPORTER_OTLP_HEADERS: gRPC allows only ASCII in the header "team".',
  );
});

test.each(['OTEL_METRIC_EXPORT_INTERVAL', 'OTEL_METRIC_EXPORT_TIMEOUT', 'OTEL_EXPORTER_OTLP_TIMEOUT'])(
  'a fraction in %s is refused by name',
  async (name) => {
    const { origin } = await receiver();
    setEnv({ [name]: '0.5' });
    const reader = new PeriodicExportingMetricReader({ exporter: open({ url: origin }) });
    await new MeterProvider({ readers: [reader] }).shutdown();
    expect(messages()).toContain(`${name} must be`);
  },
);

test.each([
  ['plaintext', { INSECURE: 'true' }, undefined],
  ['plaintext', { METRICS_INSECURE: '"True"', INSECURE: 'false' }, undefined],
  ['plaintext', { METRICS_INSECURE: 'false' }, true],
  ['TLS', {}, undefined],
  ['TLS', { METRICS_INSECURE: 'yes', INSECURE: 'true' }, undefined],
  ['TLS', { INSECURE: 'true' }, false],
  ['TLS', { INSECURE: 'true' }, 'yes'],
])('gRPC speaks %s with %j and the option insecure %j', async (expected, variables, insecure) => {
  needs("Node's transports");
  const spoken = [];
  const server = createServer((socket) =>
    socket.once('data', (bytes) => {
      spoken.push(bytes.toString('latin1').startsWith('PRI * HTTP/2') ? 'plaintext' : 'TLS');
      socket.destroy();
    }),
  ).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  for (const [name, value] of Object.entries(variables)) setEnv({ [`OTEL_EXPORTER_OTLP_${name}`]: value });
  void send({ protocol: 'grpc', url: `127.0.0.1:${server.address().port}`, insecure, timeoutMillis: 5000 });
  await expect.poll(() => spoken[0], { timeout: 5000 }).toBe(expected);
});
