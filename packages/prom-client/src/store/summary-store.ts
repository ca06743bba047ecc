import { notANumber } from '../validators.js';
import { type Labels, NO_LABELS } from './labels.js';
import { type Reading, type SampleKind, SUM_AND_COUNT } from './reading.js';
import { SlidingDigest, type SlidingWindow } from './sliding-digest.js';
import { Store } from './store.js';

export interface SummarySettings extends SlidingWindow {
  readonly percentiles: readonly number[];
  readonly compressCount: number;
  readonly pruneAgedBuckets: boolean | undefined;
}

export interface SummarySeries {
  readonly digest: SlidingDigest;
  count: number;
  sum: number;
  isSuspended: boolean;
}

export class SummaryStore extends Store {
  /** Read at each use, since they are the metric's own properties. */
  readonly settings: SummarySettings;
  /** By slot. A closed series has none. */
  readonly series: (SummarySeries | undefined)[] = [undefined];
  /** Whether a sum has ever fallen. */
  hasNegatives = false;

  constructor(name: string, labelNames: readonly string[], settings: SummarySettings) {
    super(name, labelNames);
    this.settings = settings;
    if (labelNames.length === 0) this.hold(NO_LABELS);
  }

  /** The hit path. */
  tryObserve(slot: number, value: unknown): boolean {
    const series = this.series[slot];
    if (!series || series.isSuspended || typeof value !== 'number' || !Number.isFinite(value)) return false;
    series.digest.push(value);
    series.sum += value;
    if (value < 0) this.hasNegatives = true;
    if (++series.count % this.settings.compressCount === 0) series.digest.compress();
    return true;
  }

  /** The miss path. Returns the series' slot. */
  observe(labels: unknown, known: number, value: unknown): number {
    this.check(labels, known);
    if (!Number.isFinite(value)) throw notANumber(this.name, value);
    const slot = this.hold(labels, known);
    this.series[slot]!.isSuspended = false;
    this.tryObserve(slot, value);
    return slot;
  }

  /** Unlike the other kinds', a summary's series stay, at zero, and their windows keep their beat. */
  override reset(): void {
    for (const slot of this.open.keys()) {
      const { lastStep } = this.series[slot]!.digest;
      this.restart(slot);
      if (this.series[slot]) this.series[slot].digest.lastStep = lastStep;
    }
  }

  override read(): Reading {
    if (this.settings.pruneAgedBuckets)
      for (const slot of this.open.keys()) if (this.series[slot]!.digest.isEmpty) this.close(slot);
    return super.read();
  }

  suspend(slot: number): void {
    this.series[slot]!.isSuspended = true;
  }

  valuesOf(slot: number): object {
    const { count, sum } = this.series[slot]!;
    return { count, sum };
  }

  protected begin(slot: number): void {
    this.series[slot] = { digest: new SlidingDigest(this.settings), count: 0, sum: 0, isSuspended: false };
  }

  protected clear(slot: number): void {
    this.series[slot] = undefined;
  }

  /** Digests are too large to copy. A series is read in one step, and so may hold what came after the snapshot. */
  protected snapshot(slots: readonly number[], labels: readonly Labels[]): Reading {
    const all = slots.map((slot) => this.series[slot]!);
    const shares = [...this.settings.percentiles];
    return {
      kinds: [
        ...shares.map((share): SampleKind => ({ suffix: '', label: ['quantile', share] })),
        ...SUM_AND_COUNT,
      ],
      size: slots.length,
      emit(series, sink) {
        const { digest, sum, count } = all[series]!;
        digest.compress();
        sink.series(labels[series]!);
        for (const [kind, share] of shares.entries()) sink.sample(kind, digest.quantile(share) || 0);
        sink.sample(shares.length, sum);
        sink.sample(shares.length + 1, count);
      },
    };
  }
}
