import type { RequestListener, Server, ServerResponse } from 'node:http';
import { failure, type ValueResult } from '@hotmeter/sdk/error';
import { messageOf } from '@hotmeter/sdk/exporter';
import { PLAIN } from './answer.js';
import { awaitConnection, limitConnections } from './connections.js';

/** A connection has 10 seconds to send its request. */
const TIMEOUTS = { headersTimeout: 10_000, requestTimeout: 10_000, connectionsCheckingInterval: 5000 };
/** Longer than a scrape can wait for its callbacks and then for its turn. */
const SILENCE_MILLIS = 120_000;

/** `localhost` may resolve to `::1` first, where a scraper of `127.0.0.1` would find nothing. */
export const addressOf = (host: string): string => (host === 'localhost' ? '127.0.0.1' : host);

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
          `Prometheus cannot be served on ${host.includes(':') ? `[${host}]` : host}:${port}: ${messageOf(error)}`,
          error,
        ),
      );
    // Not imported: that would also load Node's fetch, which takes longer than all the rest.
    const server = process.getBuiltinModule('node:http').createServer(TIMEOUTS, (request, response) => {
      if (request.url?.split('?')[0] === path) handler(request, response);
      else void sendNotFound(response, path);
    });
    limitConnections(server.setTimeout(SILENCE_MILLIS));
    server.on('connection', (socket) => socket.unref()).on('error', refuse);
    // Exclusive, or cluster workers would take turns to answer, each with its own totals.
    server.listen({ host: addressOf(host), port, exclusive: true }, () =>
      resolve({ ok: true, value: server.unref() }),
    );
  });
}

async function sendNotFound(response: ServerResponse, path: string): Promise<void> {
  if (await awaitConnection(response)) response.writeHead(404, PLAIN).end(`Metrics are at ${path}\n`);
}
