// The result of `top --json`. Times are in seconds, and what is not known is `null`.
import { methodAndRoute } from './figures/http.js';
import type { Overview } from './figures/overview.js';
import type { Quantile } from './figures/quantiles.js';
import { figuresOf, type Row } from './figures/row.js';
import type { Reading } from './figures/vitals.js';
import type { Span } from './history/history.js';

export function toJson(overview: Overview, url: string, span: Span): object {
  const { service, vitals, requests, routes, hosts, application } = overview;
  const read = (reading: Reading) => reading?.(span) ?? null;
  return {
    url,
    windowSeconds: span.to.time - span.from.time,
    service: {
      name: service.name ?? null,
      processes: service.processes ?? null,
      uptimeSeconds: service.uptime ?? null,
    },
    runtime: {
      cpuCores: read(vitals.cpu),
      eventLoopUtilization: read(vitals.loopUtilization),
      eventLoopDelayP99Seconds: read(vitals.loopDelay),
      heapUsedBytes: read(vitals.heapUsed),
      heapLimitBytes: read(vitals.heapLimit),
      memoryBytes: read(vitals.memory),
      gcShare: read(vitals.gc),
    },
    inFlight: read(vitals.inFlight),
    requests: requests ? requestFigures(requests, span) : null,
    routes: routes.map((row) => {
      const { method = null, route = null } = methodAndRoute(row.series[0]!.labels);
      return { name: row.name, method, route, ...requestFigures(row, span) };
    }),
    outgoing: hosts.map((row) => ({ host: row.name, ...requestFigures(row, span) })),
    metrics: application.map((row) => ({
      name: row.metric.name,
      type: row.metric.type,
      help: row.metric.help,
      series: (row.parts?.() ?? [row]).map((part) => ({
        labels: Object.fromEntries(part.series[0]!.labels),
        ...seriesFigures(part, span),
      })),
    })),
  };
}

function requestFigures(row: Row, span: Span): object {
  const { errorShare = null } = figuresOf(row, span);
  return { errorShare, ...distribution(row, span, row.unit === 'milliseconds' ? 1000 : 1) };
}

function seriesFigures(row: Row, span: Span): object {
  if (row.metric.type === 'histogram' || row.metric.type === 'summary') return distribution(row, span, 1);
  const { rate = null, total, highest = null } = figuresOf(row, span);
  return row.metric.type === 'gauge' ? { value: highest } : { rate, total };
}

function distribution(row: Row, span: Span, divisor: number): object {
  const { rate = null, total, isIdle, mean, p50, p95, p99 } = figuresOf(row, span);
  const bucket = (it?: Quantile) => (it ? { above: it.above / divisor, atMost: it.atMost / divisor } : null);
  return {
    rate,
    total,
    idle: isIdle,
    mean: mean === undefined ? null : mean / divisor,
    p50: bucket(p50),
    p95: bucket(p95),
    p99: bucket(p99),
  };
}
