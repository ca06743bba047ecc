import type { Labels } from '../../page/syntax.js';
import type { Metric } from './catalog.js';

/**
 * Matches each form that a name may have on a page: with dots or underscores, after a prefix, and with or without
 * the suffixes that OpenTelemetry's translation adds. `name` is a pattern, written with underscores.
 */
export function anyForm(name: string, unit?: string): RegExp {
  const pattern = `(?:^|_)${name}${unit ? `(?:_${unit})?` : ''}(?:_total)?$`;
  return new RegExp(pattern.replaceAll('_', '[._]'));
}

/** The metric that the first of `patterns` to match finds. Of several, it is the one with the shortest prefix. */
export function findMetric(metrics: readonly Metric[], ...patterns: RegExp[]): Metric | undefined {
  for (const pattern of patterns) {
    const [found] = metrics
      .filter(({ name }) => pattern.test(name))
      .sort((a, b) => a.name.length - b.name.length);
    if (found) return found;
  }
  return undefined;
}

/** The value of the first of these labels that is there. */
export function firstLabel(labels: Labels, names: readonly string[]): string | undefined {
  for (const name of names) {
    const value = labels.get(name);
    if (value !== undefined) return value;
  }
  return undefined;
}

/** An OpenTelemetry attribute's names as a label: as it is, and translated. */
export const attribute = (name: string): string[] => [name.replaceAll('.', '_'), name];
