import { OVERFLOW_ENTRIES } from '../attributes/entries.js';
import { growthOf } from '../points/reset.js';
import { type Observation, type ObservationRules, Observations } from './observations.js';

export interface Change extends Observation {
  readonly change: number;
}

/**
 * Turns observed totals into changes. It works on the sets as observed, before views and the limit, so a
 * set that vanishes or moves to overflow is not mistaken for a change. A set that is missed for a while
 * keeps its baseline until the room is needed.
 */
export class Baselines {
  readonly #isMonotonic: boolean;
  #previous: Observations;
  /** The last values of the sets that `#previous` lacks, the most recent first. */
  #missed: Observations;

  constructor(rules: ObservationRules, isMonotonic: boolean) {
    this.#isMonotonic = isMonotonic;
    this.#previous = new Observations(rules);
    this.#missed = new Observations(rules);
  }

  changes(observed: Observations): Change[] {
    if (observed.all.length === 0) return [];
    const isFolded = observed.isFolded || this.#previous.isFolded;
    const comparable = (side: Observations) => (isFolded ? side.toFolded() : side);
    const now = comparable(observed);
    const previous = comparable(this.#previous);
    const missed = comparable(this.#missed);

    // While there is a pool, a set may move into it or out of it. Such sets are compared together with the pool.
    let pooled = now.pooled;
    let pooledBefore = previous.pooled ?? 0;
    const changes: Change[] = [];
    for (const { entries, value } of now.distinct) {
      const before = previous.get(entries) ?? missed.get(entries);
      if (before === undefined && previous.pooled !== undefined) pooled = (pooled ?? 0) + value;
      else changes.push({ entries, value, change: this.#change(before ?? 0, value, isFolded) });
    }
    const isAbsent = ({ entries }: Observation) => now.get(entries) === undefined;
    const absent = previous.distinct.filter(isAbsent);
    if (now.pooled !== undefined) for (const { value } of absent) pooledBefore += value;
    if (pooled !== undefined)
      changes.push({
        entries: OVERFLOW_ENTRIES,
        value: pooled,
        change: this.#change(pooledBefore, pooled, true),
      });

    const stillMissed = now.pooled === undefined ? [...absent, ...missed.distinct.filter(isAbsent)] : [];
    this.#missed = new Observations(now.rules);
    for (const { entries, value } of stillMissed.slice(0, now.rules.capacity - 1))
      this.#missed.put(entries, value);
    this.#previous = observed;
    return changes;
  }

  /** A total of several sets also falls when one of them goes. As a reset, that would count the others again. */
  #change(before: number, after: number, isOfSeveralSets: boolean): number {
    if (!this.#isMonotonic) return after - before;
    return isOfSeveralSets ? Math.max(after - before, 0) : growthOf(before, after);
  }
}
