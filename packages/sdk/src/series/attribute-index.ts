import { type Entry, hasOwnProperty, type KeyTest, type Unchecked } from '../attributes/entries.js';
import { Column, isIndexable } from './index-column.js';
import { isSoleSet, type SoleSet, toSoleSet } from './sole-set.js';

/** Per word. Thirty bits are a small integer on every engine. */
const WORD_BITS = 30;
// The words of a cell in the hash table. The row is stored plus one, so that zero is an empty cell.
const LOW = 0;
const HIGH = 1;
const ROW = 2;
const CELL = 4;

/** What `find` returns if it cannot tell. */
export const UNKNOWN = -2;
/** What it returns for valid attributes that equal no set that was added. */
export const ABSENT = -1;

/** Where the code is in a table of `2 ** (32 - shift)` cells, or else the empty cell where it belongs. */
function probe(cells: Int32Array, shift: number, low: number, high: number): number {
  let at = (Math.imul(low ^ Math.imul(high, 0x2c1b3c6d), 0x9e3779b1) >>> shift) << 2;
  while ((cells[at | LOW] !== low || cells[at | HIGH] !== high) && cells[at | ROW] !== 0)
    at = (at + CELL) & (cells.length - 1);
  return at;
}

/**
 * A cache from the caller's attributes to a row number, that builds nothing and sorts nothing.
 *
 * Each key owns some bits of a 60-bit code, and writes the ordinal of its value there. Two sets have the
 * same code only if they are equal, so the code is an identity and not a hash. A set for which the bits
 * have run out is not cached, and takes the table's slower path. See adr/0002-series-look-up.md.
 */
export class AttributeIndex {
  private readonly columns = new Map<string, Column>();
  private readonly start = new Column('', true);
  private cells = new Int32Array(4 * CELL);
  private shift = 30;
  private rows = 0;
  private bits = 0;
  /** The first set, for as long as every call has been for it. */
  private sole: SoleSet | undefined = undefined;
  private soleRow = UNKNOWN;
  /** Kept apart, to spare a probe (benchmark: "0 attributes"). */
  private emptyRow = ABSENT;
  /**
   * Until the owner has seen an ordinary object, `find` walks none. One object of another kind in that loop
   * would slow it for every instrument (benchmark: "after unusual inputs").
   */
  hasOrdinary = false;

  /** How much it holds. The owner bounds it. */
  get size(): number {
    return this.rows + this.columns.size;
  }

  /** The row of an ordinary object or of no attributes, or else `ABSENT` or `UNKNOWN`. */
  find(attributes: unknown): number {
    if (attributes === undefined) return this.emptyRow;
    const { sole } = this;
    if (sole !== undefined) {
      if (isSoleSet(attributes, sole)) return this.soleRow;
      this.sole = undefined;
    }
    return this.walk(attributes);
  }

  private walk(attributes: unknown): number {
    let low = 0;
    let high = 0;
    try {
      if (
        this.hasOrdinary !== true ||
        typeof attributes !== 'object' ||
        attributes === null ||
        Array.isArray(attributes)
      )
        return UNKNOWN;
      let column = this.start;
      for (const key in attributes) {
        if (!hasOwnProperty.call(attributes, key)) continue;
        const value = (attributes as Unchecked)[key];
        if (value === undefined) continue;
        // Callers mostly repeat their key order, so the last call's order predicts the column.
        let { next } = column;
        if (next.key !== key) {
          const found = this.columns.get(key);
          if (found === undefined) return UNKNOWN;
          column.next = next = found;
        }
        column = next;
        const { only } = column;
        if (only !== undefined && typeof value === 'string' && value === only) {
          low |= column.onlyLow;
          high |= column.onlyHigh;
          continue;
        }
        if (column.ignored === true) continue;
        const ordinal = column.find(value);
        if (ordinal === 0) return typeof value === 'string' || typeof value === 'number' ? ABSENT : UNKNOWN;
        const { codes } = column;
        low |= codes[ordinal << 1]!;
        high |= codes[(ordinal << 1) | 1]!;
      }
      // To for…in, a Map or a generator looks like the empty set.
      if ((low | high) === 0 && Symbol.iterator in attributes) return UNKNOWN;
    } catch {
      return UNKNOWN;
    }

    return this.rowOf(low, high);
  }

  /** The same for any other kind of input, whose keys must be distinct. Negative if there is no row. */
  findByKeys(keys: Iterable<unknown>, valueOf: (key: string) => unknown): number {
    let low = 0;
    let high = 0;
    for (const key of keys as Iterable<string>) {
      const value = valueOf(key);
      const column = this.columns.get(key);
      if (value === undefined || column?.ignored) continue;
      const ordinal = column?.find(value);
      if (!ordinal) return UNKNOWN;
      low |= column!.codes[ordinal * 2]!;
      high |= column!.codes[ordinal * 2 + 1]!;
    }
    return this.rowOf(low, high);
  }

  private rowOf(low: number, high: number): number {
    const { cells } = this;
    return cells[probe(cells, this.shift, low, high) | ROW]! - 1;
  }

  /** Notes keys that `keeps` rejects, so that `find` passes over them. */
  ignore(keys: readonly string[], keeps: KeyTest): void {
    for (const key of keys)
      if (!this.columns.has(key) && !keeps(key)) this.columns.set(key, new Column(key, true));
  }

  /** Returns the set's row, which is `row` unless it had one. Undefined if the set cannot be cached. */
  add(entries: readonly Entry[], row: number): number | undefined {
    if (!entries.every(({ value }) => isIndexable(value))) return undefined;
    let low = 0;
    let high = 0;
    for (const { key, value } of entries) {
      let column = this.columns.get(key);
      if (!column) this.columns.set(key, (column = new Column(key, false)));
      const ordinal = column.find(value) || this.addValue(column, value);
      if (ordinal === 0) return undefined;
      low |= column.codes[ordinal * 2]!;
      high |= column.codes[ordinal * 2 + 1]!;
    }
    const known = this.rowOf(low, high);
    if (known >= 0) return known;
    if (known === ABSENT && ++this.rows * 2 * CELL > this.cells.length) {
      const old = this.cells;
      this.cells = new Int32Array(old.length * 2);
      this.shift--;
      for (let at = 0; at < old.length; at += CELL)
        if (old[at + ROW]) this.store(old[at + LOW]!, old[at + HIGH]!, old[at + ROW]!);
    }
    this.store(low, high, row + 1);
    if (entries.length === 0) this.emptyRow = row;
    if (this.rows === 1 && this.hasOrdinary) [this.sole, this.soleRow] = [toSoleSet(entries), row];
    return row;
  }

  /** Makes every later `find` miss, even one that is under way in a getter. */
  discard(): void {
    this.cells.fill(0);
    this.soleRow = this.emptyRow = UNKNOWN;
  }

  private store(low: number, high: number, row: number): void {
    const at = probe(this.cells, this.shift, low, high);
    this.cells[at + LOW] = low;
    this.cells[at + HIGH] = high;
    this.cells[at + ROW] = row;
  }

  private addValue(column: Column, value: unknown): number {
    const ordinal = column.codes.length / 2;
    if (ordinal >> column.bits.length) {
      if (this.bits === 2 * WORD_BITS) return 0;
      column.bits.push(this.bits++);
    }
    const words = [0, 0];
    column.bits.forEach(
      (bit, i) => (words[+(bit >= WORD_BITS)]! |= ((ordinal >> i) & 1) << (bit % WORD_BITS)),
    );
    return column.add(value, words[0]!, words[1]!);
  }
}
