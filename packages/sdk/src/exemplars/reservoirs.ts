import type { Context } from '@hotmeter/api';
import type { ResolvedAggregation } from '../aggregations/aggregation.js';
import { readOption } from '../config/options.js';
import { boundaries as boundariesRule, integer } from '../config/rules.js';
import type { AttributeSet, Exemplar } from '../data.js';
import { warn } from '../diagnostics.js';

/**
 * A measurement that passed the exemplar filter. Use it only during `offer`.
 * @public
 */
export interface Measurement {
  readonly value: number;
  /** The context that was passed, or else the active one. */
  readonly context: Context | undefined;
  /** All of the measurement's attributes, copied when read. */
  readonly attributes: AttributeSet;
  readonly timeUnixNano: bigint;
  /** The measurement in a form that may be kept. */
  toExemplar(): Exemplar;
}

/**
 * Chooses the exemplars of one series.
 * @public
 */
export interface ExemplarReservoir {
  offer(measurement: Measurement): void;
  /** The exemplars chosen since the last call. */
  collect(): readonly Exemplar[];
}

/**
 * Makes the reservoir of one series.
 * @public
 */
export type ExemplarReservoirFactory = (series: {
  readonly aggregation: ResolvedAggregation;
  readonly attributes: AttributeSet;
}) => ExemplarReservoir;

function refuse(): void {
  warn(
    'invalid-option',
    "A reservoir's offer() needs the measurement that the SDK passed. This one is ignored.",
  );
}

/**
 * Keeps a uniform sample of up to `size` measurements from each collection interval.
 * @public
 */
export class SimpleFixedSizeExemplarReservoir implements ExemplarReservoir {
  readonly #size: number;
  #kept: Exemplar[] = [];
  #seen = 0;

  constructor(size?: number) {
    this.#size = readOption('SimpleFixedSizeExemplarReservoir: size', size, integer(1)) ?? 1;
  }

  offer(measurement: Measurement): void {
    const place = this.#seen < this.#size ? this.#seen : Math.floor(Math.random() * (this.#seen + 1));
    try {
      if (place < this.#size) this.#kept[place] = measurement.toExemplar();
      this.#seen++;
    } catch {
      refuse();
    }
  }

  collect(): readonly Exemplar[] {
    const kept = this.#kept;
    this.#kept = [];
    this.#seen = 0;
    return kept;
  }
}

/**
 * Keeps one measurement, chosen uniformly, for each bucket of a histogram.
 * @public
 */
export class AlignedHistogramBucketExemplarReservoir implements ExemplarReservoir {
  readonly #boundaries: readonly number[];
  #buckets: (SimpleFixedSizeExemplarReservoir | undefined)[] = [];

  constructor(boundaries: readonly number[]) {
    this.#boundaries =
      readOption('AlignedHistogramBucketExemplarReservoir: boundaries', boundaries, boundariesRule) ?? [];
  }

  offer(measurement: Measurement): void {
    let bucket = 0;
    try {
      while (bucket < this.#boundaries.length && measurement.value > this.#boundaries[bucket]!) bucket++;
    } catch {
      return refuse();
    }
    (this.#buckets[bucket] ??= new SimpleFixedSizeExemplarReservoir()).offer(measurement);
  }

  collect(): readonly Exemplar[] {
    const kept = this.#buckets.flatMap((bucket) => bucket?.collect() ?? []);
    this.#buckets = [];
    return kept;
  }
}
