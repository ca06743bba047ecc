import type { DataPoint } from '@hotmeter/sdk';
import {
  type Entry,
  freeze,
  isTooLarge,
  OVERFLOW,
  Stream,
  type StreamConfig,
  type Warn,
} from '@hotmeter/sdk/internal';
import type { StreamAddress } from '../messages.js';
import { read } from '../readings.js';
import type { Link } from './link.js';

let streams = 0;

/**
 * A worker's table for one of its parent's streams. The parent applies the limit, so this one has room to
 * spare, and hands its series over when it is full.
 */
export class OutgoingStream extends Stream {
  readonly #link: Link;
  readonly #id = streams++;
  /** Under cumulative the first series stay, so that no flood pushes one that the parent has into overflow. */
  readonly #kept = new Set<number>();
  readonly #keepCount: number;
  #address: StreamAddress | undefined;
  /** Set if the numbers are in shared memory. */
  #generation: Int32Array | undefined;
  #handedOverAt = -1;

  constructor(config: StreamConfig, warn: Warn, link: Link) {
    super(
      { ...config, temporality: 'delta', limit: 2 * config.limit + 1024 },
      (code, message) => code === 'cardinality-limit' || warn(code, message),
    );
    this.#link = link;
    this.#keepCount = config.temporality === 'cumulative' ? config.limit : 0;
  }

  /** Instruments may share a stream. The first one gives it its address. */
  connect(address: StreamAddress): void {
    if (this.#address) return;
    this.#address = address;
    const { table } = this;
    const { post, collections } = this.#link;
    const { slab } = table.aggregator;
    const id = this.#id;
    if (slab && collections) {
      this.#generation = new Int32Array(new SharedArrayBuffer(4));
      post({ type: 'share', id, stream: address, generation: this.#generation });
      slab.share = (buffer) => post({ type: 'grow', id, buffer });
    }
    table.onOpen = (slot) => {
      if (slot > OVERFLOW && this.#kept.size < this.#keepCount && !this.#kept.has(slot))
        this.#kept.add(table.pin(slot));
      if (this.#generation) post({ type: 'open', id, slot, attributes: table.attributesOf(slot)! });
    };
  }

  /** A full table is emptied once for each of the parent's collections, which bounds what a flood sends. */
  makeRoom(): void {
    const { table } = this;
    if (!table.isFull && table.size < 3 * this.config.limit) return;
    const collections = this.#link.collections?.() ?? this.#handedOverAt;
    if (table.isFull && collections === this.#handedOverAt) return;
    this.#handedOverAt = collections;
    this.#handOver();
  }

  /** Sends what the parent cannot read for itself. */
  flush(): void {
    if (!this.#generation) return this.#address && this.#handOver();
    const exemplarsOf = this.takeExemplars();
    const samples = this.#openSlots().flatMap((slot) =>
      exemplarsOf(slot).length > 0 ? [[this.table.attributesOf(slot)!, exemplarsOf(slot)] as const] : [],
    );
    if (samples.length > 0) this.#link.post({ type: 'exemplars', id: this.#id, samples });
  }

  remove(entries: readonly Entry[]): void {
    if (isTooLarge(entries)) return;
    const { table } = this;
    const slot = table.find(entries);
    if (slot >= 0 && table.isOpen(slot)) this.#close([slot], () => table.close(slot));
    if (this.#kept.delete(slot)) table.unpin(slot);
    this.#link.post({ type: 'remove', stream: this.#address!, attributes: freeze(entries) });
  }

  #openSlots(): number[] {
    return this.table.slots.filter((slot) => this.table.isOpen(slot));
  }

  #handOver(): void {
    if (this.#generation) this.flush();
    this.#close(this.#openSlots(), () => this.table.settle(0, this.table.extent));
  }

  /** The numbers are posted before they are cleared, so they survive the thread's end at any point. */
  #close(slots: readonly number[], clear: () => void): void {
    const { table } = this;
    const generation = this.#generation;
    if (generation) {
      const last = slots.map(
        (slot) => [slot, read(this.config.aggregation.type, table.aggregator.slab!, slot)] as const,
      );
      this.#link.post({ type: 'close', id: this.#id, last });
      Atomics.add(generation, 0, 1);
      clear();
      Atomics.add(generation, 0, 1);
      return;
    }
    const exemplarsOf = this.takeExemplars(slots);
    const points = slots.map((slot): DataPoint =>
      table.aggregator.point(slot, table.attributesOf(slot)!, 0n, 0n, exemplarsOf(slot)),
    );
    if (points.length > 0) this.#link.post({ type: 'deltas', stream: this.#address!, points });
    clear();
  }
}
