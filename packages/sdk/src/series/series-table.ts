import { AttributeMap } from '../attributes/attribute-map.js';
import { type Entry, isTooLarge, OVERFLOW_ENTRIES } from '../attributes/entries.js';
import type { AttributeSet } from '../data.js';
import type { Warn } from '../diagnostics.js';
import { nameWidestAttribute } from './widest-attribute.js';

/** The slot of no series. Nothing is ever written there, so a measurement that is sent to it misses. */
export const NO_SLOT = 0;
/** After the slot of the empty set. These two series always exist, outside the limit. */
export const OVERFLOW = 2;

/** Fills `NO_SLOT`. No measurement matches it, since an empty key is left out. */
const NO_SET: readonly Entry[] = [{ key: '', value: null, hash: 0, size: 0 }];
/** So that a table with a small limit is not swept again and again. */
const SPARE_SLOTS = 64;

/**
 * The canonical table of one stream. Identity, the limit, overflow and eviction live here alone.
 * A series counts against the limit while it has a claim: by values that are yet to be collected, or by a handle.
 */
export class SeriesTable {
  /** Told of the series that were evicted, before their slots are reused. */
  readonly onEviction = new Set<(slots: readonly number[]) => void>();
  /** How many series were ever added. */
  additions = 0;

  readonly #series = new AttributeMap();
  readonly #claims: number[] = [];
  readonly #limit: number;
  readonly #warn: Warn;
  #claimed = 0;

  constructor(limit: number, warn: Warn) {
    this.#limit = limit;
    this.#warn = warn;
    for (const entries of [NO_SET, [], OVERFLOW_ENTRIES]) this.#claims[this.#series.add(entries)] = 0;
  }

  /** By slot. A free slot holds `undefined`. */
  get sets(): readonly (AttributeSet | undefined)[] {
    return this.#series.sets;
  }

  /** The slots of the series that exist. */
  get slots(): number[] {
    return [...this.sets.keys()].filter((slot) => slot !== NO_SLOT && this.sets[slot]);
  }

  get size(): number {
    return this.#series.size;
  }

  /** How many more series can be claimed. */
  get room(): number {
    return this.#limit - this.#claimed;
  }

  claimsOn(slot: number): number {
    return this.#claims[slot]!;
  }

  /** The slot of an existing series, or `NO_SLOT`. */
  find(entries: readonly Entry[]): number {
    return isTooLarge(entries) ? NO_SLOT : Math.max(this.#series.find(entries), NO_SLOT);
  }

  /** The slot for a set, new if need be. It is certain only once it is claimed. */
  resolve(entries: readonly Entry[]): number {
    if (isTooLarge(entries)) {
      this.#warn('attributes-too-large', explainSize);
      return OVERFLOW;
    }
    const found = this.#series.find(entries);
    if (found >= 0) return found;
    if (this.room <= 0) return this.#overflow();
    if (this.size >= 2 * this.#limit + SPARE_SLOTS) this.evictUnclaimed();
    const slot = this.#series.add(entries);
    this.#claims[slot] = 0;
    this.additions++;
    return slot;
  }

  /** Returns the slot that was claimed: an idle series may find its room taken. */
  claim(wanted: number): number {
    const needsRoom = wanted > OVERFLOW && this.#claims[wanted] === 0;
    const slot = needsRoom && this.room <= 0 ? this.#overflow() : wanted;
    this.#setClaims(slot, this.#claims[slot]! + 1);
    return slot;
  }

  release(slot: number): void {
    this.#setClaims(slot, this.#claims[slot]! - 1);
  }

  /** Frees the slots of series that have no values, whatever handles still claim them. */
  evict(candidates: readonly number[]): void {
    const slots = candidates.filter((slot) => slot > OVERFLOW);
    if (slots.length === 0) return;
    for (const slot of slots) {
      this.#setClaims(slot, 0);
      this.#series.delete(slot);
    }
    for (const listener of this.onEviction) listener(slots);
  }

  evictUnclaimed(): void {
    this.evict(this.slots.filter((slot) => this.#claims[slot] === 0));
  }

  #setClaims(slot: number, claims: number): void {
    if (slot > OVERFLOW) this.#claimed += Math.sign(claims) - Math.sign(this.#claims[slot]!);
    this.#claims[slot] = claims;
  }

  #overflow(): number {
    this.#warn('cardinality-limit', this.#explainLimit);
    return OVERFLOW;
  }

  readonly #explainLimit = () =>
    `more than ${this.#limit} attribute sets; the rest are counted under otel.metric.overflow. ${nameWidestAttribute(this.sets.filter((_, slot) => slot > OVERFLOW && this.#claims[slot]))} Drop an attribute with a view, or raise aggregationCardinalityLimit.`;
}

function explainSize(): string {
  return 'a set of over 256 keys, 64 KiB or 16 levels is counted under otel.metric.overflow. Record smaller attributes.';
}
