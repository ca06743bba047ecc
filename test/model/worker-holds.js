// The model of what each worker knows about one stream. To its parent, a worker is one caller.

/** Each `id` names a series, limits aside. */
export class WorkerHolds {
  /** Whether the order of calls across threads may have been lost. It is kept for one removal in each interval. */
  hasLostOrder = false;
  /** By worker and series, the instruments that hold it. */
  #holds = new Map();
  /** The calls since the last collection. */
  #calls = [];

  /** A thread that still holds a series which its parent has retired does not note when it records again. */
  record({ thread, instrument }, id, isHeldInParent) {
    const holds = this.#holdsOf(thread, id);
    const wasRemovedByOther = this.#callsOn(id).some((call) => call.thread !== thread && call.removes);
    if (holds.size > 0 && !isHeldInParent && wasRemovedByOther) this.hasLostOrder = true;
    holds.add(instrument);
    this.#calls.push({ thread, id, removes: false });
  }

  /** Returns whether the worker passes the removal on, which it does once all of its instruments have let go. */
  remove({ thread, instrument }, id) {
    const holds = this.#holdsOf(thread, id);
    holds.delete(instrument);
    if (holds.size > 0) return false;
    const earlier = this.#callsOn(id);
    const isRepeated = earlier.some((call) => call.thread === thread && call.removes);
    if (isRepeated && earlier.some((call) => call.thread !== thread)) this.hasLostOrder = true;
    this.#calls.push({ thread, id, removes: true });
    return true;
  }

  endInterval() {
    this.#calls = [];
  }

  #callsOn(id) {
    return this.#calls.filter((call) => call.id === id);
  }

  #holdsOf(thread, id) {
    const key = `${thread} ${id}`;
    if (!this.#holds.has(key)) this.#holds.set(key, new Set());
    return this.#holds.get(key);
  }
}
