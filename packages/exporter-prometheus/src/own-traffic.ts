// How the built-in HTTP metrics learn that a request is a scrape, and no traffic of the application.
import type { ServerResponse } from 'node:http';

const OWN_REQUEST = Symbol.for('hotmeter.own-request');
const SCRAPES_BY_FETCH = Symbol.for('hotmeter.scrapes-by-fetch');

/** Marks the request that this answers, or in HTTP/2 its stream. */
export function markAsScrape(response: ServerResponse & { readonly stream?: object }): void {
  // A framework's stand-in for a response may have neither.
  const carrier = response.stream ?? (response.req as object | undefined);
  if (carrier) Reflect.set(carrier, OWN_REQUEST, true);
}

/** `prometheus.fetch` never sees Node's request. From now on, its answers are looked for by their headers. */
export function announceScrapesByFetch(): void {
  Reflect.set(globalThis, SCRAPES_BY_FETCH, true);
}
