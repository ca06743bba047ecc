import type { AttributeValue } from '@hotmeter/api';
import type {
  AttributeSet,
  DataPoint,
  DistributionDataPoint,
  ExponentialBuckets,
  Metric,
  ResourceMetrics,
} from '@hotmeter/sdk';
import { toBase64 } from './base64.js';
import type { Bytes } from '../transport.js';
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

function data(metric: Metric): object {
  const aggregationTemporality = metric.type === 'gauge' ? undefined : TEMPORALITIES[metric.temporality];
  if (metric.type === 'histogram') {
    const dataPoints = metric.dataPoints.map((it) =>
      distribution(it, { bucketCounts: it.bucketCounts.map(String), explicitBounds: it.explicitBounds }),
    );
    return { histogram: { aggregationTemporality, dataPoints } };
  }
  if (metric.type === 'exponential-histogram') {
    const dataPoints = metric.dataPoints.map((it) =>
      distribution(it, {
        scale: it.scale,
        zeroCount: `${it.zeroCount}`,
        positive: buckets(it.positive),
        negative: buckets(it.negative),
      }),
    );
    return { exponentialHistogram: { aggregationTemporality, dataPoints } };
  }
  const dataPoints = metric.dataPoints.map((it) =>
    point(
      it,
      metric.valueType === 0 && isInt(it.value)
        ? { asInt: `${BigInt(it.value)}` }
        : { asDouble: double(it.value) },
    ),
  );
  return metric.type === 'sum'
    ? { sum: { aggregationTemporality, isMonotonic: metric.isMonotonic, dataPoints } }
    : { gauge: { dataPoints } };
}

/** An `ExportMetricsServiceRequest`. */
export function encodeJson({ resource, scopeMetrics }: ResourceMetrics): Bytes {
  const scopes = scopeMetrics.map(({ scope, metrics }) => ({
    scope: { name: text(scope.name), version: text(scope.version), attributes: attributes(scope.attributes) },
    schemaUrl: scope.schemaUrl,
    metrics: metrics.map((metric) => ({
      name: text(metric.name),
      description: text(metric.description),
      unit: text(metric.unit),
      ...data(metric),
    })),
  }));
  const resourceMetrics = [
    {
      resource: { attributes: attributes(resource.attributes) },
      schemaUrl: resource.schemaUrl,
      scopeMetrics: scopes,
    },
  ];
  return toUtf8(JSON.stringify({ resourceMetrics }));
}
