import type { AttributeSet, Exemplar, ExponentialHistogramDataPoint } from '../data.js';
import { addBuckets, addToBucket, downscale, type WritableBuckets } from '../points/buckets.js';
import type { Aggregator, Figures } from './aggregator.js';
import { exponentialIndex, exponentOf } from './exponential-index.js';
import { Slab } from './slab.js';

/** The real buckets move with the scale, so there is a countdown for each doubling, in a ring of this many. */
const DOUBLINGS = 32;

interface Series {
  scale: number;
  count: number;
  zeroCount: number;
  sum: number;
  min: number;
  max: number;
  positive: WritableBuckets;
  negative: WritableBuckets;
}

export class ExponentialHistogram implements Aggregator<ExponentialHistogramDataPoint> {
  /** The countdowns alone. */
  readonly slab = new Slab(DOUBLINGS / 2, { first: 0, count: DOUBLINGS });
  readonly #series: (Series | undefined)[] = [];
  readonly #maxSize: number;
  readonly #maxScale: number;
  readonly #figures: Figures;

  constructor(maxSize: number, maxScale: number, figures: Figures) {
    this.#maxSize = maxSize;
    this.#maxScale = maxScale;
    this.#figures = figures;
  }

  open(slot: number): void {
    this.#series[slot] = {
      scale: this.#maxScale,
      count: 0,
      zeroCount: 0,
      sum: 0,
      min: Infinity,
      max: -Infinity,
      positive: { offset: 0, bucketCounts: [] },
      negative: { offset: 0, bucketCounts: [] },
    };
  }

  close(slot: number): void {
    this.#series[slot] = undefined;
    this.slab.clear(slot);
  }

  bucketOf(value: number): number {
    return exponentOf(value) & (DOUBLINGS - 1);
  }

  tryRecord(slot: number, bucket: number, value: number): boolean {
    const countdown = this.slab.words[slot * DOUBLINGS + bucket]!;
    if (countdown <= 0) return false;
    this.record(slot, bucket, value, countdown - 1);
    return true;
  }

  record(slot: number, bucket: number, value: number, countdown: number): void {
    this.slab.words[slot * DOUBLINGS + bucket] = countdown;
    const series = this.#series[slot]!;
    series.count++;
    series.sum += value;
    if (value < series.min) series.min = value;
    if (value > series.max) series.max = value;
    if (value === 0) {
      series.zeroCount++;
      return;
    }
    const index = exponentialIndex(Math.abs(value), series.scale);
    const { offset, bucketCounts } = value > 0 ? series.positive : series.negative;
    if (index >= offset && index < offset + bucketCounts.length) bucketCounts[index - offset]!++;
    else this.#widen(series, value > 0 ? 'positive' : 'negative', index);
  }

  /** Counts a value in a bucket at the series' present scale, lowering the scale as little as makes it fit. */
  #widen(series: Series, sign: 'positive' | 'negative', index: number): void {
    const { offset, bucketCounts } = series[sign];
    let steps = 0;
    if (bucketCounts.length > 0) {
      const low = Math.min(index, offset);
      const high = Math.max(index, offset + bucketCounts.length - 1);
      // Counted in floats: at scale 20 the span of all doubles is over 31 bits.
      while ((high >> steps) - (low >> steps) >= this.#maxSize) steps++;
    }
    if (steps > 0) {
      series.scale -= steps;
      series.positive = downscale(series.positive, steps);
      series.negative = downscale(series.negative, steps);
    }
    addToBucket(series[sign], index >> steps, 1);
  }

  merge(slot: number, point: ExponentialHistogramDataPoint): void {
    const series = this.#series[slot]!;
    series.count += point.count;
    series.zeroCount += point.zeroCount;
    series.sum += point.sum ?? 0;
    series.min = Math.min(series.min, point.min ?? Infinity);
    series.max = Math.max(series.max, point.max ?? -Infinity);
    Object.assign(series, addBuckets(series, point, this.#maxSize));
  }

  point(
    slot: number,
    attributes: AttributeSet,
    startTimeUnixNano: bigint,
    timeUnixNano: bigint,
    exemplars: readonly Exemplar[],
  ): ExponentialHistogramDataPoint {
    const { scale, count, zeroCount, sum, min, max, positive, negative } = this.#series[slot]!;
    const figures = this.#figures;
    return {
      attributes,
      startTimeUnixNano,
      timeUnixNano,
      exemplars,
      count,
      sum: figures.sum ? sum : undefined,
      min: figures.minMax ? min : undefined,
      max: figures.minMax ? max : undefined,
      scale,
      zeroCount,
      positive: { offset: positive.offset, bucketCounts: positive.bucketCounts.slice() },
      negative: { offset: negative.offset, bucketCounts: negative.bucketCounts.slice() },
    };
  }
}
