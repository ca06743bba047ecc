import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import root from 'otlp-decoder/build/src/generated/root.js';
import { onTestFinished } from 'vitest';

/** Classes that protobufjs generated from the OTLP schema, for the official SDK. */
export const { ExportMetricsServiceRequest: OtlpRequest, ExportMetricsServiceResponse: OtlpResponse } =
  root.opentelemetry.proto.collector.metrics.v1;

export const toPlain = (message) =>
  OtlpRequest.toObject(message, { longs: String, bytes: String, json: true });
export const decode = (bytes) => toPlain(OtlpRequest.decode(bytes));

export const wireMetrics = (request) =>
  request.resourceMetrics.flatMap(({ scopeMetrics }) => scopeMetrics).flatMap(({ metrics }) => metrics);
export const wireSums = (request) =>
  wireMetrics(request).flatMap(({ sum }) => sum?.dataPoints.map(({ asDouble }) => asDouble) ?? []);

/** Listens on loopback until the test ends. Returns the port. */
export async function serve(server, port = 0) {
  onTestFinished(() => {
    server.close();
    server.closeAllConnections?.();
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return server.address().port;
}

/** A loopback port that was free a moment ago. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/**
 * An OTLP/HTTP receiver. The nth request is answered by the nth of `replies`, a status or a function of the
 * response, and later ones by an empty 200. `accepted` holds the decoded requests that got that 200.
 */
export async function receiver(replies = [], { port, tls, cors } = {}) {
  const requests = [];
  const accepted = [];
  const listener = async (request, response) => {
    const { url, headers, socket } = request;
    if (cors) {
      response.setHeader('access-control-allow-origin', '*');
      response.setHeader('access-control-allow-headers', 'content-type, content-encoding');
      if (request.method === 'OPTIONS') return void response.end();
    }
    const raw = await buffer(request).catch(() => undefined);
    if (!raw) return;
    const body = headers['content-encoding'] === 'gzip' ? gunzipSync(raw) : raw;
    const reply = replies[requests.push({ url, headers, body, socket, time: Date.now() }) - 1];
    if (typeof reply === 'function') return reply(response);
    if (!reply)
      accepted.push(headers['content-type'] === 'application/json' ? JSON.parse(body) : decode(body));
    response.writeHead(reply ?? 200).end();
  };
  const origin = `${tls ? 'https' : 'http'}://127.0.0.1:${await serve(tls ? createSecureServer(tls, listener) : createServer(listener), port)}`;
  return { origin, url: `${origin}/v1/metrics`, requests, accepted, sums: () => accepted.flatMap(wireSums) };
}
