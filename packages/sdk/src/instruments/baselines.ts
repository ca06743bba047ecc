import { AttributeMap } from '../attributes/attribute-map.js';
import { OVERFLOW_ENTRIES } from '../series/series-table.js';
import type { Observation } from './observations.js';

/**
 * Turns observed totals into changes. It works on the sets as observed, before views and the limit, so a
 * set that vanishes or moves to overflow is not mistaken for a change. A set that is missed for a while
 * keeps its baseline until the room is needed.
 */
export class Baselines {
  readonly #sets = new AttributeMap();
  readonly #values: number[] = [];
  readonly #capacity: number;
  readonly #monotonic: boolean;
  /** The total of the sets that had no room last time. */
  #pooled: number | undefined;

  constructor(capacity: number, monotonic: boolean) {
    this.#capacity = capacity;
    this.#monotonic = monotonic;
  }

  changes(observations: readonly Observation[]): Observation[] {
    const sets = this.#sets;
    const slots = observations.map(({ entries }) => sets.find(entries));
    if (sets.size + slots.filter((slot) => slot < 0).length > this.#capacity) {
      const present = new Set(slots);
      sets.sets.forEach((set, slot) => set && !present.has(slot) && sets.delete(slot));
    }

    const changes: Observation[] = [];
    let pooled: number | undefined;
    let unseated: number | undefined;
    observations.forEach(({ entries, value }, i) => {
      const known = slots[i]! >= 0;
      const slot = known || sets.size >= this.#capacity ? slots[i]! : sets.add(entries);
      const before = known ? this.#values[slot]! : 0;
      if (slot < 0) unseated = (unseated ?? 0) + value;
      else this.#values[slot] = value;
      // While there is a pool, an unknown set may have been counted in it.
      if (slot < 0 || (!known && this.#pooled !== undefined)) pooled = (pooled ?? 0) + value;
      // A counter that fell was reset, and has counted `value` since.
      else changes.push({ entries, value: this.#monotonic && value < before ? value : value - before });
    });
    if (pooled !== undefined) {
      const change = pooled - (this.#pooled ?? 0);
      changes.push({ entries: OVERFLOW_ENTRIES, value: this.#monotonic ? Math.max(change, 0) : change });
    }
    if (observations.length > 0) this.#pooled = unseated;
    return changes;
  }
}
