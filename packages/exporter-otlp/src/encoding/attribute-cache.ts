import type { AttributeSet, InstrumentationScope } from '@hotmeter/sdk';
import type { Writer } from './writer.js';

type Encode = (field: number, set: AttributeSet, out: Writer) => void;

/**
 * The encoded attributes of one run of a metric's points. Its series come in much the same order each time, so a
 * point is compared only with the one that was in its place before (benchmark: "collect and send").
 */
export class AttributeCache {
  private readonly field: number;
  private readonly sets: AttributeSet[] = [];
  /** For each set, its length in bytes and then the bytes. */
  private words = new Int32Array(16);
  private place = 0;
  private at = 0;

  constructor(field: number) {
    this.field = field;
  }

  /** Whether it was made for this field. If so, it is ready for the first point. */
  rewind(field: number): boolean {
    this.place = this.at = 0;
    return field === this.field;
  }

  /** Writes what `encode` writes for the next point's set. */
  write(set: AttributeSet, encode: Encode, out: Writer): void {
    if (this.place >= this.sets.length || this.sets[this.place] !== set)
      return this.replace(set, encode, out);
    const { words, at } = this;
    const length = words[at]!;
    const count = (length + 3) >> 2;
    out.reserve(length + 3);
    const { view, length: start } = out;
    for (let i = 0; i < count; i++) view.setInt32(start + 4 * i, words[at + 1 + i]!, true);
    out.length += length;
    this.at += 1 + count;
    this.place++;
  }

  /** Forgets everything from this place on. */
  private replace(set: AttributeSet, encode: Encode, out: Writer): void {
    const start = out.length;
    encode(this.field, set, out);
    if (!Object.isFrozen(set)) return;
    const { at } = this;
    const count = (out.length - start + 3) >> 2;
    this.at += 1 + count;
    if (this.at > this.words.length) {
      const words = new Int32Array(Math.ceil(this.at * 1.25));
      words.set(this.words);
      this.words = words;
    }
    out.reserve(3);
    this.words[at] = out.length - start;
    for (let i = 0; i < count; i++) this.words[at + 1 + i] = out.view.getInt32(start + 4 * i, true);
    this.sets[this.place++] = set;
    this.sets.length = this.place;
  }
}

/** By the name of the run. They go when the scope's provider does. */
const caches = new WeakMap<InstrumentationScope, Map<string, AttributeCache>>();

export function cacheFor(scope: InstrumentationScope, name: string, field: number): AttributeCache {
  const byName = caches.get(scope) ?? new Map<string, AttributeCache>();
  caches.set(scope, byName);
  if (!byName.get(name)?.rewind(field)) byName.set(name, new AttributeCache(field));
  return byName.get(name)!;
}
