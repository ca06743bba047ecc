import { isA } from '@hotmeter/api/internal';
import type { AttributeValue } from '@hotmeter/api';
import type { AttributeSet } from '../data.js';

export const MAX_BYTES = 65_536;
const MAX_DEPTH = 16;

/** The running hash and size of what has been read. Past a limit, the size is infinite. */
export interface Digest {
  hash: number;
  size: number;
}

const float = new Float64Array(1);
const halves = new Int32Array(float.buffer);

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

export function digestString(text: string, digest: Digest): void {
  let { hash } = digest;
  let size = text.length;
  const end = size <= MAX_BYTES ? size : 0;
  for (let i = 0; i < end; i++) {
    const unit = text.charCodeAt(i);
    hash = mix(hash, unit);
    // UTF-8: each half of a surrogate pair stands for two bytes.
    if (unit > 0x7f) size += unit < 0x800 || (unit & 0xf800) === 0xd800 ? 1 : 2;
  }
  digest.hash = mix(hash, ~text.length);
  digest.size += size;
}

function digestNumber(value: number, digest: Digest): void {
  // NaN has many bit patterns.
  float[0] = Number.isNaN(value) ? 0.5 : value;
  digest.hash = mix(mix(digest.hash, halves[0]!), halves[1]!);
  digest.size += 8;
}

/**
 * A private copy of a value in its one canonical form, or `undefined` if it is no AnyValue.
 * Reading stops at the size and depth limits, which also ends a cycle.
 */
export function readValue(value: unknown, digest: Digest, depth = 0): AttributeValue | undefined {
  switch (typeof value) {
    case 'string':
      digestString(value, digest);
      return value;
    case 'number':
      // Adding zero turns -0 into 0.
      digestNumber(value + 0, digest);
      return value + 0;
    case 'boolean':
      digestNumber(+value, digest);
      return value;
    case 'bigint':
      if (BigInt.asIntN(64, value) !== value) return undefined;
      digestNumber(Number(value), digest);
      // 1n and 1 are the same integer on the wire, so they must be one series.
      return Number.isSafeInteger(Number(value)) ? Number(value) : value;
    case 'object':
      if (value !== null) return readStructure(value, digest, depth + 1);
      digestNumber(2, digest);
      return null;
    default:
      return undefined;
  }
}

function readStructure(value: object, digest: Digest, depth: number): AttributeValue | undefined {
  digest.size += depth > MAX_DEPTH ? Infinity : 1;
  if (isA('Uint8Array', value)) {
    digest.size += value.length;
    if (digest.size > MAX_BYTES) return null;
    for (const byte of value) digest.hash = mix(digest.hash, byte);
    return new Uint8Array(value);
  }
  if (Array.isArray(value)) {
    const items: AttributeValue[] = [];
    for (let i = 0; i < value.length && digest.size <= MAX_BYTES; i++) {
      digest.size++;
      const item = readValue(value[i] ?? null, digest, depth);
      if (item === undefined) return undefined;
      items.push(item);
    }
    return items;
  }
  // A plain object of any realm: a Date or a Map would be exported as an empty map.
  if (Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) !== null) return undefined;
  const fields: [string, AttributeValue][] = [];
  for (const key of Object.keys(value).sort()) {
    const field = (value as Record<string, unknown>)[key];
    if (field === undefined) continue;
    digestString(key, digest);
    if (digest.size > MAX_BYTES) break;
    const copy = readValue(field, digest, depth);
    if (copy === undefined) return undefined;
    fields.push([key, copy]);
  }
  return Object.fromEntries(fields);
}

/** Compares two values that `readValue` made. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!a || !b || typeof a !== 'object' || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b))
    return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every(
      (key) => Object.hasOwn(b, key) && sameValue((a as AttributeSet)[key], (b as AttributeSet)[key]),
    )
  );
}

/** V8 makes no shorter string a slice of another, and a slice keeps its whole parent alive. */
const MIN_SLICE_LENGTH = 13;

/** The same text as a property name has it: with no parent, and the very string that a literal is. */
export function intern(text: string): string {
  if (text.length < MIN_SLICE_LENGTH) return text;
  const holder = Object.create(null) as Record<string, 0>;
  holder[text] = 0;
  return Object.keys(holder)[0]!;
}

const MAX_RECENT_LENGTH = 256;
/** By hash, so that series share their common values (benchmark: "bytes per series"). */
const recent = /* @__PURE__ */ Array.from({ length: 1024 }, () => '');
const recentHashes = /* @__PURE__ */ new Int32Array(1024);

/** The same text with no parent but a copy of itself, at a fraction of the cost of interning it (benchmark: "new sets"). */
function detach(text: string, hash: number): string {
  if (text.length < MIN_SLICE_LENGTH) return text;
  const place = hash & (recent.length - 1);
  if (recentHashes[place] === hash && recent[place] === text) return recent[place];
  const copy = ` ${text}`.slice(1);
  if (text.length > MAX_RECENT_LENGTH) return copy;
  recent[place] = copy;
  recentHashes[place] = hash;
  return copy;
}

/** The form in which a value from `readValue` is kept. Bytes are a copy, but cannot be frozen. */
export function freezeValue(value: AttributeValue | undefined, hash = 0): AttributeValue | undefined {
  if (typeof value === 'string') return detach(value, hash);
  if (!value || typeof value !== 'object' || isA('Uint8Array', value)) return value;
  return Object.freeze(
    Array.isArray(value)
      ? value.map((item: AttributeValue | undefined) => freezeValue(item))
      : Object.fromEntries(
          Object.entries(value as AttributeSet).map(([key, field]) => [key, freezeValue(field)]),
        ),
  );
}
