import type { Http2Stream, IncomingHttpHeaders } from 'node:http2';
import type { HttpRequest } from './measurement.js';

export interface Opened<Stream> {
  readonly stream: Stream;
  readonly headers: IncomingHttpHeaders;
}

/** A server's push has an even number, and is nobody's request. */
export function isPushed({ id }: Http2Stream): boolean {
  return id !== undefined && id % 2 === 0;
}

export const describeIncoming = (headers: IncomingHttpHeaders): HttpRequest => describe('incoming', headers);
export const describeOutgoing = (headers: IncomingHttpHeaders): HttpRequest => describe('outgoing', headers);

function describe(direction: HttpRequest['direction'], headers: IncomingHttpHeaders): HttpRequest {
  const { ':method': method = '', ':path': url = '', ':authority': host } = headers;
  return { direction, method, url, headers: { host, ...headers } };
}
