import { attempt } from '@hotmeter/api/internal';
import {
  type Entry,
  hasOwnProperty,
  type KeyTest,
  readEntries,
  type Unchecked,
} from '../attributes/entries.js';
import { silent } from '../diagnostics.js';
import { SHARED } from './guesses.js';
import { Column, isIndexable } from './index-column.js';
import { IndexRows } from './index-rows.js';
import { isOrdinary } from './ordinary.js';
import { NO_SLOT, OVERFLOW, type SeriesTable } from './series-table.js';
import { isSoleSet, type SoleSet, toSoleSet } from './sole-set.js';

/** Per word. Thirty bits are a small integer on every engine. */
const WORD_BITS = 30;
/** Handles that come and go at the limit would otherwise have the table surveyed on every call. */
const MAX_SURVEYS = 4;

/** What `find` returns for a set with a value that it has never seen. */
const NEW_VALUE = -1;
/** What `find` returns if it cannot tell whether the tables have the set. */
const UNKNOWN = -2;
/** What `find` returns for attributes that are no ordinary object, such as a `Map`. */
export const NOT_ORDINARY = -3;

/**
 * An instrument's cache from the caller's attributes to a slot in each stream. It builds nothing and sorts nothing.
 *
 * Each key owns some bits of a 60-bit code, and writes the ordinal of its value there. Two sets have the
 * same code only if they are equal, so the code is an identity and not a hash. A set for which the bits
 * have run out is not cached, and takes the tables' slower path. See adr/0002-series-look-up.md.
 */
export class AttributeIndex {
  readonly rows: IndexRows;
  readonly columns = new Map<string, Column>();
  private readonly start = new Column('', true);
  /** The first set, for as long as every call has been for it. */
  private sole: SoleSet | undefined = undefined;
  private soleRow = UNKNOWN;
  /** Kept apart, to spare a probe (benchmark: "0 attributes"). */
  private emptyRow = UNKNOWN;
  #bits = 0;
  readonly #tables: readonly SeriesTable[];
  readonly #keeps: KeyTest | undefined;
  /** With a single table: its count of additions when the index last held all of its series. */
  #completeAt = -1;
  #surveys = 0;

  constructor(tables: readonly SeriesTable[], keeps: KeyTest | undefined) {
    this.rows = new IndexRows(tables.length);
    this.#tables = tables;
    this.#keeps = keeps;
  }

  /** The set's row in `rows.slots`. It is an empty row, or negative, unless the set was learnt. */
  find(attributes: unknown): number {
    if (attributes === undefined) return this.emptyRow;
    const { sole } = this;
    if (sole !== undefined) {
      if (isSoleSet(attributes, sole)) return this.soleRow;
      this.sole = undefined;
    }
    return this.walk(attributes);
  }

  /** Like `find`, without the shortcut for an instrument that has one set. */
  findAmongMany(attributes: unknown): number {
    return attributes === undefined ? this.emptyRow : this.walk(attributes);
  }

  /** One function on purpose: V8 then compiles it whole, not a piece into each caller (benchmark: "1,000 sets"). */
  private walk(attributes: unknown): number {
    let low = 0;
    let high = 0;
    try {
      if (!isOrdinary(attributes)) return NOT_ORDINARY;
      let column = this.start;
      for (const key in attributes) {
        const isOwn = hasOwnProperty.call(attributes, key);
        const value = isOwn ? attributes[key] : undefined;
        if (value === undefined) {
          if (this.maySkip?.(key, isOwn) === false) return UNKNOWN;
          continue;
        }
        // Callers mostly repeat their key order, so the last call's order predicts the column.
        let { next } = column;
        if (next.key !== key) {
          const found = this.columns.get(key);
          if (found === undefined) return UNKNOWN;
          column.next = found;
          next = found;
        }
        column = next;
        const { only } = column;
        if (only !== undefined && typeof value === 'string' && value === only) {
          low |= column.onlyLow;
          high |= column.onlyHigh;
          continue;
        }
        if (column.ignored === true) continue;
        // A guess ends in a full comparison. Each type has its own, which V8 compiles for that type alone.
        const { guesses, values, codes } = column;
        let ordinal = 0;
        if (guesses !== undefined && typeof value === 'string') {
          const guess = guesses.ofText(value);
          const guessed = values[guess & ~SHARED];
          if (typeof guessed === 'string' && guessed === value) ordinal = guess & ~SHARED;
          else if (guess < SHARED) return NEW_VALUE;
        } else if (guesses !== undefined && typeof value === 'number') {
          const guess = guesses.ofNumber(value) & ~SHARED;
          const guessed = values[guess];
          if (typeof guessed === 'number' && guessed === value) ordinal = guess;
        }
        if (ordinal === 0) ordinal = column.find(value);
        if (ordinal === 0)
          return typeof value === 'string' || typeof value === 'number' ? NEW_VALUE : UNKNOWN;
        if (column.shift >= 0) {
          low |= ordinal << column.shift;
          continue;
        }
        low |= codes[ordinal << 1]!;
        high |= codes[(ordinal << 1) | 1]!;
      }
      // To for…in, a Map or a generator looks like the empty set.
      if ((low | high) === 0 && Symbol.iterator in attributes) return NOT_ORDINARY;
    } catch {
      return UNKNOWN;
    }
    return this.rows.find(low, high);
  }

