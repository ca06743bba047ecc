// A report as bytes: a run of blocks, each with up to a step's series of one metric. A block is two frames: its
// labels, which seldom change and are then neither written nor parsed again, and its values as arrays of numbers.
import { deserialize, serialize } from 'node:v8';
import type { AttributeSet, Exemplar, ExponentialBuckets } from '@hotmeter/sdk';
import { SERIES_PER_STEP, type Steps } from '@hotmeter/sdk/internal';
import { frame, framesOf } from './frames.js';
import { type MetricInfo, type Point, type Report, seriesKeyOf, SeriesMap } from './series.js';

interface Labels {
  readonly part: keyof Report;
  readonly info: MetricInfo;
  readonly sets: readonly AttributeSet[];
}

interface Values {
  /** The start and the time of each point. */
  readonly times: BigUint64Array;
  readonly numbers: Float64Array;
  /** By the index of the point. */
  readonly exemplars: Map<number, readonly Exemplar[]>;
}

const NO_EXEMPLARS: readonly Exemplar[] = [];
/** In place of the number of a histogram's bounds: they are those of the point before. */
const SAME_BOUNDS = -1;

/** Writes or reads the successive reports of one process. */
export class ReportCodec {
  /** The labels of the previous report, by block. */
  #previous: (Labels & { readonly bytes: Buffer })[] = [];

  *encode(report: Report): Steps<Buffer> {
    const blocks = [];
    const frames: Buffer[] = [];
    for (const part of ['present', 'absent'] as const) {
      for (const { info, series } of report[part].metrics) {
        const all = [...series.values()];
        for (let from = 0; from < all.length; from += SERIES_PER_STEP) {
          const points = all.slice(from, from + SERIES_PER_STEP);
          const labels = { part, info, sets: points.map(({ attributes }) => attributes) };
          const known: (Labels & { bytes: Buffer }) | undefined = this.#previous[blocks.length];
          const bytes: Buffer = known && areSame(known, labels) ? known.bytes : serialize(labels);
          blocks.push({ ...labels, bytes });
          frames.push(...frame(bytes), ...frame(serialize(valuesOf(points))));
          yield;
        }
      }
    }
    this.#previous = blocks;
    return Buffer.concat(frames);
  }

  *decode(encoded: Buffer): Steps<Report> {
    const report = { present: new SeriesMap(), absent: new SeriesMap() };
    const blocks = [];
    const frames = framesOf(encoded);
    for (let i = 0; i < frames.length; i += 2) {
      const known = this.#previous[i / 2];
      const block = known?.bytes.equals(frames[i]!) ? known : readLabels(frames[i]!);
      blocks.push(block);
      const series = report[block.part].findOrAdd(block.info);
      for (const point of pointsOf(block, deserialize(frames[i + 1]!) as Values))
        series.set(seriesKeyOf(point.attributes), point);
      yield;
    }
    this.#previous = blocks;
    return report;
  }
}

function areSame(a: Labels, b: Labels): boolean {
  return (
    a.part === b.part &&
    a.info.key === b.info.key &&
    a.sets.length === b.sets.length &&
    a.sets.every((set, i) => set === b.sets[i] && Object.isFrozen(set))
  );
}

function readLabels(framed: Buffer): Labels & { readonly bytes: Buffer } {
  // A copy, or these labels would keep the whole of an old report in memory.
  const bytes = Buffer.from(framed);
  const labels = deserialize(bytes) as Labels;
  for (const set of labels.sets) Object.freeze(set);
  return { ...labels, bytes };
}

/** A histogram's minimum and maximum are left out, since Prometheus has no place for them. */
function valuesOf(points: readonly Point[]): Values {
  const times = new BigUint64Array(2 * points.length);
  const numbers: number[] = [];
  const exemplars: Values['exemplars'] = new Map();
  const writeList = (list: readonly number[]) => {
    numbers.push(list.length);
    for (const number of list) numbers.push(number);
  };
  let bounds: readonly number[] | undefined;
  for (const [i, point] of points.entries()) {
    times[2 * i] = point.startTimeUnixNano;
    times[2 * i + 1] = point.timeUnixNano;
    if (point.exemplars.length > 0) exemplars.set(i, point.exemplars);
    if ('value' in point) {
      numbers.push(point.value);
      continue;
    }
    numbers.push(point.count, point.sum ?? 0, Number(point.sum !== undefined));
    if ('scale' in point) {
      numbers.push(point.scale, point.zeroCount);
      for (const { offset, bucketCounts } of [point.positive, point.negative]) {
        numbers.push(offset);
        writeList(bucketCounts);
      }
    } else {
      if (point.explicitBounds === bounds) numbers.push(SAME_BOUNDS);
      else writeList(point.explicitBounds);
      bounds = point.explicitBounds;
      writeList(point.bucketCounts);
    }
  }
  return { times, numbers: new Float64Array(numbers), exemplars };
}

function pointsOf({ info, sets }: Labels, { times, numbers, exemplars: sampled }: Values): Point[] {
  const { type } = info.metric;
  let position = 0;
  const read = () => numbers[position++]!;
  const readList = (length = read()) => {
    const list = [];
    while (list.length < length) list.push(read());
    return list;
  };
  const readBuckets = (): ExponentialBuckets => ({ offset: read(), bucketCounts: readList() });
  let explicitBounds: readonly number[] = [];
  return sets.map((attributes, i): Point => {
    const startTimeUnixNano = times[2 * i]!;
    const timeUnixNano = times[2 * i + 1]!;
    const exemplars = sampled.get(i) ?? NO_EXEMPLARS;
    if (type === 'sum' || type === 'gauge')
      return { attributes, startTimeUnixNano, timeUnixNano, exemplars, value: read() };
    const [count, sum, hasSum] = [read(), read(), read()];
    const common = {
      attributes,
      startTimeUnixNano,
      timeUnixNano,
      exemplars,
      count,
      sum: hasSum ? sum : undefined,
    };
    if (type === 'exponential-histogram')
      return {
        ...common,
        scale: read(),
        zeroCount: read(),
        positive: readBuckets(),
        negative: readBuckets(),
      };
    const boundCount = read();
    if (boundCount !== SAME_BOUNDS) explicitBounds = readList(boundCount);
    return { ...common, explicitBounds, bucketCounts: readList() };
  });
}
