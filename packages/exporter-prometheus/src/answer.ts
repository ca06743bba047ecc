import type { ValueResult } from '@hotmeter/sdk/error';
import { copies, gzipped } from './body.js';
import { acceptsGzip, type Dialect, negotiate } from './negotiation.js';

export type Expose = (
  dialect: Dialect,
  timeoutMillis: number | undefined,
) => Promise<ValueResult<AsyncIterable<Uint8Array>>>;

/** An HTTP response, for whichever server. The body costs nothing until it is read, so it may be left unread. */
export interface Answer {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: AsyncIterable<Uint8Array> | readonly Uint8Array[];
}

export const PLAIN = { 'content-type': 'text/plain; charset=utf-8' };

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
  const exposed = await expose(dialect, patience > 0 ? Math.min(patience / 2, 60_000) : undefined);
  if (!exposed.ok) return { status: 503, headers: PLAIN, body: [Buffer.from(`${exposed.error.message}\n`)] };
  const gzip = acceptsGzip(header('accept-encoding'));
  const headers = {
    'content-type': dialect.contentType,
    vary: 'Accept, Accept-Encoding',
    // Compression middleware leaves a response alone that has this header.
    ...(gzip && { 'content-encoding': 'gzip' }),
  };
  if (method === 'HEAD') return { status: 200, headers, body: [] };
  return { status: 200, headers, body: gzip ? gzipped(exposed.value) : copies(exposed.value) };
}
