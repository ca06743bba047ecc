import { AttributeMap } from '../attributes/attribute-map.js';
import { type Entry, isTooLarge, type KeyTest } from '../attributes/entries.js';
import { OVERFLOW_ENTRIES } from '../series/series-table.js';

export interface Observation {
  readonly entries: readonly Entry[];
  value: number;
}

/** Stands for one run of a callback. What a run observed counts only once it has succeeded. */
export interface Run {
  succeeded: boolean;
}

const SUCCEEDED: Run = { succeeded: true };

/** What one instrument observed in one collection, by the sets that the callbacks gave. */
export class Observations {
  readonly #sets = new AttributeMap();
  readonly #observed: (Observation & { run: Run })[] = [];
  readonly #capacity: number;
  readonly #keeps: KeyTest;
  readonly #adds: boolean;

  /**
   * Sets are told apart up to `capacity`. Further ones are combined by the keys that the views keep, and
   * when those are as many again, as overflow. `adds` is false for gauges, whose values do not add up.
   */
  constructor(capacity: number, keeps: KeyTest, adds: boolean) {
    this.#capacity = capacity;
    this.#keeps = keeps;
    this.#adds = adds;
  }

  /** The last value for a set wins, unless `combine` asks for a sum. */
  put(given: readonly Entry[], value: number, run: Run, combine = false): void {
    const sets = this.#sets;
    let entries = given;
    let slot = isTooLarge(entries) ? -1 : sets.find(entries);
    if (slot < 0 && (sets.size >= this.#capacity || isTooLarge(entries))) {
      entries = entries.filter(({ key }) => this.#keeps(key));
      if (isTooLarge(entries) || (sets.size >= 2 * this.#capacity && sets.find(entries) < 0))
        entries = OVERFLOW_ENTRIES;
      slot = sets.find(entries);
      combine = true;
    }
    const earlier = this.#observed[slot];
    const total =
      earlier && combine && this.#adds && (earlier.run === run || earlier.run.succeeded)
        ? earlier.value + value
        : value;
    this.#observed[slot < 0 ? sets.add(entries) : slot] = { entries, value: total, run };
  }

  /** Takes in a value from elsewhere, which adds to any that the set has. */
  add(entries: readonly Entry[], value: number): void {
    this.put(entries, value, SUCCEEDED, true);
  }

  /** In the order first observed. */
  list(): Observation[] {
    return this.#observed.filter(({ run }) => run.succeeded);
  }
}
