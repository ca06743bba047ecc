import { Slab } from '@hotmeter/sdk/internal';
import { notANumber } from '../validators.js';
import { type Labels, NO_LABELS } from './labels.js';
import { ONE_SAMPLE, type Reading } from './reading.js';
import { Store } from './store.js';

// A slot is the value, and a cell that is 1 while the series is open.
const WIDTH = 2;
const IS_OPEN = 1;

export class GaugeStore extends Store {
  private readonly slab = new Slab(WIDTH);

  constructor(name: string, labelNames: readonly string[]) {
    super(name, labelNames);
    this.reset();
  }

  /** Whether a value can take the hit path, and go straight to `set` or `add`. */
  takes(slot: number, value: unknown): value is number {
    return typeof value === 'number' && this.slab.cells[slot * WIDTH + IS_OPEN] === 1;
  }

  /** The miss path: checks a measurement, and returns the slot to write it to. */
  admit(labels: unknown, known: number, value: unknown): number {
    if (typeof value !== 'number') throw notANumber(this.name, value);
    this.check(labels, known);
    return this.hold(labels, known);
  }

  set(slot: number, value: number): void {
    this.slab.cells[slot * WIDTH] = value;
  }

  add(slot: number, change: number): void {
    this.slab.cells[slot * WIDTH]! += change;
  }

  valueAt(slot: number): number {
    return this.slab.cells[slot * WIDTH]!;
  }

  override reset(): void {
    super.reset();
    if (this.table.names.length === 0) this.hold(NO_LABELS);
  }

  /** Nothing follows a gauge's measurements. Only its present values are read. */
  suspend(): void {}

  valuesOf(slot: number): object {
    return { value: this.valueAt(slot) };
  }

  protected begin(slot: number): void {
    this.slab.reserve(slot);
    this.slab.cells[slot * WIDTH + IS_OPEN] = 1;
  }

  protected clear(slot: number): void {
    this.slab.clear(slot);
  }

  protected snapshot(slots: readonly number[], labels: readonly Labels[]): Reading {
    const values = slots.map((slot) => this.valueAt(slot));
    return {
      kinds: ONE_SAMPLE,
      size: slots.length,
      emit(series, sink) {
        sink.series(labels[series]!);
        sink.sample(0, values[series]!);
      },
    };
  }
}
