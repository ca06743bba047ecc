import { plural } from '../../layout/numbers.js';
import type { Overview } from '../figures/overview.js';
import { figuresOf } from '../figures/row.js';
import type { Span } from '../history/history.js';
import type { Column } from './columns.js';
import { type Line, piece, toText } from './line.js';
import { DEFAULT_CHOICES, listItems } from './list.js';
import { panelLines } from './panel.js';
import { headingLine, itemLine, naturalWidth, type Table } from './table.js';
import { spanText, titleLine } from './title.js';

const MAX_WIDTH = 200;

/** One frame as plain text, without graphs. With no terminal's `columns` to fit, it is as wide as its names. */
export function plainFrame(overview: Overview, url: string, span: Span, columns = MAX_WIDTH): string {
  const items = listItems(overview, span, DEFAULT_CHOICES);
  const widest = items.reduce((width, item) => Math.max(width, naturalWidth(item)), 0);
  const table: Table = {
    frames: overview.history.frames,
    span,
    textWidth: Math.min(widest, Math.max(columns, 60)),
    graphWidth: 0,
    shows: ({ from = 0 }: Column) => widest <= columns || from <= columns,
  };
  const lines: Line[] = [[...titleLine(overview, url), piece(` · ${spanText(span)}`)]];
  const panel = panelLines(overview, span, Math.min(columns, 80), false);
  if (panel.length > 0) lines.push([], ...panel);
  items.forEach((item, index) => {
    if (item.section !== items[index - 1]?.section) lines.push([], headingLine(item.section, table));
    lines.push(itemLine(item, table));
  });
  if (items.length === 0) lines.push([], [piece(emptyText(overview))]);
  if (items.some(({ row, section }) => section.columns.length > 2 && figuresOf(row, span).isIdle))
    lines.push([], [piece('An idle row has its errors, mean and quantiles since the start.')]);
  return lines.map((line) => toText(line, false)).join('\n');
}

export function emptyText({ builtIn }: Overview): string {
  const others = builtIn.length > 0 ? `, only ${plural(builtIn.length, 'metric')} of the runtime` : '';
  return `No requests or metrics of the application yet${others}.`;
}
