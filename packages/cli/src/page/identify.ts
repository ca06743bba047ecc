import type { Page } from './parser.js';
import { type Labels, parseKey, parseNumber } from './syntax.js';

export type MetricType = 'counter' | 'gauge' | 'histogram' | 'summary';

/** Which number of its series a sample is. A number is a bucket's upper bound, or a summary's quantile. */
export type Part = 'value' | 'count' | 'sum' | 'created' | number;

export interface Identity {
  /** The name by which a person knows the metric: with `_total`, but without `_bucket`. */
  readonly metric: string;
  /** The name in the metric's `# TYPE` and `# HELP` lines. */
  readonly family: string;
  readonly type: MetricType;
  /** Without the `le` or `quantile` that gives the part. */
  readonly labels: Labels;
  readonly part: Part;
}

const SUFFIX = /_(bucket|count|sum|total|created)$/;

/** Finds the metric, the series and the part that a sample's key stands for. */
export function identify(key: string, types: Page['types']): Identity {
  const { name, labels } = parseKey(key);
  const suffix = SUFFIX.exec(name)?.[1];
  const family = types.has(name) || !suffix ? name : name.slice(0, -suffix.length - 1);
  const type = types.get(family);

  if (type === 'histogram' || type === 'summary') {
    const part = family === name ? takeNumber(labels, 'quantile') : partBySuffix(suffix, labels);
    if (part !== undefined) return { metric: family, family, type, labels, part };
  } else if (type === 'counter') {
    if (family === name || suffix === 'total') return { metric: name, family, type, labels, part: 'value' };
    if (suffix === 'created') return { metric: `${family}_total`, family, type, labels, part: 'created' };
  }
  const isCounter = suffix === 'total' && types.get(name) !== 'gauge';
  return { metric: name, family: name, type: isCounter ? 'counter' : 'gauge', labels, part: 'value' };
}

function partBySuffix(suffix: string | undefined, labels: Map<string, string>): Part | undefined {
  if (suffix === 'count' || suffix === 'sum' || suffix === 'created') return suffix;
  return suffix === 'bucket' ? takeNumber(labels, 'le') : undefined;
}

function takeNumber(labels: Map<string, string>, name: string): number | undefined {
  const number = parseNumber(labels.get(name) ?? 'NaN');
  if (Number.isNaN(number)) return undefined;
  labels.delete(name);
  return number;
}

/** A text that is equal for equal labels, whatever their order. */
export function labelsId(labels: Labels): string {
  return JSON.stringify([...labels].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Whether this is the series into which OpenTelemetry puts what is past the cardinality limit. */
export function isOverflow(labels: Labels): boolean {
  return labels.has('otel_metric_overflow') || labels.has('otel.metric.overflow');
}
