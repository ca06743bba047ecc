import type { Attributes, AttributesInput } from './attributes.js';

/**
 * Takes one callback's observations. If a set is observed twice, the last value wins.
 * @public
 */
export interface ObservableResult<A extends Attributes = Attributes> {
  observe(value: number, attributes?: AttributesInput<A>): void;
}

/**
 * Takes observations for the instruments that a batch callback was added with.
 * @public
 */
export interface BatchObservableResult<A extends Attributes = Attributes> {
  observe(observable: Observable<A>, value: number, attributes?: AttributesInput<A>): void;
}

/**
 * Runs once for each collection of each reader.
 * @public
 */
export type ObservableCallback<A extends Attributes = Attributes> = (
  result: ObservableResult<A>,
) => void | Promise<void>;

/**
 * Observes several instruments from one reading.
 * @public
 */
export type BatchObservableCallback<A extends Attributes = Attributes> = (
  result: BatchObservableResult<A>,
) => void | Promise<void>;

/**
 * An instrument whose values are asked for when metrics are collected.
 * @public
 */
export interface Observable<A extends Attributes = Attributes> {
  addCallback(callback: ObservableCallback<A>): void;
  removeCallback(callback: ObservableCallback<A>): void;
}

/**
 * Observes a total that only grows, such as CPU time.
 * @public
 */
export type ObservableCounter<A extends Attributes = Attributes> = Observable<A>;

/**
 * Observes a total that rises and falls, such as heap size.
 * @public
 */
export type ObservableUpDownCounter<A extends Attributes = Attributes> = Observable<A>;

/**
 * Observes a reading that does not add up, such as utilisation.
 * @public
 */
export type ObservableGauge<A extends Attributes = Attributes> = Observable<A>;
