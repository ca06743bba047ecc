/// <reference lib="es2015" preserve="true" />
/// <reference lib="esnext.disposable" preserve="true" />
import type { Attributes, AttributesInput, Context } from './attributes.js';

/**
 * Whether an instrument measures whole numbers. `INT` cuts off fractions, with a warning.
 * @public
 */
export const ValueType = { INT: 0, DOUBLE: 1 } as const;
/** @public */
export type ValueType = 0 | 1;

/**
 * Defaults that a library suggests. An application's views override them.
 * @public
 */
export interface MetricAdvice extends Partial<Record<'attributeKeys', readonly string[] | undefined>> {
  /** A histogram's upper bucket bounds, in increasing order. */
  explicitBucketBoundaries?: readonly number[] | undefined;
  /**
   * The attribute keys to keep. The specification is still developing this. It is also declared above, so that
   * it compiles from the stable entry point, whose types leave out what is marked as this is.
   * @beta
   */
  attributeKeys?: readonly string[] | undefined;
}

/**
 * Describes an instrument.
 * @public
 */
export interface MetricOptions {
  description?: string | undefined;
  /** A UCUM unit, such as `s`, `By` or `{request}`. */
  unit?: string | undefined;
  valueType?: ValueType | undefined;
  advice?: MetricAdvice | undefined;
}

/**
 * What the four synchronous instruments have in common.
 * @public
 */
export interface SynchronousInstrument<A extends Attributes = Attributes> {
  /** False when measurements go nowhere, so that costly ones can be skipped. It can change over time. */
  enabled(): boolean;
  /**
   * Retires a series: each reader gets its last value once more, then its slot is free.
   * @beta
   */
  remove(attributes?: AttributesInput<A>): void;
}

/**
 * A total that only grows, such as requests served.
 * @public
 */
export interface Counter<A extends Attributes = Attributes> extends SynchronousInstrument<A> {
  add(value: number, attributes?: AttributesInput<A>, context?: Context): void;
  /**
   * Looks the series up once, for a hot path. The SDK needs `experimental: { boundInstruments: true }`.
   * @example
   * ```ts
   * const tcp = packets.bind({ protocol: 'tcp' });
   * tcp.add(1);
   * ```
   * @beta
   */
  bind(attributes?: AttributesInput<A>): BoundCounter;
}

/**
 * A total that rises and falls, such as open connections.
 * @public
 */
export interface UpDownCounter<A extends Attributes = Attributes> extends SynchronousInstrument<A> {
  add(value: number, attributes?: AttributesInput<A>, context?: Context): void;
  /**
   * See {@link Counter.bind}.
   * @beta
   */
  bind(attributes?: AttributesInput<A>): BoundUpDownCounter;
}

/**
 * A distribution of values that are never negative, such as durations.
 * @public
 */
export interface Histogram<A extends Attributes = Attributes> extends SynchronousInstrument<A> {
  record(value: number, attributes?: AttributesInput<A>, context?: Context): void;
  /**
   * See {@link Counter.bind}.
   * @beta
   */
  bind(attributes?: AttributesInput<A>): BoundHistogram;
}

/**
 * The latest reading of something that does not add up, such as a temperature.
 * @public
 */
export interface Gauge<A extends Attributes = Attributes> extends SynchronousInstrument<A> {
  record(value: number, attributes?: AttributesInput<A>, context?: Context): void;
  /**
   * See {@link Counter.bind}.
   * @beta
   */
  bind(attributes?: AttributesInput<A>): BoundGauge;
}

/**
 * A handle on one series. It pins the series until it is released or garbage collected.
 * @beta
 */
export interface BoundInstrument {
  /** Lets go of the series. Later calls still count, at the cost of unbound ones. */
  unbind(): void;
  [Symbol.dispose](): void;
}

/**
 * A counter with fixed attributes.
 * @beta
 */
export interface BoundCounter extends BoundInstrument {
  add(value: number, context?: Context): void;
}

/**
 * An up-down counter with fixed attributes.
 * @beta
 */
export type BoundUpDownCounter = BoundCounter;

/**
 * A histogram with fixed attributes.
 * @beta
 */
export interface BoundHistogram extends BoundInstrument {
  record(value: number, context?: Context): void;
}

/**
 * A gauge with fixed attributes.
 * @beta
 */
export type BoundGauge = BoundHistogram;
