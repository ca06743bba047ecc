import { Binding } from '../store/binding.js';
import { CounterStore } from '../store/counter-store.js';
import { createExemplar } from '../store/exemplar.js';
import type { Labels } from '../store/labels.js';
import { isObject } from '../validators.js';
import { CommonMetric } from './metric.js';
import { STORE } from './own.js';
import type { CollectFunction, LabelValues, MetricConfiguration } from './types.js';

/** @public */
export interface CounterConfiguration<T extends string> extends MetricConfiguration<T> {
  collect?: CollectFunction<Counter<T>>;
}

/**
 * What `inc` takes if `enableExemplars` is set.
 * @public
 */
export interface IncreaseDataWithExemplar<T extends string> {
  value?: number;
  labels?: LabelValues<T>;
  exemplarLabels?: LabelValues<string>;
}

/** Returns the series' slot. */
function add(store: CounterStore, labels: object | undefined, value: unknown = 1): number {
  const slot = store.table.find(labels);
  return store.tryAdd(slot, value) ? slot : store.add(labels, slot, value);
}

/**
 * A total that only grows, until it is reset.
 * @public
 */
export class Counter<T extends string = string> extends CommonMetric<T> {
  /** @internal */
  declare readonly [STORE]: CounterStore;

  constructor(configuration: CounterConfiguration<T>) {
    super(configuration, {
      type: 'counter',
      createStore: ({ name, labelNames }: Counter) => new CounterStore(name, labelNames),
    });
  }

  /** Adds `value`, or 1. It throws if the value is negative or infinite, or a label is not declared. */
  inc(labels: LabelValues<T>, value?: number): void;
  inc(value?: number): void;
  inc(incData: IncreaseDataWithExemplar<T>): void;
  inc(first?: unknown, value?: unknown): void {
    if (this.enableExemplars) this.incWithExemplar(first as IncreaseDataWithExemplar<T>);
    else if (isObject(first)) add(this[STORE], first, value);
    else add(this[STORE], undefined, first);
  }

  /** @internal */
  incWithExemplar({ labels, value = 1, exemplarLabels }: IncreaseDataWithExemplar<T> = {}): void {
    const store = this[STORE];
    const slot = add(store, labels ?? undefined, value);
    if (exemplarLabels) store.exemplars.set(slot, createExemplar(exemplarLabels as Labels, value || 1));
  }

  /** A child for one series, by a value for each of `labelNames`. One that is kept is the quickest way to count. */
  labels(...values: string[]): Counter.Internal;
  labels(labels: LabelValues<T>): Counter.Internal;
  labels(...args: unknown[]): Counter.Internal {
    const store = this[STORE];
    const binding = new Binding(store, args);
    // A spy or a subclass sees what its children count.
    if (this.inc !== OWN_INC && !this.enableExemplars)
      return { inc: (value) => this.inc(binding.labels as LabelValues<T>, value) };
    // A closure, since programs pass a child's functions around without the child.
    return {
      inc: (value = 1) => {
        if (!store.tryAdd(binding.slot, value)) binding.remember(add(store, binding.labels, value));
      },
    };
  }
}

// oxlint-disable-next-line typescript/unbound-method -- it is only compared
const OWN_INC = Counter.prototype.inc;

/** @public */
export declare namespace Counter {
  /** A child. */
  interface Internal {
    inc(value?: number): void;
  }
}
