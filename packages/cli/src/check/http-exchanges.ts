// What an exporter's outcome leaves out: the redirects that it followed, and a proxy's answer to a tunnel for gRPC.
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { ClientRequest, IncomingMessage } from 'node:http';

/** One HTTP request, and how it was answered. */
export interface Exchange {
  /** Whether it asked a proxy for a tunnel. */
  readonly isTunnel: boolean;
  readonly status: number | undefined;
  readonly contentType: string | undefined;
  readonly location: string | undefined;
  readonly errorCode: string | undefined;
}

interface Message {
  readonly request: ClientRequest & { readonly res?: IncomingMessage | null };
  readonly error?: NodeJS.ErrnoException;
}

const CHANNELS = ['http.client.request.start', 'http.client.request.error'];

/** Runs `work`, and tells of every HTTP request that this process makes meanwhile. */
export async function withExchanges<T>(work: () => Promise<T>): Promise<[result: T, exchanges: Exchange[]]> {
  const errors = new Map<Message['request'], Message['error']>();
  const note = (message: unknown) => {
    const { request, error } = message as Message;
    errors.set(request, errors.get(request) ?? error);
  };
  for (const channel of CHANNELS) subscribe(channel, note);
  try {
    const result = await work();
    const exchanges = [...errors].map(([{ method, res }, error]) => ({
      isTunnel: method === 'CONNECT',
      status: res?.statusCode,
      contentType: res?.headers['content-type'],
      location: res?.headers.location,
      errorCode: error?.code,
    }));
    return [result, exchanges];
  } finally {
    for (const channel of CHANNELS) unsubscribe(channel, note);
  }
}
