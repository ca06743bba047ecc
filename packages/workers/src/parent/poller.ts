import { keyOf } from '@hotmeter/api/internal';
import { type SeriesAddress, stepCounter, type Steps, type Stream } from '@hotmeter/sdk/internal';
import { timeOfEvent } from '../shared-memory.js';
import { apply, type SharedInlet } from './peer.js';
import type { TimedChange } from './shared-reader.js';

/** A change that was read from shared memory, and waits for those of other threads that came before it. */
interface Pending {
  readonly from: SharedInlet;
  readonly change: TimedChange;
  isApplied: boolean;
}

const byTime = (a: Pending, b: Pending) => a.change.time - b.change.time;

function applyOnce(pending: Pending): void {
  if (pending.isApplied) return;
  pending.isApplied = true;
  apply(pending.from.inlet, pending.change);
}

/** Merges what is new in all threads' shared memory, in the order in which it happened. */
export class Poller {
  readonly #sharedInlets: (stream?: Stream) => SharedInlet[];
  readonly #onPolled: () => void;
  /** The one poll that is under way. Whoever needs another takes this one to its end first. */
  #poll: Steps | undefined;
  /** What that poll has put aside, by stream and series. */
  readonly #pending = new Map<Stream, Map<string, Pending[]>>();
  /** When the last complete poll began. Every removal before that has been merged. */
  #settledUntil = 0;

  constructor(sharedInlets: (stream?: Stream) => SharedInlet[], onPolled: () => void) {
    this.#sharedInlets = sharedInlets;
    this.#onPolled = onPolled;
  }

  /** Any other call may come between two steps. */
  *pollAll(): Steps {
    yield* this.#finishPoll();
    this.#poll ??= this.#readAndApply();
    yield* this.#finishPoll();
  }

  pollOne({ stream, attributes }: SeriesAddress): void {
    const inlets = this.#sharedInlets(stream);
    if (inlets.length === 0) return;
    const key = keyOf(attributes);
    const earlier = this.#pending.get(stream)?.get(key) ?? [];
    const fresh = inlets.flatMap((from) =>
      from.reader.pollOne(key).map((change) => ({ from, change, isApplied: false })),
    );
    for (const pending of [...earlier, ...fresh].sort(byTime)) applyOnce(pending);
  }

  *#finishPoll(): Steps {
    const poll = this.#poll;
    while (poll && poll === this.#poll) {
      if (poll.next().done) this.#poll = undefined;
      else yield;
    }
  }

  *#readAndApply(): Steps {
    const began = timeOfEvent();
    const isStepFull = stepCounter();
    const queue: Pending[] = [];
    for (const from of this.#sharedInlets()) {
      for (const changes of from.reader.pollEach()) {
        // A series that goes on as it was has nothing to wait for (benchmark: "stall").
        for (const change of changes)
          if (change.time < this.#settledUntil) apply(from.inlet, change);
          else queue.push(this.#putAside(from, change));
        // Since they were read, other threads may have recorded to a series that was removed during this poll.
        const removal = changes.find(({ point, time }) => !point && time > began);
        if (removal) this.pollOne({ stream: from.inlet.stream, attributes: removal.attributes });
        if (isStepFull()) yield;
      }
    }
    for (const pending of queue.sort(byTime)) {
      applyOnce(pending);
      if (isStepFull()) yield;
    }
    this.#pending.clear();
    this.#settledUntil = began;
    this.#onPolled();
  }

  #putAside(from: SharedInlet, change: TimedChange): Pending {
    const pending = { from, change, isApplied: false };
    const { stream } = from.inlet;
    const bySeries = this.#pending.get(stream) ?? new Map<string, Pending[]>();
    const key = keyOf(change.attributes);
    this.#pending.set(stream, bySeries.set(key, [...(bySeries.get(key) ?? []), pending]));
    return pending;
  }
}
