/** Cells for each value, so that few values share one. */
const SPREAD = 16;
/** Two characters tell a few strings apart. With more values than this, the last two are read as well. */
const FEW_VALUES = 128;
const PATTERNS_AT_ONCE = 8;
/** How often a clash among a few values leads to a search for a better pattern. */
const MAX_SEARCHES = 8;

/**
 * Guesses a value's ordinal from a few of its characters, which is quicker than a `Map` look-up (benchmark:
 * "1,000 sets", "1,000 values" and "number values"), and spares a newly built string from being hashed.
 * A guess may be any ordinal at all, so the caller must compare the values.
 */
export class Guesses {
  private cells = new Uint16Array(1);
  private shift = 31;
  /** Its two low bytes choose the characters, each as a share of the length. */
  private pattern = 1;
  private readsEnd = false;
  private patternsTried = 0;
  private searches = 0;

  ofText(text: string): number {
    return this.cells[this.cellOfText(text)]!;
  }

  ofNumber(value: number): number {
    return this.cells[this.cellOfNumber(value)]!;
  }

  private cellOfText(text: string): number {
    const { length } = text;
    const { pattern } = this;
    if (length < 2) return length === 0 ? 0 : this.cellOfNumber(text.charCodeAt(0));
    const first = text.charCodeAt(Math.imul(length, pattern & 255) >>> 8);
    const second = text.charCodeAt(Math.imul(length, (pattern >> 8) & 255) >>> 8);
    let hash = (length << 16) ^ (first << 8) ^ second;
    if (this.readsEnd === true)
      hash = Math.imul(hash, 0x9e3779b1) ^ (text.charCodeAt(length - 2) << 8) ^ text.charCodeAt(length - 1);
    return Math.imul(hash, pattern) >>> this.shift;
  }

  private cellOfNumber(value: number): number {
    return Math.imul(value * 16, this.pattern) >>> this.shift;
  }

  /** Takes in the last of `values`, which are by ordinal. */
  add(values: readonly unknown[]): void {
    const ordinal = values.length - 1;
    if (ordinal * SPREAD > this.cells.length) {
      this.cells = new Uint16Array(Math.max(2 * this.cells.length, 4 * SPREAD));
      this.shift = Math.clz32(this.cells.length - 1);
      this.readsEnd = ordinal > FEW_VALUES;
      this.choosePattern(values);
    } else if (!this.place(values[ordinal], ordinal) && !this.readsEnd && this.searches++ < MAX_SEARCHES) {
      this.choosePattern(values);
    }
  }

  /** Returns false if another value has the cell. The later one is then only slower. */
  private place(value: unknown, ordinal: number): boolean {
    if (typeof value !== 'string' && typeof value !== 'number') return true;
    const cell = typeof value === 'string' ? this.cellOfText(value) : this.cellOfNumber(value);
    this.cells[cell] ||= ordinal;
    return this.cells[cell] === ordinal;
  }

  /** Places every value anew, and returns the number of clashes. */
  private apply(pattern: number, values: readonly unknown[]): number {
    this.pattern = pattern;
    this.cells.fill(0);
    return values.filter((value, ordinal) => !this.place(value, ordinal)).length;
  }

  private choosePattern(values: readonly unknown[]): void {
    let best = this.pattern;
    let fewest = this.apply(best, values);
    for (let tries = 0; tries < PATTERNS_AT_ONCE && fewest > 0; tries++) {
      const pattern = (Math.imul(++this.patternsTried, 0x9e3779b1) >> 2) | 1;
      const clashes = this.apply(pattern, values);
      if (clashes < fewest) [best, fewest] = [pattern, clashes];
    }
    if (this.pattern !== best) this.apply(best, values);
  }
}
