import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import grpc from '@grpc/grpc-js';
import protobuf from 'protobufjs';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { exporterContract } from '../../../test/support/exporter-contract.js';
import { messages, needs, setEnv } from '../../../test/support/harness.js';
import { decode, freePort, OtlpResponse, wireMetrics, wireSums } from '../../../test/support/otlp.js';
import { blockEventLoop, certificate, counted, gateway, open, send, skipAhead } from './support.js';

beforeEach(() => needs("Node's transports"));

/** A real gRPC server. The nth call gets the nth of `replies`: an error, a response, or `null` for none. */
async function grpcReceiver(
  replies = [],
  { port = 0, credentials = grpc.ServerCredentials.createInsecure() } = {},
) {
  const calls = [];
  const server = new grpc.Server();
  const path = '/opentelemetry.proto.collector.metrics.v1.MetricsService/Export';
  const handle = ({ request, metadata }, done) => {
    const reply = replies[calls.push({ request, metadata: metadata.getMap(), time: Date.now() }) - 1];
    if (reply !== null) done(reply?.code ? reply : null, reply ?? {});
  };
  server.register(path, handle, (response) => OtlpResponse.encode(response).finish(), decode, 'unary');
  const address = `127.0.0.1:${await promisify(server.bindAsync.bind(server))(`127.0.0.1:${port}`, credentials)}`;
  onTestFinished(() => server.forceShutdown());
  return { calls, address, options: { protocol: 'grpc', url: `http://${address}` } };
}

function exhaustedFor(nanos) {
  const retryInfo = protobuf.Writer.create().uint32(10).fork().uint32(16).int32(nanos).ldelim().finish();
  const status = protobuf.Writer.create()
    .uint32(26)
    .fork()
    .uint32(10)
    .string('type.googleapis.com/google.rpc.RetryInfo')
    .uint32(18)
    .bytes(retryInfo)
    .ldelim();
  const metadata = new grpc.Metadata();
  metadata.set('grpc-status-details-bin', Buffer.from(status.finish()));
  return { code: grpc.status.RESOURCE_EXHAUSTED, metadata };
}

exporterContract('OTLPMetricExporter by grpc', async (extra) => {
  const { calls, options } = await grpcReceiver();
  return {
    exporter: open({ ...options, ...extra }),
    delivered: () => calls.flatMap(({ request }) => wireMetrics(request)).map(({ name }) => name),
  };
});

test('takes a target without a scheme, headers and gzip from the environment', async () => {
  const { calls, address } = await grpcReceiver();
  setEnv({
    OTEL_EXPORTER_OTLP_PROTOCOL: 'grpc',
    OTEL_EXPORTER_OTLP_ENDPOINT: address,
    OTEL_EXPORTER_OTLP_INSECURE: 'true',
    OTEL_EXPORTER_OTLP_HEADERS: 'Key=v',
    OTEL_EXPORTER_OTLP_COMPRESSION: 'gzip',
  });
  expect([await send(), calls[0].metadata.key, wireSums(calls[0].request)]).toEqual([{ ok: true }, 'v', [1]]);
});

test.each([
  ['UNAVAILABLE', 2],
  ['ABORTED', 2],
  ['INVALID_ARGUMENT', 1],
  ['UNAUTHENTICATED', 1],
  ['RESOURCE_EXHAUSTED', 1],
])('%s leads to %i calls', async (name, count) => {
  const { calls, options } = await grpcReceiver([{ code: grpc.status[name] }]);
  expect([(await send(options)).ok, calls.length]).toEqual([count === 2, count]);
});

test("RESOURCE_EXHAUSTED is retried after the server's own delay, and a partial success is reported", async () => {
  const { calls, options } = await grpcReceiver([
    exhaustedFor(6e8),
    { partialSuccess: { rejectedDataPoints: 1 } },
  ]);
  expect(await send(options)).toEqual({ ok: true });
  expect(calls[1].time - calls[0].time).toBeGreaterThan(590);
  expect(messages()).toContain('rejected 1 data points');
});

