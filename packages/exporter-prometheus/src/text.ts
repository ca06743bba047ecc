import type { Exemplar, HistogramDataPoint, NumberDataPoint } from '@hotmeter/sdk';
import { classicBuckets } from './classic-buckets.js';
import type { Family } from './families.js';
import { escapeText, exemplarLabelsOf, formatLabels } from './labels.js';
import { latestExemplar } from './points.js';
import type { Piece } from './series-labels.js';
import { encode, type Encoded, formatNumber, TextBuffer } from './text-buffer.js';

const CHUNK_BYTES = 60_000;

function formatExemplar(exemplar: Exemplar | undefined): string {
  if (!exemplar) return '';
  return ` # {${formatLabels(exemplarLabelsOf(exemplar))}} ${formatNumber(exemplar.value)} ${Number(exemplar.timeUnixNano / 1_000_000n) / 1000}`;
}

/** OpenMetrics names a family without its suffix. One whose short name is taken keeps its own, untyped. */
function describe(
  { name, type }: Family,
  openMetrics: boolean,
  taken: ReadonlySet<string>,
): [name: string, type: string] {
  if (!openMetrics) return [name, type === 'info' ? 'gauge' : type];
  if (type !== 'counter' && type !== 'info') return [name, type];
  const short = name.slice(0, name.lastIndexOf('_'));
  return taken.has(short) || (short === 'target' && type === 'counter') ? [name, 'unknown'] : [short, type];
}

/** Writes the samples of one family. */
class Samples {
  private readonly out: TextBuffer;
  private readonly names: Record<'plain' | 'bucket' | 'sum' | 'count', Encoded>;
  private readonly withExemplars: boolean;
  private bounds: readonly number[] | undefined = undefined;
  /** For each of those bounds, the end of its labels. */
  private endings: Encoded[] = [];

  constructor(out: TextBuffer, name: string, withExemplars: boolean) {
    this.out = out;
    this.names = {
      plain: encode(name),
      bucket: encode(`${name}_bucket`),
      sum: encode(`${name}_sum`),
      count: encode(`${name}_count`),
    };
    this.withExemplars = withExemplars;
  }

  number({ value, exemplars }: NumberDataPoint, labels: readonly Piece[]): void {
    this.sample(this.names.plain, labels, value);
    if (this.withExemplars && exemplars.length > 0) this.out.text(formatExemplar(latestExemplar(exemplars)));
    this.out.ascii('\n');
  }

  histogram(
    { explicitBounds, bucketCounts, sum, count, exemplars }: HistogramDataPoint,
    labels: readonly Piece[],
  ): void {
    const { out, names } = this;
    if (explicitBounds !== this.bounds) {
      this.bounds = explicitBounds;
      this.endings = [...explicitBounds, Infinity].map((bound) => encode(`le="${formatNumber(bound)}"} `));
    }
    const from = out.length;
    this.nameAndLabels(names.bucket, labels);
    out.ascii(labels.length > 0 ? ',' : '{');
    const to = out.length;
    let total = 0;
    for (let i = 0; i < this.endings.length; i++) {
      if (i > 0) out.repeat(from, to);
      out.encoded(this.endings[i]!);
      total += bucketCounts[i]!;
      out.number(total);
      if (this.withExemplars && exemplars.length > 0)
        out.text(formatExemplar(latestExemplar(exemplars, explicitBounds[i - 1], explicitBounds[i])));
      out.ascii('\n');
    }
    if (sum !== undefined) {
      this.sample(names.sum, labels, sum);
      out.ascii('\n');
    }
    this.sample(names.count, labels, count);
    out.ascii('\n');
  }

  private sample(name: Encoded, labels: readonly Piece[], value: number): void {
    this.nameAndLabels(name, labels);
    this.out.ascii(labels.length > 0 ? '} ' : ' ');
    this.out.number(value);
  }

  /** It leaves the braces open. */
  private nameAndLabels(name: Encoded, labels: readonly Piece[]): void {
    const { out } = this;
    out.encoded(name);
    for (let i = 0; i < labels.length; i++) {
      out.ascii(i === 0 ? '{' : ',');
      out.encoded(labels[i]!.encoded);
    }
  }
}

/** The text format 0.0.4, or OpenMetrics 1.0, in chunks of whole lines. */
export function* writeText(families: readonly Family[], openMetrics: boolean): Generator<Uint8Array> {
  const taken = new Set(families.map(({ name }) => name));
  const out = new TextBuffer();
  for (const family of families) {
    const { name, help, unit, labels, points } = family;
    const [title, type] = describe(family, openMetrics, taken);
    out.text(
      `# HELP ${title} ${openMetrics ? escapeText(help) : escapeText(help, /[\\\n]/g)}\n# TYPE ${title} ${type}\n`,
    );
    if (openMetrics && unit && title.endsWith(`_${unit}`)) out.text(`# UNIT ${title} ${unit}\n`);
    const samples = new Samples(out, name, openMetrics && (type === 'counter' || type === 'histogram'));
    let toClassic: ReturnType<typeof classicBuckets> | undefined;
    for (let i = 0; i < points.length; i++) {
      const point = points[i]!;
      if ('value' in point) samples.number(point, labels[i]!);
      else
        samples.histogram(
          'scale' in point ? (toClassic ??= classicBuckets(points))(point) : point,
          labels[i]!,
        );
      if (out.length >= CHUNK_BYTES) yield out.take();
    }
  }
  if (openMetrics) out.ascii('# EOF\n');
  yield out.take();
}
