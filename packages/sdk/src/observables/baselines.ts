import { OVERFLOW_ENTRIES } from '../attributes/entries.js';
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
  #missed: Observations;

  constructor(rules: ObservationRules, isMonotonic: boolean) {
    this.#isMonotonic = isMonotonic;
    this.#previous = new Observations(rules);
    this.#missed = new Observations(rules);
  }

  changes(now: Observations): Change[] {
    if (now.all.length === 0) return [];
    const previous = this.#previous;
    if (now.isFolded || previous.isFolded) for (const side of [now, previous, this.#missed]) side.fold();

    // While there is a pool, a set may move into it or out of it. Such sets are compared together with it.
    let pooled = now.pooled;
    let pooledBefore = previous.pooled ?? 0;
    const changes: Change[] = [];
    for (const { entries, value } of now.distinct) {
      const before = previous.get(entries) ?? this.#missed.get(entries);
      if (before === undefined && previous.pooled !== undefined) pooled = (pooled ?? 0) + value;
      else changes.push({ entries, value, change: this.#change(before ?? 0, value) });
    }
    const isAbsent = ({ entries }: Observation) => now.get(entries) === undefined;
    const absent = previous.distinct.filter(isAbsent);
    if (now.pooled !== undefined) for (const { value } of absent) pooledBefore += value;
    if (pooled !== undefined) {
      const change = this.#isMonotonic ? Math.max(pooled - pooledBefore, 0) : pooled - pooledBefore;
      changes.push({ entries: OVERFLOW_ENTRIES, value: pooled, change });
    }

    const missed = now.pooled === undefined ? [...absent, ...this.#missed.distinct.filter(isAbsent)] : [];
    this.#missed = new Observations(now.rules);
    for (const { entries, value } of missed.slice(0, now.rules.capacity - 1))
      this.#missed.put(entries, value);
    this.#previous = now;
    return changes;
  }

  /** A counter that fell was reset, and has counted `value` since. */
  #change(before: number, value: number): number {
    return this.#isMonotonic && value < before ? value : value - before;
  }
}
