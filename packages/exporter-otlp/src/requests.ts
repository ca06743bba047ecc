import type { ResourceMetrics } from '@hotmeter/sdk';
import { countPoints, splitBatches } from '@hotmeter/sdk/internal';
import { encodeJson } from './encoding/json.js';
import { encodeProtobuf } from './encoding/protobuf.js';
import type { Settings } from './settings.js';
import type { Bytes } from './transport.js';

export interface Request {
  readonly body: Bytes;
  readonly points: number;
  /** True if no later collection repeats what it holds. */
  readonly irreplaceable: boolean;
}

/** Encodes a collection, split as far as the size limit needs. A single point may still be over it. */
export function toRequests(metrics: ResourceMetrics, settings: Settings): Request[] {
  const points = countPoints(metrics);
  if (points === 0) return [];
  const body = (settings.protocol === 'http/json' ? encodeJson : encodeProtobuf)(metrics);
  if (body.length > settings.maxRequestBytes && points > 1) {
    const parts = Math.ceil(body.length / settings.maxRequestBytes);
    return splitBatches(metrics, Math.ceil(points / parts)).flatMap((batch) => toRequests(batch, settings));
  }
  const irreplaceable = metrics.scopeMetrics.some((scope) =>
    scope.metrics.some((metric) =>
      metric.type === 'gauge' ? settings.temporality === 'delta' : metric.temporality === 'delta',
    ),
  );
  return [{ body, points, irreplaceable }];
}
