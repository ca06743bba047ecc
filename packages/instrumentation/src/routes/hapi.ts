// The method by which a request of hapi's looks up its route is wrapped, to note what it found.
import { guarded } from '../diagnostics.js';
import type { FrameworkClass } from './loaded-modules.js';
import { setMatchedRoute } from './route.js';

interface Request {
  readonly raw?: { readonly req?: object };
  readonly route?: { readonly method?: unknown; readonly path?: unknown };
}

/** The method of hapi's own routes: those for a 404, a malformed path and a CORS preflight. */
const SPECIAL = '_special';

const note = guarded(({ raw, route }: Request) => {
  if (raw?.req && typeof route?.path === 'string' && route.method !== SPECIAL)
    setMatchedRoute(raw.req, route.path);
});

export const hapiRequest: FrameworkClass = {
  file: /[\\/]lib[\\/]request\.js$/,
  methods: ['_lookup', '_execute', '_lifecycle'],
  wrap(prototype) {
    const original = prototype._lookup as (...args: unknown[]) => unknown;
    prototype._lookup = function (this: Request, ...args: unknown[]): unknown {
      const result = original.apply(this, args);
      note(this);
      return result;
    };
  },
};
