// The model of a synchronous instrument's stream, as one reader sees it.
import { aggregate, amountOf } from './aggregations.js';
import { seriesOf } from './views.js';
import { EMPTY, OVERFLOW, PARENT } from './vocabulary.js';
import { WorkerHolds } from './worker-holds.js';

const takesPlace = (id) => id !== EMPTY && id !== OVERFLOW;
/** Each of the parent's instruments holds series for itself, and each worker for all of its own. */
const holderOf = ({ thread, instrument }) => (thread === PARENT ? instrument : thread);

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
  /** Those that recorded in this life and still hold it. */
  holders = new Set();
  /** Those that have removed it, and not recorded since. */
  released = new Set();
  hasParentRecorded = false;
  isRetired = false;
  pins = new Set();

  get isInUse() {
    return this.measurements.length + this.ended.length + this.pins.size > 0;
  }
}

/** A caller is `{ thread, instrument }`. A handle is `{ set }`, and is told apart by identity. */
export class RecordedStream {
  #series = new Map();
  #interval = 0;
  #measured = [];
  #workers = new WorkerHolds();
  #isSpread;
  #hasOverflowed = false;
  #hasPinned = false;
  #hasRemoved = false;

  constructor(settings, spread) {
    this.settings = settings;
    this.#isSpread = spread !== undefined;
    this.isInSharedMemory = spread === 'threads' && settings.aggregation.type !== 'exponential-histogram';
  }

  record(caller, set, value) {
    const series = this.#place(set);
    if (caller.thread !== PARENT)
      this.#workers.record(caller, seriesOf(this.settings, set), series.holders.has(caller.thread));
    this.#write(series, caller, value);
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
  }

  remove(caller, set) {
    this.#hasRemoved = true;
    const id = seriesOf(this.settings, set);
    if (caller.thread !== PARENT && !this.#workers.remove(caller, id)) return;
    const series = this.#series.get(id);
    if (!series) return;
    if (caller.thread === PARENT && !series.hasParentRecorded) series.holders.clear();
    series.holders.delete(holderOf(caller));
    series.released.add(holderOf(caller));
    this.#retireIfFree(series);
  }

  endThread(thread) {
    for (const series of this.#series.values()) {
      series.holders.delete(thread);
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
      // Under delta, a series keeps its holders, but not its place, through one idle interval.
      if (series.isRetired || (shown.length === 0 && !series.isInUse)) this.#series.delete(id);
    }
    this.#workers.endInterval();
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
    const ordersRemovals =
      this.isInSharedMemory && (this.settings.temporality === 'cumulative' || this.#hasPinned);
    const dependsOnOrder =
      (this.#isSpread && this.#hasOverflowed) || (ordersRemovals && this.#workers.hasLostOrder);
    if (!dependsOnOrder) return { points: true };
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
    const placed = [...this.#series.keys()].filter(
      (other) => takesPlace(other) && this.#series.get(other).isInUse,
    );
    const isFull = placed.length >= this.settings.limit;
    if (isFull && takesPlace(id) && !placed.includes(id)) {
      id = OVERFLOW;
      this.#hasOverflowed = true;
    }
    if (!this.#series.has(id)) this.#series.set(id, new Series());
    return this.#series.get(id);
  }

  #write(series, caller, value) {
    series.measurements.push({ value, thread: caller.thread, interval: this.#interval });
    series.holders.add(holderOf(caller));
    series.released.delete(holderOf(caller));
    if (caller.thread === PARENT) series.hasParentRecorded = true;
    series.isRetired = false;
    this.#measured.push(value);
  }

  #retireIfFree(series) {
    if (series.released.size === 0 || series.holders.size > 0) return;
    series.released.clear();
    series.hasParentRecorded = false;
    series.isRetired = series.isInUse;
    if (this.settings.temporality === 'cumulative') series.ended.push(...series.measurements.splice(0));
  }
}
