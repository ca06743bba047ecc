import { copyAttributes } from '../attributes/entries.js';
import type { Metric, Resource, ScopeMetrics } from '../data.js';
import { messageOf, show, type Warn } from '../diagnostics.js';
import { copyScope } from '../provider/scope.js';
import { type MetricFilter, withPoints } from './filter.js';

/**
 * Adds metrics that were aggregated elsewhere to each of a reader's collections.
 * @public
 */
export interface MetricProducer {
  produce(request: {
    readonly resource: Resource;
    /**
     * The reader applies it to the result anyway; a producer may use it to do less work.
     * @beta
     */
    readonly filter: MetricFilter | undefined;
  }): readonly ScopeMetrics[] | Promise<readonly ScopeMetrics[]>;
}

const NEEDS: Record<Metric['type'], string> = {
  sum: 'value',
  gauge: 'value',
  histogram: 'count explicitBounds bucketCounts',
  'exponential-histogram': 'count scale zeroCount positive negative',
};

/** Exporters trust the data model, so one malformed metric from a producer would cost the whole export. */
function adopt(metric: Metric, warn: Warn): Metric {
  const { name, type, description, unit } = metric;
  const needs = NEEDS[type]?.split(' ');
  const whole =
    needs &&
    [name, description, unit].every((text) => typeof text === 'string') &&
    metric.dataPoints.every(
      (point) =>
        typeof point.timeUnixNano === 'bigint' &&
        typeof point.startTimeUnixNano === 'bigint' &&
        needs.every((key) => key in point),
    );
  if (!whole) throw new TypeError(`metric ${show(name)} does not follow the data model`);
  return withPoints(
    metric,
    metric.dataPoints.map((point) => ({
      ...point,
      attributes: copyAttributes(point.attributes, warn),
      exemplars: point.exemplars ?? [],
    })),
  );
}

function adoptAll(scopes: readonly ScopeMetrics[], warn: Warn): ScopeMetrics[] {
  return scopes
    .map(({ scope, metrics }) => ({
      scope: copyScope(scope),
      metrics: metrics.filter(({ dataPoints }) => dataPoints.length > 0).map((metric) => adopt(metric, warn)),
    }))
    .filter(({ metrics }) => metrics.length > 0);
}

function leaveOut(thrown: unknown, warn: Warn): [] {
  warn('callback-failed', () => `a metric producer's metrics are left out: ${messageOf(thrown)}`);
  return [];
}

/** What a producer gives before `expired` resolves. A failure is reported, and loses only its own metrics. */
export async function produce(
  producer: MetricProducer,
  request: Parameters<MetricProducer['produce']>[0],
  expired: Promise<unknown>,
  warn: Warn,
): Promise<ScopeMetrics[]> {
  try {
    const late = expired.then(() => undefined);
    const scopes = await Promise.race([producer.produce(request), late]);
    if (!scopes) throw new Error('it gave nothing in time');
    return adoptAll(scopes, warn);
  } catch (thrown) {
    return leaveOut(thrown, warn);
  }
}

/** The same without waiting. A producer that gives a promise is left out. */
export function produceNow(
  producer: MetricProducer,
  request: Parameters<MetricProducer['produce']>[0],
  warn: Warn,
): ScopeMetrics[] {
  try {
    const scopes = producer.produce(request);
    if (Array.isArray(scopes)) return adoptAll(scopes, warn);
    void Promise.allSettled([scopes]);
    return [];
  } catch (thrown) {
    return leaveOut(thrown, warn);
  }
}
