import type { AttributeSet, Exemplar, HistogramDataPoint } from '../data.js';
import type { Aggregator, Figures } from './aggregator.js';
import { Slab } from './slab.js';

// A slot is these three cells, a countdown for each bucket, and then a cell for each bucket. That cell holds the
// count that the bucket will have when its countdown has run out, so counting down is also counting the value
// (benchmark: "bound histogram"). There is no total count: it is the buckets' sum, so the two cannot disagree.
const SUM = 0;
const MIN = 1;
const MAX = 2;
const FIRST_COUNTDOWN_WORD = 6;

function nextPowerOfFour(count: number): number {
  let power = 1;
  while (power < count) power *= 4;
  return power;
}

export class ExplicitHistogram implements Aggregator<HistogramDataPoint> {
  readonly slab: Slab;
  readonly boundaries: readonly number[];
  /** The same, filled up with infinities. */
  private readonly padded: Float64Array;
  private readonly firstStep: number;
  private readonly firstCount: number;
  private readonly figures: Figures;

  constructor(boundaries: readonly number[], figures: Figures) {
    const buckets = boundaries.length + 1;
    this.firstCount = Math.ceil((FIRST_COUNTDOWN_WORD + buckets) / 2);
    this.slab = new Slab(this.firstCount + buckets, { first: FIRST_COUNTDOWN_WORD, count: buckets });
    this.boundaries = boundaries;
    this.padded = new Float64Array(nextPowerOfFour(buckets)).fill(Infinity);
    this.padded.set(boundaries);
    this.firstStep = this.padded.length >> 2;
    this.figures = figures;
  }

  /**
   * A four-way search with no branch on the value, which varied values would mispredict. Each step's three
   * comparisons run side by side (benchmark: "bound histogram").
   */
  bucketOf(value: number): number {
    const { padded } = this;
    let low = 0;
    for (let step = this.firstStep; step > 0; step >>= 2) {
      const first = (low + step - 1) | 0;
      const second = (first + step) | 0;
      const third = (second + step) | 0;
      const passed = +(value > padded[first]!) + +(value > padded[second]!) + +(value > padded[third]!);
      low = (low + Math.imul(step, passed)) | 0;
    }
    return low;
  }

  tryRecord(slot: number, bucket: number, value: number): boolean {
    const { cells, words, width } = this.slab;
    const at = Math.imul(slot, width);
    const countdownAt = ((at << 1) + FIRST_COUNTDOWN_WORD + bucket) | 0;
    const countdown = words[countdownAt]!;
    if (countdown <= 0) return false;
    if (value < cells[at + MIN]!) cells[at + MIN] = value;
    if (value > cells[at + MAX]!) cells[at + MAX] = value;
    cells[at + SUM]! += value;
    words[countdownAt] = countdown - 1;
    return true;
  }

  record(slot: number, bucket: number, value: number, countdown: number): void {
    const { cells, words, width } = this.slab;
    const at = slot * width;
    const countdownAt = this.slab.countdownAt(slot, bucket);
    const count = this.#countOf(slot, bucket) + 1;
    // No call stands between these stores, so a thread cannot be terminated there.
    if (value < cells[at + MIN]!) cells[at + MIN] = value;
    if (value > cells[at + MAX]!) cells[at + MAX] = value;
    cells[at + SUM]! += value;
    cells[at + this.firstCount + bucket] = count + countdown;
    words[countdownAt] = countdown;
  }

  #countOf(slot: number, bucket: number): number {
    const { cells, words, width } = this.slab;
    const at = slot * width;
    return cells[at + this.firstCount + bucket]! - Math.abs(words[at * 2 + FIRST_COUNTDOWN_WORD + bucket]!);
  }

  merge(slot: number, point: HistogramDataPoint): void {
    const { cells, width } = this.slab;
    const at = slot * width;
    cells[at + SUM]! += point.sum ?? 0;
    cells[at + MIN] = Math.min(cells[at + MIN]!, point.min ?? Infinity);
    cells[at + MAX] = Math.max(cells[at + MAX]!, point.max ?? -Infinity);
    for (const [bucket, count] of point.bucketCounts.entries())
      cells[at + this.firstCount + bucket]! += count;
  }

  open(slot: number): void {
    const { cells, width } = this.slab;
    cells[slot * width + MIN] = Infinity;
    cells[slot * width + MAX] = -Infinity;
  }

  close(slot: number): void {
    this.slab.clear(slot);
  }

  point(
    slot: number,
    attributes: AttributeSet,
    startTimeUnixNano: bigint,
    timeUnixNano: bigint,
    exemplars: readonly Exemplar[],
  ): HistogramDataPoint {
    const { cells, width, countdowns } = this.slab;
    const at = slot * width;
    // oxlint-disable-next-line unicorn/no-new-array -- sized once; pushing takes twice the memory
    const bucketCounts = new Array<number>(countdowns.count);
    let count = 0;
    for (let bucket = 0; bucket < bucketCounts.length; bucket++) {
      bucketCounts[bucket] = this.#countOf(slot, bucket);
      count += bucketCounts[bucket]!;
    }
    const hasExtremes = this.figures.minMax && cells[at + MIN]! <= cells[at + MAX]!;
    return {
      attributes,
      startTimeUnixNano,
      timeUnixNano,
      exemplars,
      count,
      sum: this.figures.sum ? cells[at + SUM] : undefined,
      min: hasExtremes ? cells[at + MIN] : undefined,
      max: hasExtremes ? cells[at + MAX] : undefined,
      explicitBounds: this.boundaries,
      bucketCounts,
    };
  }
}

/** Where a slot's minimum is among its cells. The maximum follows it. */
export const EXTREMES_CELL = MIN;
