import type { AttributeSet } from '../data.js';
import { type Entry, freeze } from './entries.js';
import { sameValue } from './values.js';

// Three words a row. Row n is both the head of bucket n and the link of slot n. Links are slot + 1.
const HEAD = 0;
const NEXT = 1;
const HASH = 2;
const ROW = 3;

/** A sum, so that the order of the entries is irrelevant and nothing is sorted to look a set up. */
function hashOf(entries: readonly Entry[]): number {
  let hash = 0;
  for (const entry of entries) hash = (hash + entry.hash) | 0;
  return hash;
}

function matches(set: AttributeSet, entries: readonly Entry[]): boolean {
  for (const { key, value } of entries)
    if (!Object.hasOwn(set, key) || !sameValue(set[key], value)) return false;
  return Object.keys(set).length === entries.length;
}

/**
 * Gives each distinct attribute set a small integer, its slot, and reuses the slots of deleted sets.
 * The hash only narrows the search: identity is decided by comparing the sets.
 * Owners keep their data in arrays by slot, so a series is no object (benchmark: "bytes per series").
 */
export class AttributeMap {
  /** By slot. A free slot holds `undefined`. */
  readonly sets: (AttributeSet | undefined)[] = [];
  readonly #free: number[] = [];
  #rows = new Int32Array(4 * ROW);

  get size(): number {
    return this.sets.length - this.#free.length;
  }

  /** The set's slot, or -1. */
  find(entries: readonly Entry[]): number {
    const hash = hashOf(entries);
    const rows = this.#rows;
    for (let slot = rows[this.#head(hash)]! - 1; slot >= 0; slot = rows[slot * ROW + NEXT]! - 1) {
      if (rows[slot * ROW + HASH] === hash && matches(this.sets[slot]!, entries)) return slot;
    }
    return -1;
  }

  /** Adds a set that `find` did not find. */
  add(entries: readonly Entry[]): number {
    const slot = this.#free.pop() ?? this.sets.length;
    if (slot * ROW === this.#rows.length) {
      const old = this.#rows;
      this.#rows = new Int32Array(old.length * 2);
      for (let other = 0; other < slot; other++) this.#link(other, old[other * ROW + HASH]!);
    }
    this.sets[slot] = freeze(entries);
    this.#link(slot, hashOf(entries));
    return slot;
  }

  delete(slot: number): void {
    const rows = this.#rows;
    let link = this.#head(rows[slot * ROW + HASH]!);
    while (rows[link] !== slot + 1) link = (rows[link]! - 1) * ROW + NEXT;
    rows[link] = rows[slot * ROW + NEXT]!;
    this.sets[slot] = undefined;
    this.#free.push(slot);
  }

  #head(hash: number): number {
    return (hash & (this.#rows.length / ROW - 1)) * ROW + HEAD;
  }

  #link(slot: number, hash: number): void {
    const head = this.#head(hash);
    this.#rows[slot * ROW + NEXT] = this.#rows[head]!;
    this.#rows[slot * ROW + HASH] = hash;
    this.#rows[head] = slot + 1;
  }
}
