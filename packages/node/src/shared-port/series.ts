// Collections as blocks of series, which can be added up across processes.
import { keyOf } from '@hotmeter/api/internal';
import type { AttributeSet, InstrumentationScope, Metric } from '@hotmeter/sdk';
import { addPoints } from '@hotmeter/sdk/exporter';
import { SERIES_PER_STEP, type Steps } from '@hotmeter/sdk/internal';

export type Point = Metric['dataPoints'][number];

/** What the series of one metric have in common. */
export interface MetricInfo {
  /** The same in every process. */
  readonly key: string;
  readonly scope: InstrumentationScope;
  /** Without its points. */
  readonly metric: Metric;
}

/** Up to a step's series of one metric. */
export interface Block {
  readonly info: MetricInfo;
  /** Totals that the process has removed, or no longer observes. They count wherever another process has the series. */
  readonly isAbsent: boolean;
  /** Of each point's attributes, and the same in every process. */
  readonly keys: readonly string[];
  /** Another process's points are decoded at each call, so that they die young (benchmark: "stall"). */
  readonly points: () => readonly Point[];
}

/** What one process contributes to a scrape. It has each series once. */
export type Report = readonly Block[];

export function infoOf(scope: InstrumentationScope, metric: Metric): MetricInfo {
  const { name, unit, type } = metric;
  const key = keyOf([scope, name, unit, type, type === 'sum' && metric.isMonotonic]);
  return { key, scope, metric: { ...metric, dataPoints: [] } };
}

/** Whether its series are totals, which must never fall. The others describe a process only while it lives. */
export function isTotal({ metric }: MetricInfo): boolean {
  return metric.type === 'sum' ? metric.isMonotonic : metric.type !== 'gauge';
}

/** The same in every process. It is shorter and quicker than `keyOf` for the whole set (benchmark: "shared port"). */
export function seriesKeyOf(attributes: AttributeSet): string {
  const parts = [];
  for (const name of Object.keys(attributes).sort()) {
    const value = attributes[name];
    parts.push(name.length, name, typeof value === 'string' ? `${value.length},${value}` : keyOf(value));
  }
  return parts.join();
}

/** By the key of the metric. No group is empty. */
export function groupByMetric<Item extends { readonly info: MetricInfo }>(
  items: Iterable<Item>,
): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(item.info.key);
    if (group) group.push(item);
    else groups.set(item.info.key, [item]);
  }
  return groups;
}

export function* toBlocks<Series extends { readonly key: string }>(
  info: MetricInfo,
  isAbsent: boolean,
  series: readonly Series[],
  pointOf: (series: Series) => Point,
): Steps<Block[]> {
  const blocks = [];
  for (let from = 0; from < series.length; from += SERIES_PER_STEP) {
    const part = series.slice(from, from + SERIES_PER_STEP);
    const points = part.map(pointOf);
    blocks.push({ info, isAbsent, keys: part.map(({ key }) => key), points: () => points });
    yield;
  }
  return blocks;
}

/** Histograms with different bounds cannot be added, and the one that began later stands. */
export function sum(a: Point, b: Point): Point {
  return addPoints(a, b) ?? (a.startTimeUnixNano > b.startTimeUnixNano ? a : b);
}

export function withoutExemplars(point: Point): Point {
  return point.exemplars.length === 0 ? point : { ...point, exemplars: [] };
}
