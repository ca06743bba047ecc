import { keyOf } from '@hotmeter/api/internal';
import { Slab, stepCounter, type Steps, type Warn } from '@hotmeter/sdk/internal';
import { loadWorkerThreads } from '../node-modules.js';
import type { Labels } from '../store/labels.js';
import type { Store } from '../store/store.js';
import { type Attributes, attributesOf } from './link.js';
import type { Totals } from './outlets.js';

/** Where a ledger's changes go. */
interface Target {
  readonly totals: Totals;
  readonly defaults: () => Attributes;
  readonly warn: Warn;
}

const ledgers = new WeakMap<Store, Ledger>();

/**
 * Remembers how much of each series has been fed, so that recording need not know of any provider. It lasts as long
 * as its metric: one that is registered again, or meets a second provider, does not send its past again.
 */
export class Ledger {
  readonly #store: Store;
  /** By slot: the totals when they were last fed. */
  readonly #sent: Slab;
  /** By slot: the labels of the series that the target has. */
  readonly #announced = new Map<number, Labels>();
  #target: Target | undefined;
  /** The default labels that the target's series have. */
  #defaults: Attributes = {};

  static attach(store: Store, target: Target): Ledger {
    const ledger = ledgers.get(store) ?? new Ledger(store, target.totals.width);
    ledgers.set(store, ledger);
    ledger.#target = target;
    if (!loadWorkerThreads().isMainThread) ledger.#followMisses();
    return ledger;
  }

  private constructor(store: Store, width: number) {
    this.#store = store;
    this.#sent = new Slab(width);
    store.beforeSweep = () => this.#retireClosed();
    store.beforeClose = (slot, isRemoval) => {
      this.#followDefaults();
      this.#feed(slot, false);
      // A series that counts again before the next collection goes on, so that a reset does not make its total fall.
      // What a `collect()` puts in after its reset replaces the old values, and so begins a new life.
      if (isRemoval || store.collectRuns.isRunning) this.#retire(slot);
      this.#sent.reserve(slot);
      this.#sent.clear(slot);
    };
  }

  /**
   * Feeds each series' changes. One that has counted nothing is fed only `withZeros`, which is after the `collect`
   * functions have run: until then it may yet turn out to be an observed total.
   */
  *catchUp(withZeros: boolean): Steps {
    const isStepFull = stepCounter();
    this.#followDefaults();
    this.#retireClosed();
    // A reset and refill during a pause moves series to the end, so the walk could go on for ever.
    let left = this.#store.open.size;
    for (const slot of this.#store.open.keys()) {
      if (left-- === 0) return;
      this.#feed(slot, withZeros);
      if (isStepFull()) yield;
    }
  }

  detach(): void {
    for (const slot of this.#announced.keys()) this.#retire(slot);
    this.#target = undefined;
    this.#store.onMiss = undefined;
  }

  /**
   * A pool blocks its idle threads and terminates them, so a thread may never be asked to catch up. There, a series
   * is fed in the microtask after it changed, into memory that the parent reads. Only its first measurement before
   * that microtask misses, so a loop stays on the hit path.
   */
  #followMisses(): void {
    const store = this.#store;
    const changed = new Set<number>();
    const feedChanged = () => {
      const slots = [...changed];
      changed.clear();
      this.#followDefaults();
      for (const slot of slots) {
        if (!store.open.has(slot)) continue;
        store.suspend(slot);
        this.#feed(slot, false);
      }
    };
    store.onMiss = (slot) => {
      if (changed.size === 0) void Promise.resolve().then(feedChanged);
      changed.add(slot);
    };
    for (const slot of store.open.keys()) store.onMiss(slot);
  }

  #feed(slot: number, withZeros: boolean): void {
    const now = this.#target?.totals.of(slot);
    if (!now) return this.#retire(slot);
    const { totals, warn } = this.#target!;
    if (!now.every(Number.isFinite))
      return warn(
        'invalid-value',
        () => 'a series is no longer a finite number. A provider gets no more of it until it is reset.',
      );
    this.#sent.reserve(slot);
    const { cells, width } = this.#sent;
    const changes = now.map((total, i) => total - cells[slot * width + i]!);
    if (!changes.some(Boolean) && (!withZeros || this.#announced.has(slot))) return;
    // This comes first, since a diagnostic handler may run below, and record or remove.
    cells.set(now, slot * width);
    const labels = this.#announced.get(slot) ?? this.#store.open.get(slot)!;
    this.#announced.set(slot, labels);
    totals.add(attributesOf(labels, this.#defaults), changes);
  }

  #retire(slot: number): void {
    const labels = this.#announced.get(slot);
    if (!labels) return;
    this.#announced.delete(slot);
    this.#target!.totals.remove(attributesOf(labels, this.#defaults));
  }

  #retireClosed(): void {
    for (const slot of this.#announced.keys()) if (!this.#store.open.has(slot)) this.#retire(slot);
  }

  /** With other default labels, a series is another. What it has not fed yet goes to the new one. */
  #followDefaults(): void {
    const defaults = this.#target?.defaults();
    if (!defaults || keyOf(defaults) === keyOf(this.#defaults)) return;
    for (const slot of this.#announced.keys()) this.#retire(slot);
    this.#defaults = defaults;
  }
}
