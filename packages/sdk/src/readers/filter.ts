import { requireSynchronous } from '../require-synchronous.js';
import type { AttributeSet, DataPoint, InstrumentationScope, Metric, ScopeMetrics } from '../data.js';
import { messageOf, type Warn } from '../diagnostics.js';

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

export function applyFilter(
  scopes: readonly ScopeMetrics[],
  filter: MetricFilter,
  warn: Warn,
): ScopeMetrics[] {
  const keep = (scope: InstrumentationScope, metric: Metric): Metric | [] => {
    const stream = { scope, name: metric.name, type: metric.type, unit: metric.unit };
    try {
      const verdict = requireSynchronous(filter.testMetric(stream));
      if (verdict !== 'accept-partial') return verdict === 'drop' ? [] : metric;
      const points = metric.dataPoints.filter(
        ({ attributes }) => requireSynchronous(filter.testAttributes?.(stream, attributes)) !== 'drop',
      );
      return points.length > 0 ? withPoints(metric, points) : [];
    } catch (thrown) {
      warn('callback-failed', () => `metricFilter failed, so the metric is kept: ${messageOf(thrown)}`);
      return metric;
    }
  };
  return scopes
    .map(({ scope, metrics }) => ({ scope, metrics: metrics.flatMap((metric) => keep(scope, metric)) }))
    .filter(({ metrics }) => metrics.length > 0);
}
