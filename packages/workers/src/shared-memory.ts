import type { DataPoint, HistogramDataPoint, NumberDataPoint } from '@hotmeter/sdk';
import {
  type Aggregator,
  createAggregator,
  EXTREMES_CELL,
  Slab,
  type StreamConfig,
} from '@hotmeter/sdk/internal';

// What a slot has beside its numbers. The thread writes these on the miss path, and the parent those named READ.
/** Word: odd while the thread makes a change that must not be read half done. */
export const VERSION = 0;
/** Word: the number of the series that is in the slot, or 0. */
export const TENANT = 1;
/** Words: how many measurements took the miss path, and how many had by the last `remove`. */
export const MISSES = 2;
export const ENDED_MISSES = 3;
/** Word: how often the series was removed. */
export const REMOVALS = 4;
/** Words, and the cell after them: the slot as the parent last read it. */
const READ_VERSION = 5;
const READ_COUNTDOWNS = 6;
const READ_MISSES = 7;
const READ_TOTAL = 4;
/** Cells: when the thread last began to hold the series, when it last removed it, and when that life began. */
export const HELD_AT = 5;
export const REMOVED_AT = 6;
export const ENDED_HELD_AT = 7;
const MARK_CELLS = 8;

/** Microseconds on a clock that all threads share. */
export function timeOfEvent(): number {
  const [seconds, nanos] = process.hrtime();
  return seconds * 1e6 + nanos / 1e3;
}

/** A slot's numbers since it was opened. Between them, the other two change with every measurement. */
export interface Reading {
  readonly point: NumberDataPoint | HistogramDataPoint;
  readonly misses: number;
  readonly countdowns: number;
}

const NO_ATTRIBUTES = {};
const NO_EXEMPLARS: DataPoint['exemplars'] = [];

const totalOf = ({ point }: Reading) => ('value' in point ? point.value : point.count);

/**
 * One stream's memory, which a thread writes and its parent reads. `live` only ever grows, and `ended` is a copy
 * of it as it was at the last `remove`. So removing costs the parent nothing, however often the thread does it.
 */
export class SharedMemory {
  readonly live: Aggregator;
  readonly ended: Aggregator;
  readonly marks = new Slab(MARK_CELLS);
  readonly slabs: readonly Slab[];
  readonly #isHistogram: boolean;

  constructor({ aggregation }: StreamConfig, live = createAggregator(aggregation, true)) {
    this.live = live;
    this.ended = createAggregator(aggregation, true);
    this.slabs = [live.slab, this.ended.slab, this.marks];
    this.#isHistogram = aggregation.type === 'explicit-bucket-histogram';
  }

  wordAt(slot: number, word: number): number {
    return slot * MARK_CELLS * 2 + word;
  }

  cellAt(slot: number, cell: number): number {
    return slot * MARK_CELLS + cell;
  }

  version(slot: number): number {
    return Atomics.load(this.marks.words, this.wordAt(slot, VERSION));
  }

  /** The calls that are left to a slot's countdowns. A hit lowers it, after it has written its value. */
  countdowns({ slab }: Aggregator, slot: number): number {
    const first = slab.countdownAt(slot, 0);
    let sum = 0;
    for (let at = first; at < first + slab.countdowns.count; at++) sum += Math.abs(slab.words[at]!);
    return sum;
  }

  read(side: 'live' | 'ended', slot: number): Reading {
    const misses = this.marks.words[this.wordAt(slot, side === 'live' ? MISSES : ENDED_MISSES)]!;
    const countdowns = this.countdowns(this[side], slot);
    const point = this[side].point(slot, NO_ATTRIBUTES, 0n, 0n, NO_EXEMPLARS) as Reading['point'];
    return { point, misses, countdowns };
  }

  /** In the parent: notes that all up to this reading has been merged. */
  acknowledge(slot: number, version: number, live: Reading): void {
    const { words, cells } = this.marks;
    words[this.wordAt(slot, READ_COUNTDOWNS)] = live.countdowns;
    words[this.wordAt(slot, READ_MISSES)] = live.misses;
    cells[this.cellAt(slot, READ_TOTAL)] = totalOf(live);
    Atomics.store(words, this.wordAt(slot, READ_VERSION), version);
  }

  /** In the thread: whether the parent has all that is in a slot. */
  isAcknowledged(slot: number): boolean {
    const { words, cells } = this.marks;
    if (Atomics.load(words, this.wordAt(slot, READ_VERSION)) !== this.version(slot)) return false;
    const live = this.read('live', slot);
    return (
      words[this.wordAt(slot, READ_COUNTDOWNS)] === live.countdowns &&
      words[this.wordAt(slot, READ_MISSES)] === live.misses &&
      Object.is(cells[this.cellAt(slot, READ_TOTAL)], totalOf(live))
    );
  }

  /** In the thread: copies a slot from `live` to `ended`. Extremes that the parent has not taken yet move there. */
  copyToEnded(slot: number): void {
    const { width, words } = this.live.slab;
    const { cells } = this.ended.slab;
    const at = slot * width + EXTREMES_CELL;
    const [min, max] = [cells[at]!, cells[at + 1]!];
    this.ended.slab.words.set(words.subarray(slot * width * 2, (slot + 1) * width * 2), slot * width * 2);
    if (!this.#isHistogram) return;
    cells[at] = Math.min(cells[at]!, min);
    cells[at + 1] = Math.max(cells[at + 1]!, max);
    this.live.open(slot);
  }

  /** In the parent. Extremes cannot be subtracted as counts can, so they are taken out of the slot. */
  takeExtremes(side: 'live' | 'ended', slot: number): { min: number; max: number } {
    const { cells, width } = this[side].slab;
    const extremes = Float64Array.of(Infinity, -Infinity);
    const taken = new BigInt64Array(extremes.buffer);
    const shared = new BigInt64Array(cells.buffer, (slot * width + EXTREMES_CELL) * 8, 2);
    for (const i of [0, 1]) taken[i] = Atomics.exchange(shared, i, taken[i]!);
    return { min: extremes[0]!, max: extremes[1]! };
  }
}
