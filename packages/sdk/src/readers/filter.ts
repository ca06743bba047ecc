import { requireSynchronous } from '../require-synchronous.js';
import type { AttributeSet, DataPoint, InstrumentationScope, Metric, ScopeMetrics } from '../data.js';
import { messageOf, type Warn } from '../diagnostics.js';
import { stepCounter, type Steps } from '../steps.js';

/**
 * A stream, as a filter sees it.
 * @beta
 */
export interface FilteredStream {
  readonly scope: InstrumentationScope;
  readonly name: string;
  readonly type: Metric['type'];
  readonly unit: string;
}

/**
 * Leaves metrics or points out of one reader's collections.
 * @beta
 */
export interface MetricFilter {
  testMetric(stream: FilteredStream): 'accept' | 'drop' | 'accept-partial';
  /** Asked for each point of a stream that was accepted in part. */
  testAttributes?(stream: FilteredStream, attributes: AttributeSet): 'accept' | 'drop';
}

export function withPoints(metric: Metric, dataPoints: readonly DataPoint[]): Metric {
  return { ...metric, dataPoints } as Metric;
}

export function* applyFilter(
  scopes: readonly ScopeMetrics[],
  filter: MetricFilter,
  warn: Warn,
): Steps<ScopeMetrics[]> {
  const isStepFull = stepCounter();
  function* keptPoints(scope: InstrumentationScope, metric: Metric): Steps<readonly DataPoint[]> {
    const stream = { scope, name: metric.name, type: metric.type, unit: metric.unit };
    try {
      const verdict = requireSynchronous(filter.testMetric(stream));
      if (verdict !== 'accept-partial') return verdict === 'drop' ? [] : metric.dataPoints;
      const points: DataPoint[] = [];
      for (const point of metric.dataPoints) {
        if (requireSynchronous(filter.testAttributes?.(stream, point.attributes)) !== 'drop')
          points.push(point);
        if (isStepFull()) yield;
      }
      return points;
    } catch (thrown) {
      warn('callback-failed', () => `metricFilter failed, so the metric is kept: ${messageOf(thrown)}`);
      return metric.dataPoints;
    }
  }
  return yield* mapPoints(scopes, keptPoints);
}

/** Gives each metric the points that `pointsOf` returns, and leaves out the metrics and scopes that have none. */
export function* mapPoints(
  scopes: readonly ScopeMetrics[],
  pointsOf: (scope: InstrumentationScope, metric: Metric) => Steps<readonly DataPoint[]>,
): Steps<ScopeMetrics[]> {
  const mapped: ScopeMetrics[] = [];
  for (const { scope, metrics: given } of scopes) {
    const metrics: Metric[] = [];
    for (const metric of given) {
      const points = yield* pointsOf(scope, metric);
      if (points.length > 0) metrics.push(withPoints(metric, points));
    }
    if (metrics.length > 0) mapped.push({ scope, metrics });
  }
  return mapped;
}
