import type { AttributeSet, Exemplar, ExponentialHistogramDataPoint } from '../data.js';
import { addBuckets, addToBucket, downscale, MAX_STEPS, type WritableBuckets } from '../points/buckets.js';
import type { Aggregator, Figures } from './aggregator.js';
import { FINEST_SCALE, indexOfPending, pending } from './exponential-index.js';
import { Slab } from './slab.js';

/** The real buckets move with the scale, so there is a countdown for each doubling, in a ring of this many. */
const DOUBLINGS = 32;

// A slot holds all but the buckets' counts, so that a hit has few pointers to follow (benchmark: "exponential
// histogram, 1,000 sets"). There is no total count: it is the sum of the others. These are cells:
const SUM = 0;
const MIN = 1;
const MAX = 2;
const ZERO_COUNT = 3;
// And these are words:
/** How far the scale is below the finest. */
const SHIFT = 8;
/** The offset of the positive buckets. That of the negative ones is next. */
const OFFSETS = 10;
const FIRST_COUNTDOWN_WORD = 16;
/** A multiple of eight, so that the hit path can reach a field with `|`, which needs no test for overflow. */
const WIDTH = 24;

interface Buckets {
  scale: number;
  positive: WritableBuckets;
  negative: WritableBuckets;
}

export class ExponentialHistogram implements Aggregator<ExponentialHistogramDataPoint> {
  readonly slab = new Slab(WIDTH, { first: FIRST_COUNTDOWN_WORD, count: DOUBLINGS });
  /** For each slot, the counts of the positive buckets and then those of the negative ones. */
  private readonly counts: (number[] | undefined)[] = [];
  readonly #maxSize: number;
  readonly #maxScale: number;
  readonly #figures: Figures;

  constructor(maxSize: number, maxScale: number, figures: Figures) {
    this.#maxSize = maxSize;
    this.#maxScale = maxScale;
    this.#figures = figures;
  }

  open(slot: number): void {
    const { cells, words, width } = this.slab;
    cells[slot * width + MIN] = Infinity;
    cells[slot * width + MAX] = -Infinity;
    words[slot * width * 2 + SHIFT] = FINEST_SCALE - this.#maxScale;
    this.counts[slot * 2] = [];
    this.counts[slot * 2 + 1] = [];
  }

  close(slot: number): void {
    this.slab.clear(slot);
    this.counts.fill(undefined, slot * 2, slot * 2 + 2);
  }

  bucketOf(value: number): number {
    pending.setFloat64(0, value, true);
    return (pending.getInt32(4, true) >> 20) & (DOUBLINGS - 1);
  }

  tryRecord(slot: number, bucket: number, value: number): boolean {
    pending.setFloat64(0, value, true);
    return this.tryRecordPending(slot, bucket);
  }

  record(slot: number, bucket: number, value: number, countdown: number): void {
    this.slab.words[this.slab.countdownAt(slot, bucket)] = countdown + 1;
    this.tryRecord(slot, bucket, value);
  }

