import type { AttributeValue } from '@hotmeter/api';
import type {
  AttributeSet,
  DataPoint,
  DistributionDataPoint,
  Exemplar,
  ExponentialBuckets,
  ExponentialHistogramDataPoint,
  HistogramDataPoint,
  InstrumentationScope,
  Metric,
  NumberDataPoint,
  ResourceMetrics,
  ScopeMetrics,
} from '@hotmeter/sdk';
import { PbfWriter } from 'pbf';
import type { Bytes } from '../transport.js';
import { type AttributeCache, cacheFor } from './attribute-cache.js';
import { isInt, TEMPORALITIES } from './numbers.js';

// Field numbers are those of opentelemetry/proto/metrics/v1/metrics.proto and common/v1/common.proto.

const VARINT = 0;
const FIXED64 = 1;

/** That of the metric that is being written. */
let cache: AttributeCache;

// pbf takes no bigint, so these two write to its buffer themselves.

function time(field: number, nanos: bigint, out: PbfWriter): void {
  out.writeTag(field, FIXED64);
  out.realloc(8);
  out.dataView.setBigUint64(out.pos, nanos, true);
  out.pos += 8;
}

function int64(field: number, value: bigint, out: PbfWriter): void {
  out.writeTag(field, VARINT);
  out.realloc(10);
  let rest = BigInt.asUintN(64, value);
  for (; rest > 127n; rest >>= 7n) out.buf[out.pos++] = Number(rest & 127n) | 128;
  out.buf[out.pos++] = Number(rest);
}

function anyValue(value: AttributeValue | undefined, out: PbfWriter): void {
  if (typeof value === 'string') out.writeStringField(1, value);
  else if (typeof value === 'boolean') out.writeBooleanField(2, value);
  else if (typeof value === 'bigint') int64(3, value, out);
  else if (Number.isSafeInteger(value)) out.writeVarintField(3, value as number);
  else if (typeof value === 'number') out.writeDoubleField(4, value);
  else if (value instanceof Uint8Array) out.writeBytesField(7, value);
  else if (Array.isArray(value)) out.writeMessage(5, arrayValue, value);
  else if (value) out.writeMessage(6, keyValueList, value as AttributeSet);
}

function arrayValue(values: readonly (AttributeValue | undefined)[], out: PbfWriter): void {
  for (const value of values) out.writeMessage(1, anyValue, value);
}

function keyValueList(set: AttributeSet, out: PbfWriter): void {
  attributes(1, set, out);
}

function keyValue(pair: { key: string; value: AttributeValue | undefined }, out: PbfWriter): void {
  out.writeStringField(1, pair.key);
  out.writeMessage(2, anyValue, pair.value);
}

function attributes(field: number, set: AttributeSet, out: PbfWriter): void {
  for (const key of Object.keys(set)) out.writeMessage(field, keyValue, { key, value: set[key] });
}

const fromHex = (hex: string) => Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));

function exemplar(sample: Exemplar, out: PbfWriter): void {
  attributes(7, sample.filteredAttributes, out);
  time(2, sample.timeUnixNano, out);
  out.writeDoubleField(3, sample.value);
  if (sample.spanId) out.writeBytesField(4, fromHex(sample.spanId));
  if (sample.traceId) out.writeBytesField(5, fromHex(sample.traceId));
}

function common(point: DataPoint, exemplarsField: number, out: PbfWriter): void {
  cache.write(point.attributes, attributes, out);
  time(2, point.startTimeUnixNano, out);
  time(3, point.timeUnixNano, out);
  for (let i = 0; i < point.exemplars.length; i++)
    out.writeMessage(exemplarsField, exemplar, point.exemplars[i]!);
}

function doublePoint(point: NumberDataPoint, out: PbfWriter): void {
  common(point, 5, out);
  out.writeDoubleField(4, point.value);
}

function intPoint(point: NumberDataPoint, out: PbfWriter): void {
  if (!isInt(point.value)) return doublePoint(point, out);
  common(point, 5, out);
  out.writeSFixed64Field(6, point.value);
}

