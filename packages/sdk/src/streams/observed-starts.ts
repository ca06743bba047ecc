import { AttributeMap } from '../attributes/attribute-map.js';
import { type Entry, readEntries } from '../attributes/entries.js';
import type { NumberDataPoint } from '../data.js';
import { silent } from '../diagnostics.js';
import { totalFell } from '../points/reset.js';
import { isMonotonic } from '../views/descriptor.js';
import type { StreamConfig } from '../views/resolve.js';

/** How many attribute sets an observable tells apart, and remembers, for a stream with this limit. */
export const observedCapacity = (limit: number): number => Math.max(4 * limit, 20_000);

/** A series' start, with its value and the time when it was last observed. */
type Reading = Pick<NumberDataPoint, 'startTimeUnixNano' | 'timeUnixNano' | 'value'>;

/**
 * The start times of a cumulative observable's series. A series keeps its start unless it is a counter that fell.
 *
 * They are kept by attribute set and not by the stream's slot, since each collection closes every slot, and the
 * table may then evict a series that is about to be observed again.
 */
export class ObservedStarts {
  readonly #config: StreamConfig;
  readonly #sets = new AttributeMap();
  /** By slot in `#sets`, the least recently observed first. */
  readonly #readings = new Map<number, Reading>();
  /** By slot in `#sets`: the values of known series that the limit has sent to overflow in this collection. */
  readonly #overflowed = new Map<number, number>();

  constructor(config: StreamConfig) {
    this.#config = config;
  }

  /** Gives a point its series' start. The point's own start is kept only if the series begins with it. */
  apply(point: NumberDataPoint): NumberDataPoint {
    const entries = readEntries(point.attributes, silent);
    const found = this.#sets.find(entries);
    return { ...point, startTimeUnixNano: this.#advance(found < 0 ? this.#sets.add(entries) : found, point) };
  }

  /** A series that has no point in this collection is still observed, and may be reset meanwhile. */
  noteOverflowed(entries: readonly Entry[], value: number): void {
    const slot = this.#sets.find(entries);
    if (slot < 0) return;
    const earlier = this.#config.aggregation.type === 'sum' ? (this.#overflowed.get(slot) ?? 0) : 0;
    this.#overflowed.set(slot, earlier + value);
  }

  /** For observations that were never collected. */
  discardOverflowed(): void {
    this.#overflowed.clear();
  }

  /** Past the capacity, it evicts the series that have been absent longest, and never one that is observed. */
  endCollection(since: bigint, time: bigint): void {
    for (const [slot, value] of this.#overflowed)
      this.#advance(slot, { startTimeUnixNano: since, timeUnixNano: time, value });
    this.#overflowed.clear();
    const capacity = observedCapacity(this.#config.limit);
    for (const [slot, { timeUnixNano }] of this.#readings) {
      if (this.#readings.size <= capacity || timeUnixNano === time) break;
      this.#readings.delete(slot);
      this.#sets.delete(slot);
    }
  }

  /** Takes a series' new reading, and returns its start. */
  #advance(slot: number, reading: Reading): bigint {
    const previous = this.#readings.get(slot);
    const { startTimeUnixNano } = previous && this.#continues(previous, reading) ? previous : reading;
    this.#readings.delete(slot);
    this.#readings.set(slot, { startTimeUnixNano, timeUnixNano: reading.timeUnixNano, value: reading.value });
    return startTimeUnixNano;
  }

  #continues(previous: Reading, next: Reading): boolean {
    const wasReset = isMonotonic(this.#config.instrumentType) && totalFell(previous.value, next.value);
    const startsInFuture = previous.startTimeUnixNano > next.timeUnixNano;
    return !wasReset && !startsInFuture;
  }
}
