// For servers that have `fetch` and not Node's modules: Bun, Deno and those at the edge.
import { followingRedirects } from '../http.js';
import { allowInspection } from '../inspection.js';
import type { Platform } from '../platform.js';
import { USER_AGENT } from '../user-agent.js';
import { findVariable, Misconfiguration, TLS_SUFFIXES } from '../variables.js';
import { fetchClient, fetchTransport, NEEDS_NODE, page, refuseTls } from './fetch.js';

export { cacheFor } from '../encoding/attribute-cache.js';
export { parseGrpcEndpoint } from '../grpc-endpoint.js';
export * as variables from '../variable-settings.js';
export { identityOf, reportOutcome, reportUnsent } from '../reports.js';

/**
 * A browser gets this file too, by the CommonJS build or the `worker` condition. It ignores the header, or asks
 * the receiver's leave for it in a preflight, which would fail.
 */
const maySetUserAgent = () => !page() && !globalThis.navigator?.userAgent?.startsWith('Mozilla/');

export const createTransport: Platform['createTransport'] = async (settings, destination) => {
  const client = fetchClient(maySetUserAgent() ? { 'user-agent': USER_AGENT } : {});
  return fetchTransport(settings, destination, followingRedirects(client));
};

export const readTls: Platform['readTls'] = (given) => {
  if (Object.values(TLS_SUFFIXES).some(findVariable)) throw new Misconfiguration(NEEDS_NODE);
  return refuseTls(given);
};

export const BlockingDelivery: Platform['BlockingDelivery'] = undefined;

export const expose: Platform['expose'] = (exporter, settings) =>
  allowInspection(exporter, settings, createTransport);
