// @koa/router and koa-router note their match on Koa's context. The method that makes a context is wrapped, to keep it.
import { guarded } from '../diagnostics.js';
import { UNKNOWN_MOUNT } from './express-templates.js';
import type { FrameworkClass } from './loaded-modules.js';

const CONTEXT = Symbol('hotmeter.koa-context');

interface Request {
  [CONTEXT]?: Context;
}

interface Context {
  readonly method: string;
  readonly originalUrl: string;
  /** The layers whose path matched, for any method. */
  readonly matched?: readonly Layer[];
  /** The path of the layer that ran last, which may be a middleware's. */
  readonly _matchedRoute?: unknown;
  /** The prefix of the koa-mount that was entered last. */
  readonly mountPath?: unknown;
}

interface Layer {
  /** With the prefixes of its routers. */
  readonly path: unknown;
  /** Empty for a middleware. */
  readonly methods?: readonly string[];
  match?(path: string): boolean;
}

const keep = guarded((request: Request, context: Context) => {
  request[CONTEXT] = context;
});

export const koaApplication: FrameworkClass = {
  file: /[\\/]lib[\\/]application\.js$/,
  methods: ['createContext', 'handleRequest', 'callback'],
  wrap(prototype) {
    const original = prototype.createContext as (...args: unknown[]) => Context;
    prototype.createContext = function (this: unknown, ...args: unknown[]): Context {
      const context = original.apply(this, args);
      // An application may make a context with no request, for work outside of one.
      if (args[0]) keep(args[0], context);
      return context;
    };
  },
};

export function koaRouteOf(request: Request): string | undefined {
  const context = request[CONTEXT];
  const layer = context && routeLayerOf(context);
  if (!layer || !(typeof layer.path === 'string' || layer.path instanceof RegExp)) return undefined;
  const mount = mountOf(context, layer);
  return mount && layer.path === '/' ? mount : mount + String(layer.path);
}

/** The route that ran last. If a router's middleware answered or failed, it is the first route that matched. */
function routeLayerOf({ matched, method, _matchedRoute: lastPath }: Context): Layer | undefined {
  if (lastPath === undefined || !Array.isArray(matched)) return undefined;
  let first: Layer | undefined;
  for (const layer of matched as readonly Layer[]) {
    if (!layer?.methods?.includes(method)) continue;
    if (layer.path === lastPath) return layer;
    first ??= layer;
  }
  return first;
}

/** koa-mount leaves `mountPath` set when a request passes on, and keeps only the innermost prefix. */
function mountOf({ mountPath, originalUrl }: Context, layer: Layer): string {
  if (typeof mountPath !== 'string' || typeof layer.match !== 'function') return '';
  const path = originalUrl.split('?', 1)[0]!;
  const prefix = mountPath.endsWith('/') ? mountPath.slice(0, -1) : mountPath;
  if (path.startsWith(prefix) && layer.match(path.slice(prefix.length) || '/')) return prefix;
  return layer.match(path) ? '' : UNKNOWN_MOUNT;
}
