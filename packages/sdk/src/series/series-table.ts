import type { Aggregator } from '../aggregations/aggregator.js';
import { LastValue } from '../aggregations/last-value.js';
import { AttributeMap } from '../attributes/attribute-map.js';
import { type Entry, isTooLarge, readEntries } from '../attributes/entries.js';
import { now, tick } from '../clock.js';
import type { AttributeSet, DataPoint, Exemplar } from '../data.js';
import { silent, type Warn } from '../diagnostics.js';

/** Slot 0 is the empty set and this is the overflow set. Both always exist, outside the limit. */
export const OVERFLOW = 1;
export const OVERFLOW_ENTRIES: readonly Entry[] = readEntries({ 'otel.metric.overflow': true }, silent);
export const NO_EXEMPLARS: readonly Exemplar[] = Object.freeze([]);

// A series counts against the limit exactly while its state is not zero.
const OPEN = 1;
const REMOVED = 2;
const PIN = 4;

/**
 * What a collection does to a series:
 * - `total`: nothing.
 * - `interval`: closes it, and evicts it if it was idle throughout, so that a steady load reuses its memory.
 * - `observation`: closes it, but evicts idle ones only when crowded, so that a gap keeps a start time.
 */
type Retention = 'total' | 'interval' | 'observation';

/** The canonical table of one stream. Identity, the limit, overflow and eviction live here alone. */
export class SeriesTable {
  readonly aggregator: Aggregator;
  /** Called after series were evicted, before their slots are reused. */
  readonly onEviction = new Set<() => void>();
  /** Called when a series opens, before it takes a value. */
  onOpen: ((slot: number) => void) | undefined;
  /** The time of the previous collection, or of the table's making. */
  since = now();
  /** How many series were ever added. */
  additions = 0;

  readonly #series = new AttributeMap();
  readonly #states: number[] = [];
  /** Undefined until a series first opens. Before that, no index knows its slot. */
  readonly #starts: (bigint | undefined)[] = [];
  /** The last points of removed series, under `total`. */
  readonly #retired = new Map<number, DataPoint>();
  readonly #limit: number;
  readonly #retention: Retention;
  readonly #warn: Warn;
  /** False for last values, where a later one supersedes an earlier one. */
  readonly #adds: boolean;
  #taken = 0;

  constructor(aggregator: Aggregator, limit: number, retention: Retention, warn: Warn) {
    this.aggregator = aggregator;
    this.#limit = limit;
    this.#retention = retention;
    this.#warn = warn;
    this.#adds = !(aggregator instanceof LastValue);
    for (const entries of [[], OVERFLOW_ENTRIES]) this.#states[this.#series.add(entries)] = 0;
  }

  get size(): number {
    return this.#series.size;
  }

  /** One more than the highest slot. */
  get extent(): number {
    return this.#series.sets.length;
  }

  /** Those of the series that exist. */
  get slots(): number[] {
    return this.#series.sets.flatMap((set, slot) => (set ? slot : []));
  }

  get isFull(): boolean {
    return this.#taken >= this.#limit;
  }

  /** Undefined for a free slot. */
  attributesOf(slot: number): AttributeSet | undefined {
    return this.#series.sets[slot];
  }

  /** The slot of an existing series, or -1. */
  find(entries: readonly Entry[]): number {
    return isTooLarge(entries) ? -1 : this.#series.find(entries);
  }

  /** The slot for a set, new if need be. The caller must go on to `open` or `pin` it. */
  resolve(entries: readonly Entry[]): number {
    if (isTooLarge(entries)) {
      this.#warn('attributes-too-large', explainSize);
      return OVERFLOW;
    }
    let slot = this.#series.find(entries);
    if (slot >= 0) return slot;
    if (this.isFull) return this.#overflow();
    slot = this.#series.add(entries);
    this.additions++;
    this.#states[slot] = 0;
    this.#starts[slot] = undefined;
    return slot;
  }

  /** Returns the slot that took the value. */
  record(slot: number, value: number): number {
    if (this.#states[slot]! & OPEN) this.aggregator.record(slot, value);
    else this.aggregator.record((slot = this.open(slot)), value);
    return slot;
  }

