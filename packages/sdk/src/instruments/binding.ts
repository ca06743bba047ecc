import type { Context } from '@hotmeter/api';
import { laneOf, NO_LANE, Sum } from '../aggregations/sum.js';
import { readEntries, type Unchecked } from '../attributes/entries.js';
import { silent } from '../diagnostics.js';
import type { Recorder } from './recorder.js';
import type { ValueCheck } from './value-check.js';

const UNPINNED = -1;

/** The pins behind a bound handle. It outlives the handle, so that it can let go after garbage collection. */
export class Binding {
  readonly check: ValueCheck;
  /** Where a handle may write by itself, in the one stream. Negative while it must go through `record`. */
  slot = UNPINNED;
  /** That slot's lane, if the stream is a sum. */
  lane = NO_LANE;

  readonly #recorder: Recorder;
  readonly #attributes: Unchecked;
  /** One for each stream, until released. */
  #slots: number[] | undefined;

  constructor(recorder: Recorder, attributes: Unchecked) {
    this.check = recorder.check;
    this.#recorder = recorder;
    this.#attributes = attributes;
    this.#slots = recorder.streams.map(() => UNPINNED);
    recorder.listeners.add(this);
    this.#pin(this.#slots);
  }

  #pin(slots: number[]): void {
    this.#recorder.makeRoom?.();
    const entries = readEntries(this.#attributes, silent);
    this.#recorder.streams.forEach((stream, i) => {
      if (slots[i] === UNPINNED) slots[i] = stream.table.pin(stream.table.resolve(stream.filter(entries)));
    });
    this.refresh();
  }

  /** Notices series that `remove` took away. They are pinned afresh by the next measurement. */
  refresh(): void {
    const { streams, direct } = this.#recorder;
    const slots = this.#slots ?? [];
    slots.forEach((slot, i) => {
      if (!streams[i]!.table.attributesOf(slot)) slots[i] = UNPINNED;
    });
    this.slot = (direct && slots[0]) ?? UNPINNED;
    this.lane = direct instanceof Sum && this.slot >= 0 ? laneOf(this.slot) : NO_LANE;
  }

  /** Whether a call may go straight to `slot`. */
  takes(value: unknown, context: Context | undefined): value is number {
    return this.slot >= 0 && this.check.passes(value) && (context === undefined || !this.#recorder.samples);
  }

  record(given: unknown, context: Context | undefined): void {
    const recorder = this.#recorder;
    if (!recorder.enabled) return;
    const value = this.check.passes(given) ? given : this.check.mend(given);
    if (value === undefined) return;
    const slots = this.#slots;
    if (!slots) return recorder.record(value, this.#attributes, context);
    for (let i = 0; i < slots.length; i++) if (slots[i] === UNPINNED) this.#pin(slots);
    const sample = recorder.samples ? recorder.sampler.sample(value, this.#attributes, context) : undefined;
    for (let i = 0; i < slots.length; i++) recorder.streams[i]!.record(slots[i]!, value, sample);
  }

  release(): void {
    this.#slots?.forEach((slot, i) => slot === UNPINNED || this.#recorder.streams[i]!.table.unpin(slot));
    this.#slots = undefined;
    this.#recorder.listeners.delete(this);
    this.refresh();
  }
}
