import { detach } from '../attributes/values.js';

const MAX_ARRAY_LENGTH = 16;
const END = Symbol();

/** Guesses are bytes, so a column with more values than this does without them. */
const MAX_GUESSED = 255;
const GUESS_CELLS = 1024;
/** Tried in turn when two values share a guess, up to this many for each column. */
const MAX_PATTERNS = 48;

type ArrayTrie = Map<unknown, ArrayTrie | number>;

/** Where a string is guessed to be. It reads two characters: each low byte of `pattern` is a share of the length. */
function guessText(text: string, pattern: number): number {
  const { length } = text;
  if (length === 0) return 0;
  const first = text.charCodeAt(Math.imul(length, pattern & 255) >>> 8);
  const second = text.charCodeAt(Math.imul(length, (pattern >> 8) & 255) >>> 8);
  return Math.imul((length << 16) ^ (first << 8) ^ second, pattern) >>> 22;
}

const guessNumber = (value: number, pattern: number) => Math.imul(value * 16, pattern) >>> 22;

const patternAt = (attempt: number) => (Math.imul(attempt + 1, 0x9e3779b1) >> 2) | 1;

const isPrimitive = (value: unknown) => typeof value !== 'object' || value === null;

export function isIndexable(value: unknown): boolean {
  return (
    isPrimitive(value) ||
    (Array.isArray(value) && value.length <= MAX_ARRAY_LENGTH && value.every(isPrimitive))
  );
}

/** The values seen under one attribute key, numbered from 1. */
export class Column {
  readonly key: string;
  /** True if every view drops this key. Its values are then never looked at. */
  readonly ignored: boolean;
  /** The column that came after this one in the last call. */
  next: Column = this;
  /** For each ordinal, its two words of a set's code. */
  readonly codes: number[] = [0, 0];
  /** The bits of a code that this column owns, lowest first. */
  readonly bits: number[] = [];
  /** While the column has one value and it is a string: that, and its two words (benchmark: "past the limit"). */
  only: string | undefined = undefined;
  onlyLow = 0;
  onlyHigh = 0;
  private readonly ordinals = new Map<unknown, number>();
  private arrays: ArrayTrie | undefined = undefined;
  /** Ordinals by guess, while the column has several values but not many. */
  private guesses: Uint8Array | undefined = undefined;
  private pattern = patternAt(0);
  private patternsTried = 1;
  // By ordinal. Each holds a blank for values of other types, so that a comparison sees one type.
  private readonly strings: string[] = [''];
  private readonly numbers: number[] = [NaN];

  constructor(key: string, ignored: boolean) {
    this.key = key;
    this.ignored = ignored;
  }

  /**
   * The value's ordinal, or 0. A guess ends in a full comparison, and saves a Map look-up (benchmark:
   * "1,000 sets" and "number values"). It also spares a newly built string from being hashed.
   */
  find(value: unknown): number {
    const { guesses } = this;
    if (guesses !== undefined) {
      if (typeof value === 'string') {
        const ordinal = guesses[guessText(value, this.pattern)]!;
        if (ordinal !== 0 && value === this.strings[ordinal]) return ordinal;
      } else if (typeof value === 'number') {
        const ordinal = guesses[guessNumber(value, this.pattern)]!;
        if (value === this.numbers[ordinal]) return ordinal;
      }
    }
    return Array.isArray(value) ? this.findArray(value) : (this.ordinals.get(value) ?? 0);
  }

  private findArray(items: readonly unknown[]): number {
    let node = this.arrays;
    for (let i = 0; node && i < items.length; i++) node = node.get(items[i] ?? null) as ArrayTrie | undefined;
    return (node?.get(END) as number | undefined) ?? 0;
  }

  /** Numbers an indexable value that `find` did not find. */
  add(given: unknown, low: number, high: number): number {
    const own = (value: unknown) => (typeof value === 'string' ? detach(value) : value);
    const value = own(given);
    const ordinal = this.codes.push(low, high) / 2 - 1;
    if (Array.isArray(value)) {
      let node: ArrayTrie = (this.arrays ??= new Map());
      for (const item of value) {
        if (!node.has(item)) node.set(own(item), new Map());
        node = node.get(item) as ArrayTrie;
      }
      node.set(END, ordinal);
    } else {
      this.ordinals.set(value, ordinal);
    }
    this.only = ordinal === 1 && typeof value === 'string' ? value : undefined;
    this.onlyLow = low;
    this.onlyHigh = high;
    if (ordinal > MAX_GUESSED) {
      this.guesses = undefined;
      return ordinal;
    }
    this.strings.push(typeof value === 'string' ? value : '');
    this.numbers.push(typeof value === 'number' ? value : NaN);
    if (ordinal > 1 && !(this.guesses && this.guess(ordinal))) this.choosePattern();
    return ordinal;
  }

  /** Returns false if another value had the same guess. */
  private guess(ordinal: number): boolean {
    const text = this.strings[ordinal]!;
    const number = this.numbers[ordinal]!;
    if (!text && Number.isNaN(number)) return true;
    const cell = text ? guessText(text, this.pattern) : guessNumber(number, this.pattern);
    return (this.guesses![cell] ||= ordinal) === ordinal;
  }

  /** Looks for characters that tell the values apart. A value that shares its guess is only slower. */
  private choosePattern(): void {
    const clashesWith = (pattern: number) => {
      this.pattern = pattern;
      this.guesses = this.guesses?.fill(0) ?? new Uint8Array(GUESS_CELLS);
      return this.strings.filter((_, ordinal) => !this.guess(ordinal)).length;
    };
    if (this.patternsTried >= MAX_PATTERNS) return;
    let best = this.pattern;
    let fewest = clashesWith(best);
    for (let tries = 0; tries < 8 && fewest > 0; tries++) {
      const pattern = patternAt(this.patternsTried++);
      const clashes = clashesWith(pattern);
      if (clashes < fewest) [best, fewest] = [pattern, clashes];
    }
    if (this.pattern !== best) clashesWith(best);
  }
}
