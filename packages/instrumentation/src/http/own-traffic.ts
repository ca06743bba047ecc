// Hotmeter's exports and scrapes are no traffic of the application. The mark is that an exporter names itself in a
// header of the message that it writes. A header passes through every client and framework. The headers of an
// incoming request are never asked, so a client cannot hide from a server's metrics.

/** In the `User-Agent` of an export. */
export function isExport(userAgent: unknown): boolean {
  return String(userAgent).includes('Hotmeter-OTLP-Exporter');
}

/** On the response to a scrape. */
export const EXPORTER_HEADER = 'hotmeter-exporter';

/** `prometheus.fetch` has no response to mark while it collects, so it publishes its `Request` here. */
export const SCRAPE_CHANNEL = 'hotmeter.prometheus.fetch';
