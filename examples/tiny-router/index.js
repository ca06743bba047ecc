// A library depends on the API alone. Until an application registers an SDK, none of this records anything.
import { metrics } from '@hotmeter/api/experimental';

const meter = metrics.getMeter('tiny-router', '1.0.0');
const duration = meter.createHistogram('http.server.request.duration', {
  description: 'Time to answer a request',
  unit: 's',
  advice: { explicitBucketBoundaries: [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1] },
});
const active = meter.createUpDownCounter('http.server.active_requests', { unit: '{request}' }).bind();
const sent = meter.createCounter('router.sent', { description: 'Bytes of response bodies', unit: 'By' });

/** A request listener for routes like `{ '/path': async () => text }`. */
export function createRouter(routes) {
  // The routes are known up front and live as long as the router, so their handles are bound once.
  const table = new Map(
    Object.entries(routes).map(([route, handle]) => [
      route,
      { route, handle, sent: sent.bind({ 'http.route': route }) },
    ]),
  );

  return async (request, response) => {
    const started = performance.now();
    const match = table.get(request.url);
    active.add(1);
    try {
      const body = match ? await match.handle() : 'Not found';
      response.writeHead(match ? 200 : 404).end(body);
      match?.sent.add(Buffer.byteLength(body));
    } catch {
      response.writeHead(500).end();
    }
    active.add(-1);
    // The status varies with each request, so this call is not bound.
    duration.record((performance.now() - started) / 1000, {
      'http.route': match?.route,
      'http.response.status_code': response.statusCode,
    });
  };
}
