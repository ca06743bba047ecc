import { copyAttributes } from '../attributes/entries.js';
import type { DataPoint, Metric, Resource, ScopeMetrics } from '../data.js';
import { messageOf, show, type Warn } from '../diagnostics.js';
import { copyScope } from '../attributes/scope.js';
import { runWhole, stepCounter, type Steps } from '../steps.js';
import { mapPoints, type MetricFilter } from './filter.js';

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

/** Checks and copies a producer's metrics. Exporters trust the data model, so a malformed one would cost the whole export. */
export function* adopt(scopes: readonly ScopeMetrics[], warn: Warn): Steps<ScopeMetrics[]> {
  const isStepFull = stepCounter();
  function* copyPoints(
    _scope: unknown,
    { name, type, description, unit, dataPoints }: Metric,
  ): Steps<DataPoint[]> {
    const needs = NEEDS[type]?.split(' ');
    const isNamed = [name, description, unit].every((text) => typeof text === 'string');
    const points: DataPoint[] = [];
    for (const point of dataPoints) {
      const isTimed = typeof point.timeUnixNano === 'bigint' && typeof point.startTimeUnixNano === 'bigint';
      if (!isNamed || !isTimed || !needs?.every((key) => key in point))
        throw new TypeError(`metric ${show(name)} does not follow the data model`);
      points.push({
        ...point,
        attributes: copyAttributes(point.attributes, warn),
        exemplars: point.exemplars ?? [],
      });
      if (isStepFull()) yield;
    }
    return points;
  }
  try {
    const copies = scopes.map(({ scope, metrics }) => ({ scope: copyScope(scope), metrics }));
    return yield* mapPoints(copies, copyPoints);
  } catch (thrown) {
    return leaveOut(thrown, warn);
  }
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
): Promise<readonly ScopeMetrics[]> {
  try {
    const late = expired.then(() => undefined);
    const scopes = await Promise.race([producer.produce(request), late]);
    if (!scopes) throw new Error('it gave nothing in time');
    return scopes;
  } catch (thrown) {
    return leaveOut(thrown, warn);
  }
}

/** Produces and adopts without waiting. A producer that gives a promise is left out. */
export function produceNow(
  producer: MetricProducer,
  request: Parameters<MetricProducer['produce']>[0],
  warn: Warn,
): ScopeMetrics[] {
  try {
    const scopes = producer.produce(request);
    if (Array.isArray(scopes)) return runWhole(adopt(scopes, warn));
    void Promise.allSettled([scopes]);
    return [];
  } catch (thrown) {
    return leaveOut(thrown, warn);
  }
}
