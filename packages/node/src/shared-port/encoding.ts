// A report as bytes. Each block is two frames: its labels, which seldom change and are then neither written nor
// parsed again, and its values as arrays of numbers.
import type { AttributeSet, Exemplar, ExponentialBuckets } from '@hotmeter/sdk';
import type { Steps } from '@hotmeter/sdk/internal';
import { type Block, type Point, type Report, seriesKeyOf } from './series.js';

interface Labels extends Pick<Block, 'info' | 'isAbsent'> {
  readonly sets: readonly AttributeSet[];
}

interface EncodedLabels extends Labels, Pick<Block, 'keys'> {
  readonly bytes: Buffer;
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

/** Loaded at its first use, which a lone process never comes to. */
const v8 = () => process.getBuiltinModule('node:v8');

/** Writes or reads the successive reports of one process. */
export class ReportCodec {
  /** The labels of the previous report, by block. */
  #previous: readonly EncodedLabels[] = [];

  *encode(report: Report): Steps<Buffer[]> {
    const written = [];
    const frames = [];
    for (const [i, block] of report.entries()) {
      const points = block.points();
      const known = this.#previous[i];
      const labels = known && describes(known, block) ? known : writeLabels(block, points);
      written.push(labels);
      frames.push(labels.bytes, v8().serialize(valuesOf(points)));
      yield;
    }
    this.#previous = written;
    return frames;
  }

  *decode(frames: readonly Buffer[]): Steps<Report> {
    const read = [];
    const report: Block[] = [];
    for (let i = 0; i < frames.length; i += 2) {
      const known = this.#previous[i / 2];
      const labels = known?.bytes.equals(frames[i]!) ? known : readLabels(frames[i]!);
      read.push(labels);
      const { info, isAbsent, keys } = labels;
      const values = frames[i + 1]!;
      report.push({
        info,
        isAbsent,
        keys,
        points: () => pointsOf(labels, v8().deserialize(values) as Values),
      });
      yield;
    }
    this.#previous = read;
    return report;
  }
}

function describes(labels: EncodedLabels, { info, isAbsent, keys }: Block): boolean {
  return (
    labels.isAbsent === isAbsent &&
    labels.info.key === info.key &&
    labels.keys.length === keys.length &&
    labels.keys.every((key, i) => key === keys[i])
  );
}

function writeLabels({ info, isAbsent, keys }: Block, points: readonly Point[]): EncodedLabels {
  const labels = { info, isAbsent, sets: points.map(({ attributes }) => attributes) };
  return { ...labels, keys, bytes: v8().serialize(labels) };
}

function readLabels(bytes: Buffer): EncodedLabels {
  const labels = v8().deserialize(bytes) as Labels;
  return { ...labels, keys: labels.sets.map((set) => seriesKeyOf(Object.freeze(set))), bytes };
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
    const count = read();
    const total = read();
    const sum = read() ? total : undefined;
    if (type === 'exponential-histogram')
      return {
        attributes,
        startTimeUnixNano,
        timeUnixNano,
        exemplars,
        count,
        sum,
        scale: read(),
        zeroCount: read(),
        positive: readBuckets(),
        negative: readBuckets(),
      };
    const boundCount = read();
    if (boundCount !== SAME_BOUNDS) explicitBounds = readList(boundCount);
    const bucketCounts = readList();
    return {
      attributes,
      startTimeUnixNano,
      timeUnixNano,
      exemplars,
      count,
      sum,
      explicitBounds,
      bucketCounts,
    };
  });
}
