import type { HistogramDataPoint } from '@hotmeter/sdk';
import { type Family, sampleNamesOf } from './families.js';

// What OpenMetrics forbids and the other formats allow. A strict parser refuses the whole scrape for any of it.

/** Counters come last, since they lose least with their type. */
const PRECEDENCE = ['gauge', 'histogram', 'info', 'counter'] as const;

/** The name in a family's `TYPE` line, and the names that it reserves beyond those of its samples. */
function claimOf({ name, type, points }: Family): { title: string; reserved: string[] } | undefined {
  if (type === 'gauge') return { title: name, reserved: [] };
  if (type === 'histogram') return { title: name, reserved: [`${name}_created`] };
  const title = name.slice(0, name.lastIndexOf('_'));
  if (type === 'info') return { title, reserved: [title] };
  const isCounter = name.endsWith('_total') && points.every((it) => 'value' in it && it.value >= 0);
  return isCounter ? { title, reserved: [title, `${title}_created`] } : undefined;
}

/** The title of each family that can have its type. The others keep their samples, under the type `unknown`. */
export function titlesOf(families: readonly Family[]): Map<Family, string> {
  const taken = new Set(families.flatMap(({ name, type }) => sampleNamesOf(name, type)));
  const titles = new Map<Family, string>();
  for (const family of PRECEDENCE.flatMap((type) => families.filter((it) => it.type === type))) {
    const claim = claimOf(family);
    if (!claim || claim.reserved.some((name) => taken.has(name))) continue;
    for (const name of claim.reserved) taken.add(name);
    titles.set(family, claim.title);
  }
  return titles;
}

/** `_sum` must be a counter, and `_count` may only stand beside it. The last bucket still has the count. */
export function allowsSumAndCount({ sum, explicitBounds }: HistogramDataPoint): boolean {
  return sum !== undefined && sum >= 0 && (explicitBounds[0] ?? 0) >= 0;
}
