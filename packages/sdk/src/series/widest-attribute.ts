import { toText } from '../attributes/text.js';
import type { AttributeSet } from '../data.js';
import { show } from '../diagnostics.js';

const MOST_NAMED = 3;

/** How many different values each key has. */
function countValues(sets: readonly AttributeSet[]): [key: string, count: number][] {
  // Arrays, maps and bytes are told apart by their text, which must not be taken for an equal string.
  const byKey = new Map<string, { primitives: Set<unknown>; structures: Set<string> }>();
  for (const set of sets) {
    for (const [key, value] of Object.entries(set)) {
      if (!byKey.has(key)) byKey.set(key, { primitives: new Set(), structures: new Set() });
      const { primitives, structures } = byKey.get(key)!;
      if (value && typeof value === 'object') structures.add(toText(value));
      else primitives.add(value);
    }
  }
  return [...byKey].map(([key, { primitives, structures }]) => [key, primitives.size + structures.size]);
}

/**
 * A sentence that names the attribute with the most values, or those that tie, with a space after it.
 * It quotes no value, since the values that overflow a limit tend to be personal data.
 * @param isCounted - Whether the set in a slot counts against the limit.
 */
export function nameWidestAttribute(
  sets: readonly (AttributeSet | undefined)[],
  isCounted: (slot: number) => boolean,
): string {
  const counts = countValues(sets.filter((_, slot) => isCounted(slot)) as AttributeSet[]);
  const most = counts.reduce((max, [, count]) => Math.max(max, count), 0);
  const keys = counts.filter(([, count]) => count === most).map(([key]) => key);
  if (keys.length === 0) return '';
  if (keys.length === 1) return `The attribute ${show(keys[0])} has the most values: ${most}. `;
  const others = keys.length > MOST_NAMED ? ` and ${keys.length - MOST_NAMED} more` : '';
  return `The attributes ${keys.slice(0, MOST_NAMED).map(show).join(', ')}${others} have the most values: ${most} each. `;
}
