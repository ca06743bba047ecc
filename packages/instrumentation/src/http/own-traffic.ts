// Hotmeter's exports and scrapes are no traffic of the application.

/** An exporter sets this to true on a request that it sends or answers. */
const OWN_REQUEST = Symbol.for('hotmeter.own-request');

export function isMarked(request: object): boolean {
  return (request as Record<symbol, unknown>)[OWN_REQUEST] === true;
}

/** Only for outgoing requests: a client must not be able to hide from a server's metrics. */
export function isExport(userAgent: unknown): boolean {
  return String(userAgent).includes('Hotmeter-OTLP-Exporter');
}

/** The exporter's platform for pages sets no user agent, and a bundle may run that one on Node. */
export function isFetchedExport(method: string, path: string): boolean {
  return method === 'POST' && path.endsWith('/v1/metrics');
}

/** The Prometheus exporter sets this global once `prometheus.fetch` is used, which cannot mark Node's request. */
const SCRAPES_BY_FETCH = Symbol.for('hotmeter.scrapes-by-fetch');
const EXPOSITION = /version=0\.0\.4|application\/openmetrics-text|io\.prometheus\.client/;
const VARIES_BY_ACCEPT = /^vary:.*\baccept(?!-)/im;

/** Knows the answer of `prometheus.fetch` by its header lines. `Vary` tells it from the page of another library. */
export function isFetchedScrape(head: string | null | undefined): boolean {
  if ((globalThis as Record<symbol, unknown>)[SCRAPES_BY_FETCH] !== true || !head) return false;
  // A search for text is quicker than one for a pattern.
  return head.includes('Accept') && EXPOSITION.test(head) && VARIES_BY_ACCEPT.test(head);
}
