import { attempt } from '@hotmeter/api/internal';
import { warn } from '../diagnostics.js';
import { carrierOf, requestOf } from './carrier.js';
import { expressRouteOf } from './express.js';
import { koaRouteOf } from './koa.js';
import { nextRouteOf } from './next.js';

// Shared, since the copy that measures may not be the one that is told the route.
export const GIVEN_ROUTE = Symbol.for('hotmeter.route');
const MATCHED = Symbol('hotmeter.matched-route');

/** Node's request, or in HTTP/2 its stream. */
interface Carrier {
  [GIVEN_ROUTE]?: string;
  [MATCHED]?: string;
}

let warned = false;

/**
 * Sets `http.route` for a request that is being served, in place of any route that was recognised.
 * @param request - Node's request or HTTP/2 stream, Fastify's or hapi's request, or Koa's context.
 * @param route - The template, never the request's own path.
 * @example
 * ```ts
 * setRoute(request, '/users/:id');
 * ```
 * @public
 */
export function setRoute(request: object, route: string | undefined): void {
  // What a router gives for a request that it did not match.
  if (route == null || route === '') return;
  const carrier: Carrier | undefined = attempt(() => carrierOf(request));
  if (carrier && typeof route === 'string') {
    attempt(() => (carrier[GIVEN_ROUTE] = route));
  } else if (!warned) {
    warned = true;
    const needed = carrier
      ? `a string as the route, not a value of type ${typeof route}`
      : "Node's request, Fastify's request or Koa's context. In Hono, that is c.env.incoming";
    warn('invalid-option', `setRoute() needs ${needed}. The call is ignored.`);
  }
}

export function setMatchedRoute(request: object, route: string): void {
  const carrier: Carrier | undefined = carrierOf(request);
  if (carrier) carrier[MATCHED] = route;
}

/** The route of a request that ends. A framework whose state is not as expected gives none, and the request still counts. */
export function routeOf(carrier: object): string | undefined {
  try {
    return (carrier as Carrier)[GIVEN_ROUTE] ?? recognisedRouteOf(carrier);
  } catch {
    return undefined;
  }
}

function recognisedRouteOf(carrier: Carrier): string | undefined {
  const request = requestOf(carrier);
  // Next.js comes first, since a custom server hands it requests from a catch-all route.
  return nextRouteOf(request) ?? expressRouteOf(carrier) ?? carrier[MATCHED] ?? koaRouteOf(request);
}
