/** Makes the memory of a slab. A thread's is shared with its parent. */
export type Allocate = (bytes: number) => ArrayBufferLike;

/** Where a slot keeps its countdowns, among its words. */
interface Countdowns {
  readonly first: number;
  readonly count: number;
}

/**
 * The cells of a stream's series, by slot, in one buffer that is replaced when it is outgrown.
 *
 * Each bucket of a slot has a countdown: how many more measurements may be written to it on the hit path.
 * Whatever needs the next measurement to take the miss path (a new interval, `remove`, an exemplar) sees to it
 * that the countdown is not positive. So the hit path has one test, and an empty slot is all zeros.
 */
export class Slab {
  cells: Float64Array = new Float64Array(0);
  /** The same memory, two words to a cell. */
  words: Int32Array = new Int32Array(0);
  /** Cells for each slot. */
  readonly width: number;
  readonly countdowns: Countdowns;
  allocate: Allocate = (bytes) => new ArrayBuffer(bytes);

  constructor(width: number, countdowns: Countdowns = { first: 0, count: 0 }) {
    this.width = width;
    this.countdowns = countdowns;
    this.reserve(0);
  }

  use(buffer: ArrayBufferLike): void {
    this.cells = new Float64Array(buffer);
    this.words = new Int32Array(buffer);
  }

  reserve(slot: number): void {
    if ((slot + 1) * this.width <= this.cells.length) return;
    const buffer = this.allocate(Math.floor((slot + 1) * 1.2) * this.width * 8);
    // By words: a cell that holds two of them may look like a NaN, whose bits a copy need not keep.
    new Int32Array(buffer).set(this.words);
    this.use(buffer);
  }

  clear(slot: number): void {
    const { cells, width } = this;
    for (let at = slot * width; at < (slot + 1) * width; at++) cells[at] = 0;
  }

  /** Where a countdown is in `words`. */
  countdownAt(slot: number, bucket: number): number {
    return slot * this.width * 2 + this.countdowns.first + bucket;
  }

  /** Sends a slot's next measurements down the miss path. A countdown keeps its size, which counts calls. */
  suspend(slot: number): void {
    const first = this.countdownAt(slot, 0);
    for (let at = first; at < first + this.countdowns.count; at++)
      this.words[at] = -Math.abs(this.words[at]!);
  }
}
