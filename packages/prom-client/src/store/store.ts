import { LabelTable, NO_SLOT } from '@hotmeter/sdk/internal';
import { CollectRuns } from './collect-runs.js';
import { checkDeclared, copyLabels, type Labels, toShown } from './labels.js';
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
  /** Called while a series that is about to close still has its values. */
  beforeClose: ((slot: number) => void) | undefined = undefined;
  readonly #closed = new Set<number>();

  constructor(name: string, labelNames: readonly string[]) {
    this.name = name;
    this.table = new LabelTable([...labelNames]);
  }

  /** Makes room for a slot's cells. Every slot that the table gives needs them, or a hit would write to nothing. */
  protected abstract reserve(slot: number): void;
  /** Readies a slot's cells for a series that begins from zero. */
  protected abstract begin(slot: number): void;
  /** Sets a slot's cells to zeros. */
  protected abstract clear(slot: number): void;
  /** Copies the values. The series are `slots`, which show `labels`. */
  protected abstract snapshot(slots: readonly number[], labels: readonly Labels[]): Reading;
  /** For `hashMap`: a series' values, as prom-client keeps them. */
  abstract valuesOf(slot: number): object;

  /** Throws if a label is not declared. */
  check(labels: unknown): void {
    if (this.table.find(labels) === NO_SLOT) checkDeclared(this.name, this.table.names, labels);
  }

  /** The miss path: the slot of an open series for checked labels. `known` is what the index gave for them. */
  hold(labels: unknown, known: number = NO_SLOT): number {
    if (this.open.has(known)) return known;
    const copy = copyLabels(labels);
    const slot = known === NO_SLOT ? this.#resolve(copy) : known;
    if (this.open.has(slot)) return slot;
    this.#closed.delete(slot);
    this.open.set(slot, toShown(copy, this.table.setAt(slot)));
    this.begin(slot);
    return slot;
  }

  /** The slot for labels, without opening the series. */
  slotOf(labels: unknown): number {
    const known = this.table.find(labels);
    if (known !== NO_SLOT) return known;
    const slot = this.#resolve(copyLabels(labels));
    if (!this.open.has(slot)) this.#closed.add(slot);
    return slot;
  }

  remove(labels: unknown): void {
    this.close(this.slotOf(labels));
    this.#sweep();
  }

  reset(): void {
    // The series that are closed now stay in the table until the next sweep, since a refill is likely.
    for (const slot of Array.from(this.open.keys())) this.close(slot);
  }

  read(): Reading {
    this.#sweep();
    return this.snapshot([...this.open.keys()], [...this.open.values()]);
  }

  /** Begins an open series again from zero, in its place on the page. */
  protected restart(slot: number): void {
    this.beforeClose?.(slot);
    if (!this.open.has(slot)) return;
    this.clear(slot);
    this.begin(slot);
  }

  protected close(slot: number): void {
    if (this.open.has(slot)) this.beforeClose?.(slot);
    if (!this.open.delete(slot)) return;
    this.#closed.add(slot);
    this.clear(slot);
  }

  #resolve(labels: Labels): number {
    this.#sweep();
    const slot = this.table.resolve(labels);
    this.reserve(slot);
    return slot;
  }

  /** Frees the slots of the closed series once they outnumber the open ones, which pays for a new index. */
  #sweep(): void {
    if (this.#closed.size <= this.open.size + SPARE_SLOTS) return;
    this.table.evict(this.#closed);
    this.#closed.clear();
  }
}
