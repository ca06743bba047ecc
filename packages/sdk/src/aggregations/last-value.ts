import type { AttributeSet, Exemplar, NumberDataPoint } from '../data.js';
import { type Aggregator, Slab } from './aggregator.js';

// A slot is the value and, in the word after it, a count of writes in steps of two from OPENED. It is never
// zero while open, and tells another thread that a value was recorded again even if it did not change.
const OPENED = 1;

export class LastValue implements Aggregator<NumberDataPoint> {
  readonly slab = new Slab(2);

  open(slot: number): void {
    this.slab.words[slot * 4 + 2] = OPENED;
  }

  close(slot: number): void {
    this.slab.clear(slot);
  }

  record(slot: number, value: number): boolean {
    const { cells, words } = this.slab;
    const writes = words[slot * 4 + 2]!;
    if (writes === 0) return false;
    cells[slot * 2] = value;
    words[slot * 4 + 2] = writes + 2;
    return true;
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
    return { attributes, startTimeUnixNano, timeUnixNano, exemplars, value: this.slab.cells[slot * 2]! };
  }
}

/** The value in a slot that another thread may be writing, with a number that changes on every write. */
export function peekLastValue(
  { cells, words }: Pick<Slab, 'cells' | 'words'>,
  slot: number,
): { value: number; writes: number } | undefined {
  const writes = Atomics.load(words, slot * 4 + 2);
  return writes === 0 || writes === OPENED ? undefined : { value: cells[slot * 2]!, writes };
}
