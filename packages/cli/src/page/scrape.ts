import type { IncomingMessage } from 'node:http';
import { pipeline, type Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { createGunzip } from 'node:zlib';
import { Failure } from '../failure.js';
import type { Address } from './address.js';
import { type Page, PageParser } from './parser.js';
import { requestPage } from './request.js';

const TIMEOUT_SECONDS = 10;
/** After gzip has been undone. */
const MAX_MEBIBYTES = 128;

export interface Scrape {
  readonly page: Page;
  /** When the answer began, in seconds on a clock that never steps. */
  readonly time: number;
}

export const now = (): number => performance.now() / 1000;

/** Fetches and parses a page. It rejects only with a `Failure`. */
export async function scrape(address: Address, cancel?: AbortSignal): Promise<Scrape> {
  // `AbortSignal.any` would leave a reference on the long-lived signal for each scrape.
  const controller = new AbortController();
  const abort = () => controller.abort();
  const timer = setTimeout(abort, TIMEOUT_SECONDS * 1000);
  cancel?.addEventListener('abort', abort);
  try {
    const response = await requestPage(address, controller.signal);
    const time = now();
    return { page: await readBody(response, address.shown), time };
  } catch (error) {
    if (error instanceof Failure) throw error;
    if (controller.signal.aborted)
      throw new Failure(`${address.shown} is too slow: it sent no whole page in ${TIMEOUT_SECONDS} seconds.`);
    throw new Failure(`${address.shown} ${explain(error as NodeJS.ErrnoException, address.url)}`);
  } finally {
    clearTimeout(timer);
    cancel?.removeEventListener('abort', abort);
  }
}

async function readBody(response: IncomingMessage, shown: string): Promise<Page> {
  const isZipped = response.headers['content-encoding'] === 'gzip';
  // The pipeline's errors reach the loop below, through its last stream.
  const body: Readable = isZipped
    ? pipeline(response, createGunzip({ chunkSize: 2 ** 16 }), () => {})
    : response;
  const parser = new PageParser(shown);
  const decoder = new TextDecoder();
  let bytes = 0;
  for await (const chunk of body as AsyncIterable<Buffer>) {
    bytes += chunk.length;
    if (bytes > MAX_MEBIBYTES * 2 ** 20)
      throw new Failure(`${shown} is too large: it has more than ${MAX_MEBIBYTES} MiB.`);
    parser.write(decoder.decode(chunk, { stream: true }));
    await nextTurn();
  }
  const page = parser.end();
  // A registry may be empty, but then its page says what it is.
  const claimsMetrics = /^text\/plain.*version=|openmetrics/.test(response.headers['content-type'] ?? '');
  if (page.samples.size + page.types.size === 0 && !claimsMetrics)
    throw new Failure(`${shown} is not a metrics page: it has no metrics.`);
  return page;
}

function explain({ code = '', message }: NodeJS.ErrnoException, url: URL): string {
  if (code === 'ECONNREFUSED') {
    const setting = url.port === '9464' ? ', with OTEL_METRICS_EXPORTER=prometheus' : '';
    return `refused the connection. Is the service running${setting}?`;
  }
  if (code === 'ENOTFOUND' || code === 'EAI_AGAIN') return 'is down: its host was not found.';
  if (code === 'ECONNRESET') return 'closed the connection before the page was whole.';
  if (code === 'EPROTO' || code === 'ERR_SSL_WRONG_VERSION_NUMBER') return 'does not speak TLS. Try http://.';
  if (/CERT|SIGNATURE/.test(code))
    return `has a certificate that is not trusted (${code}). NODE_EXTRA_CA_CERTS can name its authority.`;
  if (code.startsWith('HPE_')) return 'is not a metrics page: it does not speak HTTP.';
  if (code.startsWith('Z_')) return 'is not a metrics page: its gzip is damaged.';
  return `could not be read: ${code || message}.`;
}
