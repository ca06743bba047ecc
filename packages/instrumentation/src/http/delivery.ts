// What an HTTP/1 response put on the wire. `statusCode` may be changed after it was sent, and Node calls a response
// finished that was cut off, and unfinished though every byte has left.
import type { Server, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';

export interface Response extends ServerResponse {
  /** The status line and the headers once they are fixed, also those that were given to `writeHead`. */
  readonly _header: string | null;
  readonly _headerSent: boolean;
  readonly _hasBody: boolean;
  readonly _contentLength: number | null;
  readonly _sent100: boolean;
}

export interface Connection extends Socket {
  readonly encrypted?: boolean;
  readonly _writableState: { readonly needDrain: boolean };
}

const CONTINUE = 'HTTP/1.1 100 Continue\r\n\r\n';
const STATUS_AT = 'HTTP/1.1 '.length;

/** Reads the digits in place, which makes no string. */
export function statusIn(head: string): number {
  let status = 0;
  for (let i = STATUS_AT; i < STATUS_AT + 3; i++) status = status * 10 + head.charCodeAt(i) - 48;
  return status;
}

/** Of the bytes that were written during a response, those that are its own. */
export function ownBytes(response: Response, written: number): number {
  return response._sent100 ? written - CONTINUE.length : written;
}

/** How many bytes the head promises, with its own. It is NaN if the head does not say. */
export function promisedBytes({ _header, _hasBody, _contentLength, chunkedEncoding }: Response): number {
  if (!_header) return NaN;
  if (!_hasBody) return _header.length;
  return chunkedEncoding ? NaN : _header.length + (_contentLength ?? NaN);
}

/** Whether the socket was destroyed while a write was waiting for the client to read. */
export function lostWrites(socket: Connection): boolean {
  return socket.destroyed && socket._writableState.needDrain;
}

/** The status with which Node itself answers an upload that is too slow or malformed, past the response. */
export function statusFromNode(server: Server, socket: Connection): number | undefined {
  if (server.listenerCount('clientError') > 0) return undefined;
  const code = (socket.errored as NodeJS.ErrnoException | null)?.code;
  if (code === 'ERR_HTTP_REQUEST_TIMEOUT') return 408;
  if (code === 'HPE_CHUNK_EXTENSIONS_OVERFLOW') return 413;
  if (code === 'HPE_HEADER_OVERFLOW') return 431;
  // A client that has left in the middle of its upload gets no answer.
  return code?.startsWith('HPE_') && code !== 'HPE_INVALID_EOF_STATE' ? 400 : undefined;
}
