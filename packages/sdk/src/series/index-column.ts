import * as platform from '#platform';
import { intern } from '../attributes/values.js';
import type { Guesses } from './guesses.js';

const MAX_ARRAY_LENGTH = 16;
/** A column with more values uses the `Map` alone. */
const MAX_GUESSED = 4096;
const END = Symbol();

type ArrayTrie = Map<unknown, ArrayTrie | number>;

const isPrimitive = (value: unknown) => typeof value !== 'object' || value === null;
const ownCopy = (value: unknown) => (typeof value === 'string' ? intern(value) : value);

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
  /** The lowest of `bits`, while they are adjacent and in the low word. It spares reading `codes` (benchmark: "1,000 values"). */
  shift = -1;
  /** The column's string and its two words of a code, while it has no other value (benchmark: "past the limit"). */
  only: string | undefined = undefined;
  onlyLow = 0;
  onlyHigh = 0;
  private readonly ordinals = new Map<unknown, number>();
  private arrays: ArrayTrie | undefined = undefined;
  guesses: Guesses | undefined = undefined;
  /** By ordinal, to check a guess against. */
  readonly values: unknown[] = [undefined];

  constructor(key: string, ignored: boolean) {
    this.key = key;
    this.ignored = ignored;
  }

  /** The value's ordinal, or 0. */
  find(value: unknown): number {
    return Array.isArray(value) ? this.findArray(value) : (this.ordinals.get(value) ?? 0);
  }

  private findArray(items: readonly unknown[]): number {
    let node = this.arrays;
    for (let i = 0; node && i < items.length; i++) node = node.get(items[i] ?? null) as ArrayTrie | undefined;
    return (node?.get(END) as number | undefined) ?? 0;
  }

  /** Numbers an indexable value that `find` did not find. */
  add(given: unknown, low: number, high: number): number {
    const value = ownCopy(given);
    const ordinal = this.codes.push(low, high) / 2 - 1;
    if (Array.isArray(value)) this.addArray(value, ordinal);
    else this.ordinals.set(value, ordinal);
    this.only = ordinal === 1 && typeof value === 'string' ? value : undefined;
    this.onlyLow = low;
    this.onlyHigh = high;
    if (ordinal > MAX_GUESSED) this.guesses = undefined;
    if (ordinal > MAX_GUESSED) return ordinal;
    this.values.push(isPrimitive(value) ? value : undefined);
    if (this.only === undefined && platform.Guesses)
      (this.guesses ??= new platform.Guesses()).add(this.values);
    return ordinal;
  }

  private addArray(items: readonly unknown[], ordinal: number): void {
    let node: ArrayTrie = (this.arrays ??= new Map());
    for (const item of items) {
      if (!node.has(item)) node.set(ownCopy(item), new Map());
      node = node.get(item) as ArrayTrie;
    }
    node.set(END, ordinal);
  }
}
