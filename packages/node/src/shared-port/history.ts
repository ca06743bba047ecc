import type { ScopeMetrics } from '@hotmeter/sdk';
import { wasReset } from '@hotmeter/sdk/exporter';
import { stepCounter, type Steps } from '@hotmeter/sdk/internal';
import {
  type Block,
  groupByMetric,
  infoOf,
  isTotal,
  type MetricInfo,
  type Point,
  type Report,
  seriesKeyOf,
  sum,
  toBlocks,
  withoutExemplars,
} from './series.js';

/** What is remembered of a series. */
interface Series {
  readonly info: MetricInfo;
  readonly key: string;
  last: Point;
  /** What a total had counted before its latest reset. */
  beforeReset: Point | undefined;
  /** Its point in the collection that is being read. */
  collected: Point | undefined;
}

interface MetricHistory {
  readonly info: MetricInfo;
  readonly byKey: Map<string, Series>;
  /** In the order of the last collection. */
  present: readonly Series[];
}

const MAX_ABSENT_SERIES = 10_000;

const pointOf = ({ last, beforeReset }: Series) => (beforeReset ? sum(last, beforeReset) : last);

/**
 * Keeps one process's totals from falling when a series is removed or reset. In a sum over processes,
 * Prometheus would take that for a reset of the whole, and count the others' shares again.
 */
export class History {
  latest: Report | undefined;
  readonly #isSynchronous: (info: MetricInfo) => boolean;
  readonly #metrics = new Map<string, MetricHistory>();
  /** Those that have been absent longest come first. */
  readonly #absent = new Set<Series>();

  constructor(isSynchronous: (info: MetricInfo) => boolean) {
    this.#isSynchronous = isSynchronous;
  }

  /** Without `isComplete`, some callbacks have not run, so a metric that is missing altogether keeps its last values. */
  *report(scopes: readonly ScopeMetrics[], isComplete: boolean): Steps<Report> {
    const collected = groupByMetric(
      scopes.flatMap(({ scope, metrics }) =>
        metrics.map((metric) => ({ info: infoOf(scope, metric), points: metric.dataPoints })),
      ),
    );
    for (const [key, [first]] of collected)
      if (!this.#metrics.has(key))
        this.#metrics.set(key, { info: first!.info, byKey: new Map(), present: [] });

    const blocks: Block[][] = [];
    for (const [key, metric] of this.#metrics) {
      const parts = collected.get(key) ?? [];
      // A meter's scope is one object for life, and a producer's is a new copy in each collection.
      const isOfMeter = metric.byKey.size > 0 && parts.every(({ info }) => info.scope === metric.info.scope);
      if (parts.length > 0 || isComplete) {
        const isSynchronous = parts.length > 0 && isOfMeter && this.#isSynchronous(metric.info);
        yield* this.#update(metric, yield* findSeries(metric, parts), isSynchronous);
      }
      blocks.push(yield* toBlocks(metric.info, false, metric.present, pointOf));
    }
    yield* this.#evictAbsent();
    for (const absent of groupByMetric(this.#absent).values())
      blocks.push(yield* toBlocks(absent[0]!.info, true, absent, pointOf));
    this.latest = blocks.flat();
    return this.latest;
  }

  *#update(metric: MetricHistory, present: readonly Series[], isSynchronous: boolean): Steps {
    const isStepFull = stepCounter();
    const hasTotals = isTotal(metric.info);
    for (const series of metric.present) {
      if (isStepFull()) yield;
      if (series.collected) continue;
      if (hasTotals) this.#absent.add(series);
      else metric.byKey.delete(series.key);
    }
    for (const series of present) {
      if (hasTotals) advance(series, series.collected!, isSynchronous);
      else series.last = series.collected!;
      series.collected = undefined;
      this.#absent.delete(series);
      if (isStepFull()) yield;
    }
    metric.present = present;
  }

  *#evictAbsent(): Steps {
    const isStepFull = stepCounter();
    for (const series of this.#absent) {
      if (this.#absent.size <= MAX_ABSENT_SERIES) return;
      this.#absent.delete(series);
      this.#metrics.get(series.info.key)!.byKey.delete(series.key);
      if (isStepFull()) yield;
    }
  }
}

/** The series of these points, each with its `collected` set. Two streams may have points of one series. */
function* findSeries(
  metric: MetricHistory,
  parts: readonly { readonly points: readonly Point[] }[],
): Steps<Series[]> {
  const isStepFull = stepCounter();
  const isGauge = metric.info.metric.type === 'gauge';
  const found: Series[] = [];
  for (const { points } of parts) {
    for (const point of points) {
      const series = seriesOf(metric, point, found.length);
      if (!series.collected) found.push(series);
      series.collected = series.collected && !isGauge ? sum(series.collected, point) : point;
      if (isStepFull()) yield;
    }
  }
  return found;
}

/** A series keeps its frozen attributes, and mostly its position, so its key is seldom worked out (benchmark: "stall"). */
function seriesOf({ info, byKey, present }: MetricHistory, point: Point, position: number): Series {
  const { attributes } = point;
  const previous = present[position];
  if (previous?.last.attributes === attributes && Object.isFrozen(attributes)) return previous;
  const key = seriesKeyOf(attributes);
  if (!byKey.has(key))
    byKey.set(key, { info, key, last: point, beforeReset: undefined, collected: undefined });
  return byKey.get(key)!;
}

function advance(total: Series, point: Point, isSynchronous: boolean): void {
  const { last } = total;
  const fell = wasReset(last, point);
  // A collection that paused may arrive after a later one.
  const isOutdated =
    point.timeUnixNano < last.timeUnixNano && (fell || point.startTimeUnixNano < last.startTimeUnixNano);
  if (isOutdated) return;
  // A synchronous series counts from zero after `remove()`, and may have passed its old total since. An observed
  // or a produced total can get a new start while its source counts on.
  const wasRemoved = isSynchronous && point.startTimeUnixNano > last.startTimeUnixNano;
  if (fell || wasRemoved) total.beforeReset = withoutExemplars(pointOf(total));
  total.last = point;
}
