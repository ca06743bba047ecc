import type { Unchecked } from '../attributes/entries.js';
import type { AttributeIndex } from './attribute-index.js';

/** Like the index's `find`, for attributes that are `NOT_ORDINARY`. Undefined if it cannot tell (benchmark: "a Map"). */
export function findByKeys(
  { columns, rows }: AttributeIndex,
  attributes: Unchecked | ReadonlyMap<string, unknown>,
): number | undefined {
  let low = 0;
  let high = 0;
  try {
    const isMap = attributes instanceof Map;
    for (const key of isMap ? attributes.keys() : Object.keys(attributes)) {
      const column = columns.get(key);
      if (column?.ignored) continue;
      const value: unknown = isMap ? attributes.get(key) : (attributes as Unchecked)[key];
      if (value === undefined) continue;
      const ordinal = column?.find(value);
      if (!ordinal) return undefined;
      low |= column!.codes[ordinal * 2]!;
      high |= column!.codes[ordinal * 2 + 1]!;
    }
  } catch {
    return undefined;
  }
  return rows.find(low, high);
}
