// What histograms and summaries share: both observe values.
import { Binding } from '../store/binding.js';
import type { HistogramStore } from '../store/histogram-store.js';
import type { SummaryStore } from '../store/summary-store.js';
import { STORE } from './own.js';
import type { LabelValues } from './types.js';

type ObservingStore = HistogramStore | SummaryStore;

interface Observing<T extends string> {
  readonly [STORE]: ObservingStore;
  startTimer(labels: LabelValues<T>): (labels?: LabelValues<T>) => number;
}

/** Returns the series' slot. */
export function observe(store: ObservingStore, labels: unknown, value: unknown): number {
  const slot = store.table.find(labels);
  return store.tryObserve(slot, value) ? slot : store.observe(labels, slot, value);
}

/** What `labels()` gives for these arguments. */
export function childOf<T extends string>(metric: Observing<T>, args: readonly unknown[]) {
  const store = metric[STORE];
  const binding = new Binding(store, args);
  binding.check();
  return {
    observe: (value: number) => {
      if (!store.tryObserve(binding.slot, value)) binding.remember(observe(store, binding.labels, value));
    },
    startTimer: () => metric.startTimer(binding.labels as LabelValues<T>),
  };
}
