// Express keeps no template for the routers that a request went through: `baseUrl` is the request's own text, and is
// reset when an error leaves a router. So the method by which Express calls each layer is wrapped, to follow the request.
import { subscribe } from '../channels.js';
import { guarded } from '../diagnostics.js';
import type { Stop } from '../shared.js';
import type { Layer, Router } from './express-templates.js';
import { type Next, type Request, Trail } from './express-trail.js';

const TRAIL = Symbol('hotmeter.trail');

interface Followed extends Request {
  [TRAIL]?: Trail;
  readonly socket: { readonly server?: object };
  readonly app?: { readonly _router?: Router; readonly router?: Router; readonly lazyrouter?: unknown };
}

/** The prototypes of layers that are wrapped. Each installed version of Express has its own. */
const wrapped = new WeakSet<object>();
/** Nearly always there is just one. */
let lastSeen: object | undefined;

export function expressRouteOf(request: object): string | undefined {
  const trail = (request as Followed)[TRAIL];
  if (!trail) return undefined;
  const { route } = request as Followed;
  if (trail.hasMissed(route)) wrapLayersOf(route);
  return trail.template(request);
}

/** Follows each request through Express 4 or 5. */
export function watchExpress(): Stop {
  const withExpress = new WeakSet<object>();
  let stopSearch: Stop | undefined;

  const search = guarded((request: Followed) => {
    const { app, socket } = request;
    // Express 4 throws when `router` is read.
    const router = app?.lazyrouter ? app._router : app?.router;
    if (!router?.stack) return;
    wrapLayersOf(router);
    if (socket.server) withExpress.add(socket.server);
    stopSearch?.();
    stopSearch = undefined;
  });

  const unsubscribe = subscribe({
    'http.server.request.start': ({ request, server }: { request: Followed; server: object }) => {
      if (withExpress.has(server)) request[TRAIL] = new Trail();
      else stopSearch ??= watchParams(search);
    },
  });
  return () => {
    unsubscribe();
    stopSearch?.();
  };
}

/**
 * Express is not imported here, and so is found through a request: it assigns `params` before it calls a layer. This
 * costs a server without Express nothing. One with it would pay, so the watch ends once Express is found.
 */
function watchParams(assigned: (request: Followed) => void): Stop {
  const { prototype } = process.getBuiltinModule('node:http').IncomingMessage;
  if ('params' in prototype) return () => {};
  Object.defineProperty(prototype, 'params', {
    configurable: true,
    set(this: Followed, first: unknown) {
      // Other routers assign it too. Express alone has set `next` by now.
      if (typeof Reflect.get(this, 'next') !== 'function') {
        Reflect.defineProperty(this, 'params', {
          configurable: true,
          enumerable: true,
          writable: true,
          value: first,
        });
        return;
      }
      let params = first;
      const set = (value: unknown) => {
        params = value;
        assigned(this);
      };
      Reflect.defineProperty(this, 'params', {
        configurable: true,
        enumerable: true,
        get: () => params,
        set,
      });
      Reflect.set(this, TRAIL, this[TRAIL] ?? new Trail());
      assigned(this);
    },
  });
  return () => Reflect.deleteProperty(prototype, 'params');
}

/** Notes that a router calls a layer, and returns the `next` to call it with. */
function follow(request: Followed, layer: Layer, next: Next): Next {
  try {
    const trail = request[TRAIL];
    // A route's own handlers are layers too.
    if (!trail || 'method' in layer) return next;
    // A library's router may come from another version of Express.
    if (trail.enter(layer, request, next)) wrapLayersOf(layer.handle);
    return trail.nextFor(layer, next);
  } catch {
    // A version whose layers are not as expected gets no route.
    return next;
  }
}

function wrapLayersOf(router: Router | undefined): void {
  const layer = router?.stack?.[0];
  if (!layer) return;
  const prototype = Object.getPrototypeOf(layer) as Record<string, unknown>;
  if (prototype === lastSeen) return;
  lastSeen = prototype;
  if (wrapped.has(prototype)) return;
  wrapped.add(prototype);
  const name = 'handleRequest' in prototype ? 'handleRequest' : 'handle_request';
  const original = prototype[name];
  if (typeof original !== 'function') return;
  prototype[name] = function (this: Layer, request: Followed, response: unknown, next: Next): unknown {
    return original.call(this, request, response, follow(request, this, next));
  };
}
