import type { ScopeMetrics } from '@hotmeter/sdk';
import { wasReset } from '@hotmeter/sdk/exporter';
import { stepCounter, type Steps } from '@hotmeter/sdk/internal';
import {
  addTo,
  infoOf,
  isTotal,
  type MetricInfo,
  type Point,
  type Report,
  seriesKeyOf,
  SeriesMap,
  sum,
  withoutExemplars,
} from './series.js';

/** What is remembered of a total. */
interface Total {
  readonly info: MetricInfo;
  readonly key: string;
  last: Point;
  /** What it had counted before its latest reset. */
  beforeReset: Point | undefined;
}

const MAX_ABSENT_SERIES = 10_000;

const pointOf = ({ last, beforeReset }: Total) => (beforeReset ? sum(last, beforeReset) : last);

/**
 * Keeps one process's totals from falling when a series is removed or reset. In a sum over processes,
 * Prometheus would take that for a reset of the whole, and count the others' shares again.
 */
export class History {
  latest: Report | undefined;
  readonly #isSynchronous: (info: MetricInfo) => boolean;
  readonly #totals = new SeriesMap<Total>();
  /** Those that have been absent longest come first. */
  readonly #absent = new Set<Total>();

  constructor(isSynchronous: (info: MetricInfo) => boolean) {
    this.#isSynchronous = isSynchronous;
  }

  /** Without `isComplete`, some callbacks have not run, so a metric that is missing altogether keeps its last values. */
  *report(scopes: readonly ScopeMetrics[], isComplete: boolean): Steps<Report> {
    const present = yield* toSeriesMap(scopes);
    for (const { info, series } of present.metrics) if (isTotal(info)) yield* this.#carryOn(info, series);
    if (!isComplete && this.latest) yield* keepMissingMetrics(present, this.latest.present);
    this.latest = { present, absent: yield* this.#findAbsent(present) };
    return this.latest;
  }

  /** Adds to each point what its series had counted before it was reset. */
  *#carryOn(info: MetricInfo, series: Map<string, Point>): Steps {
    const isStepFull = stepCounter();
    const totals = this.#totals.findOrAdd(info);
    const isSynchronous = this.#isSynchronous(info);
    for (const [key, point] of series) {
      const total = totals.get(key);
      if (total) {
        advance(total, point, isSynchronous);
        series.set(key, pointOf(total));
        this.#absent.delete(total);
      } else {
        totals.set(key, { info, key, last: point, beforeReset: undefined });
      }
      if (isStepFull()) yield;
    }
    yield;
  }

  *#findAbsent(present: SeriesMap): Steps<SeriesMap> {
    const isStepFull = stepCounter();
    for (const { info, series } of this.#totals.metrics) {
      const points = present.find(info);
      // Every total that is present is remembered, so equal sizes mean that none is absent.
      if (points?.size === series.size) continue;
      for (const [key, total] of series) {
        if (!points?.has(key)) this.#absent.add(total);
        if (isStepFull()) yield;
      }
    }
    const absent = new SeriesMap();
    for (const total of this.#absent) {
      if (this.#absent.size > MAX_ABSENT_SERIES) {
        this.#absent.delete(total);
        this.#totals.find(total.info)!.delete(total.key);
      } else {
        absent.findOrAdd(total.info).set(total.key, pointOf(total));
      }
      if (isStepFull()) yield;
    }
    return absent;
  }
}

function advance(total: Total, point: Point, isSynchronous: boolean): void {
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

function* toSeriesMap(scopes: readonly ScopeMetrics[]): Steps<SeriesMap> {
  const isStepFull = stepCounter();
  const map = new SeriesMap();
  for (const { scope, metrics } of scopes) {
    for (const metric of metrics) {
      const series = map.findOrAdd(infoOf(scope, metric));
      for (const point of metric.dataPoints) {
        const key = seriesKeyOf(point.attributes);
        if (metric.type === 'gauge') series.set(key, point);
        else addTo(series, key, point);
        if (isStepFull()) yield;
      }
    }
  }
  return map;
}

function* keepMissingMetrics(present: SeriesMap, previous: SeriesMap): Steps {
  for (const { info, series } of previous.metrics) {
    if (present.find(info)) continue;
    const kept = present.findOrAdd(info);
    for (const [key, point] of series) kept.set(key, point);
    yield;
  }
}
