import type { Unit } from '../../layout/numbers.js';
import type { Metric, Sample, Series } from '../history/catalog.js';
import type { Span } from '../history/history.js';
import { combine, mean, type Period, rate, ratio, samplesOf, sumOfIncreases, type Trend } from './amounts.js';
import { type Quantile, quantiles } from './quantiles.js';

/** Some series of one metric that are shown as one: a route, a host, a metric, or a part of one of those. */
export interface Row {
  /** The same from scrape to scrape. */
  readonly id: unknown;
  readonly name: string;
  readonly metric: Metric;
  readonly unit: Unit;
  readonly series: readonly Series[];
  /** The counts of those series that are errors, if the labels tell. */
  readonly failures?: readonly Sample[] | undefined;
  /** The rows that it opens into. They are made on demand, since there may be 100,000. */
  readonly parts?: (() => Row[]) | undefined;
}

export interface Figures {
  /** Of a total, or of the number of values in a histogram or a summary. */
  readonly rate?: number | undefined;
  readonly total?: number;
  /** Nothing was counted in the span, so the errors, the mean and the quantiles are those since the start. */
  readonly isIdle?: boolean;
  readonly errorShare?: number | undefined;
  readonly mean?: number | undefined;
  readonly p50?: Quantile | undefined;
  readonly p95?: Quantile | undefined;
  readonly p99?: Quantile | undefined;
  /** Of a gauge's series. They are not added up, since a page does not say whether their sum means anything. */
  readonly lowest?: number | undefined;
  readonly highest?: number | undefined;
}

export function figuresOf({ metric, series, failures }: Row, span: Span): Figures {
  const samples = samplesOf(series);
  if (metric.type === 'gauge')
    return { lowest: combine(samples, span.to, Math.min), highest: combine(samples, span.to, Math.max) };

  const sinceStart: Period = { to: span.to };
  const isIdle = sumOfIncreases(samples, span) === 0;
  const period = isIdle ? sinceStart : span;
  const counted = {
    rate: rate(samples, span),
    total: sumOfIncreases(samples, sinceStart),
    isIdle,
    errorShare: failures && ratio(sumOfIncreases(failures, period), sumOfIncreases(samples, period)),
  };
  if (metric.type === 'counter') return counted;
  const [p50, p95, p99] = quantiles(series, period, [0.5, 0.95, 0.99]);
  return { ...counted, mean: mean(series, period), p50, p95, p99 };
}

/** A row's rate, or a gauge's highest value. */
export function trendOf({ metric, series }: Row): Trend {
  const samples = samplesOf(series);
  return metric.type === 'gauge' ? ({ to }) => combine(samples, to, Math.max) : (span) => rate(samples, span);
}

/** Calls `make` only the first time. */
export function lazily<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}

export function unitOf({ name }: Metric): Unit {
  const unit = /[._](seconds|milliseconds|ms|bytes)(_total)?$/.exec(name)?.[1] ?? 'none';
  return unit === 'ms' ? 'milliseconds' : (unit as Unit);
}
