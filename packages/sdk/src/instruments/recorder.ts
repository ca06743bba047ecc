import type { Context } from '@hotmeter/api';
import { attempt } from '@hotmeter/api/internal';
import type { Aggregator } from '../aggregations/aggregator.js';
import { laneOf, Sum } from '../aggregations/sum.js';
import { type Entry, type KeyTest, readEntries, toUnchecked, type Unchecked } from '../attributes/entries.js';
import { silent, type Warn } from '../diagnostics.js';
import type { Sample, Sampler } from '../exemplars/sampler.js';
import { ABSENT, UNKNOWN } from '../series/attribute-index.js';
import { Lookup } from '../series/lookup.js';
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

  private lookup: Lookup;
  /** `direct`, if that is a sum. */
  private sum: Sum | undefined = undefined;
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
    this.lookup = this.newLookup();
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
    this.sum = this.direct instanceof Sum ? this.direct : undefined;
    for (const listener of this.listeners) listener.refresh();
  }

  /** The same as `record`, with a shortcut that suits counters (benchmark: "one set"). */
  add(value: unknown, attributes: unknown, context: Context | undefined): void {
    const { sum } = this;
    if (sum === undefined || context !== undefined) return this.record(value, attributes, context);
    const row = this.lookup.find(attributes);
    if (row < 0 || !sum.addWhole(laneOf(row), value)) this.recordAt(row, value, attributes, context);
  }

  record(value: unknown, attributes: unknown, context: Context | undefined): void {
    if (this.enabled === true) this.recordAt(this.lookup.find(attributes), value, attributes, context);
  }

  private recordAt(row: number, given: unknown, attributes: unknown, context: Context | undefined): void {
    if (!this.check.passes(given)) return this.recordMended(given, attributes, context);
    if (row < 0 || (context !== undefined && this.samples) || this.direct?.record(row, given) !== true)
      this.recordIndirectly(given, row, attributes, context);
  }

  private recordMended(value: unknown, attributes: unknown, context: Context | undefined): void {
    const mended = this.check.mend(value);
    if (mended !== undefined) this.record(mended, attributes, context);
  }

  private recordIndirectly(value: number, row: number, input: unknown, context: Context | undefined): void {
    const { lookup } = this;
    if (row >= 0) return this.recordKnown(value, row, input, context);
    this.makeRoom?.();
    if (row === ABSENT && lookup === this.lookup && lookup.provesOverflow)
      return this.recordKnown(value, OVERFLOW, input, context);
    this.recordUnknown(value, input, context);
  }

  private recordKnown(value: number, row: number, input: unknown, context: Context | undefined): void {
    const { streams, lookup } = this;
    const sample = this.samples === true ? this.sampler.sample(value, input, context) : undefined;
    this.makeRoom?.();
    if (lookup !== this.lookup) return this.recordInTables(value, toUnchecked(input, silent), sample);
    if (streams.length === 1) return void streams[0]!.record(row, value, sample);
    for (let i = 0; i < streams.length; i++) streams[i]!.record(lookup.slots[row + i]!, value, sample);
  }

  private recordUnknown(value: number, input: unknown, context: Context | undefined): void {
    const map = attempt(() => (input instanceof Map ? input : undefined));
    const attributes = map ? undefined : toUnchecked(input, this.warn);
    const ordinary = attributes === input && attempt(() => Object.getPrototypeOf(input) !== null);
    const { lookup } = this;
    if (ordinary) lookup.hasOrdinary = true;
    const row = ordinary
      ? UNKNOWN
      : attempt(() =>
          map
            ? lookup.findByKeys(map.keys(), (key) => map.get(key))
            : lookup.findByKeys(Object.keys(attributes!), (key) => attributes![key]),
        );
    if (row !== undefined && row >= 0) return this.recordKnown(value, row, attributes ?? map, context);
    const unchecked = attributes ?? toUnchecked(map, this.warn);
    this.recordInTables(
      value,
      unchecked,
      this.samples ? this.sampler.sample(value, unchecked, context) : undefined,
    );
  }

  /** Goes through the canonical tables, and then teaches the index. */
  private recordInTables(value: number, attributes: Unchecked, sample: Sample | undefined): void {
    const entries = readEntries(attributes, this.warn, this.keeps);
    const { lookup } = this;
    const slots = this.streams.map((stream) =>
      stream.record(stream.table.resolve(stream.filter(entries)), value, sample),
    );
    if (lookup === this.lookup) lookup.learn(attributes, entries, slots);
  }

  private newLookup(): Lookup {
    return new Lookup(
      this.streams.map(({ table }) => table),
      this.keeps,
    );
  }

  /** Slots were freed and will be reused, so nothing cached can be trusted. */
  private forget(): void {
    this.lookup.discard();
    this.lookup = this.newLookup();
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