  /** Readies a series for values. Returns the slot to use: an idle series may find its room taken. */
  open(wanted: number): number {
    const slot = this.#admit(wanted);
    const state = this.#states[slot]!;
    if (state & OPEN) return slot;
    this.#setState(slot, state | OPEN);
    if (this.#starts[slot] === undefined || this.#retention === 'total')
      this.#starts[slot] = this.#retention === 'total' ? now() : this.since;
    this.aggregator.slab?.reserve(slot);
    this.onOpen?.(slot);
    this.aggregator.open(slot);
    return slot;
  }

  isOpen(slot: number): boolean {
    return (this.#states[slot]! & OPEN) !== 0;
  }

  /** Discards an open series' values, which the caller has passed on. */
  close(slot: number): void {
    this.aggregator.close(slot);
    this.#setState(slot, this.#states[slot]! & ~OPEN);
  }

  /** Keeps a series in its slot until `unpin`. Returns the slot that was pinned. */
  pin(wanted: number): number {
    const slot = this.#admit(wanted);
    this.#setState(slot, this.#states[slot]! + PIN);
    this.aggregator.slab?.reserve(slot);
    return slot;
  }

  unpin(slot: number): void {
    this.#setState(slot, this.#states[slot]! - PIN);
    if (slot > OVERFLOW && this.#states[slot] === 0 && this.#starts[slot] === undefined)
      this.#series.delete(slot);
  }

  /** Retires a series at the next collection, pinned or not. */
  remove(slot: number): void {
    let state = this.#states[slot]!;
    if (state === 0) return;
    if (state & OPEN && this.#retention === 'total') {
      // Removed twice between collections: one last point covers both lives.
      const earlier = this.#retired.get(slot);
      if (earlier && this.#adds) this.aggregator.merge(slot, earlier);
      const start = earlier?.startTimeUnixNano ?? this.#starts[slot]!;
      this.#retired.set(
        slot,
        this.aggregator.point(slot, this.attributesOf(slot)!, start, tick(), NO_EXEMPLARS),
      );
      this.aggregator.close(slot);
      state -= OPEN;
    }
    this.#setState(slot, state | REMOVED);
  }

  /** Whether a removed series has started afresh. Its new point waits for the collection after the next. */
  get holdsBack(): boolean {
    return this.#adds && [...this.#retired.keys()].some((slot) => this.#states[slot]! & OPEN);
  }

  /** Adds the points of a run of slots to `points`. */
  read(
    from: number,
    to: number,
    time: bigint,
    exemplarsOf: (slot: number) => readonly Exemplar[],
    points: DataPoint[],
  ): void {
    const { sets } = this.#series;
    const sharedStart = this.#retention === 'interval' ? this.since : undefined;
    for (let slot = from; slot < to; slot++) {
      const state = this.#states[slot]!;
      const last = state & REMOVED ? this.#retired.get(slot) : undefined;
      if (last && !(state & OPEN)) points.push({ ...last, timeUnixNano: time, exemplars: exemplarsOf(slot) });
      else if (last && this.#adds) points.push(last);
      else if (state & OPEN)
        points.push(
          this.aggregator.point(
            slot,
            sets[slot]!,
            sharedStart ?? this.#starts[slot]!,
            time,
            exemplarsOf(slot),
          ),
        );
    }
  }

  /** Follows `read` at once: applies the retention, and frees what was removed. */
  settle(from: number, to: number): void {
    const { sets, size } = this.#series;
    const closes = this.#retention !== 'total';
    const evictsIdle = this.#retention === 'interval' || size > this.#limit + 2;
    for (let slot = from; slot < to; slot++) {
      const state = this.#states[slot]!;
      if (state & REMOVED) this.#retired.delete(slot);
      else if (!closes || !sets[slot]) continue;
      if (closes && state & OPEN) this.aggregator.close(slot);
      const leaves = state & REMOVED ? closes || !(state & OPEN) : state === 0 && evictsIdle;
      if (leaves && slot > OVERFLOW) {
        this.#setState(slot, 0);
        this.#series.delete(slot);
      } else {
        this.#setState(slot, state & ~(closes ? OPEN | REMOVED : REMOVED));
      }
    }
    if (this.#series.size < size) for (const listener of this.onEviction) listener();
  }

  #admit(slot: number): number {
    return slot > OVERFLOW && this.#states[slot] === 0 && this.isFull ? this.#overflow() : slot;
  }

  #overflow(): number {
    this.#warn('cardinality-limit', this.#explainLimit);
    return OVERFLOW;
  }

  readonly #explainLimit = () =>
    `more than ${this.#limit} attribute sets; the rest are counted under otel.metric.overflow. Drop an attribute with a view, or raise aggregationCardinalityLimit.`;

  #setState(slot: number, state: number): void {
    if (slot > OVERFLOW) this.#taken += Math.sign(state) - Math.sign(this.#states[slot]!);
    this.#states[slot] = state;
  }
}

function explainSize(): string {
  return 'a set of over 256 keys, 64 KiB or 16 levels is counted under otel.metric.overflow. Record smaller attributes.';
}
