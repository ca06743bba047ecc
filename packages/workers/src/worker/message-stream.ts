import type { DataPoint, InstrumentationScope } from '@hotmeter/sdk';
import type { Steps, StreamSetup } from '@hotmeter/sdk/internal';
import type { Change } from '../messages.js';
import { inParts } from './in-parts.js';
import type { Link } from './link.js';
import { OutgoingStream } from './outgoing-stream.js';

const MAX_EARLY_REMOVALS = 256;
/** Each eviction also empties the instruments' caches, so its steps are few and large. */
const EVICTIONS_PER_STEP = 4096;

/** A stream whose values travel by message: at each flush, they are sent and cleared. */
export class MessageStream extends OutgoingStream {
  readonly #scope: InstrumentationScope;
  readonly #link: Link;
  /** The slots with something to send, in the order of their first use, which decides who fits under the limit. */
  readonly #changed = new Set<number>();
  /** For each series that was removed, what it had by then. Each has a claim on its slot. */
  readonly #ended = new Map<number, DataPoint | undefined>();
  #early: { polls: number | undefined; sent: number } = { polls: undefined, sent: 0 };

  constructor(setup: StreamSetup, scope: InstrumentationScope, link: Link) {
    super(setup);
    this.#scope = scope;
    this.#link = link;
  }

  *flush(): Steps {
    const { table } = this;
    // Idle since the last flush. A steady load keeps its slots.
    const isIdle = (slot: number) => table.claimsOn(slot) === 0 && table.sets[slot] !== undefined;
    yield* inParts(
      table.slots.filter(isIdle),
      (part) => table.evict(part.filter(isIdle)),
      EVICTIONS_PER_STEP,
    );
    yield* inParts([...this.#changed], (part) => this.#send(part));
  }

  protected override open(wanted: number): number {
    const slot = super.open(wanted);
    this.#changed.add(slot);
    return slot;
  }

  protected noteRemoval(slot: number): void {
    if (!this.#ended.has(slot)) this.table.claim(slot);
    const earlier = this.#ended.get(slot);
    this.#ended.set(slot, this.isOpen(slot) ? this.drain(slot, 0n, 0n, earlier) : earlier);
    this.#changed.add(slot);
    if (this.#maySendEarly()) this.#send([slot]);
  }

  /** A thread sends its first few removals after each of its parent's polls at once, in case it gets stuck. */
  #maySendEarly(): boolean {
    const polls = this.#link.polls?.();
    if (polls !== this.#early.polls) this.#early = { polls, sent: 0 };
    return polls !== undefined && this.#early.sent++ < MAX_EARLY_REMOVALS;
  }

  /** A slot that was sent since it was chosen has nothing to add. */
  #send(slots: readonly number[]): void {
    const changes: Change[] = [];
    for (const slot of slots) {
      const attributes = this.table.sets[slot]!;
      const ended = this.#ended.get(slot);
      if (ended) changes.push({ attributes, point: ended });
      if (this.#ended.delete(slot)) {
        changes.push({ attributes, point: undefined });
        this.table.release(slot);
      }
      if (this.isOpen(slot)) changes.push({ attributes, point: this.drain(slot, 0n, 0n) });
      this.#changed.delete(slot);
    }
    const stream = { scope: this.#scope, config: this.config };
    if (changes.length > 0) this.#link.post({ type: 'changes', stream, changes });
  }
}
