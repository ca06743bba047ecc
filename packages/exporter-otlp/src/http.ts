import { runInSlices } from '@hotmeter/sdk/exporter';
import { attempt } from './attempt.js';
import { join } from './encoding/encode.js';
import { readErrorMessage, readRemark } from './encoding/replies.js';
import type { RequestHeaders } from './headers.js';
import type { Settings } from './settings.js';
import type { Bytes, Outcome, Transport } from './transport.js';

export interface HttpResponse {
  readonly status: number;
  header(name: 'location' | 'retry-after'): string | null | undefined;
  /** The next part of the body, or `undefined` at its end. */
  read(): Promise<Uint8Array | undefined>;
  cancel(): void;
}

/** The little that differs between Node and `fetch`. By itself, `post` follows no redirect. */
export interface HttpClient {
  post(
    url: string,
    headers: RequestHeaders,
    body: Bytes,
    signal: AbortSignal,
  ): Promise<HttpResponse | Outcome>;
  /** Undefined if there is no time to compress. */
  gzip(body: Bytes): Promise<Bytes | undefined>;
  close(): void;
}

const MAX_REDIRECTS = 5;
const RETRYABLE = [429, 502, 503, 504];
const REDIRECTS = [301, 302, 307, 308];
const TOO_LARGE = Symbol();

/** Whether a request that got this status has not been taken, and still may be. */
export const isWorthResending = (status: number) => RETRYABLE.includes(status) || REDIRECTS.includes(status);

async function readBody(response: HttpResponse, limit: number): Promise<Uint8Array | typeof TOO_LARGE> {
  const parts: Uint8Array[] = [];
  let size = 0;
  try {
    for (let part; (part = await response.read());) {
      if ((size += part.length) > limit) {
        response.cancel();
        return TOO_LARGE;
      }
      parts.push(part);
    }
  } catch {
    // The status has arrived, and it decides.
    return new Uint8Array();
  }
  const joined = await runInSlices(join(parts));
  return joined.ok ? joined.value : TOO_LARGE;
}

function retryAfterMillis(text: string): number | undefined {
  const millis = /^\s*\d+(\.\d+)?\s*$/.test(text) ? Number(text) * 1000 : Date.parse(text) - Date.now();
  return millis >= 0 ? millis : undefined;
}

function judge(response: HttpResponse, body: Uint8Array): Outcome {
  const { status } = response;
  if (status >= 200 && status < 300) return { kind: 'delivered', ...readRemark(body) };
  // Browsers hide a redirect behind status 0.
  const reason = `it answered ${status ? `HTTP ${status}` : 'with a redirect'} ${readErrorMessage(body)}`;
  if (!RETRYABLE.includes(status)) return { kind: 'rejected', reason };
  return { kind: 'retry', reason, delayMillis: retryAfterMillis(response.header('retry-after') ?? '') };
}

/** Follows redirects within the origin, so that credentials go to no other. */
export function followingRedirects(client: HttpClient): HttpClient {
  return {
    ...client,
    async post(address, headers, body, signal) {
      let url = new URL(address);
      for (let redirects = 0; ; redirects++) {
        const response = await client.post(url.href, headers, body, signal);
        if ('kind' in response) return response;
        const location = REDIRECTS.includes(response.status) && response.header('location');
        const next = location && redirects < MAX_REDIRECTS && attempt(() => new URL(location, url));
        if (!next) return response;
        response.cancel();
        if (next.origin !== url.origin)
          return {
            kind: 'rejected',
            reason: `it redirected to another origin, ${next.origin}. If you trust that, make it the endpoint`,
          };
        url = next;
      }
    },
  };
}

/** OTLP over HTTP. */
export function httpTransport(client: HttpClient, settings: Settings, address: string): Transport {
  return {
    close: () => client.close(),
    async send(plain, given, signal) {
      const zipped = settings.gzip ? await client.gzip(plain) : undefined;
      const headers = {
        ...given,
        'content-type': settings.protocol === 'http/json' ? 'application/json' : 'application/x-protobuf',
        ...(zipped && { 'content-encoding': 'gzip' }),
      };
      const response = await client.post(address, headers, zipped ?? plain, signal);
      if ('kind' in response) return response;
      const body = await readBody(response, settings.maxResponseBytes);
      if (body !== TOO_LARGE) return { ...judge(response, body), status: response.status };
      return {
        kind: 'rejected',
        reason: `its reply is over maxResponseBytes (${settings.maxResponseBytes})`,
      };
    },
  };
}
