import type {
  Exemplar,
  ExponentialBuckets,
  ExponentialHistogramDataPoint,
  HistogramDataPoint,
} from '@hotmeter/sdk';
import { downscale } from '@hotmeter/sdk/exporter';
import { PbfWriter } from 'pbf';
import { classicBuckets } from './classic-buckets.js';
import type { Family } from './families.js';
import { exemplarLabelsOf, type Label, toLabels } from './labels.js';
import type { LabelNamer } from './names.js';
import { latestExemplar, type Point } from './points.js';

// Field numbers are those of io/prometheus/client/metrics.proto.

const TYPES = { counter: 0, gauge: 1, info: 1, histogram: 4 };
const FINEST_SCHEMA = 8;
const COARSEST_SCHEMA = -4;
const ZERO_THRESHOLD = 1e-128;
const POINTS_BETWEEN_PAUSES = 128;

function message(field: number, out: PbfWriter, write: () => void): void {
  out.writeMessage(field, write, undefined);
}

function labels(list: readonly Label[], out: PbfWriter): void {
  for (const [name, value] of list) {
    message(1, out, () => {
      out.writeStringField(1, name);
      out.writeStringField(2, value);
    });
  }
}

function timestamp(nanos: bigint, out: PbfWriter): void {
  out.writeVarintField(1, Number(nanos / 1_000_000_000n));
  out.writeVarintField(2, Number(nanos % 1_000_000_000n));
}

function exemplar(
  field: number,
  sample: Exemplar | undefined,
  labelNameOf: LabelNamer,
  out: PbfWriter,
): void {
  if (!sample) return;
  message(field, out, () => {
    labels(exemplarLabelsOf(sample, labelNameOf), out);
    out.writeDoubleField(2, sample.value);
    out.writeMessage(3, timestamp, sample.timeUnixNano);
  });
}

function classic(
  { explicitBounds, bucketCounts, exemplars }: HistogramDataPoint,
  labelNameOf: LabelNamer,
  out: PbfWriter,
): void {
  let total = 0;
  bucketCounts.forEach((count, i) =>
    message(3, out, () => {
      out.writeVarintField(1, (total += count));
      out.writeDoubleField(2, explicitBounds[i] ?? Infinity);
      exemplar(3, latestExemplar(exemplars, explicitBounds[i - 1], explicitBounds[i]), labelNameOf, out);
    }),
  );
}

/** One span, and its counts as differences. Prometheus numbers a bucket by its upper bound, hence the 1. */
function nativeSide(spanField: number, { offset, bucketCounts }: ExponentialBuckets, out: PbfWriter): void {
  if (bucketCounts.length === 0) return;
  message(spanField, out, () => {
    out.writeSVarintField(1, offset + 1);
    out.writeVarintField(2, bucketCounts.length);
  });
  bucketCounts.forEach((count, i) =>
    out.writeSVarintField(spanField + 1, count - (bucketCounts[i - 1] ?? 0)),
  );
}

/** A native histogram needs a sum, and a schema in range. */
function canBeNative(point: Point): boolean {
  return 'scale' in point && point.scale >= COARSEST_SCHEMA && point.sum !== undefined;
}

function native(point: ExponentialHistogramDataPoint, labelNameOf: LabelNamer, out: PbfWriter): void {
  const steps = Math.max(point.scale - FINEST_SCHEMA, 0);
  out.writeSVarintField(5, point.scale - steps);
  out.writeDoubleField(6, ZERO_THRESHOLD);
  out.writeVarintField(7, point.zeroCount);
  nativeSide(9, downscale(point.negative, steps), out);
  nativeSide(12, downscale(point.positive, steps), out);
  for (const sample of point.exemplars) exemplar(16, sample, labelNameOf, out);
}

function* familyBody(family: Family, out: PbfWriter): Generator<undefined> {
  out.writeStringField(1, family.name);
  out.writeStringField(2, family.help);
  out.writeVarintField(3, TYPES[family.type]);
  const { points, labelNameOf } = family;
  // Native points go first: older versions of Prometheus judge a family by its first.
  const places = [...points.keys()];
  const natives = places.filter((i) => canBeNative(points[i]!));
  const others = places.filter((i) => !canBeNative(points[i]!));
  let toClassic: ReturnType<typeof classicBuckets> | undefined;
  for (const [written, i] of [...natives, ...others].entries()) {
    const point = points[i]!;
    const value = () => {
      if ('value' in point) {
        out.writeDoubleField(1, point.value);
        if (family.type !== 'counter') return;
        exemplar(2, latestExemplar(point.exemplars), labelNameOf, out);
        return out.writeMessage(3, timestamp, point.startTimeUnixNano);
      }
      out.writeVarintField(1, point.count);
      // Prometheus would read a missing sum as 0.
      out.writeDoubleField(2, point.sum ?? NaN);
      if (!('scale' in point)) {
        classic(point, labelNameOf, out);
      } else if (canBeNative(point)) {
        native(point, labelNameOf, out);
      } else {
        toClassic ??= classicBuckets(
          others.map((place) => points[place]!),
          family.unit,
        );
        classic(toClassic(point), labelNameOf, out);
      }
      out.writeMessage(15, timestamp, point.startTimeUnixNano);
    };
    message(4, out, () => {
      labels(toLabels(labelNameOf, point.attributes, family.scopes[i]!), out);
      message({ counter: 3, gauge: 2, info: 2, histogram: 7 }[family.type], out, value);
    });
    if (written % POINTS_BETWEEN_PAUSES === 0) yield;
  }
  if (family.declaredUnit) out.writeStringField(5, family.declaredUnit);
}

/** Each `MetricFamily` after its length. It yields `undefined` wherever the caller may pause. */
export function* writeProtobuf(families: readonly Family[]): Generator<Uint8Array | undefined> {
  for (const family of families) {
    const body = new PbfWriter();
    yield* familyBody(family, body);
    const length = new PbfWriter();
    length.writeVarint(body.pos);
    yield length.finish();
    yield body.finish();
  }
}
