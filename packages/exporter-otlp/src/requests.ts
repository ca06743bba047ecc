import type { ResourceMetrics } from '@hotmeter/sdk';
import { splitBatches } from '@hotmeter/sdk/exporter';
import { encode, type Steps } from './encoding/encode.js';
import { JSON_ENCODING } from './encoding/json.js';
import { PROTOBUF_ENCODING } from './encoding/protobuf.js';
import type { Settings } from './settings.js';
import type { Bytes } from './transport.js';

export interface Request {
  readonly body: Bytes;
  readonly points: number;
  /** True if no later collection repeats what it holds. */
  readonly irreplaceable: boolean;
  /** How often it was left undelivered. */
  refusals?: number;
}

export const encodingOf = ({ protocol }: Settings) =>
  protocol === 'http/json' ? JSON_ENCODING : PROTOBUF_ENCODING;

/** Encodes a collection, split as far as the size limit needs. A single point may still be over it. */
export function* toRequests(metrics: ResourceMetrics, settings: Settings): Steps<Request[]> {
  const all = metrics.scopeMetrics.flatMap((scope) => scope.metrics);
  const points = all.reduce((count, { dataPoints }) => count + dataPoints.length, 0);
  if (points === 0) return [];
  const body = yield* encode(metrics, encodingOf(settings));
  if (body.length > settings.maxRequestBytes && points > 1) {
    const parts = Math.ceil(body.length / settings.maxRequestBytes);
    const requests: Request[][] = [];
    for (const batch of splitBatches(metrics, Math.ceil(points / parts)))
      requests.push(yield* toRequests(batch, settings));
    return requests.flat();
  }
  const irreplaceable = all.some(
    (metric) => (metric.type === 'gauge' ? settings : metric).temporality === 'delta',
  );
  return [{ body, points, irreplaceable }];
}
