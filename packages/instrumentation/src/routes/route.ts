import { attempt } from '@hotmeter/api/internal';
import { warn } from '../diagnostics.js';
import { expressRouteOf } from './express.js';

// Shared, since the copy that measures may not be the one that is told the route.
const GIVEN = Symbol.for('hotmeter.route');
const MATCHED = Symbol('hotmeter.matched-route');

/** Node's request, or in HTTP/2 its stream. */
interface Carrier {
  [GIVEN]?: string;
  [MATCHED]?: string;
}

interface AnyRequest {
  readonly httpVersionMajor?: number;
  readonly stream?: object;
  readonly respond?: unknown;
  readonly raw?: AnyRequest;
  readonly req?: AnyRequest;
}

let warned = false;

/**
 * Sets `http.route` for a request that is being served, in place of any route that was recognised.
 * @param request - Node's request or HTTP/2 stream, Fastify's request, or Koa's context.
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
  const carrier = attempt(() => carrierOf(request));
  if (carrier && typeof route === 'string') {
    attempt(() => (carrier[GIVEN] = route));
  } else if (!warned) {
    warned = true;
    const needed = carrier
      ? `a string as the route, not a value of type ${typeof route}`
      : "Node's request, Fastify's request or Koa's context. In Hono, that is c.env.incoming";
    warn('invalid-option', `setRoute() needs ${needed}. The call is ignored.`);
  }
}

export function setMatchedRoute(request: object, route: string): void {
  const carrier = carrierOf(request);
  if (carrier) carrier[MATCHED] = route;
}

export function routeOf(carrier: object): string | undefined {
  return (carrier as Carrier)[GIVEN] ?? expressRouteOf(carrier) ?? (carrier as Carrier)[MATCHED];
}

function carrierOf(given: AnyRequest): Carrier | undefined {
  const request = given.httpVersionMajor === undefined ? (given.raw ?? given.req ?? given) : given;
  if (request.httpVersionMajor === undefined)
    return typeof request.respond === 'function' ? (request as Carrier) : undefined;
  return (request.httpVersionMajor === 2 && request.stream ? request.stream : request) as Carrier;
}
