import type { RequestHeaders } from './headers.js';
import type { Destination, Settings } from './settings.js';

export type Bytes = Uint8Array<ArrayBuffer>;

/** How one attempt at one request ended. Texts may hold the receiver's words, and are not yet redacted. */
export type Outcome =
  /** `remark` is a partial success, or a reply that made no sense. */
  | { readonly kind: 'delivered'; readonly remark?: string | undefined }
  /** Worth another attempt, after the receiver's own delay if it named one. */
  | { readonly kind: 'retry'; readonly reason: string; readonly delayMillis?: number | undefined }
  /** Not sent, for a reason that will not pass within one export. */
  | { readonly kind: 'blocked'; readonly reason: string }
  /** Must not be sent again. */
  | { readonly kind: 'rejected'; readonly reason: string };

export interface Transport {
  /** Settles soon after `signal` aborts. */
  send(body: Bytes, headers: RequestHeaders, signal: AbortSignal): Promise<Outcome>;
  close(): void;
}

/** What `#platform` exports. It opens no connection, and rejects with a `Misconfiguration`. */
export type CreateTransport = (settings: Settings, destination: Destination) => Promise<Transport>;
