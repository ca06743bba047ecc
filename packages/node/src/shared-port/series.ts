// Collections as tables of series, which can be added up across processes.
import { keyOf } from '@hotmeter/api/internal';
import type { AttributeSet, InstrumentationScope, Metric, ScopeMetrics } from '@hotmeter/sdk';
import { addPoints } from '@hotmeter/sdk/exporter';

export type Point = Metric['dataPoints'][number];

/** What the series of one metric have in common. */
export interface MetricInfo {
  /** The same in every process. */
  readonly key: string;
  readonly scope: InstrumentationScope;
  /** Without its points. */
  readonly metric: Metric;
}

export function infoOf(scope: InstrumentationScope, metric: Metric): MetricInfo {
  const { name, unit, type } = metric;
  const key = keyOf([scope, name, unit, type, type === 'sum' && metric.isMonotonic]);
  return { key, scope, metric: { ...metric, dataPoints: [] } };
}

/** Whether its series are totals, which must never fall. The others describe a process only while it lives. */
export function isTotal({ metric }: MetricInfo): boolean {
  return metric.type === 'sum' ? metric.isMonotonic : metric.type !== 'gauge';
}

const seriesKeys = new WeakMap<AttributeSet, string>();

/** The same in every process. A series keeps its frozen attributes for life, so its key is worked out once. */
export function seriesKeyOf(attributes: AttributeSet): string {
  let key = seriesKeys.get(attributes);
  if (key === undefined) {
    key = keyOf(attributes);
    if (Object.isFrozen(attributes)) seriesKeys.set(attributes, key);
  }
  return key;
}

/** One value for each series, by its metric and then by its key. */
export class SeriesMap<Value = Point> {
  readonly #metrics = new Map<string, { readonly info: MetricInfo; readonly series: Map<string, Value> }>();

  get metrics(): Iterable<{ readonly info: MetricInfo; readonly series: Map<string, Value> }> {
    return this.#metrics.values();
  }

  find(info: MetricInfo): Map<string, Value> | undefined {
    return this.#metrics.get(info.key)?.series;
  }

  findOrAdd(info: MetricInfo): Map<string, Value> {
    if (!this.#metrics.has(info.key)) this.#metrics.set(info.key, { info, series: new Map() });
    return this.find(info)!;
  }
}

/** What one process contributes to a scrape. */
export interface Report {
  readonly present: SeriesMap;
  /** Totals that it has removed, or no longer observes. They count wherever another process has the series. */
  readonly absent: SeriesMap;
}

/** Histograms with different bounds cannot be added, and the one that began later stands. */
export function sum(a: Point, b: Point): Point {
  return addPoints(a, b) ?? (a.startTimeUnixNano > b.startTimeUnixNano ? a : b);
}

export function addTo(series: Map<string, Point>, key: string, point: Point): void {
  const before = series.get(key);
  series.set(key, before ? sum(before, point) : point);
}

export function withoutExemplars(point: Point): Point {
  return point.exemplars.length === 0 ? point : { ...point, exemplars: [] };
}

export function toScopes(map: SeriesMap): ScopeMetrics[] {
  return [...map.metrics]
    .filter(({ series }) => series.size > 0)
    .map(({ info, series }) => ({
      scope: info.scope,
      metrics: [{ ...info.metric, dataPoints: [...series.values()] } as Metric],
    }));
}
