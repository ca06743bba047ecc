import { keyOf } from '@hotmeter/api/internal';
import type { AttributeSet } from '../data.js';
import { show } from '../diagnostics.js';

/**
 * A sentence that names the attribute with the most values. Of several that tie, it names the first three. It quotes
 * no value, since the values that overflow a limit tend to be personal data.
 */
export function nameWidestAttribute(sets: readonly (AttributeSet | undefined)[]): string {
  const values = new Map<string, Set<string>>();
  let most = 0;
  for (const set of sets) {
    for (const [key, value] of Object.entries(set!)) {
      const seen = (values.get(key) ?? new Set()).add(keyOf(value));
      values.set(key, seen);
      most = Math.max(most, seen.size);
    }
  }
  const keys = [...values.keys()].filter((key) => values.get(key)!.size === most);
  return `The attribute ${keys.slice(0, 3).map(show).join(' or ')} has the most values: ${most}.`;
}
