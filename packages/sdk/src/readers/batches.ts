import type { Metric, ResourceMetrics } from '../data.js';
import { withPoints } from './filter.js';

export function countPoints({ scopeMetrics }: ResourceMetrics): number {
  return scopeMetrics.flatMap(({ metrics }) => metrics).reduce((n, it) => n + it.dataPoints.length, 0);
}

/** As many batches of exactly `size` points as there can be, in order, and then the rest. */
export function splitBatches({ resource, scopeMetrics }: ResourceMetrics, size: number): ResourceMetrics[] {
  const batches: { scope: (typeof scopeMetrics)[number]['scope']; metrics: Metric[] }[][] = [];
  let room = 0;
  for (const { scope, metrics } of scopeMetrics) {
    for (const metric of metrics) {
      for (let from = 0; from < metric.dataPoints.length;) {
        if (room === 0) {
          batches.push([]);
          room = size;
        }
        const batch = batches.at(-1)!;
        if (batch.at(-1)?.scope !== scope) batch.push({ scope, metrics: [] });
        const points = metric.dataPoints.slice(from, from + room);
        batch.at(-1)!.metrics.push(withPoints(metric, points));
        from += points.length;
        room -= points.length;
      }
    }
  }
  return batches.map((batch) => ({ resource, scopeMetrics: batch }));
}
