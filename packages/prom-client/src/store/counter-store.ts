import { keyOf } from '@hotmeter/api/internal';
import { laneOf, Sum } from '@hotmeter/sdk/internal';
import { notANumber } from '../validators.js';
import { isAnyCollectRunning } from './collect-runs.js';
import type { Exemplar } from './exemplar.js';
import { type Labels, NO_LABELS } from './labels.js';
import { ONE_SAMPLE, type Reading } from './reading.js';
import { COUNTDOWN, Store } from './store.js';

export class CounterStore extends Store {
  readonly exemplars = new Map<number, Exemplar>();
  /** The series that a `collect()` has emptied and filled again. Their values are totals that were counted elsewhere. */
  readonly refilled = new Set<number>();
  private readonly sum = new Sum();
  /** What a `collect()` that is running has emptied: every series, or the sets with these keys. */
  #emptied: Set<string> | 'all' | undefined = undefined;
  /** From a `reset()` or `remove()` outside the counter's own runs, until the next microtask. */
  #wasJustEmptied = false;
  /** Whether the counter has had a measurement that was no refill, while no `collect()` was running. */
  #countsEvents = false;

  constructor(name: string, labelNames: readonly string[]) {
    super(name, labelNames);
    this.collectRuns.onIdle = () => (this.#emptied = undefined);
    if (labelNames.length === 0) this.hold(NO_LABELS);
  }

  /** The hit path. */
  tryAdd(slot: number, value: unknown): boolean {
    const { sum } = this;
    if (sum.tryAddWhole(laneOf(slot), value)) return true;
    return typeof value === 'number' && value >= 0 && value < Infinity && sum.tryRecord(slot, 0, value);
  }

  /** The miss path. Returns the series' slot. */
  add(labels: unknown, known: number, value: unknown): number {
    this.check(labels, known);
    // `NaN` passes, as it does in prom-client.
    if (value && !Number.isFinite(value)) throw notANumber(this.name, value);
    const amount = Number(value ?? 1);
    if (amount < 0)
      throw new Error(`The counter ${this.name} cannot go down, and got ${amount}. Use a Gauge.`);
    const slot = this.hold(labels, known);
    if (this.#emptied) this.#noteRefill(slot);
    else if (amount > 0 && !this.#wasJustEmptied && !isAnyCollectRunning()) this.#countsEvents = true;
    this.sum.record(slot, 0, amount, COUNTDOWN);
    return slot;
  }

  totalOf(slot: number): number {
    return this.sum.total(slot);
  }

  override remove(labels: unknown): void {
    const emptied = this.#isEmptiedByCollect() && (this.#emptied ??= new Set());
    if (emptied instanceof Set) emptied.add(keyOf(this.table.setOf(labels as Labels)));
    super.remove(labels);
  }

  override reset(): void {
    if (this.#isEmptiedByCollect()) this.#emptied = 'all';
    super.reset();
    if (this.table.names.length === 0) this.hold(NO_LABELS);
  }

  suspend(slot: number): void {
    this.sum.slab.suspend(slot);
  }

  valuesOf(slot: number): object {
    const exemplar = this.exemplars.get(slot);
    return { value: this.totalOf(slot), ...(exemplar && { exemplar }) };
  }

  protected begin(slot: number): void {
    this.sum.slab.reserve(slot);
    if (this.collectRuns.isRunning) this.#noteRefill(slot);
  }

  protected clear(slot: number): void {
    this.sum.close(slot);
    this.exemplars.delete(slot);
    this.refilled.delete(slot);
  }

  protected snapshot(slots: readonly number[], labels: readonly Labels[]): Reading {
    const totals = slots.map((slot) => this.totalOf(slot));
    const exemplars = this.exemplars.size > 0 ? slots.map((slot) => this.exemplars.get(slot)) : undefined;
    return {
      kinds: ONE_SAMPLE,
      size: slots.length,
      emit(series, sink) {
        sink.series(labels[series]!);
        sink.sample(0, totals[series]!, exemplars?.[series]);
      },
    };
  }

  /**
   * One `collect()` often fills several metrics. While another metric's is waiting, any code may be the caller, so
   * there the refill counts only if it follows at once, and the counter is not known to count events.
   */
  #isEmptiedByCollect(): boolean {
    this.collectRuns.joinCaller();
    if (this.collectRuns.isRunning) return true;
    if (this.#countsEvents) return false;
    if (!this.#wasJustEmptied)
      void Promise.resolve().then(() => {
        this.#wasJustEmptied = false;
        if (!this.collectRuns.isRunning) this.#emptied = undefined;
      });
    this.#wasJustEmptied = true;
    return isAnyCollectRunning();
  }

  #noteRefill(slot: number): void {
    const emptied = this.#emptied;
    const wasEmptied = emptied === 'all' || emptied?.has(keyOf(this.table.setAt(slot)));
    if (wasEmptied && this.totalOf(slot) === 0) this.refilled.add(slot);
  }
}
