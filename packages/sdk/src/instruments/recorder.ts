import type { Context } from '@hotmeter/api';
import { attempt } from '@hotmeter/api/internal';
import type { Aggregator } from '../aggregations/aggregator.js';
import {
  type Entry,
  type KeyTest,
  NO_ATTRIBUTES,
  readEntries,
  toUnchecked,
  type Unchecked,
} from '../attributes/entries.js';
import { silent, type Warn } from '../diagnostics.js';
import type { Sampler } from '../exemplars/sampler.js';
import { AttributeIndex } from '../series/attribute-index.js';
import { OVERFLOW } from '../series/series-table.js';
import type { Descriptor } from '../views/descriptor.js';
import type { Stream } from '../views/stream.js';
import { ValueCheck } from './value-check.js';

/** Takes the measurements of one synchronous instrument to its streams. */
export class Recorder {
  readonly descriptor: Descriptor;
  /** For every view and reader. */
  readonly streams: readonly Stream[];
  readonly check: ValueCheck;
  readonly sampler: Sampler;
  readonly warn: Warn;
  /** Called when `direct` changes or slots are freed. Each bound handle has one. */
  readonly listeners = new Set<{ refresh(): void }>();
  enabled = false;
  samples = false;
  /** The one aggregator, when there is one stream and only a context that is passed could give an exemplar. */
  direct: Aggregator | undefined = undefined;
  /** A thread's chance to hand its series to the parent, before a set is turned away. */
  makeRoom: (() => void) | undefined = undefined;
  /** Tells a worker's parent of `remove`. */
  onRemove: ((stream: Stream, entries: readonly Entry[]) => void) | undefined = undefined;

  private index = new AttributeIndex();
  /** With one stream, a row of the index is a slot. With more, it is where their slots start in here. */
  private slots: number[] = [];
  /** Undefined if some stream keeps every key. */
  private readonly keeps: KeyTest | undefined;

  constructor(descriptor: Descriptor, streams: readonly Stream[], sampler: Sampler, warn: Warn) {
    this.descriptor = descriptor;
    this.streams = streams;
    this.check = new ValueCheck(descriptor, warn);
    this.sampler = sampler;
    this.warn = warn;
    this.keeps = streams.every(({ keeps }) => keeps)
      ? (key) => streams.some(({ keeps }) => keeps!(key))
      : undefined;
    for (const { table } of streams) table.onEviction.add(() => this.forget());
  }

  /** Applies the meter's state and the sampler's. */
  configure(meterEnabled: boolean): void {
    this.enabled = meterEnabled && this.streams.length > 0;
    this.samples = this.sampler.canSample;
    this.direct =
      this.enabled && !this.sampler.canSampleAny && this.streams.length === 1
        ? this.streams[0]!.table.aggregator
        : undefined;
    for (const listener of this.listeners) listener.refresh();
  }

  record(value: unknown, attributes: unknown, context: Context | undefined): void {
    if (!this.enabled) return;
    if (!this.check.passes(value)) return this.recordMended(value, attributes, context);
    const row = this.index.find(attributes);
    if (row < 0) this.recordUnknown(value, attributes, context);
    else if ((context !== undefined && this.samples) || !this.direct?.record(row, value))
      this.recordKnown(value, row, attributes, context);
  }

  private recordMended(value: unknown, attributes: unknown, context: Context | undefined): void {
    const mended = this.check.mend(value);
    if (mended !== undefined) this.record(mended, attributes, context);
  }

  private recordKnown(value: number, row: number, attributes: unknown, context: Context | undefined): void {
    const { streams, slots, index } = this;
    this.makeRoom?.();
    if (index !== this.index) return this.recordUnknown(value, attributes, context);
    const sample = this.samples
      ? this.sampler.sample(value, (attributes ?? NO_ATTRIBUTES) as Unchecked, context)
      : undefined;
    for (let i = 0; i < streams.length; i++)
      streams[i]!.record(streams.length === 1 ? row : slots[row + i]!, value, sample);
  }

  /** Goes through the canonical tables, and then teaches the index. */
  recordUnknown(value: number, input: unknown, context: Context | undefined): void {
    const attributes = toUnchecked(input, this.warn);
    const entries = readEntries(attributes, this.warn, this.keeps);
    const sample = this.samples ? this.sampler.sample(value, attributes, context) : undefined;
    this.makeRoom?.();
    const { index } = this;
    const slots: number[] = [];
    for (const stream of this.streams)
      slots.push(stream.record(stream.table.resolve(stream.filter(entries)), value, sample));
    // Overflow is not cached: a flood must not grow the index, and room may come free.
    if (!slots.includes(OVERFLOW) && index === this.index && (attributes === input || !input))
      this.learn(attributes, entries, slots);
  }

  private learn(attributes: Unchecked, entries: readonly Entry[], slots: readonly number[]): void {
    const { index, keeps } = this;
    // Only streams that keep different keys, or a flood of keys that none keeps, can reach this bound.
    if (index.size > this.streams.reduce((bound, { table }) => bound + 2 * table.size, 1024)) return;
    if (keeps) index.ignore(attempt(() => Object.keys(attributes).slice(0, 256)) ?? [], keeps);
    if (slots.length === 1) index.add(entries, slots[0]!);
    else if (index.add(entries, this.slots.length)) this.slots.push(...slots);
  }

  /** Slots were freed and will be reused, so nothing cached can be trusted. */
  private forget(): void {
    this.index.discard();
    this.index = new AttributeIndex();
    this.slots = [];
    for (const listener of this.listeners) listener.refresh();
  }

  remove(input: unknown): void {
    if (!this.enabled) return;
    const entries = readEntries(toUnchecked(input, this.warn), silent, this.keeps);
    for (const stream of this.streams) this.removeFrom(stream, stream.filter(entries));
  }

  removeFrom(stream: Stream, entries: readonly Entry[]): void {
    if (this.onRemove) return this.onRemove(stream, entries);
    const slot = stream.table.find(entries);
    if (slot >= 0) stream.table.remove(slot);
  }
}
