import type { AttributeSet, DataPoint, Exemplar } from '../data.js';

/**
 * The arithmetic of one stream, for all of its series, by slot. It knows nothing of identity or time.
 * A slot is closed until `open`, and closed memory is all zeros.
 */
export interface Aggregator<Point extends DataPoint = DataPoint> {
  /** The memory of an aggregator whose series have a fixed size. */
  readonly slab?: Slab;
  open(slot: number): void;
  close(slot: number): void;
  /** Takes a checked value. Returns false, and does nothing, if the slot is closed. */
  record(slot: number, value: number): boolean;
  /** Takes in what another aggregator of the same kind made of its measurements. */
  merge(slot: number, point: Point): void;
  point(
    slot: number,
    attributes: AttributeSet,
    start: bigint,
    time: bigint,
    exemplars: readonly Exemplar[],
  ): Point;
}

/** Numbers for a run of slots, in one buffer that is replaced by a larger one when it is outgrown. */
export class Slab {
  cells: Float64Array = new Float64Array(0);
  /** The same memory, two words to a cell. */
  words: Int32Array = new Int32Array(0);
  /** Cells for each slot. */
  readonly width: number;
  /** Set by a thread whose parent reads the numbers. It is given each buffer once that is in use. */
  share: ((buffer: SharedArrayBuffer) => void) | undefined = undefined;

  constructor(width: number) {
    this.width = width;
  }

  reserve(slot: number): void {
    if ((slot + 1) * this.width <= this.cells.length) return;
    const bytes = Math.ceil((slot + 2) * 1.25) * this.width * 8;
    const cells = new Float64Array(this.share ? new SharedArrayBuffer(bytes) : new ArrayBuffer(bytes));
    const words = new Int32Array(cells.buffer);
    // By words: a cell that holds two of them may look like a NaN, whose bits a copy need not keep.
    words.set(this.words);
    this.cells = cells;
    this.words = words;
    this.share?.(cells.buffer as SharedArrayBuffer);
  }

  clear(slot: number): void {
    this.cells.fill(0, slot * this.width, (slot + 1) * this.width);
  }
}
