import type { ResolvedAggregation } from '@hotmeter/sdk';
import { peekHistogram, peekLastValue, peekSum, type Slab } from '@hotmeter/sdk/internal';

type Histogram = NonNullable<ReturnType<typeof peekHistogram>>;

/** A slot's numbers since it was opened. */
export type Reading = { readonly value: number; readonly writes?: number } | Histogram;

export type Memory = Pick<Slab, 'cells' | 'words' | 'width'>;

/** Reads a slot that another thread may be writing. Undefined if it has nothing to give beyond `seen`. */
export function read(
  type: ResolvedAggregation['type'],
  memory: Memory,
  slot: number,
  seen?: Reading,
): Reading | undefined {
  if (type === 'last-value') return peekLastValue(memory, slot);
  if (type !== 'sum') return peekHistogram(memory, slot, (seen as Histogram | undefined)?.count ?? 0);
  const value = peekSum(memory, slot);
  return value === undefined ? undefined : { value };
}

/** What was recorded between two readings of a slot, as much of a point as an aggregator needs to merge it. */
export function changeBetween(seen: Reading | undefined, now: Reading): Reading | undefined {
  if (!seen) return now;
  if ('value' in now && 'value' in seen) {
    if (now.writes !== undefined) return now.writes === seen.writes ? undefined : now;
    return now.value === seen.value || !Number.isFinite(seen.value)
      ? undefined
      : { value: now.value - seen.value };
  }
  const [before, after] = [seen, now] as [Histogram, Histogram];
  if (after.count === before.count) return undefined;
  return {
    ...after,
    sum: Number.isFinite(before.sum) ? after.sum! - before.sum! : 0,
    bucketCounts: after.bucketCounts.map((count, i) => count - before.bucketCounts[i]!),
  };
}
