import type { ValueResult } from '@hotmeter/sdk/error';
import { copies, gzipped } from './body.js';
import { acceptsGzip, type Dialect, negotiate } from './negotiation.js';
import type { Transfer } from './transfer.js';

/** Collects, waits for the scrape's turn, and passes the page through `encode`. */
export type Expose = (
  dialect: Dialect,
  timeoutMillis: number | undefined,
  encode: (page: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>,
) => Promise<ValueResult<Transfer>>;

/** An HTTP response, for whichever server. A transfer that is left unread is aborted in time. */
export interface Answer {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: Transfer | readonly Uint8Array[];
}

/** By this header, the built-in HTTP metrics know that a response is ours, and no traffic of the application. */
export const MARK = { name: 'hotmeter-exporter', value: 'prometheus' };
export const PLAIN = { [MARK.name]: MARK.value, 'content-type': 'text/plain; charset=utf-8' };

/** Decides the answer to one scrape. `header` reads the request's headers, by their lower-case names. */
export async function answer(
  method: string | undefined,
  header: (name: string) => string | undefined,
  expose: Expose,
): Promise<Answer> {
  if (method !== 'GET' && method !== 'HEAD')
    return { status: 405, headers: { ...PLAIN, allow: 'GET, HEAD' }, body: [] };
  const dialect = negotiate(header('accept'));
  // Callbacks get half of the scraper's patience, so that one that hangs does not fail the scrape.
  const patience = Number(header('x-prometheus-scrape-timeout-seconds')) * 1000;
  const timeoutMillis = patience > 0 ? Math.min(patience / 2, 60_000) : undefined;
  const gzip = acceptsGzip(header('accept-encoding'));
  const exposed = await expose(dialect, timeoutMillis, gzip ? gzipped : copies);
  if (!exposed.ok) return { status: 503, headers: PLAIN, body: [Buffer.from(`${exposed.error.message}\n`)] };
  const headers = {
    [MARK.name]: MARK.value,
    'content-type': dialect.contentType,
    vary: 'Accept, Accept-Encoding',
    // Compression middleware leaves a response alone that has this header.
    ...(gzip && { 'content-encoding': 'gzip' }),
  };
  if (method === 'GET') return { status: 200, headers, body: await exposed.value.readAhead() };
  await exposed.value.return();
  return { status: 200, headers, body: [] };
}
