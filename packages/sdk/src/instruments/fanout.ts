import type { Aggregator } from '../aggregations/aggregator.js';
import { ExplicitHistogram } from '../aggregations/explicit-histogram.js';
import { Sum } from '../aggregations/sum.js';

/**
 * The hit path: writes a checked value to one of an instrument's streams after another, at the slots of a row.
 * Returns how many took it. The usual kinds have a class each, whose calls V8 can inline (benchmark: "two readers").
 */
export interface Fanout {
  write(slots: Int32Array, row: number, value: number): number;
}

/** A chain with a link for each stream. V8 folds fields into a caller's loop, as it does not an array (benchmark: "fractions"). */
class ToSums implements Fanout {
  private readonly first: Sum;
  private readonly rest: ToSums | undefined;

  /** An instrument without streams gets an empty sum, which takes no value. */
  constructor([first = new Sum(), ...rest]: readonly Sum[]) {
    this.first = first;
    this.rest = rest.length > 0 ? new ToSums(rest) : undefined;
  }

  write(slots: Int32Array, row: number, value: number): number {
    const { first, rest } = this;
    if (!first.tryRecord(slots[row]!, 0, value)) return 0;
    return rest === undefined ? 1 : 1 + rest.write(slots, row + 1, value);
  }
}

/**
 * The histograms have the same bounds, so the first two share one search for the bucket.
 */
export class ToHistograms implements Fanout {
  private readonly first: ExplicitHistogram;
  private readonly second: ExplicitHistogram | undefined;
  private readonly rest: ToAny | undefined;

  constructor([first, second, ...rest]: readonly ExplicitHistogram[]) {
    this.first = first!;
    this.second = second;
    this.rest = rest.length > 0 ? new ToAny(rest) : undefined;
  }

  write(slots: Int32Array, row: number, value: number): number {
    const { first, second } = this;
    const bucket = first.bucketOf(value);
    if (!first.tryRecord(slots[row]!, bucket, value)) return 0;
    if (second === undefined || !second.tryRecord(slots[row + 1]!, bucket, value)) return 1;
    return this.rest === undefined ? 2 : 2 + this.rest.write(slots, row + 2, value);
  }
}

/** The same chain as `ToSums`, for aggregators of any kind (benchmark: "exponential histogram, bound"). */
class ToAny implements Fanout {
  private readonly first: Aggregator;
  private readonly rest: ToAny | undefined;

  constructor([first, ...rest]: readonly Aggregator[]) {
    this.first = first!;
    this.rest = rest.length > 0 ? new ToAny(rest) : undefined;
  }

  write(slots: Int32Array, row: number, value: number): number {
    const { first, rest } = this;
    if (!first.tryRecord(slots[row]!, first.bucketOf(value), value)) return 0;
    return rest === undefined ? 1 : 1 + rest.write(slots, row + 1, value);
  }
}

export function fanoutTo(aggregators: readonly Aggregator[]): Fanout {
  if (aggregators.every((it) => it instanceof Sum)) return new ToSums(aggregators);
  const histograms = aggregators.filter((it) => it instanceof ExplicitHistogram);
  const isAlike =
    histograms.length === aggregators.length && new Set(histograms.map((it) => it.boundaries)).size === 1;
  return isAlike ? new ToHistograms(histograms) : new ToAny(aggregators);
}

/**
 * Keeps a function out of its callers' machine code, since no compiler inlines through a proxy. Misses are common
 * while a service warms up, and a hit path that took them in would be too large to be inlined itself (benchmark:
 * "sampled span").
 */
export function outOfLine<F extends (...args: never[]) => void>(miss: F): F {
  return new Proxy(miss, {});
}