  /** For a subclass to which a key can matter although it is inherited or has no value. */
  protected maySkip?(key: string, isOwn: boolean): boolean;

  /** Whether what `find` returned shows that the set can only go to overflow (benchmark: "past the limit"). */
  provesOverflow(row: number): boolean {
    const table = this.#tables[0]!;
    const isAbsent = row === NEW_VALUE || (row >= 0 && this.rows.slots[row] === NO_SLOT);
    return isAbsent && this.#completeAt === table.additions;
  }

  /** Notes where a set went in each table. */
  learn(attributes: Unchecked, entries: readonly Entry[], slots: readonly number[]): void {
    // Only tables that keep different keys, or a flood of keys that none keeps, can reach this bound.
    const bound = this.#tables.reduce((sum, table) => sum + 2 * table.size, 1024);
    if (this.rows.size + this.columns.size > bound) return;
    if (this.#keeps)
      this.#ignoreKeys(attempt(() => Object.keys(attributes).slice(0, 256)) ?? [], this.#keeps);
    // Overflow is not cached: a flood must not grow the index, and room may come free.
    if (!slots.includes(OVERFLOW)) this.add(entries, slots);
    else if (slots.length === 1) this.#survey(this.#tables[0]!);
  }

  /** Empties every row after an eviction. A measurement that is under way may still hold this index, and then misses. */
  discard(): void {
    this.rows.slots.fill(NO_SLOT);
    this.#completeAt = -1;
    this.#surveys = MAX_SURVEYS;
  }

  #ignoreKeys(keys: readonly string[], keeps: KeyTest): void {
    for (const key of keys)
      if (!this.columns.has(key) && !keeps(key)) this.columns.set(key, new Column(key, true));
  }

  /** Learns all of a full table, so that a set that the index lacks is not in the table either. */
  #survey(table: SeriesTable): void {
    if (table.room > 0 || this.#completeAt === table.additions || this.#surveys++ >= MAX_SURVEYS) return;
    if (table.slots.every((slot) => this.add(readEntries(table.sets[slot]!, silent), [slot])))
      this.#completeAt = table.additions;
  }

  /** Returns false if the set cannot be cached. */
  protected add(entries: readonly Entry[], slots: readonly number[]): boolean {
    if (!entries.every(({ value }) => isIndexable(value))) return false;
    let low = 0;
    let high = 0;
    for (const { key, value } of entries) {
      if (!this.columns.has(key)) this.columns.set(key, new Column(key, false));
      const column = this.columns.get(key)!;
      const ordinal = column.find(value) || this.#addValue(column, value);
      if (ordinal === 0) return false;
      low |= column.codes[ordinal * 2]!;
      high |= column.codes[ordinal * 2 + 1]!;
    }
    this.rows.add(low, high, slots);
    this.sole = this.rows.size === 1 ? toSoleSet(entries) : undefined;
    this.soleRow = this.rows.find(low, high);
    this.emptyRow = this.rows.find(0, 0);
    return true;
  }

  /** Returns the value's ordinal, or 0 if the bits have run out. */
  #addValue(column: Column, value: unknown): number {
    const ordinal = column.codes.length / 2;
    if (ordinal >= 2 ** column.bits.length) {
      if (this.#bits === 2 * WORD_BITS) return 0;
      const count = column.bits.push(this.#bits++);
      const areAdjacent = this.#bits - column.bits[0]! === count && this.#bits <= WORD_BITS;
      column.shift = areAdjacent ? column.bits[0]! : -1;
    }
    let low = 0;
    let high = 0;
    for (const [digit, bit] of column.bits.entries()) {
      if ((ordinal & (1 << digit)) === 0) continue;
      if (bit < WORD_BITS) low |= 1 << bit;
      else high |= 1 << (bit - WORD_BITS);
    }
    return column.add(value, low, high);
  }
}
