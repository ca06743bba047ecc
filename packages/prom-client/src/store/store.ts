import { LabelTable, NO_SLOT } from '@hotmeter/sdk/internal';
import { describe } from '../validators.js';
import { CollectRuns } from './collect-runs.js';
import { copyLabels, type Labels, toShown } from './labels.js';
import type { Reading } from './reading.js';

/** How many measurements a cell takes on the hit path before one misses, and sets the countdown again. */
export const COUNTDOWN = 2 ** 30 - 1;

/** So that a small table is not swept again and again. */
const SPARE_SLOTS = 64;

/**
 * The series of one metric. A series is open from its first measurement until it is removed or reset.
 *
 * A closed series keeps its slot for a while, so that the index need not be thrown away at each removal. Its cells
 * are all zeros, as those of `NO_SLOT` are, so a measurement that is sent there misses, and opens it again.
 */
export abstract class Store {
  readonly name: string;
  readonly table: LabelTable;
  /** The labels that each open series shows, by slot, in the order in which the series were opened. */
  readonly open = new Map<number, Labels>();
  readonly collectRuns = new CollectRuns();
  /** Called while a series that is about to close, or to begin again, still has its values. */
  beforeClose: ((slot: number, isRemoval: boolean) => void) | undefined = undefined;
  /** Called before the slots of closed series are freed for other labels. */
  beforeSweep: (() => void) | undefined = undefined;
  /** Called when a measurement of a series has left the hit path, and before it is written. */
  onMiss: ((slot: number) => void) | undefined = undefined;
  /** The series that were closed since the last sweep. Some may be open again. */
  readonly #onceClosed = new Set<number>();
  /** How many series the last reset closed. Until the next read, a refill is expected to open as many. */
  #expected = 0;

  constructor(name: string, labelNames: readonly string[]) {
    this.name = name;
    this.table = new LabelTable([...labelNames]);
  }

  /** Readies a slot's cells for a series that begins from zero. */
  protected abstract begin(slot: number): void;
  /** Sets a slot's cells to zeros. */
  protected abstract clear(slot: number): void;
  /** Copies the values. The series are `slots`, which show `labels`. */
  protected abstract snapshot(slots: readonly number[], labels: readonly Labels[]): Reading;
  /** Sends an open series' next measurement down the miss path. */
  abstract suspend(slot: number): void;
  /** For `hashMap`: a series' values, as prom-client keeps them. */
  abstract valuesOf(slot: number): object;

  /** Throws if a label is not declared. `known` is what the index gave for the labels, and it knows only declared ones. */
  check(labels: unknown, known: number = NO_SLOT): void {
    if (known !== NO_SLOT) return;
    const { names } = this.table;
    for (const name in labels as Labels) {
      if (names.includes(name)) continue;
      throw new Error(
        `The metric ${this.name} has the labels ${describe(names)}, and got "${name}". Add it to labelNames.`,
      );
    }
  }

  /** The miss path: the slot of an open series for checked labels. `known` is what the index gave for them. */
  hold(labels: unknown, known: number = NO_SLOT): number {
    const stable = known === NO_SLOT ? copyLabels(labels) : labels;
    if (known === NO_SLOT) this.#sweep();
    const slot = known || this.table.resolve(stable as Labels);
    if (!this.open.has(slot)) {
      this.open.set(slot, toShown(stable, this.table.setAt(slot)));
      this.begin(slot);
    }
    this.onMiss?.(slot);
    return slot;
  }

  /** The slot for labels, open or not, or `NO_SLOT`. */
  slotOf(labels: unknown): number {
    return this.table.find(labels) || this.table.lookUp(labels as Labels);
  }

  remove(labels: unknown): void {
    this.collectRuns.joinCaller();
    this.close(this.slotOf(labels));
    this.#sweep();
  }

  /** The series stay in the table for a while, since a refill is likely (benchmark: "after a reset"). */
  reset(): void {
    this.collectRuns.joinCaller();
    if (this.beforeClose) for (const slot of Array.from(this.open.keys())) this.#tellOfClose(slot, false);
    for (const slot of this.open.keys()) this.#empty(slot);
    this.#expected = this.open.size;
    this.open.clear();
  }

  read(): Reading {
    this.#expected = 0;
    this.#sweep();
    return this.snapshot([...this.open.keys()], [...this.open.values()]);
  }

  /** Begins an open series again from zero, in its place on the page. */
  protected restart(slot: number): void {
    this.#tellOfClose(slot, false);
    if (!this.open.has(slot)) return;
    this.clear(slot);
    this.begin(slot);
  }

  protected close(slot: number): void {
    this.#tellOfClose(slot, true);
    if (this.open.delete(slot)) this.#empty(slot);
  }

  /** The listener may run a diagnostic handler, and so any call on this metric. */
  #tellOfClose(slot: number, isRemoval: boolean): void {
    if (this.beforeClose && this.open.has(slot)) this.beforeClose(slot, isRemoval);
  }

  #empty(slot: number): void {
    this.clear(slot);
    this.#onceClosed.add(slot);
  }

  /** Frees the slots of the closed series once they outnumber the open ones, which pays for a new index. */
  #sweep(): void {
    const { table, open } = this;
    if (table.size <= 2 * Math.max(open.size, this.#expected) + SPARE_SLOTS) return;
    this.beforeSweep?.();
    table.evict([...this.#onceClosed].filter((slot) => !open.has(slot)));
    this.#onceClosed.clear();
  }
}
