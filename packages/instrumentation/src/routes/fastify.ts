import { subscribe } from '../channels.js';
import { guarded } from '../diagnostics.js';
import type { Stop } from '../shared.js';
import { setMatchedRoute } from './route.js';

interface Request {
  readonly raw: object;
  readonly routeOptions?: { readonly url?: string };
}

interface Fastify {
  addHook(name: 'onRequest', hook: (request: Request, reply: unknown, done: () => void) => void): void;
}

/** Notes the route of each request that Fastify matches. */
export function watchFastify(): Stop {
  const note = guarded(({ raw, routeOptions }: Request) => {
    if (routeOptions?.url) setMatchedRoute(raw, routeOptions.url);
  });
  return subscribe({
    // The first hook also sees the requests that a later one refuses.
    'fastify.initialization': ({ fastify }: { fastify: Fastify }) =>
      fastify.addHook('onRequest', (request, _reply, done) => {
        note(request);
        done();
      }),
    // For an application that was made before we started.
    'tracing:fastify.request.handler:start': (message: { request: Request; route: { url?: string } }) => {
      if (message.route.url) setMatchedRoute(message.request.raw, message.route.url);
    },
  });
}
