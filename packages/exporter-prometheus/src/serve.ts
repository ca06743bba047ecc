import type { IncomingMessage, RequestListener, Server, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { constants, createGzip } from 'node:zlib';
import { failure, type ValueResult } from '@hotmeter/sdk/error';
import { messageOf } from '@hotmeter/sdk/exporter';
import { copies } from './body.js';
import { acceptsGzip, chooseFormat, CONTENT_TYPES, type Format } from './negotiation.js';

export type Expose = (
  format: Format,
  timeoutMillis: number | undefined,
) => Promise<ValueResult<AsyncIterable<Uint8Array>>>;

const PLAIN = { 'content-type': 'text/plain; charset=utf-8' };

/** Answers one scrape. It rejects if the scraper goes away. */
export async function answer(
  request: IncomingMessage,
  response: ServerResponse,
  expose: Expose,
): Promise<void> {
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return void response.writeHead(405, { allow: 'GET, HEAD' }).end();
  const format = chooseFormat(request.headers.accept);
  // Callbacks get half of the scraper's patience, so that one that hangs does not fail the scrape.
  const patience = Number(request.headers['x-prometheus-scrape-timeout-seconds']) * 1000;
  const body = await expose(format, patience > 0 ? Math.min(patience / 2, 60_000) : undefined);
  if (!body.ok) return void response.writeHead(503, PLAIN).end(`${body.error.message}\n`);
  const gzip = acceptsGzip(request.headers['accept-encoding']);
  response.writeHead(200, {
    'content-type': CONTENT_TYPES[format],
    vary: 'Accept, Accept-Encoding',
    ...(gzip && { 'content-encoding': 'gzip' }),
  });
  await (gzip
    ? pipeline(copies(body.value), createGzip({ level: constants.Z_BEST_SPEED }), response)
    : pipeline(copies(body.value), response));
}

/** Opens a server that answers at `path` alone, and that never keeps the process alive. */
export function listen(
  host: string,
  port: number,
  path: string,
  handler: RequestListener,
): Promise<ValueResult<Server, 'internal-failure'>> {
  return new Promise((resolve) => {
    const refuse = (error: unknown) =>
      resolve(
        failure(
          'internal-failure',
          `Prometheus cannot be served on ${host}:${port}: ${messageOf(error)}`,
          error,
        ),
      );
    // Not imported: that would also load Node's fetch, which takes longer than all the rest.
    const server = process.getBuiltinModule('node:http').createServer((request, response) => {
      if (request.url?.split('?')[0] === path) handler(request, response);
      else response.writeHead(404, PLAIN).end(`Metrics are at ${path}\n`);
    });
    server.on('connection', (socket) => socket.unref()).on('error', refuse);
    // Exclusive, or cluster workers would take turns to answer, each with its own totals.
    server.listen({ host: host === 'localhost' ? '127.0.0.1' : host, port, exclusive: true }, () =>
      resolve({ ok: true, value: server.unref() }),
    );
  });
}
