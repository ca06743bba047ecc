import type { Unchecked } from '../attributes/entries.js';

/** With more, V8 makes an object that was built key by key a dictionary. */
const MAX_COPIED_KEYS = 12;

/**
 * One object of another kind in a `for…in` would slow that loop for every instrument (benchmark: "after unusual
 * inputs"). So the index leaves those alone, and also arrays, which hold pairs.
 */
export const isOrdinary = (input: unknown): input is Unchecked =>
  input instanceof Object && !Array.isArray(input);

/** It is no array index, and not `__proto__` or another name for which an assignment may do something else. */
const isOrdinaryKey = (key: unknown): key is string =>
  typeof key === 'string' && key.charCodeAt(0) > 0x39 && !(key in Object.prototype);

function pairsOf(input: unknown): Iterable<unknown> | undefined {
  if (input instanceof Map || Array.isArray(input)) return input;
  if (!input || typeof input !== 'object' || isOrdinary(input) || Symbol.iterator in input) return undefined;
  return Object.entries(input);
}

/**
 * A copy that the index can read, of a few attributes in a `Map`, in an array of pairs, or in an object without our
 * prototype (benchmark: "a Map"). For any other input, and for one with a fault, it is `undefined`.
 */
export function toOrdinary(input: unknown): Unchecked | undefined {
  try {
    const pairs = pairsOf(input);
    if (!pairs) return undefined;
    const copy: Record<string, unknown> = {};
    let count = 0;
    for (const pair of pairs) {
      const key: unknown = Array.isArray(pair) && pair[0];
      if (!isOrdinaryKey(key) || ++count > MAX_COPIED_KEYS) return undefined;
      copy[key] = (pair as unknown[])[1];
    }
    return copy;
  } catch {
    return undefined;
  }
}
