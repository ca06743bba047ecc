import type { ResolvedAggregation } from '../aggregations/aggregation.js';
import type { Exemplar } from '../data.js';

const MAX_EXPONENTIAL_EXEMPLARS = 20;

/**
 * One series' exemplars for one interval: one for each bucket, and for an exponential histogram as many more
 * as there is room for. It is shown only some calls, each with a weight for those that were passed over, so
 * that every measurement in a bucket has about the same chance.
 */
export class DefaultReservoir {
  readonly #buckets: ({ weight: number; readonly kept: Exemplar[] } | undefined)[] = [];
  #room: number;

  constructor(aggregation: ResolvedAggregation) {
    const isExponential = aggregation.type === 'exponential-histogram';
    this.#room = isExponential ? Math.min(MAX_EXPONENTIAL_EXEMPLARS, aggregation.maxSize) : 0;
  }

  /** Where `keep` is to put a measurement, or -1 if it is not wanted. Asking first spares making an exemplar. */
  placeFor(bucket: number, weight: number): number {
    const state = (this.#buckets[bucket] ??= { weight: 0, kept: [] });
    const { length } = state.kept;
    state.weight += weight;
    if (length === 0 && this.#room <= 0) this.#makeRoom();
    if (length === 0 || this.#room > 0) return length;
    const place = Math.floor((Math.random() * state.weight) / weight);
    return place < length ? place : -1;
  }

  keep(bucket: number, place: number, exemplar: Exemplar): void {
    const { kept } = this.#buckets[bucket]!;
    if (place === kept.length) this.#room--;
    kept[place] = exemplar;
  }

  collect(): Exemplar[] {
    return this.#buckets.flatMap((state) => state?.kept ?? []);
  }

  /** A bucket's first exemplar is worth more than another's second. */
  #makeRoom(): void {
    const crowded = this.#buckets.find((state) => state !== undefined && state.kept.length > 1);
    if (crowded?.kept.pop()) this.#room++;
  }
}
