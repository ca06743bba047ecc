import type { Context } from '@hotmeter/api';
import type { Aggregator } from '../aggregations/aggregator.js';
import { createAggregator } from '../aggregations/create.js';
import { type Entry, freeze, type KeyTest, readEntries } from '../attributes/entries.js';
import type { Clock } from '../clock.js';
import type { AttributeSet, DataPoint, Exemplar } from '../data.js';
import { show, silent, type Warn } from '../diagnostics.js';
import type { SpanFilter } from '../exemplars/filter.js';
import type { ExemplarReservoirFactory } from '../exemplars/reservoirs.js';
import { Sampler } from '../exemplars/sampler.js';
import { NO_SLOT, OVERFLOW, SeriesTable } from '../series/series-table.js';
import { isMonotonic, isObservable } from '../views/descriptor.js';
import type { StreamConfig } from '../views/resolve.js';
import { keyTestOf } from '../views/view.js';
import { type Holder, Holders } from './holders.js';

const NO_CONTEXT: Context = { getValue: () => undefined };

// The states of a slot. An open one holds values, and a closed one did until they were collected.
const UNUSED = 0;
const OPEN = 1;
const CLOSED = 2;

export interface SeriesAddress {
  readonly stream: Stream;
  readonly attributes: AttributeSet;
}

/** What a stream needs of its provider. */
export interface StreamHost {
  readonly clock: Clock;
  readonly spanFilter: SpanFilter;
  readonly sources: { catchUp(only: SeriesAddress): void } | undefined;
}

export interface StreamSetup {
  readonly config: StreamConfig;
  readonly host: StreamHost;
  readonly reservoir: ExemplarReservoirFactory | undefined;
  readonly warn: Warn;
}

/**
 * One metric as one reader sees it. A series is open while its slot holds values.
 * This is the side that measurements come in by. `CollectedStream` takes them out for a reader, and a worker's
 * streams for its parent.
 */
export abstract class Stream {
  readonly config: StreamConfig;
  readonly table: SeriesTable;
  readonly aggregator: Aggregator;
  /** Undefined if every key is kept. */
  readonly keeps: KeyTest | undefined;
  /** Whether a series goes on from one collection to the next, until it is removed. */
  readonly isCumulativeSync: boolean;
  protected readonly host: StreamHost;
  protected readonly sampler: Sampler;
  /** By slot: when the series was opened. Only a cumulative, synchronous stream keeps these. */
  protected readonly startTimes: bigint[] = [];
  /** The series that were retired, and not recorded to since. */
  protected readonly retired = new Set<number>();
  /** By slot. Bytes, since an array would take eight for each (benchmark: "bytes per series"). */
  #states = new Uint8Array(OVERFLOW + 1);
  readonly #warn: Warn;
  readonly #instruments: Holder[] = [];
  /** Undefined while one instrument alone writes to the stream. It then holds every open series. */
  #holders: Holders | undefined;

