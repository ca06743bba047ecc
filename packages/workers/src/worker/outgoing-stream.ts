import {
  type Entry,
  type Holder,
  NO_SLOT,
  OVERFLOW,
  type Steps,
  Stream,
  type StreamSetup,
} from '@hotmeter/sdk/internal';

/** A worker's side of one of its parent's streams. The parent applies the limit, so this table has room to spare. */
export abstract class OutgoingStream extends Stream {
  /** Under cumulative the first series stay, so that no flood pushes one that the parent has into overflow. */
  readonly #kept = new Set<number>();

  constructor(setup: StreamSetup) {
    const warn: StreamSetup['warn'] = (code, message) => {
      if (code !== 'cardinality-limit') setup.warn(code, message);
    };
    super({ ...setup, reservoir: undefined, warn }, 2 * setup.config.limit + 1024);
  }

  /** Sends what the parent cannot read for itself. Any other call may come between two steps. */
  abstract flush(): Steps;

  /** Notes for the parent that a series was removed, after all that was recorded to it so far. */
  protected abstract noteRemoval(slot: number): void;

  protected override hold(wanted: number, holder: Holder): number {
    const slot = super.hold(wanted, holder);
    const keeps = this.isCumulativeSync && slot > OVERFLOW && this.#kept.size < this.config.limit;
    if (keeps && !this.#kept.has(slot)) this.#kept.add(this.table.claim(slot));
    return slot;
  }

  protected retire(found: number, entries: readonly Entry[]): void {
    if (this.#kept.delete(found)) this.table.release(found);
    // The parent may have a series that this table does not. Saying so must not take the room of measurements.
    const isClaimed = found !== NO_SLOT && this.table.claimsOn(found) > 0;
    if (!isClaimed) this.makeRoom(this.config.limit);
    if (!isClaimed && this.table.room <= this.config.limit) return;
    const slot = this.table.resolve(entries);
    this.retired.add(slot);
    this.noteRemoval(slot);
  }

  /** Frees what it can, if there is no more than `spare` room. */
  protected makeRoom(_spare: number): void {}
}
