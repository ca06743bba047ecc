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
}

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

  /** Notes that a router calls a layer. Returns whether that is a mount with a path. */
  enter(layer: Layer, request: Request, next: unknown): boolean {
    const parent = this.#mountOfRouter(next);
    const { baseUrl = '' } = request;
    this.#current = parent;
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

  /** Whether a route matched but was not seen to be called, as when a `param` callback answers or fails. */
  hasMissed(route: Route | undefined): route is Route {
    return route !== this.#route && Array.isArray(route?.stack);
  }

  template(request: Request): string | undefined {
    const { route } = request;
    if (!this.hasMissed(route)) return this.#template?.text;
    let mount = this.#current;
    while (mount.parent && mount.layer?.name !== 'mounted_app' && !holds(mount.layer?.handle, route))
      mount = mount.parent;
    return mount.template.append(routeTemplate(route, request)).text;
  }

  #mountOfRouter(next: unknown): Mount {
    for (let visit = this.#lastVisit; visit; visit = visit.earlier)
      if (visit.next === next) return visit.mount;
    this.#lastVisit = { next, mount: this.#current, earlier: this.#lastVisit };
    return this.#current;
  }
}

function isInside(mount: Mount | undefined, layer: Layer): boolean {
  return mount !== undefined && (mount.layer === layer || isInside(mount.parent, layer));
}

function holds(router: Router | undefined, route: Route, seen = new Set<Router>()): boolean {
  if (!router?.stack || seen.has(router)) return false;
  seen.add(router);
  return router.stack.some((layer) => layer.route === route || holds(layer.handle, route, seen));
}
