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
} from '@hotmeter/sdk';
import { cacheFor } from '#platform';
import type { Bytes } from '../transport.js';
import type { AttributeCache } from './attribute-cache.js';
import { type Encoding, lengthOf, type Pieces } from './encode.js';
import { isInt, TEMPORALITIES } from './numbers.js';
import { Writer } from './writer.js';
import { isBytes } from './is-bytes.js';

// Field numbers are those of opentelemetry/proto/metrics/v1/metrics.proto and common/v1/common.proto.

/** That of the points that are being written. */
let cache: AttributeCache | undefined;
let attributesField = 0;

function anyValue(value: AttributeValue | undefined, out: Writer): void {
  if (typeof value === 'string') out.string(1, value);
  else if (typeof value === 'boolean') out.uint(2, +value);
  else if (typeof value === 'bigint' || Number.isSafeInteger(value)) out.int64(3, BigInt(value as number));
  else if (typeof value === 'number') out.double(4, value);
  else if (isBytes(value)) out.blob(7, value);
  else if (Array.isArray(value)) out.message(5, arrayValue, value);
  else if (value) out.message(6, keyValueList, value as AttributeSet);
}

function arrayValue(values: readonly (AttributeValue | undefined)[], out: Writer): void {
  for (const value of values) out.message(1, anyValue, value);
}

function keyValueList(set: AttributeSet, out: Writer): void {
  attributes(1, set, out);
}

function keyValue(pair: { key: string; value: AttributeValue | undefined }, out: Writer): void {
  out.string(1, pair.key);
  out.message(2, anyValue, pair.value);
}

function attributes(field: number, set: AttributeSet, out: Writer): void {
  for (const key of Object.keys(set)) out.message(field, keyValue, { key, value: set[key] });
}

const fromHex = (hex: string) => Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));

function exemplar(sample: Exemplar, out: Writer): void {
  attributes(7, sample.filteredAttributes, out);
  out.time(2, sample.timeUnixNano);
  out.double(3, sample.value);
  if (sample.spanId) out.blob(4, fromHex(sample.spanId));
  if (sample.traceId) out.blob(5, fromHex(sample.traceId));
}

function common(point: DataPoint, exemplarsField: number, out: Writer): void {
  if (cache) cache.write(point.attributes, attributes, out);
  else attributes(attributesField, point.attributes, out);
  out.time(2, point.startTimeUnixNano);
  out.time(3, point.timeUnixNano);
  for (let i = 0; i < point.exemplars.length; i++) out.message(exemplarsField, exemplar, point.exemplars[i]!);
}

function doublePoint(point: NumberDataPoint, out: Writer): void {
  common(point, 5, out);
  out.double(4, point.value);
}

function intPoint(point: NumberDataPoint, out: Writer): void {
  if (!isInt(point.value)) return doublePoint(point, out);
  common(point, 5, out);
  out.fixed64(6, point.value);
}

function figures({ count, sum, min, max }: DistributionDataPoint, minField: number, out: Writer): void {
  out.fixed64(4, count);
  if (sum !== undefined) out.double(5, sum);
  if (min !== undefined) out.double(minField, min);
  if (max !== undefined) out.double(minField + 1, max);
}

function packBounds(values: readonly number[]) {
  const view = new DataView(new ArrayBuffer(8 * values.length));
  values.forEach((bound, i) => view.setFloat64(8 * i, bound, true));
  return { values, bytes: new Uint8Array(view.buffer) };
}

let bounds = packBounds([]);

function histogramPoint(point: HistogramDataPoint, out: Writer): void {
  common(point, 8, out);
  figures(point, 11, out);
  out.packedFixed64(6, point.bucketCounts);
  // The points of a stream share their bounds, so these are encoded once (benchmark: "collect and send").
  if (point.explicitBounds !== bounds.values || !Object.isFrozen(bounds.values))
    bounds = packBounds(point.explicitBounds);
  if (bounds.bytes.length > 0) out.blob(7, bounds.bytes);
}

function buckets({ offset, bucketCounts }: ExponentialBuckets, out: Writer): void {
  out.sint32(1, offset);
  if (bucketCounts.length > 0)
    out.message(2, () => bucketCounts.forEach((count) => out.digits(count)), undefined);
}

function exponentialPoint(point: ExponentialHistogramDataPoint, out: Writer): void {
  common(point, 11, out);
  figures(point, 12, out);
  out.sint32(6, point.scale);
  out.fixed64(7, point.zeroCount);
  out.message(8, buckets, point.positive);
  out.message(9, buckets, point.negative);
}

function points(metric: Metric, out: Writer): void {
  const numberPoint = metric.valueType === 0 ? intPoint : doublePoint;
  if (metric.type === 'histogram')
    for (const point of metric.dataPoints) out.message(1, histogramPoint, point);
  else if (metric.type === 'exponential-histogram')
    for (const point of metric.dataPoints) out.message(1, exponentialPoint, point);
  else for (const point of metric.dataPoints) out.message(1, numberPoint, point);
}

const ATTRIBUTE_FIELDS = { gauge: 7, sum: 7, histogram: 9, 'exponential-histogram': 1 };
const DATA_FIELDS = { gauge: 5, sum: 7, histogram: 9, 'exponential-histogram': 10 };

function instrumentationScope(scope: InstrumentationScope, out: Writer): void {
  out.string(1, scope.name);
  out.string(2, scope.version);
  attributes(3, scope.attributes, out);
}

/** Its memory is ours alone, since only copies leave it (benchmark: "collect and send"). */
let idleWriter: Writer | undefined;

function piece(write: (out: Writer) => unknown): Bytes {
  const out = idleWriter ?? new Writer(new ArrayBuffer(1024));
  idleWriter = undefined;
  write(out);
  const bytes = out.bytes.slice(0, out.length);
  out.length = 0;
  idleWriter = out;
  return bytes;
}

const enclose = (field: number, pieces: Pieces): Pieces => [
  piece((out) => out.header(field, lengthOf(pieces))),
  ...pieces,
];

const schemaUrlOf = ({ schemaUrl }: { readonly schemaUrl?: string | undefined }) =>
  piece((out) => schemaUrl && out.string(3, schemaUrl));

export const PROTOBUF_ENCODING: Encoding = {
  points(metric, scope, part) {
    attributesField = ATTRIBUTE_FIELDS[metric.type];
    cache = cacheFor?.(scope, `${part} ${metric.name}`, attributesField);
    return piece((out) => points(metric, out));
  },
  metric(metric, parts) {
    const identity = piece((out) => {
      out.string(1, metric.name);
      out.string(2, metric.description);
      out.string(3, metric.unit);
    });
    const kind = piece((out) => {
      if (metric.type !== 'gauge') out.uint(2, TEMPORALITIES[metric.temporality]);
      if (metric.type === 'sum') out.uint(3, +metric.isMonotonic);
    });
    return enclose(2, [identity, ...enclose(DATA_FIELDS[metric.type], [...parts, kind])]);
  },
  scope: (scope, metrics) =>
    enclose(2, [
      piece((out) => out.message(1, instrumentationScope, scope)),
      ...metrics.flat(),
      schemaUrlOf(scope),
    ]),
  request: (resource, scopes) =>
    enclose(1, [
      piece((out) => out.message(1, keyValueList, resource.attributes)),
      ...scopes.flat(),
      schemaUrlOf(resource),
    ]),
};
