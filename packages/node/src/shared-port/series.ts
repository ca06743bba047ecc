// Collections as tables of series, which can be added up across processes.
import { keyOf } from '@hotmeter/api/internal';
import type { DataPoint, InstrumentationScope, Metric, ScopeMetrics } from '@hotmeter/sdk';
import { createAggregator } from '@hotmeter/sdk/internal';

type Point = Metric['dataPoints'][number];

/** What the series of one metric have in common. */
interface Stream {
  readonly key: string;
  readonly scope: InstrumentationScope;
  /** Without its points. */
  readonly metric: Metric;
}

export interface Series {
  readonly stream: Stream;
  readonly point: Point;
}

/** By a key that is the same in every process. */
export type SeriesTable = Map<string, Series>;

const MAX_EXPONENTIAL_BUCKETS = 320;

export function toTable(scopes: readonly ScopeMetrics[]): SeriesTable {
  const table: SeriesTable = new Map();
  for (const { scope, metrics } of scopes) {
    for (const metric of metrics) {
      const { name, unit, type } = metric;
      const key = keyOf([scope, name, unit, type, type === 'sum' && metric.isMonotonic]);
      const stream = { key, scope, metric: { ...metric, dataPoints: [] } };
      for (const point of metric.dataPoints)
        addSeries(table, key + keyOf(point.attributes), { stream, point });
    }
  }
  return table;
}

export function fromTable(table: SeriesTable): ScopeMetrics[] {
  const streams = new Map<string, { stream: Stream; dataPoints: Point[] }>();
  for (const { stream, point } of table.values()) {
    if (!streams.has(stream.key)) streams.set(stream.key, { stream, dataPoints: [] });
    streams.get(stream.key)!.dataPoints.push(point);
  }
  return [...streams.values()].map(({ stream, dataPoints }) => ({
    scope: stream.scope,
    metrics: [{ ...stream.metric, dataPoints } as Metric],
  }));
}

/** Whether it is a total, which must never fall. The others describe a process only for as long as it lives. */
export function isTotal({ stream: { metric } }: Series): boolean {
  return metric.type === 'sum' ? metric.isMonotonic : metric.type !== 'gauge';
}

export function addSeries(table: SeriesTable, key: string, series: Series): void {
  const present = table.get(key);
  table.set(key, present ? sum(present, series) : series);
}

/** Histograms with different bounds cannot be added, and the one that began later stands. */
export function sum(a: Series, b: Series): Series {
  const point = a.stream.metric.type === 'gauge' ? undefined : addPoints(a.point, b.point);
  if (point) return { stream: a.stream, point };
  return a.point.startTimeUnixNano > b.point.startTimeUnixNano ? a : b;
}

export const withoutExemplars = ({ stream, point }: Series): Series => ({
  stream,
  point: { ...point, exemplars: [] },
});

function addPoints(a: Point, b: Point): Point | undefined {
  const common: DataPoint = {
    attributes: a.attributes,
    startTimeUnixNano: a.startTimeUnixNano < b.startTimeUnixNano ? a.startTimeUnixNano : b.startTimeUnixNano,
    timeUnixNano: a.timeUnixNano > b.timeUnixNano ? a.timeUnixNano : b.timeUnixNano,
    exemplars: [...a.exemplars, ...b.exemplars],
  };
  if ('value' in a && 'value' in b) return { ...common, value: a.value + b.value };
  if ('value' in a || 'value' in b) return undefined;
  // Prometheus has no place for a minimum or a maximum.
  const figures = {
    count: a.count + b.count,
    sum: a.sum === undefined || b.sum === undefined ? undefined : a.sum + b.sum,
  };
  if ('scale' in a && 'scale' in b) return { ...addExponential(a, b), ...common, ...figures };
  if ('scale' in a || 'scale' in b || a.explicitBounds.join() !== b.explicitBounds.join()) return undefined;
  const bucketCounts = a.bucketCounts.map((count, i) => count + b.bucketCounts[i]!);
  return { ...common, ...figures, explicitBounds: a.explicitBounds, bucketCounts };
}

function addExponential<P extends DataPoint>(a: P, b: P): P {
  const aggregator = createAggregator(
    { type: 'exponential-histogram', maxSize: MAX_EXPONENTIAL_BUCKETS, maxScale: 20, recordMinMax: false },
    true,
  );
  aggregator.slab.reserve(0);
  aggregator.open(0);
  aggregator.merge(0, a);
  aggregator.merge(0, b);
  return aggregator.point(0, a.attributes, 0n, 0n, []) as P;
}
