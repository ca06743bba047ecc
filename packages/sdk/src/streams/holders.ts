/** Something that records to a stream: an instrument of this provider, or a worker. */
export interface Holder {
  readonly isWorker: boolean;
}

/**
 * Who has recorded to each series of a stream that several write to, so that `remove` takes only the caller's own.
 * Recording holds a series, and `remove` lets go of it. It is retired once it was removed and nobody holds it.
 */
export class Holders {
  /** For each holder, the slots that it has recorded to, and whether it still holds them. */
  readonly #records = new Map<Holder, Map<number, boolean>>();
  /** For each series that waits to be retired, who removed it. */
  readonly #removers = new Map<number, Holder>();

  holds(slot: number, holder: Holder): boolean {
    return this.#records.get(holder)?.get(slot) === true;
  }

  hold(slot: number, holder: Holder): void {
    if (!this.#records.has(holder)) this.#records.set(holder, new Map());
    this.#records.get(holder)!.set(slot, true);
    if (this.#removers.get(slot) === holder) this.#removers.delete(slot);
  }

  /** Returns whether the series is to be retired now. */
  release(slot: number, holder: Holder): boolean {
    const recorders = [...this.#records].filter(([, slots]) => slots.has(slot));
    // A parent that never recorded to a series speaks for all of its workers.
    if (!holder.isWorker && recorders.every(([other]) => other.isWorker)) return true;
    const own = this.#records.get(holder);
    if (own?.has(slot)) own.set(slot, false);
    this.#removers.set(slot, holder);
    return !this.#isHeld(slot);
  }

  /** Drops a worker that has ended. Returns the removed series that only it still held. */
  leave(worker: Holder): number[] {
    const slots = [...(this.#records.get(worker)?.keys() ?? [])];
    this.#records.delete(worker);
    return slots.filter((slot) => this.#removers.has(slot) && !this.#isHeld(slot));
  }

  /** For a series whose life has ended. */
  forget(slot: number): void {
    for (const slots of this.#records.values()) slots.delete(slot);
    this.#removers.delete(slot);
  }

  #isHeld(slot: number): boolean {
    return [...this.#records.values()].some((slots) => slots.get(slot));
  }
}
