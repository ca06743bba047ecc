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

/** The exporter's build for browsers sets no user agent, and a bundle may run that one on Node. */
export function isFetchedExport(method: string, path: string): boolean {
  return method === 'POST' && path.endsWith('/v1/metrics');
}

const EXPOSITION = /version=0\.0\.4|application\/openmetrics-text|io\.prometheus\.client/;
const VARIES_BY_ACCEPT = /^vary:.*\baccept(?!-)/im;

/**
 * Knows the exporter's answer by its header lines, since `prometheus.fetch` never sees Node's request and so cannot
 * mark it. `Vary` tells it from the page of another library.
 */
export function isScrape(head: string | null | undefined): boolean {
  // A search for text is quicker than one for a pattern.
  return (
    typeof head === 'string' &&
    head.includes('Accept') &&
    EXPOSITION.test(head) &&
    VARIES_BY_ACCEPT.test(head)
  );
}
