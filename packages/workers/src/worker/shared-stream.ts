import type { DataPoint, InstrumentationScope } from '@hotmeter/sdk';
import {
  type Entry,
  type Holder,
  OVERFLOW,
  runWhole,
  type Steps,
  type StreamSetup,
} from '@hotmeter/sdk/internal';
import {
  ENDED_HELD_AT,
  ENDED_MISSES,
  HELD_AT,
  MISSES,
  REMOVALS,
  REMOVED_AT,
  SharedMemory,
  TENANT,
  timeOfEvent,
  VERSION,
} from '../shared-memory.js';
import { inParts } from './in-parts.js';
import type { Link } from './link.js';
import { OutgoingStream } from './outgoing-stream.js';

let streams = 0;

/** A thread's stream whose numbers its parent reads in place. It posts a message only for a series that is new. */
export class SharedStream extends OutgoingStream {
  readonly #id = streams++;
  readonly #memory: SharedMemory;
  readonly #link: Link;
  /** By slot: whether its last miss left a countdown running. */
  readonly #mayHaveHits: boolean[] = [];
  #tenants = 0;
  /** The parent's count of polls when room was last made. Until the next, there is nothing more to free. */
  #sweptAt = -1;

  constructor(setup: StreamSetup, scope: InstrumentationScope, link: Link) {
    super(setup);
    this.#memory = new SharedMemory(this.config, this.aggregator);
    this.#link = link;
    for (const slab of this.#memory.slabs) slab.allocate = (bytes) => new SharedArrayBuffer(bytes);
    link.post({ type: 'share', id: this.#id, stream: { scope, config: this.config } });
  }

  flush(): Steps {
    return inParts(this.openSlots(), (part) => this.#sendExemplars(part));
  }

  #sendExemplars(slots: readonly number[]): void {
    const samples = slots
      .filter((slot) => this.isOpen(slot))
      .map((slot) => [this.table.sets[slot]!, this.sampler.take(slot)] as const)
      .filter(([, exemplars]) => exemplars.length > 0);
    if (samples.length > 0) this.#link.post({ type: 'exemplars', id: this.#id, samples });
  }

  override isFull(): boolean {
    this.makeRoom(0);
    return super.isFull();
  }

  override resolve(entries: readonly Entry[]): number {
    this.makeRoom(0);
    return super.resolve(entries);
  }

  /** Frees the slots that the parent has read all of, and that nothing else claims. */
  protected override makeRoom(spare: number): void {
    if (this.table.room > spare || this.#sweptAt === this.#link.polls!()) return;
    this.#sweptAt = this.#link.polls!();
    runWhole(this.flush());
    for (const slot of this.openSlots()) {
      if (slot <= OVERFLOW || this.table.claimsOn(slot) > 1 || !this.#memory.isAcknowledged(slot)) continue;
      this.#beginWrite(slot);
      this.#setWord(slot, TENANT, 0);
      this.close(slot);
      this.#endWrite(slot);
    }
    this.table.evictUnclaimed();
  }

  /** The slabs grow together, so those that the parent still reads are all of one moment. */
  protected override reserve(slot: number): void {
    const { slabs, marks } = this.#memory;
    const before = marks.cells;
    for (const slab of slabs) slab.reserve(slot);
    if (marks.cells !== before)
      this.#link.post({ type: 'memory', id: this.#id, buffers: slabs.map(({ cells }) => cells.buffer) });
  }

  protected override open(wanted: number): number {
    const slot = super.open(wanted);
    if (this.#word(slot, TENANT) !== 0) return slot;
    const tenant = (this.#tenants++ % 2 ** 30) + 1;
    this.#beginWrite(slot);
    this.#memory.ended.close(slot);
    this.#memory.ended.open(slot);
    for (const word of [MISSES, ENDED_MISSES, REMOVALS]) this.#setWord(slot, word, 0);
    this.#setWord(slot, TENANT, tenant);
    this.#endWrite(slot);
    this.#link.post({ type: 'open', id: this.#id, slot, tenant, attributes: this.table.sets[slot]! });
    return slot;
  }

  protected override hold(wanted: number, holder: Holder): number {
    const wasHeld = (slot: number) => this.#word(slot, MISSES) !== this.#word(slot, ENDED_MISSES);
    const slot = super.hold(wanted, holder);
    if (!wasHeld(slot)) this.#memory.marks.cells[this.#memory.cellAt(slot, HELD_AT)] = timeOfEvent();
    return slot;
  }

  protected override write(slot: number, bucket: number, value: number, countdown: number): void {
    // Where no countdown runs before or after, this changes one number, as a hit does. A stream that is always
    // on the miss path would otherwise never hold still to be read.
    const { slab } = this.aggregator;
    const isOneStore =
      countdown === 0 && !this.#mayHaveHits[slot] && slab.words[slab.countdownAt(slot, bucket)] === 0;
    this.#mayHaveHits[slot] = countdown > 0;
    if (!isOneStore) this.#beginWrite(slot);
    super.write(slot, bucket, value, countdown);
    this.#setWord(slot, MISSES, this.#word(slot, MISSES) + 1);
    if (!isOneStore) this.#endWrite(slot);
  }

  protected override writePoint(slot: number, point: DataPoint): void {
    this.#beginWrite(slot);
    super.writePoint(slot, point);
    this.#setWord(slot, MISSES, this.#word(slot, MISSES) + 1);
    this.#endWrite(slot);
  }

  protected noteRemoval(slot: number): void {
    if (!this.isOpen(slot)) this.open(slot);
    const memory = this.#memory;
    const { cells } = memory.marks;
    const time = timeOfEvent();
    this.#beginWrite(slot);
    memory.copyToEnded(slot);
    cells[memory.cellAt(slot, ENDED_HELD_AT)] = cells[memory.cellAt(slot, HELD_AT)]!;
    cells[memory.cellAt(slot, REMOVED_AT)] = time;
    this.#setWord(slot, ENDED_MISSES, this.#word(slot, MISSES));
    this.#setWord(slot, REMOVALS, this.#word(slot, REMOVALS) + 1);
    this.#endWrite(slot);
  }

  /** Each slot has a seqlock. Its version is odd during a write, and the parent then reads the slot again. */
  #beginWrite(slot: number): void {
    Atomics.add(this.#memory.marks.words, this.#memory.wordAt(slot, VERSION), 1);
  }

  #endWrite(slot: number): void {
    Atomics.add(this.#memory.marks.words, this.#memory.wordAt(slot, VERSION), 1);
  }

  #word(slot: number, word: number): number {
    return this.#memory.marks.words[this.#memory.wordAt(slot, word)]!;
  }

  #setWord(slot: number, word: number, value: number): void {
    this.#memory.marks.words[this.#memory.wordAt(slot, word)] = value;
  }
}