test('a stalled call times out, and a reply over the limit fails', async () => {
  const { options } = await grpcReceiver([{ partialSuccess: { errorMessage: 'x'.repeat(200) } }, null]);
  expect((await send({ ...options, maxResponseBytes: 100 })).error.message).toContain('RESOURCE_EXHAUSTED');
  expect((await send({ ...options, timeoutMillis: 200 })).error.kind).toBe('timeout');
});

test('deltas outlast an outage', async () => {
  const port = await freePort();
  const exporter = open({ protocol: 'grpc', url: `http://127.0.0.1:${port}` });
  expect((await exporter.export(await counted([1], 'delta'), { signal: AbortSignal.timeout(300) })).ok).toBe(
    false,
  );
  const { calls } = await grpcReceiver([], { port });
  await exporter.export(await counted([2], 'delta'));
  expect(calls.flatMap(({ request }) => wireSums(request))).toEqual([1, 2]);
});

test('works over TLS with a client certificate', async () => {
  const [server, client] = [certificate(), certificate()];
  const credentials = grpc.ServerCredentials.createSsl(
    Buffer.from(client.cert),
    [{ private_key: server.key, cert_chain: Buffer.from(server.cert) }],
    true,
  );
  const { address } = await grpcReceiver([], { credentials });
  const url = `https://${address.replace('127.0.0.1', 'localhost')}`;
  expect(
    await send({ protocol: 'grpc', url, tls: { ca: server.cert, cert: client.cert, key: client.key } }),
  ).toEqual({ ok: true });
});

async function behindGateway(replies, options) {
  const { address } = await grpcReceiver(replies);
  const way = await gateway(Number(address.split(':')[1]));
  return { ...way, exporter: open({ protocol: 'grpc', url: way.url, ...options }) };
}

test('a connection that has gone silent is replaced', async () => {
  const { exporter, forget } = await behindGateway();
  await exporter.export(await counted());
  forget();
  expect((await exporter.export(await counted(), { signal: AbortSignal.timeout(100) })).ok).toBe(false);
  expect(await exporter.export(await counted())).toEqual({ ok: true });
});

test('a connection that has been idle is not trusted', async () => {
  const { exporter, forget } = await behindGateway();
  await exporter.export(await counted());
  forget();
  skipAhead(6000);
  expect(await exporter.export(await counted())).toEqual({ ok: true });
});

test('a server that throttles keeps its connection', async () => {
  const busy = { code: grpc.status.UNAVAILABLE };
  const { exporter, links } = await behindGateway([busy, busy]);
  expect([await exporter.export(await counted()), links.length]).toEqual([{ ok: true }, 1]);
});

test('a reply that came while the event loop was blocked is a reply', async () => {
  const { address, calls } = await grpcReceiver();
  const { url, links } = await gateway(Number(address.split(':')[1]));
  const exporter = open({ protocol: 'grpc', url, timeoutMillis: 2000 });
  await exporter.export(await counted([1], 'delta'));
  // The gateway holds the reply, and lets all of it through just before the block.
  const [[toExporter]] = links;
  toExporter.cork();
  const exported = exporter.export(await counted([2], 'delta'));
  await vi.waitUntil(() => calls.length === 2);
  await sleep(100);
  await nextTurn();
  toExporter.uncork();
  blockEventLoop(2200);
  expect(await exported).toEqual({ ok: true });
  await exporter.forceFlush();
  expect(calls.flatMap(({ request }) => wireSums(request))).toEqual([1, 2]);
});

test('TLS against a plaintext server says what to change', async () => {
  const { address } = await grpcReceiver();
  const url = address.replace('127.0.0.1', 'localhost');
  expect((await send({ protocol: 'grpc', url, timeoutMillis: 600 })).error.message).toMatch(
    /http:\/\/.*insecure/,
  );
});

test('a failure through a proxy names it, without its password', async () => {
  const proxy = `127.0.0.1:${await freePort()}`;
  setEnv({ grpc_proxy: `http://me:hunter2@${proxy}`, no_grpc_proxy: 'example.com' });
  const { message } = (await send({ ...(await grpcReceiver()).options, timeoutMillis: 200 })).error;
  expect(message).toContain(`through the proxy http://${proxy}`);
  expect(message).not.toContain('hunter2');
});
