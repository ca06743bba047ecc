import type { RequestListener, Server } from 'node:http';
import { failure, type ValueResult } from '@hotmeter/sdk/error';
import { messageOf } from '@hotmeter/sdk/exporter';
import { PLAIN } from './answer.js';
import { markAsScrape } from './own-traffic.js';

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
    const server = process.getBuiltinModule('node:http').createServer((request, response) => {
      markAsScrape(response);
      if (request.url?.split('?')[0] === path) handler(request, response);
      else response.writeHead(404, PLAIN).end(`Metrics are at ${path}\n`);
    });
    server.on('connection', (socket) => socket.unref()).on('error', refuse);
    // Exclusive, or cluster workers would take turns to answer, each with its own totals.
    server.listen({ host: addressOf(host), port, exclusive: true }, () =>
      resolve({ ok: true, value: server.unref() }),
    );
  });
}
