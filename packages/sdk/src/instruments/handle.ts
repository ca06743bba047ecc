import type { Context } from '@hotmeter/api';
import { DISPOSE } from '@hotmeter/api/internal';
import { laneOf, Sum } from '../aggregations/sum.js';
import { readEntries, type Unchecked } from '../attributes/entries.js';
import { silent } from '../diagnostics.js';
import { NO_SLOT } from '../series/series-table.js';
import { outOfLine } from './fanout.js';
import type { Recorder } from './recorder.js';

/** The pins behind a handle. It outlives the handle, so that it can release them after garbage collection. */
class Binding {
  /** The handle's row. A series that `remove` took away has `NO_SLOT`, until the next measurement pins it afresh. */
  readonly slots: Int32Array;
  /** The lanes of the first two slots, for the shortcut. */
  firstLane = laneOf(NO_SLOT);
  secondLane = laneOf(NO_SLOT);
  readonly #recorder: Recorder;
  readonly #attributes: Unchecked;
  #isReleased = false;

  constructor(recorder: Recorder, attributes: Unchecked) {
    this.slots = new Int32Array(recorder.streams.length);
    this.#recorder = recorder;
    this.#attributes = attributes;
    recorder.onEviction.add(this);
    this.#pin();
  }

  miss(written: number, given: unknown, context: Context | undefined): void {
    const recorder = this.#recorder;
    const value = recorder.enabled ? recorder.check.coerce(given) : undefined;
    if (value === undefined) return;
    if (this.#isReleased) return recorder.record(value, this.#attributes, context);
    if (this.slots.includes(NO_SLOT)) this.#pin();
    recorder.recordInStreams(this.slots, 0, written, value, this.#attributes, context);
  }

  dropEvicted(): void {
    for (const [i, { table }] of this.#recorder.streams.entries())
      if (!table.sets[this.slots[i]!]) this.#setSlot(i, NO_SLOT);
  }

  release(): void {
    this.#isReleased = true;
    this.#recorder.onEviction.delete(this);
    for (const [i, { table }] of this.#recorder.streams.entries()) {
      if (this.slots[i] !== NO_SLOT) table.release(this.slots[i]!);
      this.#setSlot(i, NO_SLOT);
    }
  }

  #pin(): void {
    const entries = readEntries(this.#attributes, silent);
    for (const [i, stream] of this.#recorder.streams.entries())
      if (this.slots[i] === NO_SLOT) this.#setSlot(i, stream.pin(stream.resolve(entries)));
  }

  #setSlot(stream: number, slot: number): void {
    this.slots[stream] = slot;
    if (this.#recorder.sums.length === 0) return;
    if (stream === 0) this.firstLane = laneOf(slot);
    else this.secondLane = laneOf(slot);
  }
}

const miss = outOfLine((binding: Binding, written: number, value: unknown, context: Context | undefined) =>
  binding.miss(written, value, context),
);

/** Stands in where an instrument has no shortcut. Nothing is written to it, so it takes no value. */
const NO_SUM = new Sum();

// Some edge runtimes have no FinalizationRegistry. There, only unbind() releases a handle's pins.
const abandoned =
  typeof FinalizationRegistry === 'function'
    ? new FinalizationRegistry<Binding>((binding) => binding.release())
    : undefined;

/** A bound instrument of any kind. The API's types give each its one verb. */
export class Handle {
  protected readonly recorder: Recorder;
  protected readonly binding: Binding;
  private readonly firstSum: Sum;
  private readonly secondSum: Sum | undefined;

  constructor(recorder: Recorder, attributes: Unchecked) {
    this.recorder = recorder;
    this.binding = new Binding(recorder, attributes);
    this.firstSum = recorder.sums[0] ?? NO_SUM;
    this.secondSum = recorder.sums[1];
    abandoned?.register(this, this.binding, this);
  }

  /** Adds a small whole number straight to the lanes of one or two sums (benchmark: "bound counter"). */
  add(value: unknown, context?: Context): void {
    const { binding, secondSum } = this;
    if (!this.firstSum.tryAddWhole(binding.firstLane, value)) this.addOther(value, context);
    else if (secondSum !== undefined && !secondSum.tryAddWhole(binding.secondLane, value))
      miss(binding, 1, value, context);
  }

  /** Repeats `record`, so that V8 compiles it for counters alone. See the hit paths of `Recorder`. */
  private addOther(value: unknown, context: Context | undefined): void {
    const { binding, recorder } = this;
    const written = recorder.check.passes(value) ? recorder.fanout.write(binding.slots, 0, value) : 0;
    if (written !== recorder.streamCount) miss(binding, written, value, context);
  }

  record(value: unknown, context?: Context): void {
    const { binding, recorder } = this;
    const written = recorder.check.passes(value) ? recorder.fanout.write(binding.slots, 0, value) : 0;
    if (written !== recorder.streamCount) miss(binding, written, value, context);
  }

  unbind(): void {
    abandoned?.unregister(this);
    this.binding.release();
  }

  [DISPOSE](): void {
    this.unbind();
  }
}

/** Repeats `record`, so that V8 compiles it for explicit histograms alone (benchmark: "bound histogram"). */
export class BucketHandle extends Handle {
  override record(value: unknown, context?: Context): void {
    const { binding, recorder } = this;
    const written = recorder.check.passes(value) ? recorder.fanout.write(binding.slots, 0, value) : 0;
    if (written !== recorder.streamCount) miss(binding, written, value, context);
  }
}

const ignore = () => {};
export const INERT_HANDLE = Object.freeze({ add: ignore, record: ignore, unbind: ignore, [DISPOSE]: ignore });
