// Keeps a request from counting twice where an official instrumentation sees it too.
import type { ClientRequest, IncomingMessage, Server } from 'node:http';
import type { Attributes, Histogram } from '@hotmeter/api';
import { isWrapped } from '@hotmeter/api/internal';
import { isRecordedByOfficial, OFFICIAL_HTTP, OFFICIAL_UNDICI } from '../official.js';
import { ACTIVE_REQUESTS, CLIENT_DURATION, SERVER_DURATION } from './names.js';

/** A request that an official instrumentation may record. */
export interface Overlap {
  /** Takes our measurement when the request has ended, and records it unless it would be the second. */
  end(histogram: Histogram, value: number, attributes: Attributes): void;
}

/** What each watcher knows of a request as it starts. */
interface Subjects {
  server: { readonly server: Server; readonly request: IncomingMessage };
  client: ClientRequest;
  /** Undici's request. */
  fetch: object;
}

const LEFT_TO_OFFICIAL: Overlap = { end() {} };

const IS_OFFICIAL: { [Kind in keyof Subjects]: (subject: Subjects[Kind]) => boolean } = {
  server: ({ server }) => isWrapped(server, 'emit') && isRecordedByOfficial(SERVER_DURATION, OFFICIAL_HTTP),
  client: ({ protocol }) =>
    isRecordedByOfficial(CLIENT_DURATION, OFFICIAL_HTTP) &&
    isWrapped(process.getBuiltinModule(protocol === 'https:' ? 'node:https' : 'node:http'), 'request'),
  // The official instrumentation listens on this channel while it is enabled, and we do not.
  fetch: () =>
    process.getBuiltinModule('node:diagnostics_channel').hasSubscribers('undici:client:sendHeaders') &&
    isRecordedByOfficial(CLIENT_DURATION, OFFICIAL_UNDICI),
};

/** Called as a request starts. Returns nothing if no official instrumentation is in play. */
export function begin<Kind extends keyof Subjects>(kind: Kind, subject: Subjects[Kind]): Overlap | undefined {
  return IS_OFFICIAL[kind](subject) ? LEFT_TO_OFFICIAL : undefined;
}

/** Asked at each collection. */
export function officialCountsActiveRequests(): boolean {
  return isRecordedByOfficial(ACTIVE_REQUESTS);
}
