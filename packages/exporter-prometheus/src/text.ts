import type { Exemplar, HistogramDataPoint } from '@hotmeter/sdk';
import { classicBuckets } from './classic-buckets.js';
import type { Family } from './families.js';
import { escapeText, exemplarLabelsOf, formatLabels } from './labels.js';
import { latestExemplar } from './points.js';

const CHUNK_LENGTH = 32_768;

const formatNumber = (value: number) =>
  value === Infinity ? '+Inf' : value === -Infinity ? '-Inf' : `${value}`;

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

/** Writes the histograms of one family. */
function histogramWriter(
  name: string,
  withExemplars: boolean,
): (point: HistogramDataPoint, labels: string) => string {
  let bounds: readonly number[] | undefined;
  let endings: string[] = [];
  return ({ explicitBounds, bucketCounts, sum, count, exemplars }, labels) => {
    if (explicitBounds !== bounds)
      endings = [...(bounds = explicitBounds), Infinity].map((bound) =>
        [formatNumber(bound), '"} '].join(''),
      );
    const start = [name, '_bucket{', labels, labels && ',', 'le="'].join('');
    const sampled = withExemplars && exemplars.length > 0;
    let text = '';
    let total = 0;
    for (let i = 0; i < endings.length; i++) {
      text += start + (endings[i]! + (total += bucketCounts[i]!));
      text += sampled
        ? `${formatExemplar(latestExemplar(exemplars, explicitBounds[i - 1], explicitBounds[i]))}\n`
        : '\n';
    }
    const braced = labels ? `{${labels}} ` : ' ';
    return `${text}${sum === undefined ? '' : `${name}_sum${braced}${formatNumber(sum)}\n`}${name}_count${braced}${count}\n`;
  };
}

/** The text format 0.0.4, or OpenMetrics 1.0, in chunks. */
export function* writeText(families: readonly Family[], openMetrics: boolean): Generator<string> {
  const taken = new Set(families.map(({ name }) => name));
  let text = '';
  for (const family of families) {
    const { name, labels, points } = family;
    const [title, type] = describe(family, openMetrics, taken);
    const help = family.help.toWellFormed();
    text += `# HELP ${title} ${openMetrics ? escapeText(help) : escapeText(help, /[\\\n]/g)}\n# TYPE ${title} ${type}\n`;
    if (openMetrics && family.unit && title.endsWith(`_${family.unit}`))
      text += `# UNIT ${title} ${family.unit}\n`;

    const writeHistogram = histogramWriter(name, openMetrics);
    const opening = `${name}{`;
    let toClassic: ReturnType<typeof classicBuckets> | undefined;
    for (let i = 0; i < points.length; i++) {
      const point = points[i]!;
      if ('value' in point) {
        text += labels[i]
          ? `${opening}${labels[i]}} ${formatNumber(point.value)}`
          : `${name} ${formatNumber(point.value)}`;
        text +=
          openMetrics && type === 'counter' ? `${formatExemplar(latestExemplar(point.exemplars))}\n` : '\n';
      } else {
        text += writeHistogram(
          'scale' in point ? (toClassic ??= classicBuckets(points))(point) : point,
          labels[i]!,
        );
      }
      if (text.length < CHUNK_LENGTH) continue;
      yield text;
      text = '';
    }
  }
  yield openMetrics ? `${text}# EOF\n` : text;
}
