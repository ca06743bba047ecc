import { quantity } from '../../layout/numbers.js';
import { cut } from '../../layout/width.js';
import { printable } from '../../text.js';
import { figuresOf, type Row } from '../figures/row.js';
import type { Span } from '../history/history.js';
import { totalText } from './columns.js';
import { type Line, lineWidth, piece } from './line.js';

/** Two lines on the selected row: its whole name, and what its columns have no room for. */
export function detailLines(row: Row, span: Span, width: number): Line[] {
  const { metric, series, unit } = row;
  const { total, isIdle, mean, p95, highest } = figuresOf(row, span);
  const facts: string[] = [];
  if (total !== undefined)
    facts.push(`${totalText(total, metric.type === 'counter' ? unit : 'none')} in all`);
  if (metric.type === 'gauge' && series.length === 1) facts.push(`exactly ${highest ?? NaN}`);
  if (isIdle && total && metric.type !== 'counter') facts.push('idle, so since the start');
  if (mean !== undefined) facts.push(`mean ${quantity(mean, unit)}`);
  if (p95 && p95.above < p95.atMost && Number.isFinite(p95.above) && Number.isFinite(p95.atMost))
    facts.push(
      `p95 between ${quantity(p95.above, unit, Math.floor)} and ${quantity(p95.atMost, unit, Math.ceil)}`,
    );
  if (metric.type === 'summary')
    facts.push(
      series.length > 1 ? 'quantiles of summaries cannot be combined' : "the service's own quantiles",
    );
  if (metric.help) facts.push(printable(metric.help));
  const source = row.name.startsWith(metric.name) ? metric.type : printable(metric.name);
  const heading = [piece('── ', 'dim'), piece(printable(row.name), 'bold'), piece(` ${source} `, 'dim')];
  const rule = piece('─'.repeat(Math.max(0, width - lineWidth(heading))), 'dim');
  return [[...heading, rule], [piece(cut(facts.join(' · '), width), 'dim')]];
}
