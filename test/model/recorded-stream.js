// The model of a synchronous instrument's stream, as one reader sees it.
import { aggregate, amountOf } from './aggregations.js';
import { seriesOf } from './views.js';
import { EMPTY, OVERFLOW, PARENT } from './vocabulary.js';

const takesPlace = (id) => id !== EMPTY && id !== OVERFLOW;

/** Which of several threads wrote last between two collections is left open. */
function lastValues(measurements) {
  const latest = measurements.filter(({ interval }) => interval === measurements.at(-1).interval);
  return [...new Map(latest.map(({ thread, value }) => [thread, value])).values()];
}

class Series {
  /** Those of this life, or under delta of this interval. */
  measurements = [];
  /** Those of the lives that ended since the last collection. */
  ended = [];
  /** The callers that recorded in this life and still hold it, and those that have removed it and not recorded since. */
  holders = new Set();
  released = new Set();
  hasParentRecorded = false;
  isRetired = false;
  pins = new Set();
}

/** A caller is an instrument in a thread, and a handle is `{ set }`. Both are told apart by identity. */
export class RecordedStream {
  #series = new Map();
  #interval = 0;
  #measured = [];
  #isSpread;
  #hasOverflowed = false;
  #hasPinned = false;
  #hasRemoved = false;

  constructor(settings, isSpread) {
    this.settings = settings;
    this.#isSpread = isSpread;
  }

  record(caller, set, value) {
    this.#write(this.#place(set), caller, value);
  }

  /** Gives the series that the handle pins, which is a new one if it has none. */
  pin(handle) {
    const series = [...this.#series.values()].find(({ pins }) => pins.has(handle)) ?? this.#place(handle.set);
    series.pins.add(handle);
    this.#hasPinned = true;
    return series;
  }

  recordPinned(caller, handle, value) {
    this.#write(this.pin(handle), caller, value);
  }

  unpin(handle) {
    for (const series of this.#series.values()) series.pins.delete(handle);
    this.#dropUnused();
  }

  remove(caller, set) {
    this.#hasRemoved = true;
    const series = this.#series.get(seriesOf(this.settings, set));
    if (!series) return;
    if (caller.thread === PARENT && !series.hasParentRecorded) series.holders.clear();
    series.holders.delete(caller);
    series.released.add(caller);
    this.#retireIfFree(series);
  }

  endThread(thread) {
    for (const series of this.#series.values()) {
      series.holders = new Set([...series.holders].filter((caller) => caller.thread !== thread));
      this.#retireIfFree(series);
    }
  }

  collect() {
    const isDelta = this.settings.temporality === 'delta';
    const isLastValue = this.settings.aggregation.type === 'last-value';
    const points = new Map();
    for (const [id, series] of this.#series) {
      const { ended, measurements } = series;
      const showsEnded = ended.length > 0 && !(isLastValue && measurements.length > 0);
      const shown = showsEnded ? ended : measurements;
      if (shown.length > 0) points.set(id, this.#pointOf(shown));
      series.ended = [];
      if (isDelta) series.measurements = [];
      if (series.isRetired) series.pins.clear();
      series.isRetired = false;
    }
    this.#dropUnused();
    this.#interval++;

    const known = this.#known();
    if (isDelta && !this.#hasPinned) this.#hasOverflowed = false;
    return { settings: this.settings, points, known };
  }

  /** What all lives of all series add up to. */
  get total() {
    return amountOf(aggregate(this.settings, this.#measured));
  }

  /** Who wins a place depends on the order in which workers are read, and so does all that follows from it. */
  #known() {
    if (!this.#isSpread || !this.#hasOverflowed) return { points: true };
    const keepsTotal = this.settings.temporality === 'delta' || !this.#hasRemoved;
    return { total: keepsTotal, size: keepsTotal && !this.#hasPinned };
  }

  #pointOf(measurements) {
    if (this.settings.aggregation.type === 'last-value') return { oneOf: lastValues(measurements) };
    const values = measurements.map(({ value }) => value);
    // A life is known by its first measurement.
    return { numbers: aggregate(this.settings, values), life: measurements[0] };
  }

  #place(set) {
    let id = seriesOf(this.settings, set);
    const isFull = [...this.#series.keys()].filter(takesPlace).length >= this.settings.limit;
    if (isFull && takesPlace(id) && !this.#series.has(id)) {
      id = OVERFLOW;
      this.#hasOverflowed = true;
    }
    if (!this.#series.has(id)) this.#series.set(id, new Series());
    return this.#series.get(id);
  }

  #write(series, caller, value) {
    series.measurements.push({ value, thread: caller.thread, interval: this.#interval });
    series.holders.add(caller);
    series.released.delete(caller);
    if (caller.thread === PARENT) series.hasParentRecorded = true;
    series.isRetired = false;
    this.#measured.push(value);
  }

  #retireIfFree(series) {
    if (series.released.size === 0 || series.holders.size > 0) return;
    series.released.clear();
    series.hasParentRecorded = false;
    series.isRetired = true;
    if (this.settings.temporality === 'cumulative') series.ended.push(...series.measurements.splice(0));
  }

  #dropUnused() {
    for (const [id, { measurements, ended, pins }] of this.#series)
      if (measurements.length + ended.length + pins.size === 0) this.#series.delete(id);
  }
}
