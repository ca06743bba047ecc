import type { HistogramDataPoint } from '@hotmeter/sdk';
import { ExplicitHistogram } from '@hotmeter/sdk/internal';
import { notANumber } from '../validators.js';
import type { Exemplar } from './exemplar.js';
import { type Labels, NO_LABELS, toShown } from './labels.js';
import { type Reading, type SampleKind, SUM_AND_COUNT } from './reading.js';
import { COUNTDOWN, Store } from './store.js';

const FIGURES = { sum: true, minMax: false };

const pointOf = (cells: ExplicitHistogram, slot: number) => cells.point(slot, {}, 0n, 0n, []);

export class HistogramStore extends Store {
  /** The finite bounds among the buckets, in rising order, each once. */
  readonly bounds: readonly number[];
  private readonly cells: ExplicitHistogram;
  readonly #kinds: readonly SampleKind[];
  /** For each line of a bucket, in the application's order and with `+Inf` last: the last bucket that it takes in. */
  readonly #lastBuckets: readonly number[];
  /** By slot and bucket. A list is replaced and never changed, since a reading may hold it. */
  readonly #exemplars = new Map<number, readonly (Exemplar | undefined)[]>();

  constructor(name: string, labelNames: readonly string[], buckets: readonly number[]) {
    super(name, labelNames);
    // Bounds that were read from a variable are text.
    const given = buckets.map(Number);
    this.bounds = [...new Set(given.filter(Number.isFinite))].sort((a, b) => a - b);
    this.cells = new ExplicitHistogram(this.bounds, FIGURES);
    this.#lastBuckets = [...given, Infinity].map((bound) =>
      bound > -Infinity ? this.cells.bucketOf(bound) : -1,
    );
    this.#kinds = [
      ...[...buckets, '+Inf'].map((le): SampleKind => ({ suffix: '_bucket', label: ['le', le] })),
      ...SUM_AND_COUNT,
    ];
    if (labelNames.length === 0) this.hold(NO_LABELS);
  }

  /** The hit path. */
  tryObserve(slot: number, value: unknown): boolean {
    const { cells } = this;
    return (
      typeof value === 'number' && value - value === 0 && cells.tryRecord(slot, cells.bucketOf(value), value)
    );
  }

  /** The miss path. Returns the series' slot. */
  observe(labels: unknown, known: number, value: unknown): number {
    this.check(labels, known);
    if (typeof value !== 'number' || !Number.isFinite(value)) throw notANumber(this.name, value);
    const slot = this.hold(labels, known);
    this.cells.record(slot, this.cells.bucketOf(value), value, COUNTDOWN);
    return slot;
  }

  zero(labels: unknown): void {
    const slot = this.slotOf(labels);
    if (!this.open.has(slot)) return void this.hold(labels, slot);
    this.restart(slot);
    this.open.set(slot, toShown(labels, this.table.setAt(slot)));
  }

  setExemplar(slot: number, exemplar: Exemplar): void {
    const exemplars = [...(this.#exemplars.get(slot) ?? [])];
    exemplars[this.cells.bucketOf(exemplar.value)] = exemplar;
    this.#exemplars.set(slot, exemplars);
  }

  pointOf(slot: number): HistogramDataPoint {
    return pointOf(this.cells, slot);
  }

  suspend(slot: number): void {
    this.cells.slab.suspend(slot);
  }

  valuesOf(slot: number): object {
    const { bucketCounts, sum, count } = this.pointOf(slot);
    const bucketValues = Object.fromEntries(
      this.bounds.map((bound, bucket) => [bound, bucketCounts[bucket]]),
    );
    return { bucketValues, sum, count };
  }

  protected begin(slot: number): void {
    this.cells.slab.reserve(slot);
    this.cells.open(slot);
  }

  protected clear(slot: number): void {
    this.cells.close(slot);
    this.#exemplars.delete(slot);
  }

  protected snapshot(slots: readonly number[], labels: readonly Labels[]): Reading {
    const cells = new ExplicitHistogram(this.bounds, FIGURES);
    cells.slab.use(this.cells.slab.words.slice().buffer);
    const exemplars = new Map(this.#exemplars);
    const lastBuckets = this.#lastBuckets;
    const upTo = new Float64Array(this.bounds.length + 1);
    return {
      kinds: this.#kinds,
      size: slots.length,
      emit(series, sink) {
        const slot = slots[series]!;
        const { bucketCounts, sum, count } = pointOf(cells, slot);
        for (let bucket = 0, total = 0; bucket < upTo.length; bucket++)
          upTo[bucket] = total += bucketCounts[bucket]!;
        const ofBuckets = exemplars.get(slot);
        sink.series(labels[series]!);
        for (let line = 0; line < lastBuckets.length; line++) {
          const last = lastBuckets[line]!;
          // Two lines have one bucket if a bound is given twice, as `Infinity` is.
          const exemplar = ofBuckets && last !== lastBuckets[line - 1] ? ofBuckets[last] : null;
          sink.sample(line, last < 0 ? 0 : upTo[last]!, exemplar ?? null);
        }
        sink.sample(lastBuckets.length, sum!);
        sink.sample(lastBuckets.length + 1, count);
      },
    };
  }
}
