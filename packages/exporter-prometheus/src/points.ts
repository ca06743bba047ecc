import type {
  Exemplar,
  ExponentialHistogramDataPoint,
  HistogramDataPoint,
  NumberDataPoint,
} from '@hotmeter/sdk';

export type Point = NumberDataPoint | HistogramDataPoint | ExponentialHistogramDataPoint;

/** The latest exemplar whose value is in `(above, upTo]`. A sample or a bucket can carry only one. */
export function latestExemplar(
  exemplars: readonly Exemplar[],
  above = -Infinity,
  upTo = Infinity,
): Exemplar | undefined {
  let latest: Exemplar | undefined;
  for (const exemplar of exemplars) {
    if (
      exemplar.value > above &&
      exemplar.value <= upTo &&
      (!latest || exemplar.timeUnixNano >= latest.timeUnixNano)
    )
      latest = exemplar;
  }
  return latest;
}
