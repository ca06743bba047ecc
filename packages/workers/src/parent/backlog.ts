import { runInSlices, type Steps } from '@hotmeter/sdk/internal';

/** Beyond this, merging does not pause. The channels then fill up, and workers leave their values in their tables. */
const MAX_WAITING_BYTES = 64 * 2 ** 20;

/** What cluster workers have sent, and the primary has yet to merge. It is merged in the order of its arrival. */
export class Backlog {
  readonly #waiting: { readonly merge: () => void; readonly bytes: number }[] = [];
  #bytes = 0;
  #isMerging = false;
  #isScheduled = false;

  /** `merge` runs at once if nothing is waiting. */
  add(merge: () => void, bytes = 0): void {
    this.#waiting.push({ merge, bytes });
    this.#bytes += bytes;
    while (this.#bytes > MAX_WAITING_BYTES && this.#mergeOldest());
    if (!this.#isScheduled) void runInSlices(this.#mergeUntilEmpty());
  }

  /** Merges what is waiting as the steps begin. */
  *catchUp(): Steps {
    for (let left = this.#waiting.length; left > 0 && this.#mergeOldest(); left--) yield;
  }

  *#mergeUntilEmpty(): Steps {
    this.#isScheduled = true;
    try {
      while (this.#mergeOldest()) yield;
    } finally {
      this.#isScheduled = false;
    }
  }

  /** Returns whether it has merged anything. */
  #mergeOldest(): boolean {
    // A diagnostic handler or a reservoir may record during a merge, and so ask to catch up.
    const oldest = this.#isMerging ? undefined : this.#waiting.shift();
    if (!oldest) return false;
    this.#bytes -= oldest.bytes;
    this.#isMerging = true;
    try {
      oldest.merge();
    } finally {
      this.#isMerging = false;
    }
    return true;
  }
}
