import { detach } from '../attributes/values.js';

const MAX_ARRAY_LENGTH = 16;
const END = Symbol();

type ArrayTrie = Map<unknown, ArrayTrie | number>;

/** Where a string is guessed to be, from a few of its characters. */
function guess(text: string): number {
  const { length } = text;
  if (length < 2) return length && text.charCodeAt(0) & 255;
  return (
    (text.charCodeAt(length - 1) +
      text.charCodeAt(length - 2) * 10 +
      text.charCodeAt((length - 1) >> 1) * 37 +
      length * 101) &
    255
  );
}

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
  /** Ordinals whose value is no string hold an empty one, so that comparisons see only strings. */
  private readonly strings: string[] = [''];
  private readonly ordinals = new Map<unknown, number>();
  private arrays: ArrayTrie | undefined = undefined;
  /** Set while the column has one value, and it is a string. */
  private only: string | undefined = undefined;
  /** Ordinals by `guess`, while the column has several values but not many. */
  private guesses: Uint8Array | undefined = undefined;

  constructor(key: string, ignored: boolean) {
    this.key = key;
    this.ignored = ignored;
  }

  /** The value's ordinal, or 0. */
  find(value: unknown): number {
    if (typeof value === 'string') {
      // Both shortcuts end in a full comparison, and save a Map look-up (benchmark: "one set" and
      // "1,000 sets"). The second also spares a newly built string from being hashed.
      const { only, guesses } = this;
      if (only !== undefined) return value === only ? 1 : 0;
      if (guesses !== undefined) {
        const ordinal = guesses[guess(value)]!;
        if (ordinal !== 0 && value === this.strings[ordinal]) return ordinal;
      }
    }
    return this.ordinals.get(value) ?? this.findArray(value);
  }

  private findArray(value: unknown): number {
    if (!Array.isArray(value)) return 0;
    let node = this.arrays;
    for (let i = 0; node && i < value.length; i++)
      node = value[i] === END ? undefined : (node.get(value[i] ?? null) as ArrayTrie | undefined);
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
    if (ordinal > 255) {
      this.guesses = undefined;
    } else {
      this.strings.push(typeof value === 'string' ? value : '');
      if (ordinal > 1) this.guesses ??= new Uint8Array(256);
      for (const known of [1, ordinal])
        if (this.guesses && this.strings[known]) this.guesses[guess(this.strings[known])] = known;
    }
    return ordinal;
  }
}
