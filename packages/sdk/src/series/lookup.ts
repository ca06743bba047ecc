import { attempt } from '@hotmeter/api/internal';
import { type Entry, type KeyTest, readEntries, type Unchecked } from '../attributes/entries.js';
import { silent } from '../diagnostics.js';
import { AttributeIndex, UNKNOWN } from './attribute-index.js';
import { OVERFLOW, type SeriesTable } from './series-table.js';

/** Handles that come and go at the limit would otherwise have the table surveyed on every call. */
const MAX_SURVEYS = 4;

/** An instrument's index, kept true to its tables and in proportion to them. It is replaced when they evict. */
export class Lookup extends AttributeIndex {
  /** With one table, a row is a slot. With more, it is where their slots start in here. */
  readonly slots: number[] = [];
  readonly #tables: readonly SeriesTable[];
  readonly #keeps: KeyTest | undefined;
  /** The one table's count of additions when it was last indexed whole, and whether all of it could be. */
  #surveyed = -1;
  #complete = false;
  #surveys = 0;

  constructor(tables: readonly SeriesTable[], keeps: KeyTest | undefined) {
    super();
    this.#tables = tables;
    this.#keeps = keeps;
  }

  /** Whether a set that is absent here can only go to overflow (benchmark: "past the limit"). */
  get provesOverflow(): boolean {
    return this.#complete && this.#tables[0]!.isFull && this.#surveyed === this.#tables[0]!.additions;
  }

  /** Notes where a set went in each table. */
  learn(attributes: Unchecked, entries: readonly Entry[], slots: readonly number[]): void {
    const keeps = this.#keeps;
    // Only tables that keep different keys, or a flood of keys that none keeps, can reach this bound.
    if (this.size > this.#tables.reduce((bound, table) => bound + 2 * table.size, 1024)) return;
    if (keeps) this.ignore(attempt(() => Object.keys(attributes).slice(0, 256)) ?? [], keeps);
    // Overflow is not cached: a flood must not grow the index, and room may come free.
    if (slots.length === 1 && slots[0] === OVERFLOW) this.#survey(this.#tables[0]!);
    else if (slots.length === 1) this.add(entries, slots[0]!);
    else if (!slots.includes(OVERFLOW) && this.add(entries, this.slots.length) === this.slots.length)
      this.slots.push(...slots);
  }

  /** Marks the series that came by other ways, such as `bind`, as present. */
  #survey(table: SeriesTable): void {
    if (this.#surveyed === table.additions || !table.isFull) return;
    this.#complete =
      this.#surveys++ < MAX_SURVEYS &&
      table.slots.every(
        (slot) => this.add(readEntries(table.attributesOf(slot)!, silent), UNKNOWN) !== undefined,
      );
    this.#surveyed = table.additions;
  }
}
