// What the exporter tells the SDK's own metrics.
import type { Attributes } from '@hotmeter/api';
import type { DeliveryReport, ResourceMetrics } from '@hotmeter/sdk';
import { attempt } from './attempt.js';
import type { Settings } from './settings.js';
import type { Outcome } from './transport.js';
import { Misconfiguration } from './variables.js';

export type Listener = (report: DeliveryReport) => void;

const TYPES = {
  'http/protobuf': 'otlp_http_metric_exporter',
  'http/json': 'otlp_http_json_metric_exporter',
  grpc: 'otlp_grpc_metric_exporter',
};

export function serverOf(address: string): Attributes {
  if (address.startsWith('unix:')) return { 'server.address': address.replace(/^unix:(\/\/)?/, '') };
  const url = new URL(
    /^https?:\/\//.test(address) ? address : `https://${address.replace(/^(dns|ipv[46]):\/*/, '')}`,
  );
  return {
    'server.address': url.hostname.replace(/^\[|\]$/g, ''),
    'server.port': Number(url.port || (url.protocol === 'https:' ? 443 : 80)),
  };
}

export function identityOf({ protocol, destination }: Settings): Attributes {
  const server = destination instanceof Misconfiguration ? {} : attempt(() => serverOf(destination.address));
  return { 'otel.component.type': TYPES[protocol], ...server };
}

function errorTypeOf({ kind, status, code }: Outcome): string {
  return String(
    status ?? code ?? { retry: 'timeout', blocked: 'internal-failure' }[kind as string] ?? 'rejected',
  );
}

/** Tells how sending ended for `points`. With none, it tells of a failure that has lost nothing yet. */
export function reportOutcome(listener: Listener | undefined, outcome: Outcome, points: number): void {
  if (!listener) return;
  const { status } = outcome;
  const key = typeof status === 'number' ? 'http.response.status_code' : 'rpc.status_code';
  const attributes = status === undefined ? {} : { [key]: status };
  if (outcome.kind !== 'delivered') return listener({ points, attributes, errorType: errorTypeOf(outcome) });
  const rejected = Math.min(Math.floor(outcome.rejected ?? 0), points);
  listener({ points: points - rejected, attributes });
  if (rejected > 0) listener({ points: rejected, attributes, errorType: 'rejected' });
}

/** Tells of a collection of which nothing could be sent. */
export function reportUnsent(
  listener: Listener | undefined,
  metrics: ResourceMetrics,
  errorType: string,
): void {
  attempt(() => {
    const all = metrics.scopeMetrics.flatMap((scope) => scope.metrics);
    listener?.({ points: all.reduce((count, { dataPoints }) => count + dataPoints.length, 0), errorType });
  });
}
