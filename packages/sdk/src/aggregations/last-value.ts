import type { AttributeSet, Exemplar, NumberDataPoint } from '../data.js';
import type { Aggregator } from './aggregator.js';
import { Slab } from './slab.js';

/** A slot's first cell is the value, and this word its countdown. */
const COUNTDOWN = 2;

export class LastValue implements Aggregator<NumberDataPoint> {
  readonly slab = new Slab(2, { first: COUNTDOWN, count: 1 });

  bucketOf(): number {
    return 0;
  }

  tryRecord(slot: number, bucket: number, value: number): boolean {
    const countdown = this.slab.words[slot * 4 + COUNTDOWN]!;
    if (countdown <= 0) return false;
    this.record(slot, bucket, value, countdown - 1);
    return true;
  }

  record(slot: number, _: number, value: number, countdown: number): void {
    this.slab.cells[slot * 2] = value;
    this.slab.words[slot * 4 + COUNTDOWN] = countdown;
  }

  merge(slot: number, point: NumberDataPoint): void {
    this.slab.cells[slot * 2] = point.value;
  }

  open(): void {}

  close(slot: number): void {
    this.slab.clear(slot);
  }

  point(
    slot: number,
    attributes: AttributeSet,
    startTimeUnixNano: bigint,
    timeUnixNano: bigint,
    exemplars: readonly Exemplar[],
  ): NumberDataPoint {
    return { attributes, startTimeUnixNano, timeUnixNano, exemplars, value: this.slab.cells[slot * 2]! };
  }
}
