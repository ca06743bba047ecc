import type { Entry } from '@hotmeter/sdk/internal';
import type { SharedMessage } from '../messages.js';
import { changeBetween, type Memory, read, type Reading } from '../readings.js';
import { entriesOf, type Target } from './target.js';

interface Slot {
  readonly entries: readonly Entry[];
  /** What has been merged so far. */
  seen?: Reading;
}

/** The parent's view of one stream in a thread's shared memory. It merges what is new at each look. */
export class SharedStream {
  readonly #target: Target;
  readonly #generation: Int32Array;
  readonly #slots = new Map<number, Slot>();
  #expected = 0;
  #memory: Memory | undefined;

  constructor(target: Target, generation: Int32Array) {
    this.#target = target;
    this.#generation = generation;
  }

  receive(message: Exclude<SharedMessage, { type: 'share' }>): void {
    switch (message.type) {
      case 'grow':
        this.#memory = {
          cells: new Float64Array(message.buffer),
          words: new Int32Array(message.buffer),
          width: this.#target.stream.table.aggregator.slab!.width,
        };
        return;
      case 'open':
        this.#slots.set(message.slot, { entries: entriesOf(message.attributes) });
        return;
      case 'close':
        for (const [slot, reading] of message.last) {
          this.#absorb(this.#slots.get(slot)!, reading);
          this.#slots.delete(slot);
        }
        this.#expected = (this.#expected + 2) | 0;
        return;
      case 'exemplars':
        this.poll();
        for (const [attributes, exemplars] of message.samples)
          this.#target.offer(entriesOf(attributes), exemplars);
    }
  }

  /** False if the thread closed slots meanwhile. Their last numbers are then in a message. */
  poll(): boolean {
    const { type } = this.#target.stream.config.aggregation;
    const isCurrent = () => Atomics.load(this.#generation, 0) === this.#expected;
    for (const [index, slot] of this.#slots) {
      const reading = isCurrent() ? read(type, this.#memory!, index, slot.seen) : undefined;
      if (!isCurrent()) return false;
      this.#absorb(slot, reading);
    }
    return true;
  }

  #absorb(slot: Slot, reading: Reading | undefined): void {
    const change = reading && changeBetween(slot.seen, reading);
    if (!change) return;
    slot.seen = reading;
    this.#target.merge(slot.entries, change);
  }
}
