import { messageOf } from '@hotmeter/sdk/exporter';
import { type HttpClient, httpTransport } from '../http.js';
import type { CreateTransport } from '../transport.js';
import { Misconfiguration } from '../variables.js';

/** Browsers refuse `keepalive` requests of over 64 KiB. */
const KEEPALIVE_BYTES = 60_000;

const page = () => (globalThis as { document?: { visibilityState: string } }).document;

const client: HttpClient = {
  async post(url, headers, body, signal) {
    try {
      // With keepalive, a request outlives the page that sent it.
      const keepalive = page() && body.length < KEEPALIVE_BYTES && { keepalive: true };
      const response = await fetch(url, {
        method: 'POST',
        headers,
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
      return { kind: 'retry', reason: messageOf(thrown) };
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

export const createTransport: CreateTransport = async (settings, { address, tls, agent }) => {
  if (settings.protocol === 'grpc' || agent || Object.keys(tls).length > 0) {
    throw new Misconfiguration(
      'The grpc protocol, the agent option and TLS settings need Node. Here, the exporter uses fetch.',
    );
  }
  return httpTransport(client, settings, address);
};
