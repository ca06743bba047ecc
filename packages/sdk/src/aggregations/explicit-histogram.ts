import type { AttributeSet, Exemplar, HistogramDataPoint } from '../data.js';
import { type Aggregator, Slab } from './aggregator.js';

// The cells of a slot. There is no count: it is the sum of the buckets, so the two cannot disagree.
const OPEN = 0;
const SUM = 1;
const MIN = 2;
const MAX = 3;
const BUCKETS = 4;

/** Which of a histogram's optional figures are exported. */
export interface Figures {
  readonly sum: boolean;
  readonly minMax: boolean;
}

export class ExplicitHistogram implements Aggregator<HistogramDataPoint> {
  readonly slab: Slab;
  private readonly boundaries: readonly number[];
  /** The boundaries, filled up with infinities to a power of four. */
  private readonly padded: Float64Array;
  private readonly firstStep: number;
  private readonly figures: Figures;

  constructor(boundaries: readonly number[], figures: Figures) {
    this.slab = new Slab(BUCKETS + boundaries.length + 1);
    this.boundaries = boundaries;
    this.padded = new Float64Array(1 << ((33 - Math.clz32(boundaries.length)) & ~1)).fill(Infinity);
    this.padded.set(boundaries);
    this.firstStep = this.padded.length >> 2;
    this.figures = figures;
  }

  open(slot: number): void {
    const { cells, width } = this.slab;
    cells[slot * width + MIN] = Infinity;
    cells[slot * width + MAX] = -Infinity;
    cells[slot * width + OPEN] = 1;
  }

  close(slot: number): void {
    this.slab.clear(slot);
  }

  record(slot: number, value: number): boolean {
    const { cells, width } = this.slab;
    const at = slot * width;
    if (cells[at + OPEN] === 0) return false;
    // Before the stores, because a thread can be terminated at a call or inside a loop.
    const bucket = this.bucketOf(value);
    if (value < cells[at + MIN]!) cells[at + MIN] = value;
    if (value > cells[at + MAX]!) cells[at + MAX] = value;
    cells[at + SUM]! += value;
    cells[at + BUCKETS + bucket]!++;
    return true;
  }

  /**
   * A four-way search with no branch on the value, which varied values would mispredict. Each step's three
   * comparisons run side by side (benchmark: "bound histogram").
   */
  private bucketOf(value: number): number {
    const { padded } = this;
    let low = 0;
    for (let step = this.firstStep; step > 0; step >>= 2) {
      const first = (low + step - 1) | 0;
      low =
        (low +
          Math.imul(
            step,
            +(value > padded[first]!) +
              +(value > padded[(first + step) | 0]!) +
              +(value > padded[(first + step + step) | 0]!),
          )) |
        0;
    }
    return low;
  }

  merge(slot: number, point: HistogramDataPoint): void {
    const { cells, width } = this.slab;
    const at = slot * width;
    cells[at + SUM]! += point.sum ?? 0;
    cells[at + MIN] = Math.min(cells[at + MIN]!, point.min ?? Infinity);
    cells[at + MAX] = Math.max(cells[at + MAX]!, point.max ?? -Infinity);
    point.bucketCounts.forEach((count, bucket) => (cells[at + BUCKETS + bucket]! += count));
  }

  point(
    slot: number,
    attributes: AttributeSet,
    startTimeUnixNano: bigint,
    timeUnixNano: bigint,
    exemplars: readonly Exemplar[],
  ): HistogramDataPoint {
    const { cells, width } = this.slab;
    const at = slot * width;
    const bucketCounts = readBuckets(cells, at, width);
    let count = 0;
    for (const inBucket of bucketCounts) count += inBucket;
    const extremes = this.figures.minMax && cells[at + MIN]! <= cells[at + MAX]!;
    return {
      attributes,
      startTimeUnixNano,
      timeUnixNano,
      exemplars,
      count,
      sum: this.figures.sum ? cells[at + SUM] : undefined,
      min: extremes ? cells[at + MIN] : undefined,
      max: extremes ? cells[at + MAX] : undefined,
      explicitBounds: this.boundaries,
      bucketCounts,
    };
  }
}

function readBuckets(cells: Float64Array, at: number, width: number): number[] {
  // oxlint-disable-next-line unicorn/no-new-array -- sized once; pushing takes twice the memory
  const counts = new Array<number>(width - BUCKETS);
  for (let bucket = 0; bucket < counts.length; bucket++) counts[bucket] = cells[at + BUCKETS + bucket]!;
  return counts;
}

/**
 * The histogram in a slot that another thread may be writing, if it has more than `counted` measurements.
 * Extremes cannot be subtracted as counts can, so they are taken out of the slot: the next reading has only
 * those of later measurements.
 */
export function peekHistogram(
  { cells, width }: Pick<Slab, 'cells' | 'width'>,
  slot: number,
  counted: number,
): Required<Pick<HistogramDataPoint, 'count' | 'sum' | 'min' | 'max' | 'bucketCounts'>> | undefined {
  const at = slot * width;
  const bucketCounts = readBuckets(cells, at, width);
  const count = bucketCounts.reduce((a, b) => a + b);
  if (count <= counted) return undefined;
  const extremes = new Float64Array([Infinity, -Infinity]);
  const taken = new BigInt64Array(extremes.buffer);
  const shared = new BigInt64Array(cells.buffer, (at + MIN) * 8, 2);
  for (const i of [0, 1]) taken[i] = Atomics.exchange(shared, i, taken[i]!);
  return { count, sum: cells[at + SUM]!, min: extremes[0]!, max: extremes[1]!, bucketCounts };
}
