import type { AttributeSet, Exemplar, NumberDataPoint } from '../data.js';
import { type Aggregator, Slab } from './aggregator.js';

// A slot is a float total and, in the word after it, an integer lane. Small whole numbers go to the lane:
// a chain of integer adds through memory is several times faster than one of floats (benchmark: "bound
// counter"). The first fraction shuts the lane, so the result is that of adding in order, to the bit.
// A positive lane holds BIAS plus its share of the sum; otherwise it is one of these states.
const CLOSED = 0;
const FRACTIONAL = -1;
const SPILLING = -2;
const BIAS = 2 ** 30;

const share = (lane: number) => (lane > 0 ? lane - BIAS : 0);

/** The word that is a slot's lane. */
export const laneOf = (slot: number) => (slot << 2) | 2;

/** A word that no slot uses, so it reads as closed. */
export const NO_LANE = 3;

export class Sum implements Aggregator<NumberDataPoint> {
  readonly slab = new Slab(2);

  open(slot: number): void {
    this.slab.words[slot * 4 + 2] = BIAS;
  }

  close(slot: number): void {
    this.slab.clear(slot);
  }

  /**
   * The commonest measurement, in as few instructions as it can take: a small whole number, which every
   * instrument accepts, into an open lane. Returns false, and does nothing, for any other.
   */
  addWhole(at: number, value: unknown): boolean {
    if (typeof value !== 'number' || (value & 0x3fffffff) !== value) return false;
    const { words } = this.slab;
    const lane = words[at]!;
    const next = (lane + (value | 0)) | 0;
    // One test for both: a lane that is not positive, and one that would run over.
    if (((lane - 1) | next) < 0) return false;
    words[at] = next;
    return true;
  }

  record(slot: number, value: number): boolean {
    const { words } = this.slab;
    const at = laneOf(slot);
    const lane = words[at]!;
    if (lane > 0) {
      const next = (lane + (value | 0)) | 0;
      if ((value << 1) >> 1 === value && next > 0) words[at] = next;
      else this.spill(slot, value);
      return true;
    }
    if (lane === CLOSED) return false;
    this.slab.cells[slot * 2]! += value;
    return true;
  }

  private spill(slot: number, value: number): void {
    const { cells, words } = this.slab;
    const total = cells[slot * 2]! + share(words[slot * 4 + 2]!) + value;
    const lane = Number.isInteger(total) && Math.abs(total) < 2 ** 52 ? BIAS : FRACTIONAL;
    // No call stands between these stores, so a thread cannot be terminated there.
    words[slot * 4 + 2] = SPILLING;
    cells[slot * 2] = total;
    words[slot * 4 + 2] = lane;
  }

  merge(slot: number, point: NumberDataPoint): void {
    this.record(slot, point.value);
  }

  point(
    slot: number,
    attributes: AttributeSet,
    startTimeUnixNano: bigint,
    timeUnixNano: bigint,
    exemplars: readonly Exemplar[],
  ): NumberDataPoint {
    const value = this.slab.cells[slot * 2]! + share(this.slab.words[slot * 4 + 2]!);
    return { attributes, startTimeUnixNano, timeUnixNano, exemplars, value };
  }
}

/** The sum in a slot that another thread may be writing. Undefined if it is closed, or caught in a spill. */
export function peekSum({ cells, words }: Pick<Slab, 'cells' | 'words'>, slot: number): number | undefined {
  const before = cells[slot * 2]!;
  const lane = Atomics.load(words, slot * 4 + 2);
  const total = cells[slot * 2]!;
  if (lane === CLOSED || lane === SPILLING || (lane > 0 && total !== before)) return undefined;
  return total + share(lane);
}
