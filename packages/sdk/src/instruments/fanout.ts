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

class ToSums implements Fanout {
  private readonly sums: readonly Sum[];

  constructor(sums: readonly Sum[]) {
    this.sums = sums;
  }

  write(slots: Int32Array, row: number, value: number): number {
    const { sums } = this;
    let written = 0;
    while (written < sums.length && sums[written]!.tryRecord(slots[row + written]!, 0, value)) written++;
    return written;
  }
}

/**
 * The histograms have the same bounds, so the bucket is found once. The first two have fields of their own, which V8 folds
 * into a caller's loop, as it does not an array.
 */
export class ToHistograms implements Fanout {
  private readonly first: ExplicitHistogram;
  private readonly second: ExplicitHistogram | undefined;
  private readonly rest: readonly ExplicitHistogram[] | undefined;

  constructor([first, second, ...rest]: readonly ExplicitHistogram[]) {
    this.first = first!;
    this.second = second;
    this.rest = rest.length > 0 ? rest : undefined;
  }

  write(slots: Int32Array, row: number, value: number): number {
    const { first, second } = this;
    const bucket = first.bucketOf(value);
    if (!first.tryRecord(slots[row]!, bucket, value)) return 0;
    if (second === undefined || !second.tryRecord(slots[row + 1]!, bucket, value)) return 1;
    return this.rest === undefined ? 2 : this.writeRest(this.rest, slots, row, bucket, value);
  }

  private writeRest(
    rest: readonly ExplicitHistogram[],
    slots: Int32Array,
    row: number,
    bucket: number,
    value: number,
  ): number {
    let written = 2;
    while (rest[written - 2]?.tryRecord(slots[row + written]!, bucket, value)) written++;
    return written;
  }
}

class ToAny implements Fanout {
  private readonly aggregators: readonly Aggregator[];

  constructor(aggregators: readonly Aggregator[]) {
    this.aggregators = aggregators;
  }

  write(slots: Int32Array, row: number, value: number): number {
    const { aggregators } = this;
    for (let i = 0; i < aggregators.length; i++) {
      const aggregator = aggregators[i]!;
      if (!aggregator.tryRecord(slots[row + i]!, aggregator.bucketOf(value), value)) return i;
    }
    return aggregators.length;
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
