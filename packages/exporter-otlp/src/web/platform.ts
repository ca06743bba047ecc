import { messageOf } from '@hotmeter/sdk/exporter';
import { type HttpClient, httpTransport } from '../http.js';
import type { Platform } from '../platform.js';
import type { Destination } from '../settings.js';
import { USER_AGENT } from '../user-agent.js';
import { findVariable, Misconfiguration, TLS_SUFFIXES } from '../variables.js';

/** Browsers refuse `keepalive` requests of over 64 KiB. */
const KEEPALIVE_BYTES = 60_000;

const NEEDS_NODE =
  'The grpc protocol, the agent option and TLS settings need Node. Here, the exporter uses fetch.';

const page = () => (globalThis as { document?: { visibilityState: string } }).document;

/** A browser ignores the header, or asks the receiver's leave for it in a preflight, which would fail. */
const maySetUserAgent = () => !page() && !globalThis.navigator?.userAgent?.startsWith('Mozilla/');

const client: HttpClient = {
  async post(url, headers, body, signal) {
    try {
      // With keepalive, a request outlives the page that sent it.
      const keepalive = page() && body.length < KEEPALIVE_BYTES && { keepalive: true };
      const response = await fetch(url, {
        method: 'POST',
        headers: maySetUserAgent() ? { 'user-agent': USER_AGENT, ...headers } : headers,
        body,
        signal,
        redirect: 'manual',
        ...keepalive,
      });
      const reader = response.body?.getReader();
      return {
        status: response.status,
        header: (name) => response.headers.get(name),
        read: async () => (await reader?.read())?.value as Uint8Array | undefined,
        cancel: () => void reader?.cancel().catch(() => {}),
      };
    } catch (thrown) {
      // On a server, fetch says only that it failed, and gives the reason as the cause.
      return { kind: 'retry', reason: messageOf((thrown as Error | undefined)?.cause ?? thrown) };
    }
  },
  async gzip(body) {
    // A hidden page may be gone before a stream gets its next turn.
    if (page()?.visibilityState === 'hidden' || typeof CompressionStream !== 'function') return undefined;
    return new Uint8Array(
      await new Response(new Response(body).body!.pipeThrough(new CompressionStream('gzip'))).arrayBuffer(),
    );
  },
  close() {},
};

/** There is nothing to read, since fetch takes no certificates. */
export function readTls(given: unknown = {}): Destination['tls'] {
  const inCode = typeof given !== 'object' || Object.values(given!).some((pem) => pem != null);
  if (inCode || Object.values(TLS_SUFFIXES).some(findVariable)) throw new Misconfiguration(NEEDS_NODE);
  return {};
}

/** Only Node can send while a thread is blocked. */
export const BlockingDelivery = undefined;

export const createTransport: Platform['createTransport'] = async (settings, { address, agent }) => {
  if (settings.protocol === 'grpc' || agent) throw new Misconfiguration(NEEDS_NODE);
  return httpTransport(client, settings, address);
};
