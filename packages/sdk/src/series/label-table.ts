import { AttributeMap } from '../attributes/attribute-map.js';
import { type Entry, freeze, textEntry, type Unchecked } from '../attributes/entries.js';
import { LabelIndex } from './label-index.js';
import { NO_SLOT } from './series-table.js';

/** A series' identity: the text of each label that has a value. It is frozen, and sorted by name. */
export type LabelSet = Readonly<Record<string, string>>;

/**
 * Gives each set of Prometheus labels a slot, for the drop-in for prom-client. Unlike a stream's table it has no
 * limit, its names are declared beforehand, and a value counts as its text.
 */
export class LabelTable {
  /** Goes up with each eviction. A slot that was found in an earlier generation may be another set's. */
  generation = 0;
  readonly names: readonly string[];
  private index: LabelIndex;
  readonly #series = new AttributeMap();

  constructor(names: readonly string[]) {
    this.names = names;
    this.index = new LabelIndex(names);
    // This takes `NO_SLOT`. No label has an empty name.
    this.#series.add([textEntry('', '')]);
  }

  get size(): number {
    return this.#series.size - 1;
  }

  setAt(slot: number): LabelSet {
    return this.#series.sets[slot] as LabelSet;
  }

  /** The set that labels would have. */
  setOf(labels: Unchecked): LabelSet {
    return freeze(this.#entriesOf(labels)) as LabelSet;
  }

  /** The hit path: the slot, if the index knows it, and else `NO_SLOT`. Labels that it knows are all declared. */
  find(labels: unknown): number {
    const { index } = this;
    const row = index.find(labels);
    return row < 0 ? NO_SLOT : index.rows.slots[row]!;
  }

  /** The same for a value for each of the names. */
  findByValues(values: readonly unknown[]): number {
    return this.index.slotOfValues(values);
  }

  /** The slot for labels, or `NO_SLOT`. It adds nothing, and teaches the index nothing. */
  lookUp(labels: Unchecked): number {
    return Math.max(this.#series.find(this.#entriesOf(labels)), NO_SLOT);
  }

  /** The slot for labels, new if need be. Those that are not declared are ignored. */
  resolve(labels: Unchecked): number {
    const entries = this.#entriesOf(labels);
    const slot = this.#series.find(entries);
    if (slot < 0) return this.#series.add(entries);
    // A set is learnt when it comes a second time: many never do.
    this.index.remember(labels, entries, slot);
    return slot;
  }

  /** Frees slots for other sets. */
  evict(slots: Iterable<number>): void {
    for (const slot of slots) this.#series.delete(slot);
    this.index.discard();
    this.index = new LabelIndex(this.names);
    this.generation++;
  }

  #entriesOf(labels: Unchecked): Entry[] {
    const entries: Entry[] = [];
    for (const name in labels) {
      const value = labels[name];
      // oxlint-disable-next-line typescript/no-base-to-string, typescript/restrict-template-expressions -- as prom-client does
      if (value !== undefined && this.names.includes(name)) entries.push(textEntry(name, `${value}`));
    }
    return entries;
  }
}
