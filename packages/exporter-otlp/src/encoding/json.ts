import type { AttributeValue } from '@hotmeter/api';
import type {
  AttributeSet,
  DataPoint,
  DistributionDataPoint,
  ExponentialBuckets,
  Metric,
} from '@hotmeter/sdk';
import { toBase64 } from './base64.js';
import type { Encoding, Pieces } from './encode.js';
import { isInt, TEMPORALITIES } from './numbers.js';
import { isBytes } from './is-bytes.js';
import { toUtf8 } from './utf8.js';

// In protobuf's JSON, 64-bit integers are decimal strings, and so are doubles that are not finite.

const double = (value: number | undefined) =>
  value === undefined || Number.isFinite(value) ? value : String(value);

/** JSON can escape half of a surrogate pair, but a receiver would refuse the whole request for it. */
const text = (value: string) => value.replace(/\p{Cs}/gu, '\ufffd');

function anyValue(value: AttributeValue | undefined): object {
  if (typeof value === 'string') return { stringValue: text(value) };
  if (typeof value === 'boolean') return { boolValue: value };
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return { intValue: `${value as bigint}` };
  if (typeof value === 'number') return { doubleValue: double(value) };
  if (isBytes(value)) return { bytesValue: toBase64(value) };
  if (Array.isArray(value)) return { arrayValue: { values: value.map(anyValue) } };
  return value ? { kvlistValue: { values: attributes(value as AttributeSet) } } : {};
}

function attributes(set: AttributeSet): object[] {
  return Object.entries(set).map(([key, value]) => ({ key: text(key), value: anyValue(value) }));
}

function point(given: DataPoint, fields: object): object {
  const exemplars = given.exemplars.map(({ filteredAttributes, timeUnixNano, value, traceId, spanId }) => ({
    filteredAttributes: attributes(filteredAttributes),
    timeUnixNano: `${timeUnixNano}`,
    asDouble: double(value),
    traceId,
    spanId,
  }));
  return {
    attributes: attributes(given.attributes),
    startTimeUnixNano: `${given.startTimeUnixNano}`,
    timeUnixNano: `${given.timeUnixNano}`,
    exemplars: exemplars.length > 0 ? exemplars : undefined,
    ...fields,
  };
}

function distribution(given: DistributionDataPoint, fields: object): object {
  return point(given, {
    count: `${given.count}`,
    sum: double(given.sum),
    min: double(given.min),
    max: double(given.max),
    ...fields,
  });
}

const buckets = ({ offset, bucketCounts }: ExponentialBuckets) => ({
  offset,
  bucketCounts: bucketCounts.map(String),
});

function points(metric: Metric): object[] {
  if (metric.type === 'histogram') {
    return metric.dataPoints.map((it) =>
      distribution(it, { bucketCounts: it.bucketCounts.map(String), explicitBounds: it.explicitBounds }),
    );
  }
  if (metric.type === 'exponential-histogram') {
    return metric.dataPoints.map((it) =>
      distribution(it, {
        scale: it.scale,
        zeroCount: `${it.zeroCount}`,
        positive: buckets(it.positive),
        negative: buckets(it.negative),
      }),
    );
  }
  return metric.dataPoints.map((it) =>
    point(
      it,
      metric.valueType === 0 && isInt(it.value)
        ? { asInt: `${BigInt(it.value)}` }
        : { asDouble: double(it.value) },
    ),
  );
}

/** Puts `items` into the empty array with which `message` ends. */
function enclose(message: object, items: readonly Pieces[]): Pieces {
  const json = JSON.stringify(message);
  const at = json.lastIndexOf('[]') + 1;
  const comma = toUtf8(',');
  const list = items.flatMap((item) => [comma, ...item]).slice(1);
  return [toUtf8(json.slice(0, at)), ...list, toUtf8(json.slice(at))];
}

export const JSON_ENCODING: Encoding = {
  points: (metric) => toUtf8(JSON.stringify(points(metric)).slice(1, -1)),
  metric: (metric, parts) =>
    enclose(
      {
        name: text(metric.name),
        description: text(metric.description),
        unit: text(metric.unit),
        [metric.type === 'exponential-histogram' ? 'exponentialHistogram' : metric.type]: {
          aggregationTemporality: metric.type === 'gauge' ? undefined : TEMPORALITIES[metric.temporality],
          isMonotonic: metric.type === 'sum' ? metric.isMonotonic : undefined,
          dataPoints: [],
        },
      },
      parts.map((part) => [part]),
    ),
  scope: (scope, metrics) =>
    enclose(
      {
        scope: {
          name: text(scope.name),
          version: text(scope.version),
          attributes: attributes(scope.attributes),
        },
        schemaUrl: scope.schemaUrl,
        metrics: [],
      },
      metrics,
    ),
  request: (resource, scopes) =>
    enclose(
      {
        resourceMetrics: [
          {
            resource: { attributes: attributes(resource.attributes) },
            schemaUrl: resource.schemaUrl,
            scopeMetrics: [],
          },
        ],
      },
      scopes,
    ),
};
