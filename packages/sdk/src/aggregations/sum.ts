import type { AttributeSet, Exemplar, NumberDataPoint } from '../data.js';
import type { Aggregator } from './aggregator.js';
import { Slab } from './slab.js';

// A slot's four words are a float total, an integer lane and the countdown. Small whole numbers go to the lane:
// a chain of integer adds through memory is several times faster than one of floats (benchmark: "bound
// counter"). Any other value shuts the lane, so the result is that of adding in order, to the bit.
const LANE = 2;
const COUNTDOWN = 3;
const SHUT = 0;
/** An open lane holds this plus its share of the sum, and so is positive. */
const BIAS = 2 ** 30;

const shareOf = (lane: number) => (lane === SHUT ? 0 : lane - BIAS);
const isSmallWhole = (value: number) => (value << 1) >> 1 === value;

/** The word that is a slot's lane. Its countdown is the next. */
export const laneOf = (slot: number) => (slot << 2) | LANE;

export class Sum implements Aggregator<NumberDataPoint> {
  readonly slab = new Slab(2, { first: COUNTDOWN, count: 1 });

  bucketOf(): number {
    return 0;
  }

  /**
   * `tryRecord` for the commonest value, which needs no other check: a small whole number from 0 up.
   * `at` is the slot's `laneOf`.
   */
  tryAddWhole(at: number, value: unknown): boolean {
    if (typeof value !== 'number' || (value & 0x3fffffff) !== value) return false;
    const { words } = this.slab;
    const countdown = (words[at | 1]! - 1) | 0;
    const lane = words[at]!;
    const next = (lane + value) | 0;
    // One test for three: a countdown that has run out, a shut lane, and a lane that would run over.
    if ((countdown | (lane - 1) | next) < 0) return false;
    words[at] = next;
    words[at | 1] = countdown;
    return true;
  }

  tryRecord(slot: number, _: number, value: number): boolean {
    const { cells, words } = this.slab;
    const countdown = words[(slot << 2) | COUNTDOWN]!;
    if (countdown <= 0) return false;
    const lane = words[(slot << 2) | LANE]!;
    const next = (lane + (value | 0)) | 0;
    if (lane === SHUT) cells[slot << 1]! += value;
    else if (isSmallWhole(value) && next > 0) words[(slot << 2) | LANE] = next;
    else return false;
    words[(slot << 2) | COUNTDOWN] = countdown - 1;
    return true;
  }

  record(slot: number, _: number, value: number, countdown: number): void {
    this.#add(slot, value);
    this.slab.words[slot * 4 + COUNTDOWN] = countdown;
  }

  merge(slot: number, point: NumberDataPoint): void {
    this.#add(slot, point.value);
  }

  #add(slot: number, value: number): void {
    const { cells, words } = this.slab;
    const total = this.total(slot) + value;
    const lane = isSmallWhole(value) && Number.isInteger(total) && Math.abs(total) < 2 ** 52 ? BIAS : SHUT;
    // No call stands between these stores, so a thread cannot be terminated there.
    cells[slot * 2] = total;
    words[slot * 4 + LANE] = lane;
  }

  total(slot: number): number {
    return this.slab.cells[slot * 2]! + shareOf(this.slab.words[slot * 4 + LANE]!);
  }

  open(): void {}

  close(slot: number): void {
    this.slab.clear(slot);
  }

  point(
    slot: number,
    attributes: AttributeSet,
    startTimeUnixNano: bigint,
    timeUnixNano: bigint,
    exemplars: readonly Exemplar[],
  ): NumberDataPoint {
    return { attributes, startTimeUnixNano, timeUnixNano, exemplars, value: this.total(slot) };
  }
}
