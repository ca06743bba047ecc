// The arithmetic of totals and gauges. A figure that cannot be known is `undefined`.
import type { Part } from '../../page/identify.js';
import type { Sample, Series } from '../history/catalog.js';
import type { Frame, Span } from '../history/history.js';

/** The time between two frames, or with no `from`, all the time since the service began to count. */
export interface Period {
  readonly from?: Frame;
  readonly to: Frame;
}

/** A figure over any span of the history. Each page has its own. */
export type Trend = (span: Span) => number | undefined;

export function increase({ slot, value, seenAt }: Sample, { from, to }: Period): number {
  if (!from) return seenAt === to.time ? value : 0;
  // A total is zero until its first page.
  return (to.values[slot] || 0) - (from.values[slot] || 0);
}

export function sumOfIncreases(samples: readonly Sample[], period: Period): number {
  let sum = 0;
  for (const sample of samples) sum += increase(sample, period);
  return sum;
}

export function rate(samples: readonly Sample[], span: Span): number | undefined {
  return ratio(sumOfIncreases(samples, span), span.to.time - span.from.time);
}

export function ratio(part: number, total: number): number | undefined {
  return total > 0 ? part / total : undefined;
}

/** A counter's or a gauge's value, or how many values a histogram or a summary has. */
export function mainSample({ samples }: Series): Sample | undefined {
  return samples.get('value') ?? samples.get('count') ?? samples.get(Infinity);
}

export function samplesOf(series: Iterable<Series>, part?: Part): Sample[] {
  const found: Sample[] = [];
  for (const one of series) {
    const sample = part === undefined ? mainSample(one) : one.samples.get(part);
    if (sample) found.push(sample);
  }
  return found;
}

export function mean(series: readonly Series[], period: Period): number | undefined {
  const hasSum = ({ samples, seenAt }: Series) => samples.get('sum')?.seenAt === seenAt;
  if (!series.every(hasSum)) return undefined;
  return ratio(sumOfIncreases(samplesOf(series, 'sum'), period), sumOfIncreases(samplesOf(series), period));
}

/** Combines the gauges that have a value in `frame`. */
export function combine(
  gauges: readonly Sample[],
  frame: Frame,
  operation: (a: number, b: number) => number,
): number | undefined {
  let result: number | undefined;
  for (const { slot } of gauges) {
    const value = frame.values[slot] ?? NaN;
    if (!Number.isNaN(value)) result = result === undefined ? value : operation(result, value);
  }
  return result;
}

export const add = (a: number, b: number): number => a + b;