function figures({ count, sum, min, max }: DistributionDataPoint, minField: number, out: PbfWriter): void {
  out.writeFixed64Field(4, count);
  if (sum !== undefined) out.writeDoubleField(5, sum);
  if (min !== undefined) out.writeDoubleField(minField, min);
  if (max !== undefined) out.writeDoubleField(minField + 1, max);
}

function histogramPoint(point: HistogramDataPoint, out: PbfWriter): void {
  common(point, 8, out);
  figures(point, 11, out);
  out.writePackedFixed64(6, point.bucketCounts as number[]);
  out.writePackedDouble(7, point.explicitBounds as number[]);
}

function buckets({ offset, bucketCounts }: ExponentialBuckets, out: PbfWriter): void {
  out.writeSVarintField(1, offset);
  out.writePackedVarint(2, bucketCounts as number[]);
}

function exponentialPoint(point: ExponentialHistogramDataPoint, out: PbfWriter): void {
  common(point, 11, out);
  figures(point, 12, out);
  out.writeSVarintField(6, point.scale);
  out.writeFixed64Field(7, point.zeroCount);
  out.writeMessage(8, buckets, point.positive);
  out.writeMessage(9, buckets, point.negative);
}

function data(metric: Metric, out: PbfWriter): void {
  const numberPoint = metric.valueType === 0 ? intPoint : doublePoint;
  if (metric.type === 'histogram')
    for (const point of metric.dataPoints) out.writeMessage(1, histogramPoint, point);
  else if (metric.type === 'exponential-histogram')
    for (const point of metric.dataPoints) out.writeMessage(1, exponentialPoint, point);
  else for (const point of metric.dataPoints) out.writeMessage(1, numberPoint, point);
  if (metric.type !== 'gauge') out.writeVarintField(2, TEMPORALITIES[metric.temporality]);
  if (metric.type === 'sum') out.writeBooleanField(3, metric.isMonotonic);
}

const ATTRIBUTE_FIELDS = { gauge: 7, sum: 7, histogram: 9, 'exponential-histogram': 1 };
const DATA_FIELDS = { gauge: 5, sum: 7, histogram: 9, 'exponential-histogram': 10 };

function oneMetric(metric: Metric, out: PbfWriter): void {
  out.writeStringField(1, metric.name);
  out.writeStringField(2, metric.description);
  out.writeStringField(3, metric.unit);
  out.writeMessage(DATA_FIELDS[metric.type], data, metric);
}

function instrumentationScope(scope: InstrumentationScope, out: PbfWriter): void {
  out.writeStringField(1, scope.name);
  out.writeStringField(2, scope.version);
  attributes(3, scope.attributes, out);
}

function oneScope({ scope, metrics }: ScopeMetrics, out: PbfWriter): void {
  out.writeMessage(1, instrumentationScope, scope);
  for (const metric of metrics) {
    cache = cacheFor(scope, metric.name, ATTRIBUTE_FIELDS[metric.type]);
    out.writeMessage(2, oneMetric, metric);
  }
  if (scope.schemaUrl) out.writeStringField(3, scope.schemaUrl);
}

function resourceMetrics({ resource, scopeMetrics }: ResourceMetrics, out: PbfWriter): void {
  out.writeMessage(1, keyValueList, resource.attributes);
  for (const scope of scopeMetrics) out.writeMessage(2, oneScope, scope);
  if (resource.schemaUrl) out.writeStringField(3, resource.schemaUrl);
}

// One export is much like the last, and fresh memory costs as much to touch as to fill (benchmark: "collect
// and send"). The spare buffer is held weakly, so that it is no cost of a series.
let lastLength = 0;
let spare: WeakRef<ArrayBuffer> | undefined;

/** An `ExportMetricsServiceRequest`. The result is a view on a larger buffer. */
export function encodeProtobuf(metrics: ResourceMetrics): Bytes {
  const out = new PbfWriter(
    new Uint8Array(spare?.deref() ?? new ArrayBuffer(Math.ceil(lastLength * 1.1) + 1024)),
  );
  spare = undefined;
  out.writeMessage(1, resourceMetrics, metrics);
  lastLength = out.pos;
  return out.finish() as Bytes;
}

/** Offers the memory of a body that nothing will read again to the next encoding. */
export function recycle(body: Bytes): void {
  if (typeof WeakRef === 'function') spare = new WeakRef(body.buffer);
}
