import type { AttributeValue } from '@hotmeter/api';
import { attempt } from '@hotmeter/api/internal';
import type { AttributeSet } from '../data.js';
import { show, silent, type Warn } from '../diagnostics.js';
import { type Digest, digestString, freezeValue, MAX_BYTES, readValue } from './values.js';

const MAX_KEYS = 256;
/** An iterable need not end. */
const MAX_PAIRS = 65_536;
/** Random, so that nobody can prepare values that share a hash. */
const SEED = (Math.random() * 2 ** 30) | 0;

/** Stands for a value that was too large to copy. */
const TOO_LARGE = Symbol();

/** One attribute, read from the caller once, checked and copied. */
export interface Entry extends Digest {
  readonly key: string;
  value: AttributeValue;
}

/** Attributes in the shape of an object, whose values have not been checked. */
export type Unchecked = Readonly<Record<string, unknown>>;

export type KeyTest = (key: string) => boolean;

// oxlint-disable-next-line typescript/unbound-method -- V8 removes this call inside for…in, but not Object.hasOwn
export const { hasOwnProperty } = Object.prototype;

const INHERITED = new Set(Object.getOwnPropertyNames(Object.prototype));
const NO_ATTRIBUTES: AttributeSet = Object.freeze({});

/** Turns pairs into an object, in which the last duplicate wins. An object is returned as it is. */
export function toUnchecked(input: unknown, warn: Warn): Unchecked {
  if (input == null) return NO_ATTRIBUTES;
  let fromPairs: Record<string, unknown> | undefined;
  try {
    if (typeof input === 'object' && !(Symbol.iterator in input)) return input as Unchecked;
    if (typeof input !== 'object') throw new TypeError();
    fromPairs = Object.create(null) as Record<string, unknown>;
    let count = 0;
    for (const pair of input as Iterable<unknown>) {
      if (++count > MAX_PAIRS) return { pairs: TOO_LARGE };
      if (Array.isArray(pair) && typeof pair[0] === 'string') fromPairs[pair[0]] = pair[1];
      else warnOfShape(warn);
    }
  } catch {
    warnOfShape(warn);
  }
  return fromPairs ?? NO_ATTRIBUTES;
}

function warnOfShape(warn: Warn): void {
  warn(
    'invalid-attribute',
    () => 'attributes must be an object or [key, value] pairs. What was neither is left out.',
  );
}

/** The digests of keys, which are few, and would be half of the text to read (benchmark: "new sets"). */
const keyDigests = new Map<string, Digest>();

/** An entry that has digested its key. */
function entryFor(key: string): Entry {
  let digest = keyDigests.get(key);
  if (!digest) {
    digest = { hash: SEED, size: 0 };
    digestString(key, digest);
    if (keyDigests.size >= MAX_KEYS) keyDigests.clear();
    if (key.length <= MAX_KEYS) keyDigests.set(key, digest);
  }
  return { key, value: null, hash: digest.hash, size: digest.size };
}

export function textEntry(key: string, text: string): Entry {
  const entry = entryFor(key);
  entry.value = readValue(text, entry)!;
  return entry;
}

/** The valid attributes among those that `keeps` wants, in the caller's order. */
export function readEntries(attributes: Unchecked, warn: Warn, keeps?: KeyTest): Entry[] {
  let keys: string[] = [];
  try {
    keys = Object.keys(attributes);
  } catch {
    warnOfShape(warn);
  }
  // oxlint-disable-next-line unicorn/no-new-array -- sized once; pushing makes room for 17
  const entries = new Array<Entry>(keys.length);
  let count = 0;
  for (const key of keys) {
    if (keeps && !keeps(key)) continue;
    const entry = entryFor(key);
    let value: AttributeValue | undefined;
    try {
      const given = attributes[key];
      if (given === undefined) continue;
      if (given === TOO_LARGE) entry.size = MAX_BYTES + 1;
      value = readValue(given === TOO_LARGE ? null : given, entry);
    } catch {
      // A getter threw: the value stays undefined.
    }
    if (value === undefined || key === '') {
      warnOfAttribute(key, warn);
    } else {
      entry.value = value;
      entries[count++] = entry;
    }
  }
  if (count < entries.length) entries.length = count;
  return entries;
}

export const OVERFLOW_ENTRIES: readonly Entry[] = readEntries({ 'otel.metric.overflow': true }, silent);

function warnOfAttribute(key: string, warn: Warn): void {
  warn(
    'invalid-attribute',
    () =>
      `attribute ${show(key)} is left out. Use a non-empty key, and a string, number, boolean, null, Uint8Array, array or plain object.`,
  );
}

export function isTooLarge(entries: readonly Entry[]): boolean {
  let size = 0;
  for (const entry of entries) size += entry.size;
  return entries.length > MAX_KEYS || size > MAX_BYTES;
}

/** The form in which exporters see a set: frozen, sorted by key, and sharing nothing with the caller. */
export function freeze(entries: readonly Entry[]): AttributeSet {
  if (entries.length === 0) return NO_ATTRIBUTES;
  const set: Record<string, AttributeValue | undefined> = {};
  for (const { key, value, hash } of sortByKey(entries)) {
    // Assigning to a name that Object.prototype has could run its setter.
    if (key.length >= 'valueOf'.length && INHERITED.has(key))
      Object.defineProperty(set, key, { value: freezeValue(value, hash), enumerable: true });
    else set[key] = freezeValue(value, hash);
  }
  return Object.freeze(set);
}

/** By insertion, which for a few keys is several times faster than `sort` (benchmark: "new sets"). */
function sortByKey(entries: readonly Entry[]): readonly Entry[] {
  if (entries.every((entry, i) => i === 0 || entries[i - 1]!.key < entry.key)) return entries;
  const sorted = entries.slice();
  for (let next = 1; next < sorted.length; next++) {
    const entry = sorted[next]!;
    let at = next;
    for (; at > 0 && sorted[at - 1]!.key > entry.key; at--) sorted[at] = sorted[at - 1]!;
    sorted[at] = entry;
  }
  return sorted;
}

/** A frozen set for where there is no overflow to fall back on: a value that is too large is left out. */
export function copyAttributes(input: unknown, warn: Warn, keeps?: KeyTest): AttributeSet {
  const entries = readEntries(toUnchecked(input, warn), warn, keeps);
  return freeze(
    entries.filter(({ key, size }) => {
      if (size > MAX_BYTES)
        warn(
          'attributes-too-large',
          () => `attribute ${show(key)} is over 64 KiB or 16 levels deep, and is left out.`,
        );
      return size <= MAX_BYTES;
    }),
  );
}

/** A private copy that `readEntries` will read just as it reads the original now. */
export function snapshot(input: unknown, warn: Warn): Unchecked {
  const entries = attempt(() => readEntries(toUnchecked(input, warn), warn)) ?? [];
  return Object.fromEntries(
    entries.map(({ key, value, size }) => [key, size > MAX_BYTES ? TOO_LARGE : freezeValue(value)]),
  );
}
