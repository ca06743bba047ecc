import type {
  DistributionDataPoint,
  ExponentialHistogramDataPoint,
  HistogramDataPoint,
  Metric,
  ResourceMetrics,
} from '@hotmeter/sdk';
import { downscale } from '@hotmeter/sdk/exporter';
import { escapeControls, formatAttributes, formatNumber } from './text.js';

const BAR_WIDTH = 30;
const MAX_EXPONENTIAL_ROWS = 16;
/** One long set of attributes must not push every value off the screen. */
const MAX_PADDING = 72;

type Bucket = readonly [label: string, count: number];

const widest = (texts: readonly string[]) => texts.reduce((width, text) => Math.max(width, text.length), 0);

function explicitBuckets({ explicitBounds, bucketCounts }: HistogramDataPoint): Bucket[] {
  const last = explicitBounds.at(-1);
  return bucketCounts.map((count, i) => {
    const bound = explicitBounds[i];
    return [
      bound !== undefined
        ? `≤ ${formatNumber(bound)}`
        : last !== undefined
          ? `> ${formatNumber(last)}`
          : 'all',
      count,
    ];
  });
}

function exponentialBuckets(point: ExponentialHistogramDataPoint): Bucket[] {
  let { positive, negative, scale } = point;
  for (; positive.bucketCounts.length + negative.bucketCounts.length > MAX_EXPONENTIAL_ROWS; scale--) {
    positive = downscale(positive, 1);
    negative = downscale(negative, 1);
  }
  const bound = (index: number) => formatNumber(2 ** (index * 2 ** -scale));
  return [
    ...negative.bucketCounts.map((count, i): Bucket => [`< -${bound(negative.offset + i)}`, count]).reverse(),
    ...(point.zeroCount > 0 ? [['= 0', point.zeroCount] as const] : []),
    ...positive.bucketCounts.map((count, i): Bucket => [`≤ ${bound(positive.offset + i + 1)}`, count]),
  ];
}

/** From the first bucket that has a count to the last. */
function drawBars(all: readonly Bucket[]): string[] {
  const buckets = all.slice(
    all.findIndex(([, count]) => count > 0),
    all.findLastIndex(([, count]) => count > 0) + 1,
  );
  const most = buckets.reduce((max, [, count]) => Math.max(max, count), 1);
  const labelWidth = widest(buckets.map(([label]) => label));
  return buckets.map(([label, count]) => {
    const bar = '█'.repeat(Math.ceil((count / most) * BAR_WIDTH));
    return `      ${label.padStart(labelWidth)}  ${bar.padEnd(BAR_WIDTH)}  ${formatNumber(count).padStart(formatNumber(most).length)}`;
  });
}

function summarise({ count, sum, min, max }: DistributionDataPoint): string {
  const mean = sum === undefined || count === 0 ? undefined : sum / count;
  return Object.entries({ count, sum, min, mean, max })
    .flatMap(([name, value]) => (value === undefined ? [] : `${name} ${formatNumber(value)}`))
    .join('  ');
}

function formatMetric(metric: Metric): string[] {
  const kind = metric.type === 'gauge' ? 'gauge' : `${metric.temporality} ${metric.type}`;
  const heading = `  ${metric.name} (${[kind, metric.unit].filter(Boolean).join(', ')})${metric.description && `  ${metric.description}`}`;
  const labels = metric.dataPoints.map(
    ({ attributes }) => escapeControls(formatAttributes(attributes)) || '(no attributes)',
  );
  const width = Math.min(widest(labels), MAX_PADDING);
  const row = (i: number, text: string) => `    ${labels[i]!.padEnd(width)}  ${text}`;
  if (metric.type === 'sum' || metric.type === 'gauge') {
    const values = metric.dataPoints.map(({ value }) => formatNumber(value));
    const valueWidth = widest(values);
    return [heading, ...values.map((value, i) => row(i, value.padStart(valueWidth)))];
  }
  return [
    heading,
    ...metric.dataPoints.flatMap((point, i) => [
      row(i, summarise(point)),
      ...drawBars('scale' in point ? exponentialBuckets(point) : explicitBuckets(point)),
    ]),
  ];
}

export function formatTable({ resource, scopeMetrics }: ResourceMetrics): string {
  const time = scopeMetrics[0]?.metrics[0]?.dataPoints[0]?.timeUnixNano;
  const own = Object.entries(resource.attributes).filter(([key]) => !key.startsWith('telemetry.sdk.'));
  return [
    `${time === undefined ? '' : new Date(Number(time / 1_000_000n)).toISOString()}  ${formatAttributes(Object.fromEntries(own))}`,
    ...scopeMetrics.flatMap(({ scope, metrics }) => [
      '',
      [scope.name, scope.version, formatAttributes(scope.attributes)].filter(Boolean).join(' '),
      ...metrics.flatMap(formatMetric),
    ]),
  ]
    .map(escapeControls)
    .join('\n');
}
