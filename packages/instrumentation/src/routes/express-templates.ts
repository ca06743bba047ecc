import { attempt } from '@hotmeter/api/internal';
import { type Matcher, templateByProbing } from './express-5-mounts.js';
import { type Alternative, type Key, templatesOfRegExp } from './express-4-mounts.js';

type Path = string | RegExp | readonly Path[];

export interface Router {
  readonly stack?: readonly Layer[];
}

export interface Layer {
  /** A router, or any other function. */
  readonly handle: Router;
  readonly route?: Route | undefined;
  /** Express 5, from version 2.3 of its router. */
  readonly rawPath?: Path;
  /** Express 5. */
  readonly matchers?: readonly Matcher[];
  /** Express 4. */
  readonly regexp?: RegExp;
  readonly keys?: readonly Key[];
  match(path: string): unknown;
}

export interface Route {
  readonly path: Path;
  readonly stack: readonly Layer[];
}

/** Stands for a mount whose template cannot be told. */
export const UNKNOWN_MOUNT = '/*';

const alternatives = new WeakMap<Layer | Route, readonly Alternative[]>();

export function routeTemplate(route: Route, request: { readonly path?: string }): string {
  if (typeof route.path === 'string') return route.path;
  const known = remember(route, () => alternativesOf(route.path, route.stack[0], true));
  return choose(known, request.path ?? '');
}

/** The template of a mount that matched `baseUrl` from `start` on, with no slash at its end. */
export function mountTemplate(layer: Layer, baseUrl: string, start: number): string {
  const { rawPath } = layer;
  const template = typeof rawPath === 'string' ? rawPath : matchedTemplate(layer, baseUrl.slice(start));
  return template.at(-1) === '/' ? template.slice(0, -1) : template;
}

function matchedTemplate(layer: Layer, text: string): string {
  const { rawPath, regexp, keys = [], matchers } = layer;
  if (rawPath || regexp) {
    const find = () => (rawPath ? alternativesOf(rawPath, layer, false) : templatesOfRegExp(regexp!, keys));
    return choose(remember(layer, find), text);
  }
  return (matchers && templateByProbing(matchers, text)) ?? UNKNOWN_MOUNT;
}

function remember(owner: Layer | Route, find: () => readonly Alternative[]): readonly Alternative[] {
  if (!alternatives.has(owner)) alternatives.set(owner, find());
  return alternatives.get(owner)!;
}

function choose(known: readonly Alternative[], text: string): string {
  const matched = known.length > 1 ? known.find((it) => attempt(() => it.matches(text))) : undefined;
  return (matched ?? known[0])?.template ?? UNKNOWN_MOUNT;
}

/** Each path gets a layer of its own, so that Express's rules say which one a request matched. */
function alternativesOf(path: Path, sample: Layer | undefined, end: boolean): Alternative[] {
  if (typeof path !== 'string' && !('source' in path))
    return path.flatMap((each) => alternativesOf(each, sample, end));
  const Layer = sample?.constructor as
    | (new (path: Path, options: object, handle: unknown) => Layer)
    | undefined;
  // A copy, since matching moves the `lastIndex` of a global one.
  const copy = typeof path === 'string' ? path : new RegExp(path.source, path.flags.replace('g', ''));
  const layer = Layer && new Layer(copy, { end }, () => {});
  return [{ template: String(path), matches: (text) => Boolean(layer?.match(text)) }];
}
