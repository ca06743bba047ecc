import { Binding } from '../store/binding.js';
import { GaugeStore } from '../store/gauge-store.js';
import { isObject } from '../validators.js';
import { CommonMetric } from './metric.js';
import { STORE } from './own.js';
import { joinLabels, secondsSince } from './timer.js';
import type { CollectFunction, LabelValues, MetricConfiguration } from './types.js';

/** @public */
export interface GaugeConfiguration<T extends string> extends MetricConfiguration<T> {
  collect?: CollectFunction<Gauge<T>>;
}

/** The slot to write a value to, which is a number if this returns. */
function slotFor(store: GaugeStore, labels: object | undefined, value: unknown): number {
  const slot = store.table.find(labels);
  return store.takes(slot, value) ? slot : store.admit(labels, slot, value);
}

function slotOfChild(store: GaugeStore, binding: Binding, value: unknown): number {
  const { slot } = binding;
  return store.takes(slot, value) ? slot : binding.remember(slotFor(store, binding.labels, value));
}

function set(store: GaugeStore, labels: object | undefined, value: unknown): void {
  store.set(slotFor(store, labels, value), value as number);
}

function add(store: GaugeStore, labels: object | undefined, change: unknown = 1): void {
  store.add(slotFor(store, labels, change), change as number);
}

const negated = (value: unknown = 1) => -(value as number);

/**
 * A value that can go up and down.
 * @public
 */
export class Gauge<T extends string = string> extends CommonMetric<T> {
  /** @internal */
  declare readonly [STORE]: GaugeStore;

  constructor(configuration: GaugeConfiguration<T>) {
    super(configuration, {
      type: 'gauge',
      createStore: ({ name, labelNames }: Gauge) => new GaugeStore(name, labelNames),
    });
  }

  /** It throws if the value is no number, or a label is not declared. */
  set(labels: LabelValues<T>, value: number): void;
  set(value: number): void;
  set(first: unknown, value?: unknown): void {
    if (isObject(first)) set(this[STORE], first, value);
    else set(this[STORE], undefined, first);
  }

  /** Adds `value`, or 1. */
  inc(labels: LabelValues<T>, value?: number): void;
  inc(value?: number): void;
  inc(first?: unknown, value?: unknown): void {
    if (isObject(first)) add(this[STORE], first, value);
    else add(this[STORE], undefined, first);
  }

  /** Takes away `value`, or 1. */
  dec(labels: LabelValues<T>, value?: number): void;
  dec(value?: number): void;
  dec(first?: unknown, value?: unknown): void {
    if (isObject(first)) add(this[STORE], first, negated(value));
    else add(this[STORE], undefined, negated(first));
  }

  /** Sets the seconds since 1970. */
  setToCurrentTime(labels?: LabelValues<T>): void {
    set(this[STORE], isObject(labels) ? labels : undefined, Date.now() / 1000);
  }

  /** Returns a function that sets the seconds since this call, and returns them. The labels are read then. */
  startTimer(labels?: LabelValues<T>): (labels?: LabelValues<T>) => number {
    const start = process.hrtime();
    return (atEnd) => {
      const seconds = secondsSince(start);
      this.set(joinLabels(labels, atEnd), seconds);
      return seconds;
    };
  }

  /** A child for one series, by a value for each of `labelNames`. */
  labels(...values: string[]): Gauge.Internal<T>;
  labels(labels: LabelValues<T>): Gauge.Internal<T>;
  labels(...args: unknown[]): Gauge.Internal<T> {
    const store = this[STORE];
    const binding = new Binding(store, args);
    binding.check();
    const labels = () => binding.labels as LabelValues<T>;
    // A spy or a subclass sees what its children record.
    const isPlain = this.set === OWN.set && this.inc === OWN.inc && this.dec === OWN.dec;
    return {
      inc: (value = 1) =>
        isPlain ? store.add(slotOfChild(store, binding, value), value) : this.inc(labels(), value),
      dec: (value = 1) =>
        isPlain ? store.add(slotOfChild(store, binding, -value), -value) : this.dec(labels(), value),
      set: (value) =>
        isPlain ? store.set(slotOfChild(store, binding, value), value) : this.set(labels(), value),
      setToCurrentTime: () => this.setToCurrentTime(labels()),
      startTimer: () => this.startTimer(labels()),
    };
  }

  /** @internal Programs read a gauge by this. */
  _getValue(labels?: object): number {
    const store = this[STORE];
    return store.valueAt(store.slotOf(labels));
  }
}

// oxlint-disable-next-line typescript/unbound-method -- they are only compared
const OWN = { set: Gauge.prototype.set, inc: Gauge.prototype.inc, dec: Gauge.prototype.dec };

/** @public */
export declare namespace Gauge {
  /** A child. */
  interface Internal<T extends string> {
    inc(value?: number): void;
    dec(value?: number): void;
    set(value: number): void;
    setToCurrentTime(): void;
    startTimer(): (labels?: LabelValues<T>) => number;
  }
}
