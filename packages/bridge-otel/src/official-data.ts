import type { Attributes } from '@hotmeter/api';
import type { DataPoint, Metric, ResourceMetrics } from '@hotmeter/sdk';
import { toText } from '@hotmeter/sdk/exporter';

// The values of the official AggregationTemporality and DataPointType.
export const DELTA = 0;
const CUMULATIVE = 1;
export const DATA_POINT_TYPES = { histogram: 0, 'exponential-histogram': 1, gauge: 2, sum: 3 };

const hrTime = (nanos: bigint) => [Number(nanos / 1_000_000_000n), Number(nanos % 1_000_000_000n)];

/** A copy, since some exporters change attributes. They know no bigint, which becomes its digits. */
function copy(value: unknown): unknown {
  if (typeof value === 'bigint') return toText(value);
  if (!value || typeof value !== 'object' || ArrayBuffer.isView(value)) return value;
  return Array.isArray(value)
    ? value.map(copy)
    : Object.fromEntries(Object.entries(value).map(([key, field]) => [key, copy(field)]));
}

function resourceOf(attributes: Attributes, schemaUrl: string | undefined): object {
  return {
    attributes: copy(attributes),
    schemaUrl,
    asyncAttributesPending: false,
    waitForAsyncAttributes: async () => {},
    getRawAttributes: () => Object.entries(attributes),
    merge: (other: { attributes: Attributes } | null) =>
      resourceOf({ ...attributes, ...other?.attributes }, schemaUrl),
  };
}

function valuesOf(metric: Metric): unknown[] {
  switch (metric.type) {
    case 'sum':
    case 'gauge':
      return metric.dataPoints.map(({ value }) => value);
    case 'histogram':
      return metric.dataPoints.map(({ count, sum, min, max, explicitBounds, bucketCounts }) => ({
        count,
        sum,
        min,
        max,
        buckets: { boundaries: [...explicitBounds], counts: [...bucketCounts] },
      }));
    case 'exponential-histogram':
      return metric.dataPoints.map(({ count, sum, min, max, scale, zeroCount, positive, negative }) => ({
        count,
        sum,
        min,
        max,
        scale,
        zeroCount,
        positive: copy(positive),
        negative: copy(negative),
      }));
  }
}

function metricOf(metric: Metric): object {
  const { name, description, unit, valueType } = metric;
  const values = valuesOf(metric);
  // Exporters for the official SDK's first version read the instrument type. This one fits the data.
  const type =
    metric.type === 'sum'
      ? metric.isMonotonic
        ? 'COUNTER'
        : 'UP_DOWN_COUNTER'
      : metric.type === 'gauge'
        ? 'GAUGE'
        : 'HISTOGRAM';
  return {
    descriptor: { name, description, unit, valueType, type, advice: {} },
    aggregationTemporality: metric.type !== 'gauge' && metric.temporality === 'delta' ? DELTA : CUMULATIVE,
    dataPointType: DATA_POINT_TYPES[metric.type],
    ...(metric.type === 'sum' && { isMonotonic: metric.isMonotonic }),
    dataPoints: metric.dataPoints.map((point: DataPoint, i) => ({
      attributes: copy(point.attributes),
      startTime: hrTime(point.startTimeUnixNano),
      endTime: hrTime(point.timeUnixNano),
      value: values[i],
    })),
  };
}

/** A collection in the data model of `@opentelemetry/sdk-metrics`. */
export function toOfficial({ resource, scopeMetrics }: ResourceMetrics): object {
  return {
    resource: resourceOf(resource.attributes, resource.schemaUrl),
    scopeMetrics: scopeMetrics.map(({ scope, metrics }) => ({
      scope: copy(scope),
      metrics: metrics.map(metricOf),
    })),
  };
}
