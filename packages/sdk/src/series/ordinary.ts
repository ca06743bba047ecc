import { attempt } from '@hotmeter/api/internal';
import type { Unchecked } from '../attributes/entries.js';

/**
 * One object of another kind in a `for…in` would slow that loop for every instrument (benchmark: "after unusual
 * inputs"). So the index leaves those alone, and also arrays, which hold pairs.
 */
export const isOrdinary = (input: unknown): input is Unchecked =>
  input instanceof Object && !Array.isArray(input);

/** A subclass does not count, since its `get` may disagree with its iterator. */
export const isPlainMap = (input: unknown): input is ReadonlyMap<string, unknown> =>
  attempt(() => Object.getPrototypeOf(input)) === Map.prototype;
