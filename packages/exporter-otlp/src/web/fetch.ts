import { messageOf } from '@hotmeter/sdk/exporter';
import type { RequestHeaders } from '../headers.js';
import { type HttpClient, httpTransport } from '../http.js';
import type { Destination, Settings } from '../settings.js';
import type { Transport } from '../transport.js';
import { Misconfiguration } from '../variables.js';

/** Browsers refuse `keepalive` requests of over 64 KiB. */
const KEEPALIVE_BYTES = 60_000;

export const NEEDS_NODE =
  'The grpc protocol, the agent option and TLS settings need Node. Here, the exporter uses fetch.';

export const page = () => (globalThis as { document?: { visibilityState: string } }).document;

/** The application's headers win over `ownHeaders`. */
export const fetchClient = (ownHeaders: RequestHeaders): HttpClient => ({
  async post(url, headers, body, signal) {
    try {
      // With keepalive, a request outlives the page that sent it.
      const keepalive = page() && body.length < KEEPALIVE_BYTES && { keepalive: true };
      const response = await fetch(url, {
        method: 'POST',
        headers: { ...ownHeaders, ...headers },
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
});

/** There is nothing to read, since fetch takes no certificates. */
export function refuseTls(given: unknown = {}): Destination['tls'] {
  if (typeof given !== 'object' || Object.values(given!).some((pem) => pem != null))
    throw new Misconfiguration(NEEDS_NODE);
  return {};
}

export function fetchTransport(settings: Settings, destination: Destination, client: HttpClient): Transport {
  if (settings.protocol === 'grpc' || destination.agent) throw new Misconfiguration(NEEDS_NODE);
  return httpTransport(client, settings, destination.address);
}
