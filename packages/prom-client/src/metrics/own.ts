import type { Store } from '../store/store.js';

/** A symbol, so that neither an option nor a subclass's field can take its place. */
export const STORE = Symbol('store');

/** A metric of this package whose `get` has not been replaced, so that its store can be read directly. */
export interface OwnMetric {
  readonly [STORE]: Store;
  readonly name: string;
  readonly help: string;
  readonly type: string;
  readonly aggregator: string;
  readonly collect?: unknown;
}

let ownGet: unknown;

/** The metrics import the registry, which therefore cannot import them. */
export function markAsOwn(prototype: { get: unknown }): void {
  ownGet = prototype.get;
}

export function isOwn(metric: object): metric is OwnMetric {
  return STORE in metric && 'get' in metric && metric.get === ownGet;
}
