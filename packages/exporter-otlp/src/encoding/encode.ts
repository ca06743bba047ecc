import type { InstrumentationScope, Metric, Resource, ResourceMetrics } from '@hotmeter/sdk';
import type { Bytes } from '../transport.js';

/** Work that yields wherever the event loop may run. */
export type Steps<Result> = Generator<undefined, Result>;

/** A message in pieces. Enclosing it in another moves none of its bytes. */
export type Pieces = readonly Bytes[];

/** A format of `ExportMetricsServiceRequest`, from the inside out. */
export interface Encoding {
  /** A run of a metric's points. `part` is its position among the runs. */
  points(metric: Metric, scope: InstrumentationScope, part: number): Bytes;
  metric(metric: Metric, points: Pieces): Pieces;
  scope(scope: InstrumentationScope, metrics: readonly Pieces[]): Pieces;
  request(resource: Resource, scopes: readonly Pieces[]): Pieces;
}

// The sizes of a step (benchmark: "stall").
const POINTS_PER_STEP = 256;
const BYTES_PER_STEP = 256 * 1024;

export const lengthOf = (pieces: readonly Uint8Array[]) =>
  pieces.reduce((sum, { length }) => sum + length, 0);

/**
 * The body has its memory to itself, and that is never written again: an agent, a mock of `fetch` or an earlier
 * attempt may still read it after the receiver has answered.
 */
export function* encode({ resource, scopeMetrics }: ResourceMetrics, encoding: Encoding): Steps<Bytes> {
  const scopes: Pieces[] = [];
  let pointsInStep = 0;
  for (const { scope, metrics } of scopeMetrics) {
    const encoded: Pieces[] = [];
    for (const metric of metrics) {
      const parts: Bytes[] = [];
      for (let from = 0; from < metric.dataPoints.length; from += POINTS_PER_STEP) {
        const dataPoints = metric.dataPoints.slice(from, from + POINTS_PER_STEP);
        parts.push(encoding.points({ ...metric, dataPoints } as Metric, scope, parts.length));
        pointsInStep += dataPoints.length;
        if (pointsInStep < POINTS_PER_STEP) continue;
        pointsInStep = 0;
        yield;
      }
      encoded.push(encoding.metric(metric, parts));
    }
    scopes.push(encoding.scope(scope, encoded));
  }
  return yield* join(encoding.request(resource, scopes));
}

export function* join(pieces: readonly Uint8Array[]): Steps<Bytes> {
  const body = new Uint8Array(lengthOf(pieces));
  let length = 0;
  let stepStart = 0;
  for (const piece of pieces) {
    body.set(piece, length);
    length += piece.length;
    if (length - stepStart < BYTES_PER_STEP) continue;
    stepStart = length;
    yield;
  }
  return body;
}
