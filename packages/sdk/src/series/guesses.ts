/** Cells for each value, so that few values share one. */
const SPREAD = 16;
/** With more values than this, some clashes are sure, and a search is worth it only when the cells grow. */
const FEW_VALUES = 128;
const PATTERNS_AT_ONCE = 8;
/** How often a clash among a few values leads to a search for a better pattern. */
const MAX_SEARCHES = 8;
const MAX_READS = 3;
/** What a value that shares its cell costs, as a number of characters that could be read in that time. */
const READS_PER_CLASH = 16;
/** A gain of less than this is not worth looking for. */
const GOOD_ENOUGH = 0.4;

/** Added to a guess whose cell other values have too. A wrong guess without it shows that a value is new. */
export const SHARED = 0x8000;

/**
 * Guesses a value's ordinal from its length and as few of its characters as tell the values apart. That is quicker
 * than a `Map` look-up (benchmark: "1,000 sets", "HTTP histogram" and "1,000 values"), and spares a newly built string
 * from being hashed. A guess may be any ordinal at all, so the caller must compare the values.
 */
export class Guesses {
  private cells = new Uint16Array(1);
  private shift = 31;
  /** Each seven of its bits choose a character, as a share of the length. */
  private pattern = 1;
  private reads = 0;
  #patternsTried = 0;
  #searches = 0;

  ofText(text: string): number {
    return this.cells[this.cellOfText(text)]!;
  }

  ofNumber(value: number): number {
    return this.cells[this.cellOfNumber(value)]!;
  }

  /** Written out, since a loop or a call around so little takes twice as long. */
  private cellOfText(text: string): number {
    const { length } = text;
    const { pattern, reads } = this;
    let hash = length;
    if (reads > 0 && length > 0) {
      hash = (hash << 7) ^ text.charCodeAt(Math.imul(length, pattern & 127) >>> 7);
      if (reads > 1) hash = (hash << 7) ^ text.charCodeAt(Math.imul(length, (pattern >> 7) & 127) >>> 7);
      if (reads > 2) hash = (hash << 7) ^ text.charCodeAt(Math.imul(length, (pattern >> 14) & 127) >>> 7);
    }
    return Math.imul(hash, pattern) >>> this.shift;
  }

  private cellOfNumber(value: number): number {
    return Math.imul(value, this.pattern) >>> this.shift;
  }

  /** Takes in the last of `values`, which are by ordinal. */
  add(values: readonly unknown[]): void {
    const ordinal = values.length - 1;
    if (ordinal * SPREAD > this.cells.length) {
      this.cells = new Uint16Array(Math.max(2 * this.cells.length, 4 * SPREAD));
      this.shift = Math.clz32(this.cells.length - 1);
      this.#search(values);
    } else if (
      !this.#place(values[ordinal], ordinal) &&
      ordinal <= FEW_VALUES &&
      this.#searches++ < MAX_SEARCHES
    ) {
      this.#search(values);
    }
  }

  /** Returns false if another value has the cell. The later one is then only slower. */
  #place(value: unknown, ordinal: number): boolean {
    if (typeof value !== 'string' && typeof value !== 'number') return true;
    const cell = typeof value === 'string' ? this.cellOfText(value) : this.cellOfNumber(value);
    const isFree = this.cells[cell] === 0;
    this.cells[cell] = isFree ? ordinal : this.cells[cell]! | SHARED;
    return isFree;
  }

  /** Places every value anew, and returns the number of clashes. */
  #apply(pattern: number, reads: number, values: readonly unknown[]): number {
    this.pattern = pattern;
    this.reads = reads;
    this.cells.fill(0);
    return values.filter((value, ordinal) => !this.#place(value, ordinal)).length;
  }

  /** Looks for the quickest way, counting a look-up's time in characters read. */
  #search(values: readonly unknown[]): void {
    const tried = (pattern: number, reads: number) => {
      const cost = reads + (READS_PER_CLASH * this.#apply(pattern, reads, values)) / values.length;
      return { pattern, reads, cost };
    };
    let best = tried(this.pattern, this.reads);
    // More values seldom need fewer characters, and trying costs more with each.
    for (let reads = values.length > 2 * SPREAD ? this.reads : 0; reads <= MAX_READS; reads++) {
      for (let tries = 0; tries < PATTERNS_AT_ONCE && reads + GOOD_ENOUGH < best.cost; tries++) {
        const other = tried(this.#patternFor(reads, values), reads);
        if (other.cost < best.cost) best = other;
      }
    }
    this.#apply(best.pattern, best.reads, values);
  }

  /** A pattern by chance. Names and numbers mostly differ at their ends, so every other one reads the last few. */
  #patternFor(reads: number, values: readonly unknown[]): number {
    let pattern = Math.imul(++this.#patternsTried, 0x9e3779b1) >> 2;
    const last = values.at(-1);
    if (this.#patternsTried % 2 === 0 || typeof last !== 'string') return pattern | 1;
    for (let back = 0; back < reads; back++)
      pattern = (pattern << 7) | Math.max(Math.floor(128 * (1 - (back + 0.5) / last.length)), 0);
    return (pattern & 0x3fffffff) | 1;
  }
}
