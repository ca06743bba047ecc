import type { Series } from '../history/catalog.js';
import { increase, mainSample, type Period } from './amounts.js';

/**
 * The bucket that a quantile lies in. Nothing is interpolated, since the buckets do not say where in it the quantile is.
 * A summary gives the quantile itself, and both ends are then the same.
 */
export interface Quantile {
  readonly above: number;
  readonly atMost: number;
}

/** The quantile at each of `shares`, over all that these series of one metric recorded in `period`. */
export function quantiles(
  series: readonly Series[],
  period: Period,
  shares: readonly number[],
): (Quantile | undefined)[] {
  const active = series.filter((it) => countOf(it, period) > 0);
  if (active[0]?.metric.type !== 'histogram') {
    // The quantiles of several summaries cannot be combined.
    return shares.map((share) => (active.length === 1 ? ofSummary(active[0]!, share, period) : undefined));
  }
  const buckets = commonBuckets(active, period);
  const count = active.reduce((sum, it) => sum + countOf(it, period), 0);
  return shares.map((share) => {
    if (buckets.length === 0) return undefined;
    // Dividing gives exactly 0.95 for 95 of 100, where multiplying may not give exactly 95.
    const found = buckets.findIndex((bucket) => bucket.count / count >= share);
    const index = found === -1 ? buckets.length : found;
    return { above: buckets[index - 1]?.bound ?? -Infinity, atMost: buckets[index]?.bound ?? Infinity };
  });
}

function countOf(series: Series, period: Period): number {
  const sample = mainSample(series);
  return sample ? increase(sample, period) : 0;
}

function ofSummary({ samples }: Series, share: number, { to }: Period): Quantile | undefined {
  const sample = samples.get(share);
  const value = (sample && to.values[sample.slot]) ?? NaN;
  return Number.isNaN(value) ? undefined : { above: value, atMost: value };
}

/** The cumulative count at each finite bound that every series had throughout the period, from the lowest. */
function commonBuckets(series: readonly Series[], period: Period): { bound: number; count: number }[] {
  const buckets = new Map<number, { bound: number; count: number; series: number }>();
  const start = period.from?.time ?? Infinity;
  for (const { samples, seenAt } of series) {
    for (const sample of samples.values()) {
      const bound = sample.part;
      if (typeof bound !== 'number' || bound === Infinity) continue;
      if (sample.seenAt < Math.min(seenAt, period.to.time) || sample.joinedAt > start) continue;
      let bucket = buckets.get(bound);
      if (!bucket) buckets.set(bound, (bucket = { bound, count: 0, series: 0 }));
      bucket.count += increase(sample, period);
      bucket.series++;
    }
  }
  return [...buckets.values()].filter((it) => it.series === series.length).sort((a, b) => a.bound - b.bound);
}
