import { NO_SLOT } from './series-table.js';

// A row is a set's slot in each stream, after the two words of the set's code.
const LOW = -2;
const HIGH = -1;
const CODE_WORDS = 2;
const FIRST_CAPACITY = 4;

/** A hash table from the code of a set to its row. An empty row holds `NO_SLOT`. */
export class IndexRows {
  /** A row is a position in here. It holds until the next `add`. */
  slots: Int32Array;
  size = 0;
  private readonly width: number;
  private capacity = FIRST_CAPACITY;
  private shift = Math.clz32(FIRST_CAPACITY - 1);

  constructor(streams: number) {
    this.width = CODE_WORDS + Math.max(streams, 1);
    this.slots = new Int32Array(FIRST_CAPACITY * this.width);
  }

  /** The code's row, or else the empty one where it belongs. */
  find(low: number, high: number): number {
    const { slots, width } = this;
    let place = Math.imul(low ^ Math.imul(high, 0x2c1b3c6d), 0x9e3779b1) >>> this.shift;
    for (;;) {
      const row = (Math.imul(place, width) + CODE_WORDS) | 0;
      if ((slots[row + LOW] === low && slots[row + HIGH] === high) || slots[row] === NO_SLOT) return row;
      place = (place + 1) & (this.capacity - 1);
    }
  }

  add(low: number, high: number, slots: ArrayLike<number>): void {
    if (this.slots[this.find(low, high)] !== NO_SLOT) return;
    if (++this.size * 2 > this.capacity) this.grow();
    this.store(low, high, slots);
  }

  private store(low: number, high: number, slots: ArrayLike<number>): void {
    const row = this.find(low, high);
    this.slots[row + LOW] = low;
    this.slots[row + HIGH] = high;
    for (let i = 0; i < slots.length; i++) this.slots[row + i] = slots[i]!;
  }

  private grow(): void {
    const { slots: old, width } = this;
    this.slots = new Int32Array(old.length * 2);
    this.capacity *= 2;
    this.shift--;
    for (let row = CODE_WORDS; row < old.length; row += width) {
      if (old[row] !== NO_SLOT)
        this.store(old[row + LOW]!, old[row + HIGH]!, old.subarray(row, row + width - CODE_WORDS));
    }
    // A measurement that is under way may still hold the old rows, which the next eviction would not empty.
    old.fill(NO_SLOT);
  }
}
