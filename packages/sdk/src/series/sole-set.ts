import { type Entry, hasOwnProperty } from '../attributes/entries.js';
import { intern } from '../attributes/values.js';
import { isOrdinary } from './ordinary.js';

/** One set's keys and values by turns, in its caller's order. */
export type SoleSet = readonly unknown[];

/** Undefined for a set that `isSoleSet` could not recognise: an empty one, or one that holds a structure. */
export function toSoleSet(entries: readonly Entry[]): SoleSet | undefined {
  if (entries.length === 0 || entries.some(({ value }) => typeof value === 'object')) return undefined;
  return entries.flatMap(({ key, value }) => [key, typeof value === 'string' ? intern(value) : value]);
}

/** Whether an object has just these keys, in this order, with these values (benchmark: "one set"). */
export function isSoleSet(attributes: unknown, set: SoleSet): boolean {
  let at = 0;
  try {
    if (!isOrdinary(attributes)) return false;
    for (const key in attributes) {
      if (at >= set.length || key !== set[at] || !hasOwnProperty.call(attributes, key)) return false;
      const value = attributes[key];
      const expected = set[at + 1];
      // Strings have a comparison of their own, which V8 then compiles for strings alone.
      if (typeof value === 'string' && typeof expected === 'string') {
        if (value !== expected) return false;
      } else if (value !== expected) {
        return false;
      }
      at += 2;
    }
  } catch {
    return false;
  }
  return at === set.length;
}
