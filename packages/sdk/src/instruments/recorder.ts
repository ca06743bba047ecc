import { findByKeys } from '#platform';
import type { Context } from '@hotmeter/api';
import { laneOf, Sum } from '../aggregations/sum.js';
import { type Entry, type KeyTest, readEntries, toUnchecked } from '../attributes/entries.js';
import type { Warn } from '../diagnostics.js';
import { AttributeIndex, NOT_ORDINARY } from '../series/attribute-index.js';
import { isPlainMap } from '../series/ordinary.js';
import { NO_SLOT, OVERFLOW } from '../series/series-table.js';
import type { Holder } from '../streams/holders.js';
import type { Stream } from '../streams/stream.js';
import type { Descriptor } from '../views/descriptor.js';
import { keptByAny } from '../views/view.js';
import { type Fanout, fanoutTo, outOfLine, ToHistograms } from './fanout.js';
import { ValueCheck } from './value-check.js';

const OVERFLOW_ROW = Int32Array.of(OVERFLOW);

/**
 * Takes the measurements of one synchronous instrument to its streams.
 * A row is where a set's slots start in an array, one for each stream. The index has rows, and so has each handle.
 */
export class Recorder implements Holder {
  readonly isFeed = false;
  readonly name: string;
  /** For every view and reader. */
  readonly streams: readonly Stream[];
  readonly check: ValueCheck;
  readonly warn: Warn;
  /** The bindings of handles, which are told when a stream evicts series. */
  readonly onEviction = new Set<{ dropEvicted(): void }>();
  /** The aggregators, if they are just one or two sums. Handles have a shortcut to such sums. */
  readonly sums: readonly Sum[];
  readonly fanout: Fanout;
  /** Whether all streams are explicit histograms with the same bounds. */
  readonly hasBuckets: boolean;
  readonly streamCount: number;
  enabled = false;

  // Hot fields are TypeScript-private: V8 folds those into constants, but not #private ones.
  private readonly soleSum: Sum | undefined;
  private index: AttributeIndex;
  readonly #keeps: KeyTest | undefined;

