/** Something that records to a stream: an instrument of this provider, or a source's feed. */
export interface Holder {
  readonly isFeed: boolean;
}

/** Both `let-go` and `removed` follow a call to `remove`: with and without a measurement before it. */
type State = 'holds' | 'let-go' | 'removed';

const hasRecorded = (state: State | undefined) => state === 'holds' || state === 'let-go';

/**
 * Who has recorded to each series of a stream that several write to, so that `remove` takes only the caller's own.
 * Recording holds a series, and `remove` lets go of it. It is retired once it was removed and nobody holds it.
 */
export class Holders {
  /** What each holder has done last to each slot. */
  readonly #states = new Map<Holder, Map<number, State>>();
  /** The series that a feed had removed when it ended. */
  readonly #removedByEnded = new Set<number>();

  holds(slot: number, holder: Holder): boolean {
    return this.#states.get(holder)?.get(slot) === 'holds';
  }

  hold(slot: number, holder: Holder): void {
    this.#statesOf(holder).set(slot, 'holds');
  }

  /** Returns whether the series is to be retired now. */
  release(slot: number, holder: Holder): boolean {
    const own = this.#statesOf(holder);
    own.set(slot, hasRecorded(own.get(slot)) ? 'let-go' : 'removed');
    // An instrument that never recorded to a series speaks for all feeds, as a parent does for its workers.
    const isOnlyFed = [...this.#states].every(([it, states]) => it.isFeed || !hasRecorded(states.get(slot)));
    return (isOnlyFed && !holder.isFeed) || this.#isAbandoned(slot);
  }

  /** Drops a feed that has ended. Returns the removed series that only it still held. */
  leave(feed: Holder): number[] {
    const states = this.#statesOf(feed);
    this.#states.delete(feed);
    for (const [slot, state] of states) if (state !== 'holds') this.#removedByEnded.add(slot);
    return [...states.keys()].filter((slot) => this.#isAbandoned(slot));
  }

  /** For a series whose life has ended. */
  forget(slot: number): void {
    for (const states of this.#states.values()) states.delete(slot);
    this.#removedByEnded.delete(slot);
  }

  #statesOf(holder: Holder): Map<number, State> {
    if (!this.#states.has(holder)) this.#states.set(holder, new Map());
    return this.#states.get(holder)!;
  }

  /** Whether somebody has removed the series, and nobody holds it. */
  #isAbandoned(slot: number): boolean {
    let isRemoved = this.#removedByEnded.has(slot);
    for (const states of this.#states.values()) {
      if (states.get(slot) === 'holds') return false;
      isRemoved ||= states.has(slot);
    }
    return isRemoved;
  }
}
