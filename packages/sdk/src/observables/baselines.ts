import { OVERFLOW_ENTRIES } from '../attributes/entries.js';
import { growthOf } from '../points/reset.js';
import { runWhole, stepCounter, type Steps } from '../steps.js';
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
    return runWhole(this.changesInSteps(observed));
  }

  *changesInSteps(observed: Observations): Steps<Change[]> {
    const isStepFull = stepCounter();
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
      if (isStepFull()) yield;
    }
    this.#missed = new Observations(now.rules);
    // A set that is absent has moved into the pool if there is one. Otherwise it keeps its baseline.
    const known = previous.distinct.concat(now.pooled === undefined ? missed.distinct : []);
    for (const { entries, value } of known) {
      if (isStepFull()) yield;
      if (now.get(entries) !== undefined) continue;
      if (now.pooled !== undefined) pooledBefore += value;
      else if (this.#missed.distinct.length < now.rules.capacity - 1) this.#missed.put(entries, value);
    }
    if (pooled !== undefined)
      changes.push({
        entries: OVERFLOW_ENTRIES,
        value: pooled,
        change: this.#change(pooledBefore, pooled, true),
      });
    this.#previous = observed;
    return changes;
  }

  /** A total of several sets also falls when one of them goes. As a reset, that would count the others again. */
  #change(before: number, after: number, isOfSeveralSets: boolean): number {
    if (!this.#isMonotonic) return after - before;
    return isOfSeveralSets ? Math.max(after - before, 0) : growthOf(before, after);
  }
}