  constructor(descriptor: Descriptor, streams: readonly Stream[], warn: Warn) {
    this.name = descriptor.name;
    this.streams = streams;
    this.check = new ValueCheck(descriptor, warn);
    this.warn = warn;
    this.fanout = fanoutTo(streams.map(({ aggregator }) => aggregator));
    this.hasBuckets = this.fanout instanceof ToHistograms;
    this.streamCount = streams.length;
    const sums = streams.map(({ aggregator }) => aggregator).filter((it) => it instanceof Sum);
    this.sums = sums.length === streams.length && sums.length <= 2 ? sums : [];
    this.soleSum = streams.length === 1 ? sums[0] : undefined;
    this.#keeps = keptByAny(streams);
    this.index = this.#createIndex();
    for (const stream of streams) {
      stream.addInstrument(this);
      stream.table.onEviction.add(() => this.#dropCachedSlots());
    }
  }

  setEnabled(enabled: boolean): void {
    this.enabled = enabled && this.streams.length > 0;
    if (enabled) return;
    for (const stream of this.streams) stream.suspend();
    this.#dropCachedSlots();
  }

  // These three hit paths are alike on purpose. V8 inlines a call only while all that it has led to is small, so counters,
  // explicit histograms and the rest each have a method (benchmark: "one set" and "HTTP histogram").

  add(value: unknown, attributes: unknown, context: Context | undefined): void {
    const { index, soleSum } = this;
    const row = index.find(attributes);
    if (row >= 0 && soleSum !== undefined && soleSum.tryAddWhole(laneOf(index.rows.slots[row]!), value))
      return;
    const written =
      row >= 0 && this.check.passes(value) ? this.fanout.write(index.rows.slots, row, value) : 0;
    if (written !== this.streamCount) this.miss(index, row, written, value, attributes, context);
  }

  record(value: unknown, attributes: unknown, context: Context | undefined): void {
    const { index } = this;
    const row = index.find(attributes);
    const written =
      row >= 0 && this.check.passes(value) ? this.fanout.write(index.rows.slots, row, value) : 0;
    if (written !== this.streamCount) this.missOutOfLine(index, row, written, value, attributes, context);
  }

  recordInBuckets(value: unknown, attributes: unknown, context: Context | undefined): void {
    const { index } = this;
    const row = index.findAmongMany(attributes);
    const written =
      row >= 0 && this.check.passes(value) ? this.fanout.write(index.rows.slots, row, value) : 0;
    if (written !== this.streamCount) this.missOutOfLine(index, row, written, value, attributes, context);
  }

  /**
   * Takes a measurement that the hit path wrote to only the first `written` streams. A set that is known to be
   * past the limit is written to overflow here, without a look-up (benchmark: "past the limit").
   */
  private miss(
    index: AttributeIndex,
    row: number,
    written: number,
    value: unknown,
    attributes: unknown,
    context: Context | undefined,
  ): void {
    if (!this.enabled) return;
    if (!index.provesOverflow(row) || !this.streams[0]!.isFull())
      this.recordInStreams(index.rows.slots, row, written, value, attributes, context);
    else if (!this.check.passes(value) || this.fanout.write(OVERFLOW_ROW, 0, value) === 0)
      this.recordInStreams(OVERFLOW_ROW, 0, 0, value, attributes, context);
  }

  /**
   * The same `miss`, for `record`. A histogram's first value in each bucket misses, which is often enough for V8 to
   * inline a plain call (benchmark: "HTTP histogram" and "exponential histogram, 1,000 sets").
   */
  // oxlint-disable-next-line typescript/unbound-method -- it is called as a method of this object
  private readonly missOutOfLine = outOfLine(this.miss);

  /**
   * The steps of a miss, which handles share. The value may be invalid, and the row negative or empty.
   *
   * Each step may run the application's code: a getter, a reservoir or the diagnostic handler. If that code evicts
   * series, their slots in `slots` become `NO_SLOT`, so a slot is read only just before it is used.
   */
  readonly recordInStreams = outOfLine(
    (
      slots: Int32Array,
      row: number,
      written: number,
      given: unknown,
      input: unknown,
      context: Context | undefined,
    ) => {
      const value = this.check.coerce(given);
      if (value === undefined) return;
      const { streams, index } = this;
      if (row === NOT_ORDINARY) {
        // Any other iterable is copied, since it may be readable only once.
        const attributes = isPlainMap(input) ? input : toUnchecked(input, this.warn);
        row = findByKeys(index, attributes) ?? NOT_ORDINARY;
        slots = index.rows.slots;
        input = attributes;
      }
      for (let i = written; i < streams.length; i++) {
        const slot = row < 0 ? NO_SLOT : slots[row + i]!;
        if (slot === NO_SLOT) return this.#lookUpAndRecord(i, value, input, context);
        streams[i]!.record(slot, value, this, input, context);
      }
    },
  );

  /** Finds the set in the tables of the streams after the first `written`, records there, and teaches the index. */
  #lookUpAndRecord(written: number, value: number, input: unknown, context: Context | undefined): void {
    const attributes = toUnchecked(input, this.warn);
    const entries: readonly Entry[] = readEntries(attributes, this.warn, this.#keeps);
    const { streams, index } = this;
    const additions = streams[0]!.table.additions;
    const slots = (written === 0 ? streams : streams.slice(written)).map((stream) =>
      stream.record(stream.resolve(entries), value, this, attributes, context),
    );
    // A set is learnt when it comes a second time: many never do (benchmark: "new sets").
    const wasInTable = streams[0]!.table.additions === additions;
    const hasEvicted = index !== this.index;
    if (wasInTable && written === 0 && !hasEvicted) index.learn(attributes, entries, slots);
  }

  #createIndex(): AttributeIndex {
    const tables = this.streams.map(({ table }) => table);
    return new AttributeIndex(tables, this.#keeps);
  }

  /** Evicted slots will be reused for other sets, so neither the index nor a handle may keep them. */
  #dropCachedSlots(): void {
    this.index.discard();
    this.index = this.#createIndex();
    for (const listener of this.onEviction) listener.dropEvicted();
  }
}
