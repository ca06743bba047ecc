import type { Exemplar } from './exemplar.js';
import type { Labels } from './labels.js';

/** One of the lines that each series of a metric has, such as a bucket's. */
export interface SampleKind {
  readonly suffix: '' | '_bucket' | '_sum' | '_count';
  /** A label that comes before the series' own. */
  readonly label?: readonly [name: 'le' | 'quantile', value: unknown];
}

/** Takes a metric's values. The JSON form and the text formats each have one. */
export interface SampleSink {
  /** Comes before a series' samples. */
  series(labels: Labels): void;
  /** `kind` is a place in the reading's `kinds`. */
  sample(kind: number, value: number, exemplar?: Exemplar | null): void;
}

/** A metric's series at one moment. Later measurements and resets do not change it, so it can be read in slices. */
export interface Reading {
  readonly kinds: readonly SampleKind[];
  readonly size: number;
  emit(series: number, sink: SampleSink): void;
}

export const ONE_SAMPLE: readonly SampleKind[] = [{ suffix: '' }];
export const SUM_AND_COUNT: readonly SampleKind[] = [{ suffix: '_sum' }, { suffix: '_count' }];
