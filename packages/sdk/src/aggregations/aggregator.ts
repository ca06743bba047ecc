import type { AttributeSet, DataPoint, Exemplar } from '../data.js';
import type { Slab } from './slab.js';

/** The arithmetic of one stream, for all of its series, by slot. It knows nothing of identity or time. */
export interface Aggregator<Point extends DataPoint = DataPoint> {
  readonly slab: Slab;
  /** Which of a slot's countdowns a value belongs to. */
  bucketOf(value: number): number;
  /** The hit path: takes a checked value and counts down. Returns false if it did neither. */
  tryRecord(slot: number, bucket: number, value: number): boolean;
  /** The miss path: takes a checked value, and sets the countdown. */
  record(slot: number, bucket: number, value: number, countdown: number): void;
  /** Takes in what another aggregator of the same kind made of its measurements. */
  merge(slot: number, point: Point): void;
  /** Readies an empty slot for values. */
  open(slot: number): void;
  /** Empties a slot. */
  close(slot: number): void;
  point(
    slot: number,
    attributes: AttributeSet,
    start: bigint,
    time: bigint,
    exemplars: readonly Exemplar[],
  ): Point;
}

/** Which of a histogram's optional figures are exported. */
export interface Figures {
  readonly sum: boolean;
  readonly minMax: boolean;
}