  /**
   * One function on purpose: it is too long for V8 to inline, which leaves `tryRecord` short enough for every caller
   * to take in (benchmark: "exponential histogram").
   */
  private tryRecordPending(slot: number, bucket: number): boolean {
    const value = pending.getFloat64(0, true);
    const { cells, words } = this.slab;
    const at = Math.imul(slot, WIDTH);
    const firstWord = at << 1;
    const countdownAt = (firstWord + FIRST_COUNTDOWN_WORD + bucket) | 0;
    const countdown = words[countdownAt]!;
    if (countdown <= 0) return false;
    if (value < cells[at | MIN]!) cells[at | MIN] = value;
    if (value > cells[at | MAX]!) cells[at | MAX] = value;
    cells[at | SUM]! += value;
    words[countdownAt] = countdown - 1;
    if (value === 0) {
      cells[at | ZERO_COUNT]!++;
      return true;
    }

    const sign = pending.getInt32(4, true) >>> 31;
    const index = indexOfPending(words[firstWord | SHIFT]!);
    const offset = words[firstWord | OFFSETS | sign]!;
    const bucketCounts = this.counts[(slot << 1) | sign]!;
    // Unsigned, so that an index below the offset is out of range too.
    const place = (index - offset) >>> 0;
    if (place < bucketCounts.length) {
      bucketCounts[place]!++;
      return true;
    }

    // The range of buckets widens, and the scale is lowered as little as makes it fit.
    const buckets = this.#bucketsOf(slot);
    const low = Math.min(index, offset);
    const high = Math.max(index, offset + bucketCounts.length - 1);
    let steps = 0;
    // Counted in floats: at scale 20 the span of all doubles is over 31 bits.
    while (bucketCounts.length > 0 && (high >> steps) - (low >> steps) >= this.#maxSize) steps++;
    if (steps > 0) {
      buckets.scale -= steps;
      buckets.positive = downscale(buckets.positive, steps);
      buckets.negative = downscale(buckets.negative, steps);
    }
    addToBucket(value > 0 ? buckets.positive : buckets.negative, index >> steps, 1);
    this.#setBuckets(slot, buckets);
    return true;
  }

  #bucketsOf(slot: number): Buckets {
    const { words, width } = this.slab;
    const firstWord = slot * width * 2;
    return {
      scale: FINEST_SCALE - words[firstWord + SHIFT]!,
      positive: { offset: words[firstWord + OFFSETS]!, bucketCounts: this.counts[slot * 2]! },
      negative: { offset: words[firstWord + OFFSETS + 1]!, bucketCounts: this.counts[slot * 2 + 1]! },
    };
  }

  #setBuckets(slot: number, { scale, positive, negative }: Buckets): void {
    const { words, width } = this.slab;
    const firstWord = slot * width * 2;
    words[firstWord + SHIFT] = Math.min(FINEST_SCALE - scale, MAX_STEPS);
    words[firstWord + OFFSETS] = positive.offset;
    words[firstWord + OFFSETS + 1] = negative.offset;
    this.counts[slot * 2] = positive.bucketCounts;
    this.counts[slot * 2 + 1] = negative.bucketCounts;
  }

  merge(slot: number, point: ExponentialHistogramDataPoint): void {
    const { cells, width } = this.slab;
    const at = slot * width;
    cells[at + SUM]! += point.sum ?? 0;
    cells[at + MIN] = Math.min(cells[at + MIN]!, point.min ?? Infinity);
    cells[at + MAX] = Math.max(cells[at + MAX]!, point.max ?? -Infinity);
    cells[at + ZERO_COUNT]! += point.zeroCount;
    this.#setBuckets(slot, addBuckets(this.#bucketsOf(slot), point, this.#maxSize));
  }

  point(
    slot: number,
    attributes: AttributeSet,
    startTimeUnixNano: bigint,
    timeUnixNano: bigint,
    exemplars: readonly Exemplar[],
  ): ExponentialHistogramDataPoint {
    const { cells, width } = this.slab;
    const at = slot * width;
    const { scale, positive, negative } = this.#bucketsOf(slot);
    const zeroCount = cells[at + ZERO_COUNT]!;
    let count = zeroCount;
    for (const buckets of [positive, negative]) {
      buckets.bucketCounts = buckets.bucketCounts.slice();
      for (const bucketCount of buckets.bucketCounts) count += bucketCount;
    }
    const figures = this.#figures;
    return {
      attributes,
      startTimeUnixNano,
      timeUnixNano,
      exemplars,
      count,
      sum: figures.sum ? cells[at + SUM] : undefined,
      min: figures.minMax ? cells[at + MIN] : undefined,
      max: figures.minMax ? cells[at + MAX] : undefined,
      scale,
      zeroCount,
      positive,
      negative,
    };
  }
}
