import type { DataPoint, Metric, NumberDataPoint } from '../data.js';
import { isMonotonic, isObservable } from '../views/descriptor.js';
import type { StreamConfig } from '../views/resolve.js';
import { Stream } from './stream.js';

const SLOTS_BETWEEN_PAUSES = 2048;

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

/** A stream that a reader collects. Times and temporality live here alone. */
export class CollectedStream extends Stream {
  /** Whether the last collection gave a series' ended life, and so left its new one for the next. */
  needsSecondCollection = false;
  /** The time of the previous collection, or of the stream's making. */
  #since = this.host.clock.now();
  /** The last points of the lives that have ended since. Each has a claim on its slot. */
  readonly #ended = new Map<number, DataPoint>();
  /** By slot: the previous point of a cumulative observable, whose series are opened anew for each collection. */
  readonly #observed: (NumberDataPoint | undefined)[] = [];

  protected retire(slot: number): void {
    if (!this.isCumulativeSync || !this.isOpen(slot)) return;
    // Memory is bounded by the series, so lives that end between two collections share one last point.
    const earlier = this.#ended.get(slot);
    if (!earlier) this.table.claim(slot);
    const time = this.host.clock.tick();
    const start = min(earlier?.startTimeUnixNano ?? this.startTimes[slot]!, time);
    this.#ended.set(slot, this.drain(slot, start, time, earlier));
  }

  /** Ends the interval, and returns the metric if it has a point. A reader may pause at each yield. */
  *collect(time: bigint): Generator<undefined, Metric | undefined> {
    const since = min(this.#since, time);
    const points: DataPoint[] = [];
    this.#since = time;
    this.needsSecondCollection = false;
    for (let from = 0; from < this.table.sets.length; from += SLOTS_BETWEEN_PAUSES) {
      this.#collectSlots(from, from + SLOTS_BETWEEN_PAUSES, since, time, points);
      yield;
    }
    return points.length > 0 ? toMetric(this.config, points) : undefined;
  }

  #collectSlots(from: number, to: number, since: bigint, time: bigint, points: DataPoint[]): void {
    const { table, retired } = this;
    const isDelta = this.config.temporality === 'delta';
    const leaving: number[] = [];
    for (let slot = from; slot < to && slot < table.sets.length; slot++) {
      const point = this.isCumulativeSync
        ? this.#collectLife(slot, time)
        : this.#collectInterval(slot, since, time);
      if (point) points.push(point);
      // Under delta, a series is kept through one idle interval, so that a steady load reuses its memory.
      const isIdle = isDelta && !point && table.sets[slot] !== undefined && table.claimsOn(slot) === 0;
      if (isIdle || (retired.size > 0 && retired.has(slot))) leaving.push(slot);
    }
    // A view's reservoir may have recorded meanwhile.
    table.evict(leaving.filter((slot) => table.sets[slot] && !this.isOpen(slot) && !this.#ended.has(slot)));
  }

  #collectLife(slot: number, time: bigint): DataPoint | undefined {
    const ended = this.#ended.size > 0 ? this.#ended.get(slot) : undefined;
    if (!ended) return this.isOpen(slot) ? this.#read(slot, this.startTimes[slot]!, time) : undefined;
    this.#ended.delete(slot);
    this.table.release(slot);
    if (!this.isOpen(slot)) return ended.timeUnixNano < time ? { ...ended, timeUnixNano: time } : ended;
    if (this.config.aggregation.type === 'last-value') return this.#read(slot, this.startTimes[slot]!, time);
    this.needsSecondCollection = true;
    return ended;
  }

  #collectInterval(slot: number, since: bigint, time: bigint): DataPoint | undefined {
    if (!this.isOpen(slot)) return undefined;
    const point = this.drain(slot, since, time);
    const isTotal = isObservable(this.config.instrumentType) && this.config.temporality === 'cumulative';
    return isTotal ? this.#continueObserved(slot, point as NumberDataPoint) : point;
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

  /** An observed series keeps its start, through gaps too, unless it is a total that fell. */
  #continueObserved(slot: number, point: NumberDataPoint): NumberDataPoint {
    const previous = this.#observed[slot];
    const continues =
      previous?.attributes === point.attributes &&
      previous.startTimeUnixNano <= point.timeUnixNano &&
      (point.value >= previous.value || !isMonotonic(this.config.instrumentType));
    const result = continues ? { ...point, startTimeUnixNano: previous.startTimeUnixNano } : point;
    this.#observed[slot] = result;
    return result;
  }
}

function min(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}
