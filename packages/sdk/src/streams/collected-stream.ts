import type { Entry } from '../attributes/entries.js';
import type { AttributeSet, DataPoint, Metric, NumberDataPoint } from '../data.js';
import { SERIES_PER_STEP, type Steps } from '../steps.js';
import { isMonotonic, isObservable } from '../views/descriptor.js';
import type { StreamConfig } from '../views/resolve.js';
import type { Holder } from './holders.js';
import { ObservedStarts } from './observed-starts.js';
import { Stream } from './stream.js';

function toMetric(config: StreamConfig, dataPoints: readonly DataPoint[]): Metric {
  const { name, description, unit, valueType, aggregation, temporality, instrumentType } = config;
  const kinds = {
    sum: { type: 'sum', temporality, isMonotonic: isMonotonic(instrumentType) },
    'last-value': { type: 'gauge' },
    'explicit-bucket-histogram': { type: 'histogram', temporality },
    'exponential-histogram': { type: 'exponential-histogram', temporality },
  } as const;
  return { name, description, unit, valueType, ...kinds[aggregation.type], dataPoints } as Metric;
}

/**
 * A stream that a reader collects. It gives points their times, and applies the temporality.
 * A cumulative series' life lasts from its first measurement until `remove`, and has one start time.
 */
export class CollectedStream extends Stream {
  /** Whether the last collection gave a series' ended life, and so left its new one for the next. */
  needsSecondCollection = false;
  /** The time of the previous collection, or of the stream's making. */
  #since = this.host.clock.now();
  /** By slot: the last point of each life that has ended since then. Each has a claim on its slot. */
  readonly #ended = new Map<number, DataPoint>();
  /** Only a cumulative observable has these. */
  readonly #observedStarts =
    isObservable(this.config.instrumentType) && this.config.temporality === 'cumulative'
      ? new ObservedStarts(this.config)
      : undefined;
  /** The cumulative observables whose observations wait in the slots. */
  readonly #uncollectedObservers = new Set<Holder>();

  /**
   * Comes before an observable's observations for one collection. A collection that paused may have left earlier
   * totals in the slots, which the new totals replace.
   */
  beginObserving(observer: Holder): void {
    if (!this.#observedStarts) return;
    if (this.#uncollectedObservers.has(observer)) {
      for (const slot of this.openSlots()) this.close(slot);
      this.#observedStarts.discardOverflowed();
      this.#uncollectedObservers.clear();
    }
    this.#uncollectedObservers.add(observer);
  }

  override observe(entries: readonly Entry[], amount: number, value: number, from: Holder): void {
    super.observe(entries, amount, value, from);
    if (!this.#observedStarts || !this.isFull()) return;
    const kept = entries.filter(({ key }) => this.keeps?.(key) ?? true);
    if (!this.isOpen(this.table.find(kept))) this.#observedStarts.noteOverflowed(kept, value);
  }

  protected retire(slot: number): void {
    if (!this.isCumulativeSync || !this.isOpen(slot)) return;
    // Memory is bounded by the series, so lives that end between two collections share one last point.
    const earlier = this.#ended.get(slot);
    if (!earlier) this.table.claim(slot);
    const time = this.host.clock.tick();
    const start = min(earlier?.startTimeUnixNano ?? this.startTimes[slot]!, time);
    this.#ended.set(slot, this.drain(slot, start, time, earlier));
  }

  /**
   * Ends the interval, and returns the metric if it has a point. A series is read within one step, so a measurement
   * that comes during a pause is whole in this collection or in the next.
   */
  *collect(time: bigint): Steps<Metric | undefined> {
    // A set that joins the table during a pause waits: it may have been collected from another slot, and evicted.
    const sets = this.table.sets.slice();
    const since = min(this.#since, time);
    const points: DataPoint[] = [];
    this.#since = time;
    this.needsSecondCollection = false;
    for (let from = 0; from < sets.length; from += SERIES_PER_STEP) {
      if (from > 0) yield;
      this.#collectSlots(sets, from, since, time, points);
    }
    this.#observedStarts?.endCollection(since, time);
    this.#uncollectedObservers.clear();
    return points.length > 0 ? toMetric(this.config, points) : undefined;
  }

  #collectSlots(
    sets: readonly (AttributeSet | undefined)[],
    from: number,
    since: bigint,
    time: bigint,
    points: DataPoint[],
  ): void {
    const { table, retired } = this;
    const isDelta = this.config.temporality === 'delta';
    const evictable: number[] = [];
    const to = Math.min(from + SERIES_PER_STEP, sets.length);
    for (let slot = from; slot < to; slot++) {
      if (table.sets[slot] !== sets[slot]) continue;
      const point = this.isCumulativeSync
        ? this.#collectCumulative(slot, time)
        : this.#collectAndClose(slot, since, time);
      if (point) points.push(point);
      // Under delta, a series is kept through one idle interval, so that a steady load reuses its memory.
      const isIdle = isDelta && !point && table.sets[slot] !== undefined && table.claimsOn(slot) === 0;
      if (isIdle || (retired.size > 0 && retired.has(slot))) evictable.push(slot);
    }
    // A view's reservoir may have recorded meanwhile.
    table.evict(evictable.filter((slot) => table.sets[slot] && !this.isOpen(slot) && !this.#ended.has(slot)));
  }

  /** A life that has ended goes out before the series' next life, unless only the last value counts. */
  #collectCumulative(slot: number, time: bigint): DataPoint | undefined {
    const ended = this.#ended.size > 0 ? this.#ended.get(slot) : undefined;
    if (!ended) return this.isOpen(slot) ? this.#read(slot, this.startTimes[slot]!, time) : undefined;
    this.#ended.delete(slot);
    this.table.release(slot);
    if (!this.isOpen(slot)) return ended.timeUnixNano < time ? { ...ended, timeUnixNano: time } : ended;
    if (this.config.aggregation.type === 'last-value') return this.#read(slot, this.startTimes[slot]!, time);
    this.needsSecondCollection = true;
    return ended;
  }

  /** For a delta stream or an observable's, whose slots are filled anew for each collection. */
  #collectAndClose(slot: number, since: bigint, time: bigint): DataPoint | undefined {
    if (!this.isOpen(slot)) return undefined;
    const point = this.drain(slot, since, time);
    return this.#observedStarts?.apply(point as NumberDataPoint) ?? point;
  }

  #read(slot: number, start: bigint, time: bigint): DataPoint {
    const exemplars = this.sampler.take(slot);
    const attributes = this.table.sets[slot]!;
    if (start <= time) return this.aggregator.point(slot, attributes, start, time, exemplars);
    // Either the series began while the collection paused, or the clock has followed a large step back.
    const now = this.host.clock.now();
    this.startTimes[slot] = min(start, now);
    return this.aggregator.point(slot, attributes, min(start, now), now, exemplars);
  }
}

function min(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}
