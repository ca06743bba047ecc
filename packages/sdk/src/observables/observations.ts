import { AttributeMap } from '../attributes/attribute-map.js';
import { type Entry, isTooLarge, type KeyTest, OVERFLOW_ENTRIES } from '../attributes/entries.js';

export interface Observation {
  readonly entries: readonly Entry[];
  readonly value: number;
}

/** How an instrument's observations are kept. */
export interface ObservationRules {
  /** How many sets are told apart before the views apply. A view may fold very many into few. */
  readonly capacity: number;
  /** The keys that some view keeps. Undefined for all. */
  readonly keeps: KeyTest | undefined;
  /** False for gauges, whose values do not add up. */
  readonly adds: boolean;
}

/**
 * A value for each attribute set, in the order first observed. When the sets outgrow the capacity, they are all
 * folded by the keys that the views keep, and what still has no room is pooled as overflow. Totals stay exact.
 */
export class Observations {
  readonly rules: ObservationRules;
  isFolded = false;
  /** The total of the sets that had no room, if there were any. */
  pooled: number | undefined = undefined;
  #sets = new AttributeMap();
  #observed: Observation[] = [];

  constructor(rules: ObservationRules) {
    this.rules = rules;
  }

  /** The observations that are not pooled. */
  get distinct(): readonly Observation[] {
    return this.#observed;
  }

  get all(): readonly Observation[] {
    if (this.pooled === undefined) return this.#observed;
    return [...this.#observed, { entries: OVERFLOW_ENTRIES, value: this.pooled }];
  }

  get(entries: readonly Entry[]): number | undefined {
    return this.#observed[this.#sets.find(entries)]?.value;
  }

  /** The last value for a set wins, unless `adds`, or the set stands for several since it was folded. */
  put(given: readonly Entry[], value: number, adds = false): void {
    const { capacity, keeps } = this.rules;
    if (this.#sets.size >= capacity || isTooLarge(given)) this.#fold();
    const entries = this.isFolded ? given.filter(({ key }) => keeps!(key)) : given;
    if (isTooLarge(entries)) return this.#pool(value);
    const slot = this.#sets.find(entries);
    if (slot >= 0) {
      const earlier = this.#observed[slot]!.value;
      this.#observed[slot] = {
        entries,
        value: adds || this.isFolded ? this.#combine(earlier, value) : value,
      };
    } else if (this.#sets.size < capacity) {
      this.#observed[this.#sets.add(entries)] = { entries, value };
    } else {
      this.#pool(value);
    }
  }

  /** Takes in a later callback's observations. */
  putAll(later: Observations): void {
    if (later.isFolded) this.#fold();
    for (const { entries, value } of later.distinct) this.put(entries, value);
    if (later.pooled !== undefined) this.#pool(later.pooled);
  }

  /** A folded copy, to compare with observations that had to be folded. */
  toFolded(): Observations {
    const copy = new Observations(this.rules);
    copy.#fold();
    copy.putAll(this);
    return copy;
  }

  /** Merges the sets that differ only in keys that no view keeps. */
  #fold(): void {
    if (this.isFolded || !this.rules.keeps) return;
    const observed = this.#observed;
    this.isFolded = true;
    this.#sets = new AttributeMap();
    this.#observed = [];
    for (const { entries, value } of observed) this.put(entries, value);
  }

  #pool(value: number): void {
    this.pooled = this.#combine(this.pooled ?? 0, value);
  }

  #combine(earlier: number, later: number): number {
    return this.rules.adds ? earlier + later : later;
  }
}
