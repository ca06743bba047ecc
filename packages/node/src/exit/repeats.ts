import type { Metric, ResourceMetrics, ScopeMetrics } from '@hotmeter/sdk';

const CHANGE_BY_THEMSELVES = new Set(['timeUnixNano', 'exemplars']);

function fingerprint(scope: ScopeMetrics['scope'], metric: Metric): string {
  return JSON.stringify([scope, metric], (key, value: unknown) => {
    if (CHANGE_BY_THEMSELVES.has(key)) return undefined;
    return typeof value === 'bigint' ? String(value) : value;
  });
}

/** Leaves out the metrics that say just what they said in the `earlier` collection. A delta never does. */
export function withoutRepeats(
  metrics: ResourceMetrics,
  earlier: ResourceMetrics | undefined,
): ResourceMetrics {
  if (!earlier) return metrics;
  const known = new Set(
    earlier.scopeMetrics.flatMap(({ scope, metrics }) => metrics.map((metric) => fingerprint(scope, metric))),
  );
  const isNew = (scope: ScopeMetrics['scope'], metric: Metric) =>
    (metric.type !== 'gauge' && metric.temporality === 'delta') || !known.has(fingerprint(scope, metric));
  const scopeMetrics = metrics.scopeMetrics
    .map(({ scope, metrics }) => ({ scope, metrics: metrics.filter((metric) => isNew(scope, metric)) }))
    .filter(({ metrics }) => metrics.length > 0);
  return { resource: metrics.resource, scopeMetrics };
}
