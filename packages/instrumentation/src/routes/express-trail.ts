import {
  type Layer,
  mountTemplate,
  type Route,
  type Router,
  routeTemplate,
  UNKNOWN_MOUNT,
} from './express-templates.js';

export interface Request {
  readonly baseUrl?: string;
  readonly path?: string;
  readonly route?: Route;
  readonly res?: { readonly statusCode?: number };
}

export type Next = (...args: unknown[]) => unknown;

/** A template, and those that go on from it. Joining them anew for each request would make each look-up hash the text. */
class Template {
  readonly text: string;
  readonly #longer = new Map<string, Template>();

  constructor(text: string) {
    this.text = text;
  }

  append(part: string): Template {
    if (part === '/' && this.text !== '') return this;
    let longer = this.#longer.get(part);
    if (!longer) {
      // A route such as `*path` has no slash of its own.
      const separator = this.text !== '' && /^[^/{]/.test(part) ? '/' : '';
      longer = new Template(this.text + separator + part);
      this.#longer.set(part, longer);
    }
    return longer;
  }
}

/** A layer with a path that a request has entered. */
interface Mount {
  readonly parent?: Mount;
  readonly layer?: Layer;
  readonly baseUrl: string;
  readonly template: Template;
}

/** A router that a request has been in, known by the `next` that the router gives its layers. */
interface Visit {
  readonly next: unknown;
  readonly mount: Mount;
  readonly earlier: Visit | undefined;
}

const ROOT: Mount = { baseUrl: '', template: new Template('') };

/** A request's way through Express's routers. */
export class Trail {
  #lastVisit: Visit | undefined;
  /** Where a router that is called now is mounted. */
  #current = ROOT;
  #route: Route | undefined;
  #template: Template | undefined;
  /** The mount of the function that was called last, unless that function passed the request on. */
  #handler: Mount | undefined;

  /** Notes that a router calls a layer. Returns whether that is a mount with a path. */
  enter(layer: Layer, request: Request, next: unknown): boolean {
    const parent = this.#mountOfRouter(next);
    const { baseUrl = '' } = request;
    this.#current = parent;
    this.#handler = undefined;
    if (layer.route) {
      // They differ under a mount that was not seen.
      const base = baseUrl === parent.baseUrl ? parent.template : parent.template.append(UNKNOWN_MOUNT);
      this.#route = layer.route;
      this.#template = base.append(routeTemplate(layer.route, request));
      return false;
    }
    if (baseUrl.length <= parent.baseUrl.length) return false;
    // A client chooses how often it goes through a router that is mounted inside itself, so only the first time counts.
    const template = isInside(parent, layer)
      ? parent.template
      : parent.template.append(mountTemplate(layer, baseUrl, parent.baseUrl.length));
    this.#current = { parent, layer, baseUrl, template };
    return true;
  }

  /**
   * The `next` for the layer that was just entered. A function under a mount may be a handler or a middleware, and only
   * how it calls `next` tells them apart, so such a function gets a `next` that takes note.
   */
  nextFor(layer: Layer, next: Next): Next {
    const mount = this.#current;
    if (mount === ROOT || layer.route || isRouter(layer)) return next;
    this.#handler = mount;
    return (...args) => {
      if (!isError(args[0])) {
        this.#handler = undefined;
        this.#current = this.#mountOfRouter(next);
      }
      return next(...args);
    };
  }

  /** Whether a route matched but was not seen to be called, as when a `param` callback answers or fails. */
  hasMissed(route: Route | undefined): route is Route {
    return route !== this.#route && Array.isArray(route?.stack);
  }

  template(request: Request): string | undefined {
    const { route } = request;
    if (!this.hasMissed(route)) return (this.#template ?? this.#handlerTemplate(request))?.text;
    let mount = this.#current;
    // A function that still has the request, as a mounted application does, hides its router and is taken to hold the route.
    while (mount.parent && mount.layer && isRouter(mount.layer) && !holds(mount.layer.handle, route))
      mount = mount.parent;
    return mount.template.append(routeTemplate(route, request)).text;
  }

  /** A function that answers 404 is most often the catch-all of its mount, so it stands for no route. */
  #handlerTemplate({ res }: Request): Template | undefined {
    return res?.statusCode === 404 ? undefined : this.#handler?.template;
  }

  #mountOfRouter(next: unknown): Mount {
    for (let visit = this.#lastVisit; visit; visit = visit.earlier)
      if (visit.next === next) return visit.mount;
    this.#lastVisit = { next, mount: this.#current, earlier: this.#lastVisit };
    return this.#current;
  }
}

function isRouter(layer: Layer): boolean {
  return layer.handle.stack !== undefined;
}

/** Whether Express takes this argument of `next` for an error. */
function isError(argument: unknown): boolean {
  return Boolean(argument) && argument !== 'route' && argument !== 'router';
}

function isInside(mount: Mount | undefined, layer: Layer): boolean {
  return mount !== undefined && (mount.layer === layer || isInside(mount.parent, layer));
}

function holds(router: Router | undefined, route: Route, seen = new Set<Router>()): boolean {
  if (!router?.stack || seen.has(router)) return false;
  seen.add(router);
  return router.stack.some((layer) => layer.route === route || holds(layer.handle, route, seen));
}
