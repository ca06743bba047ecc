import type { RequestHeaders } from './headers.js';
import type { Destination, Settings } from './settings.js';

export type Bytes = Uint8Array<ArrayBuffer>;

/** How one attempt at one request ended. Texts may hold the receiver's words, and are not yet redacted. */
export type Outcome = Verdict & {
  /** The receiver's HTTP status, or the name of its gRPC status, if it answered. */
  readonly status?: number | string | undefined;
  /** Otherwise, a word for what went wrong, such as `ECONNREFUSED`. */
  readonly code?: string | undefined;
};

type Verdict =
  /** `remark` is a partial success, or a reply that made no sense. */
  | { readonly kind: 'delivered'; readonly remark?: string | undefined; readonly rejected?: number }
  /** Worth another attempt, after the receiver's own delay if it named one. */
  | { readonly kind: 'retry'; readonly reason: string; readonly delayMillis?: number | undefined }
  /** Not sent, for a reason that will not pass within one export. */
  | { readonly kind: 'blocked'; readonly reason: string }
  /** Must not be sent again. */
  | { readonly kind: 'rejected'; readonly reason: string };

export interface Transport {
  /** The proxy that requests go through, for messages. */
  readonly proxy?: string | undefined;
  /** Settles soon after `signal` aborts. */
  send(body: Bytes, headers: RequestHeaders, signal: AbortSignal): Promise<Outcome>;
  close(): void;
}

/** What `#platform` exports. It opens no connection, and rejects with a `Misconfiguration`. */
export type CreateTransport = (settings: Settings, destination: Destination) => Promise<Transport>;
