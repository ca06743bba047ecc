import { identify, isOverflow, labelsId, type MetricType } from '../page/identify.js';
import type { Page } from '../page/parser.js';

export interface MetricCount {
  readonly name: string;
  readonly type: MetricType;
  /** As Prometheus stores them: one for each bucket, sum and count of a histogram. */
  readonly series: number;
  readonly labelSets: number;
  /** Whether the metric has reached OpenTelemetry's cardinality limit. */
  readonly overflowed: boolean;
  /** The label with the most values comes first. */
  readonly labels: readonly { readonly name: string; readonly values: number }[];
}

interface Tally {
  readonly type: MetricType;
  readonly labelSets: Set<string>;
  readonly values: Map<string, Set<string | number>>;
  series: number;
  overflowed: boolean;
}

/** Every metric of a page. The metric with the most series comes first. */
export function countSeries(page: Page): MetricCount[] {
  const tallies = new Map<string, Tally>();
  for (const key of page.samples.keys()) {
    const { metric, type, labels, part } = identify(key, page.types);
    let tally = tallies.get(metric);
    if (!tally) {
      tally = { type, labelSets: new Set(), values: new Map(), series: 0, overflowed: false };
      tallies.set(metric, tally);
    }
    tally.series++;
    tally.labelSets.add(labelsId(labels));
    if (isOverflow(labels)) tally.overflowed = true;
    for (const [name, value] of labels) addValue(tally, name, value);
    if (typeof part === 'number') addValue(tally, type === 'histogram' ? 'le' : 'quantile', part);
  }
  return Array.from(tallies, ([name, { type, series, labelSets, overflowed, values }]) => ({
    name,
    type,
    series,
    labelSets: labelSets.size,
    overflowed,
    labels: Array.from(values, ([name, { size }]) => ({ name, values: size })).sort(
      (a, b) => b.values - a.values,
    ),
  })).sort((a, b) => b.series - a.series);
}

function addValue({ values }: Tally, label: string, value: string | number): void {
  values.set(label, (values.get(label) ?? new Set()).add(value));
}
