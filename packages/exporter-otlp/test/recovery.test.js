import { copyFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { beforeEach, describe, expect, test } from 'vitest';
import { codes, diagnostics, messages, needs, setEnv } from '../../../test/support/harness.js';
import { decode, freePort, receiver, serve, wireSums } from '../../../test/support/otlp.js';
import { runSource } from '../../../test/support/programs.js';
import { blockEventLoop, certificate, counted, gateway, open, send, skipAhead } from './support.js';

test('a connection that has been idle is not trusted', async () => {
  const { url, forget } = await gateway(new URL((await receiver()).url).port);
  const exporter = open({ url, timeoutMillis: 2000 });
  await exporter.export(await counted());
  forget();
  skipAhead(6000);
  expect(await exporter.export(await counted())).toEqual({ ok: true });
});

test('certificates that are replaced on disk are picked up, but not halfway', async () => {
  needs("Node's transports");
  const [server, old, next] = [certificate(), certificate(), certificate()];
  const tls = { cert: server.cert, key: server.key, ca: next.cert, requestCert: true };
  const { url, sums } = await receiver([], { tls });
  setEnv({
    OTEL_EXPORTER_OTLP_CERTIFICATE: server.certFile,
    OTEL_EXPORTER_OTLP_CLIENT_CERTIFICATE: old.certFile,
    OTEL_EXPORTER_OTLP_CLIENT_KEY: old.keyFile,
  });
  const exporter = open({ url });
  expect((await exporter.export(await counted([1], 'delta'), { signal: AbortSignal.timeout(200) })).ok).toBe(
    false,
  );
  copyFileSync(next.certFile, old.certFile);
  copyFileSync(next.keyFile, old.keyFile);
  await exporter.export(await counted([2], 'delta'));
  writeFileSync(old.keyFile, '');
  await exporter.export(await counted([3], 'delta'));
  expect(sums()).toEqual([1, 2, 3]);
});

describe('a receiver that answers 503', () => {
  async function refusing(refuses) {
    const arrived = [];
    const server = createServer(async (request, response) => {
      const [value] = wireSums(decode(Buffer.concat(await request.toArray())));
      if (!refuses(value)) arrived.push(value);
      response.writeHead(refuses(value) ? 503 : 200).end();
    });
    const exporter = open({ url: `http://127.0.0.1:${await serve(server)}`, timeoutMillis: 250 });
    const push = async (...values) => {
      for (const value of values) {
        await exporter.export(await counted([value], 'delta'));
        await exporter.forceFlush();
      }
    };
    return { arrived, push };
  }

  test('to some batches gets the later ones', async () => {
    const { arrived, push } = await refusing((value) => value < 3);
    await push(1, 2, 3, 4, 5);
    expect([arrived.toSorted((a, b) => a - b), codes()]).toEqual([
      [3, 4, 5],
      ['data-dropped', 'data-dropped'],
    ]);
  });

  test('to all of them gets every one afterwards, in order', async () => {
    let isDown = true;
    const { arrived, push } = await refusing(() => isDown);
    await push(1, 2, 3);
    isDown = false;
    await push(4);
    expect([arrived, codes()]).toEqual([[1, 2, 3, 4], []]);
  });
});

test('a reply that came while the event loop was blocked is a reply', async () => {
  const block = (response) => {
    response.end();
    // The reply has been written by then, and the exporter has not read it.
    process.nextTick(() => blockEventLoop(700));
  };
  const { url, requests } = await receiver([block]);
  const exporter = open({ url, timeoutMillis: 500 });
  expect(await exporter.export(await counted([1], 'delta'))).toEqual({ ok: true });
  await exporter.forceFlush();
  expect(requests).toHaveLength(1);
});

test('each new reason for a partial success is reported, ten in a minute', async () => {
  const reasons = 'aabcdefghijkk'.split('');
  const { url } = await receiver(
    reasons.map(
      (errorMessage, i) => (response) =>
        response.end(`\n${JSON.stringify({ partialSuccess: { rejectedDataPoints: i + 1, errorMessage } })}`),
    ),
  );
  const exporter = open({ url });
  const reported = () => diagnostics.map(({ message }) => message.at(-1)).join('');
  for (let i = 1; i < reasons.length; i++) await exporter.export(await counted());
  expect(reported()).toBe('abcdefghij');
  skipAhead(60_000);
  await exporter.export(await counted());
  expect(reported()).toBe('abcdefghijk');
});

test('TLS against a plaintext server says what to change', async () => {
  needs("Node's transports");
  const url = (await receiver()).url.replace('http:', 'https:');
  expect([(await send({ url })).error.message, messages()]).toEqual([
    expect.stringContaining('use http://'),
    '',
  ]);
});

describe.runIf(process.allowedNodeEnvironmentFlags.has('--use-env-proxy'))('a proxy', () => {
  beforeEach(() => needs("Node's transports"));

  async function failureOf(url, { env, flags }) {
    const source = `
      import { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
      import { MeterProvider, PeriodicExportingMetricReader } from '@hotmeter/sdk';
      const exporter = new OTLPMetricExporter({ url: '${url}', timeoutMillis: 500 });
      const provider = new MeterProvider({ readers: [new PeriodicExportingMetricReader({ exporter })] });
      provider.getMeter('m').createCounter('c').add(1);
      console.log((await provider.shutdown()).error?.message);`;
    const unset = { http_proxy: undefined, https_proxy: undefined, no_proxy: undefined, NO_PROXY: undefined };
    return (await runSource(source, { flags, env: { ...unset, ...env } })).stdout;
  }

  test.each([
    ['the flag', 'http', { flags: ['--use-env-proxy'] }],
    ['NODE_OPTIONS', 'https', { env: { NODE_OPTIONS: '--use-env-proxy' } }],
  ])('is turned on by %s, and named without its password', async (_, scheme, { flags, env }) => {
    const server = createServer((_request, response) => response.writeHead(407).end());
    server.on('connect', (_request, socket) => socket.end('HTTP/1.1 407 No\r\n\r\n'));
    const host = `127.0.0.1:${await serve(server)}`;
    const proxy = `http://me:hunter2@${host}`;
    const url = `${scheme}://127.0.0.1:${await freePort()}`;
    const message = await failureOf(url, { flags, env: { ...env, HTTP_PROXY: proxy, HTTPS_PROXY: proxy } });
    expect(message).toMatch(new RegExp(`through the proxy http://${host} .*407`));
    expect(message).not.toContain('hunter2');
  });

  test('is not blamed for a host that goes around it', async () => {
    const env = {
      NODE_USE_ENV_PROXY: '1',
      HTTP_PROXY: `http://127.0.0.1:${await freePort()}`,
      NO_PROXY: '127.0.0.1',
    };
    const { url } = await receiver([400]);
    expect(await failureOf(url, { env })).toContain(`${url} failed: it answered HTTP 400`);
  });
});