  constructor({ config, host, reservoir, warn }: StreamSetup, limit = config.limit) {
    const { aggregation, instrumentType } = config;
    this.config = config;
    this.table = new SeriesTable(limit, warn);
    this.aggregator = createAggregator(aggregation, isMonotonic(instrumentType));
    this.keeps = keyTestOf(config.attributeKeys);
    this.isCumulativeSync = config.temporality === 'cumulative' && !isObservable(instrumentType);
    this.host = host;
    this.#warn = warn;
    this.sampler = new Sampler({
      aggregation,
      aggregator: this.aggregator,
      sets: this.table.sets,
      factory: reservoir,
      filter: host.spanFilter,
      clock: host.clock,
      warn,
    });
    this.table.onEviction.add((slots) => {
      for (const slot of slots) {
        if (slot < this.#states.length) this.#states[slot] = UNUSED;
        this.retired.delete(slot);
        this.sampler.forget(slot);
        this.#holders?.forget(slot);
      }
    });
  }

  /** Ends a series' life. `slot` is `NO_SLOT` if the table does not have it. */
  protected abstract retire(slot: number, entries: readonly Entry[]): void;

  addInstrument(instrument: Holder): void {
    if (this.#instruments.push(instrument) !== 2) return;
    this.#trackHolders();
    this.suspend();
  }

  /** Sends the next measurement of every series down the miss path. */
  suspend(): void {
    for (const slot of this.openSlots()) this.aggregator.slab.suspend(slot);
  }

  /** Whether a new set can only go to overflow. */
  isFull(): boolean {
    return this.table.room <= 0;
  }

  /** The slot for a measurement's attributes. It is certain only once it is recorded to or pinned. */
  resolve(entries: readonly Entry[]): number {
    const { keeps } = this;
    return this.table.resolve(keeps ? entries.filter(({ key }) => keeps(key)) : entries);
  }

  /** Keeps a series in its slot for a handle, until `table.release`. Returns the slot that was pinned. */
  pin(wanted: number): number {
    const slot = this.table.claim(wanted);
    this.reserve(slot);
    return slot;
  }

  /** The miss path. Returns the slot that took the value. */
  record(wanted: number, value: number, from: Holder, attributes: unknown, context?: Context): number {
    const slot = this.#holds(wanted, from) ? wanted : this.#catchUpThenHold(wanted, from);
    const { slab } = this.aggregator;
    const bucket = this.aggregator.bucketOf(value);
    const left = slab.words[slab.countdownAt(slot, bucket)]!;
    if (left > 0) {
      this.write(slot, bucket, value, left - 1);
      return slot;
    }
    // The hit path cannot tell instruments apart, so a stream that they share stays off it.
    const isShared = this.#instruments.length > 1;
    this.write(slot, bucket, value, isShared ? 0 : this.sampler.nextCountdown(slot, bucket));
    this.sampler.look(slot, bucket, value, attributes, context);
    return slot;
  }

  /** Takes an observed value, or under delta the `amount` that it changed by. An exemplar holds the value. */
  observe(entries: readonly Entry[], amount: number, value: number, from: Holder): void {
    const slot = this.hold(this.resolve(entries), from);
    this.write(slot, 0, amount, 0);
    // A callback runs in whichever span its reader happens to, which has nothing to do with the value.
    if (this.host.spanFilter.kind === 'always-on')
      this.sampler.look(slot, 0, value, freeze(entries), NO_CONTEXT);
  }

  /** Takes in what a feed's contributor recorded to a series. */
  merge(attributes: AttributeSet, point: DataPoint, feed: Holder): void {
    this.#trackHolders();
    const slot = this.hold(this.resolve(readEntries(attributes, silent)), feed);
    this.writePoint(slot, point);
    for (const exemplar of point.exemplars) this.sampler.adopt(slot, attributes, exemplar);
  }

  /** Takes a feed's exemplars for values that were merged before. */
  adopt(attributes: AttributeSet, exemplars: readonly Exemplar[]): void {
    const found = this.table.find(readEntries(attributes, silent));
    const slot = found === NO_SLOT && this.isOpen(OVERFLOW) ? OVERFLOW : found;
    if (slot !== NO_SLOT) for (const exemplar of exemplars) this.sampler.adopt(slot, attributes, exemplar);
  }

  /** Lets go of the caller's series, and retires it unless another still holds it. */
  remove(attributes: AttributeSet, from: Holder): void {
    const entries = readEntries(attributes, silent);
    const dropped = entries.find(({ key }) => this.keeps?.(key) === false);
    if (dropped) {
      this.#warn(
        'remove-ignored',
        () =>
          `remove() leaves a series of ${show(this.config.name)}, which drops the key ${show(dropped.key)} and so may hold other sets. Pass only the keys that it keeps.`,
      );
      return;
    }
    if (from.isFeed) this.#trackHolders();
    else this.host.sources?.catchUp({ stream: this, attributes });
    const slot = this.table.find(entries);
    if (this.isOpen(slot)) this.aggregator.slab.suspend(slot);
    if (slot === NO_SLOT || (this.#holders?.release(slot, from) ?? true)) this.#endLife(slot, entries);
  }

  /** When a feed has ended, its values stay, but it holds no series. */
  leave(feed: Holder): void {
    for (const slot of this.#holders?.leave(feed) ?? [])
      this.#endLife(slot, readEntries(this.table.sets[slot]!, silent));
  }

  protected isOpen(slot: number): boolean {
    return slot < this.#states.length && this.#states[slot] === OPEN;
  }

  protected openSlots(): number[] {
    return [...this.#states.keys()].filter((slot) => this.isOpen(slot));
  }

  /** Opens a series if need be, for a holder. Returns its slot, or that of overflow. */
  protected hold(wanted: number, holder: Holder): number {
    const slot = this.isOpen(wanted) ? wanted : this.open(wanted);
    if (this.retired.size > 0) this.retired.delete(slot);
    this.#holders?.hold(slot, holder);
    return slot;
  }

  protected open(wanted: number): number {
    const slot = this.pin(wanted);
    if (this.isOpen(slot)) {
      this.table.release(slot);
      return slot;
    }
    if (slot >= this.#states.length) this.#growStates(2 * slot);
    this.#states[slot] = OPEN;
    if (this.isCumulativeSync) this.startTimes[slot] = this.host.clock.now();
    this.aggregator.open(slot);
    return slot;
  }

  /** Takes an open series' values out, together with those of an `earlier` point that it had. */
  protected drain(slot: number, start: bigint, time: bigint, earlier?: DataPoint): DataPoint {
    // A view's reservoir runs here, so this comes first: what it records must not fall between reading and closing.
    const exemplars = this.sampler.take(slot);
    if (earlier && this.config.aggregation.type !== 'last-value') this.aggregator.merge(slot, earlier);
    const point = this.aggregator.point(slot, this.table.sets[slot]!, start, time, exemplars);
    if (this.isOpen(slot)) this.close(slot);
    return point;
  }

  /** Discards an open series' values, which the caller has passed on. */
  protected close(slot: number): void {
    this.aggregator.close(slot);
    this.#states[slot] = CLOSED;
    this.table.release(slot);
  }

  protected reserve(slot: number): void {
    this.aggregator.slab.reserve(slot);
  }

  protected write(slot: number, bucket: number, value: number, countdown: number): void {
    this.aggregator.record(slot, bucket, value, countdown);
  }

  protected writePoint(slot: number, point: DataPoint): void {
    this.aggregator.merge(slot, point);
  }

  #growStates(length: number): void {
    const states = new Uint8Array(length);
    states.set(this.#states);
    this.#states = states;
  }

  #holds(slot: number, holder: Holder): boolean {
    return this.isOpen(slot) && !this.retired.has(slot) && (this.#holders?.holds(slot, holder) ?? true);
  }

  /** A source's `remove` that came before this measurement must take effect before it. */
  #catchUpThenHold(wanted: number, instrument: Holder): number {
    if (!this.isCumulativeSync || !this.host.sources) return this.hold(wanted, instrument);
    const pinned = this.pin(wanted);
    this.host.sources.catchUp({ stream: this, attributes: this.table.sets[pinned]! });
    const slot = this.hold(pinned, instrument);
    this.table.release(pinned);
    return slot;
  }

  #endLife(slot: number, entries: readonly Entry[]): void {
    this.#holders?.forget(slot);
    if (slot !== NO_SLOT && this.table.claimsOn(slot) > 0) this.retired.add(slot);
    this.retire(slot, entries);
  }

  #trackHolders(): void {
    if (this.#holders) return;
    this.#holders = new Holders();
    for (const [slot, state] of this.#states.entries())
      if (state !== UNUSED && !this.retired.has(slot)) this.#holders.hold(slot, this.#instruments[0]!);
  }
}
