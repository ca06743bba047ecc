import type { Exemplar, HistogramDataPoint, NumberDataPoint } from '@hotmeter/sdk';
import { classicBuckets } from './classic-buckets.js';
import { isClassic } from './escaping.js';
import type { Family } from './families.js';
import { escapeText, exemplarLabelsOf, formatLabels, formatName } from './labels.js';
import type { LabelNamer } from './names.js';
import { allowsSumAndCount, titlesOf } from './open-metrics.js';
import { latestExemplar } from './points.js';
import type { Piece } from './series-labels.js';
import { CHUNK_BYTES, encode, type Encoded, formatNumber, TextBuffer } from './text-buffer.js';

function formatExemplar(exemplar: Exemplar | undefined, labelNameOf: LabelNamer): string {
  if (!exemplar) return '';
  return ` # {${formatLabels(exemplarLabelsOf(exemplar, labelNameOf))}} ${formatNumber(exemplar.value)} ${Number(exemplar.timeUnixNano / 1_000_000n) / 1000}`;
}

/** The samples that stand under one `TYPE` line. `only` picks one kind of a histogram's. */
interface Section {
  readonly title: string;
  readonly type: string;
  readonly only?: 'bucket' | 'sum' | 'count';
}

function sectionsOf(family: Family, openMetricsTitles: ReadonlyMap<Family, string> | undefined): Section[] {
  const { name, type } = family;
  if (!openMetricsTitles) return [{ title: name, type: type === 'info' ? 'gauge' : type }];
  const title = openMetricsTitles.get(family);
  if (title !== undefined) return [{ title, type }];
  if (type !== 'histogram') return [{ title: name, type: 'unknown' }];
  return (['bucket', 'sum', 'count'] as const).map((only) => ({
    title: `${name}_${only}`,
    type: 'unknown',
    only,
  }));
}

function formatHeader(
  { help, declaredUnit: unit }: Family,
  { title, type }: Section,
  openMetrics: boolean,
): string {
  const name = formatName(title, 'metric');
  const header = `# HELP ${name} ${openMetrics ? escapeText(help) : escapeText(help, /[\\\n]/g)}\n# TYPE ${name} ${type}\n`;
  return openMetrics && unit && title.endsWith(`_${unit}`) ? `${header}# UNIT ${name} ${unit}\n` : header;
}

/** Writes the samples of one section. */
class Samples {
  private readonly out: TextBuffer;
  private readonly names: Record<'plain' | 'bucket' | 'sum' | 'count', Encoded>;
  /** A name in quotes stands inside the braces, and so opens them. */
  private readonly isQuoted: boolean;
  private readonly labelNameOf: LabelNamer;
  private readonly only: Section['only'];
  private readonly openMetrics: boolean;
  private readonly withExemplars: boolean;
  private bounds: readonly number[] | undefined = undefined;
  /** For each of those bounds, the end of its labels. */
  private endings: Encoded[] = [];

  constructor(out: TextBuffer, { name, labelNameOf }: Family, { type, only }: Section, openMetrics: boolean) {
    this.out = out;
    this.isQuoted = !isClassic(name, 'metric');
    const start = (suffix: string) =>
      encode((this.isQuoted ? '{' : '') + formatName(name + suffix, 'metric'));
    this.names = { plain: start(''), bucket: start('_bucket'), sum: start('_sum'), count: start('_count') };
    this.labelNameOf = labelNameOf;
    this.only = only;
    this.openMetrics = openMetrics;
    this.withExemplars = openMetrics && (type === 'counter' || type === 'histogram');
  }

  number({ value, exemplars }: NumberDataPoint, labels: readonly Piece[]): void {
    this.sample(this.names.plain, labels, value);
    if (this.withExemplars && exemplars.length > 0)
      this.out.text(formatExemplar(latestExemplar(exemplars), this.labelNameOf));
    this.out.newline();
  }

  histogram(point: HistogramDataPoint, labels: readonly Piece[]): void {
    const { out, names, only } = this;
    if (!only || only === 'bucket') this.buckets(point, labels);
    if (this.openMetrics && !allowsSumAndCount(point)) return;
    if (point.sum !== undefined && (!only || only === 'sum')) {
      this.sample(names.sum, labels, point.sum);
      out.newline();
    }
    if (!only || only === 'count') {
      this.sample(names.count, labels, point.count);
      out.newline();
    }
  }

  private buckets(
    { explicitBounds, bucketCounts, exemplars }: HistogramDataPoint,
    labels: readonly Piece[],
  ): void {
    const { out, names } = this;
    if (explicitBounds !== this.bounds) {
      this.bounds = explicitBounds;
      this.endings = [...explicitBounds, Infinity].map((bound) => encode(`le="${formatNumber(bound)}"} `));
    }
    const from = out.length;
    this.nameAndLabels(names.bucket, labels);
    out.ascii(labels.length > 0 || this.isQuoted ? ',' : '{');
    const to = out.length;
    let total = 0;
    for (let i = 0; i < this.endings.length; i++) {
      if (i > 0) out.repeat(from, to);
      out.encoded(this.endings[i]!);
      total += bucketCounts[i]!;
      out.number(total);
      if (this.withExemplars && exemplars.length > 0)
        out.text(
          formatExemplar(
            latestExemplar(exemplars, explicitBounds[i - 1], explicitBounds[i]),
            this.labelNameOf,
          ),
        );
      out.newline();
    }
  }

  private sample(name: Encoded, labels: readonly Piece[], value: number): void {
    this.nameAndLabels(name, labels);
    this.out.ascii(labels.length > 0 || this.isQuoted ? '} ' : ' ');
    this.out.number(value);
  }

  /** It leaves the braces open. */
  private nameAndLabels(name: Encoded, labels: readonly Piece[]): void {
    const { out } = this;
    out.encoded(name);
    const firstComma = out.length;
    for (let i = 0; i < labels.length; i++) out.encoded(labels[i]!.encoded);
    if (labels.length > 0 && !this.isQuoted) out.replace(firstComma, '{');
  }
}

/** The text format 0.0.4 or 1.0.0, or OpenMetrics 1.0, in chunks of whole lines. */
export function* writeText(families: readonly Family[], openMetrics: boolean): Generator<Uint8Array> {
  const titles = openMetrics ? titlesOf(families) : undefined;
  const out = new TextBuffer();
  for (const family of families) {
    const { labels, points } = family;
    let toClassic: ReturnType<typeof classicBuckets> | undefined;
    for (const section of sectionsOf(family, titles)) {
      out.text(formatHeader(family, section, openMetrics));
      const samples = new Samples(out, family, section, openMetrics);
      for (let i = 0; i < points.length; i++) {
        const point = points[i]!;
        if ('value' in point) samples.number(point, labels[i]!);
        else
          samples.histogram(
            'scale' in point ? (toClassic ??= classicBuckets(points, family.unit))(point) : point,
            labels[i]!,
          );
        if (out.length >= CHUNK_BYTES) yield out.take();
      }
    }
  }
  if (openMetrics) out.ascii('# EOF\n');
  yield out.take();
}
