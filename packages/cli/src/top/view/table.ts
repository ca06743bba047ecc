import { plural } from '../../layout/numbers.js';
import { padEnd, padStart, shorten, spaces, widthOf } from '../../layout/width.js';
import { printable } from '../../text.js';
import type { Trend } from '../figures/amounts.js';
import { figuresOf, type Row, trendOf } from '../figures/row.js';
import type { Frame, Span } from '../history/history.js';
import type { Column } from './columns.js';
import { graph } from './graph.js';
import { type Line, piece } from './line.js';
import type { Item, Section } from './list.js';

export interface Table {
  readonly frames: readonly Frame[];
  readonly span: Span;
  /** Of a name and its figures together. */
  readonly textWidth: number;
  /** Zero for no graphs. */
  readonly graphWidth: number;
  readonly shows: (column: Column) => boolean;
}

const trends = new WeakMap<Row, Trend>();

function keptTrendOf(row: Row): Trend {
  if (!trends.has(row)) trends.set(row, trendOf(row));
  return trends.get(row)!;
}

export function headingLine(section: Section, table: Table): Line {
  const titles = section.columns.filter(table.shows).map(({ title, width }) => padStart(title, width));
  const figures = titles.join('');
  const graphTitle = table.graphWidth >= 11 ? 'LAST MINUTE' : table.graphWidth > 0 ? '1 MIN' : '';
  return [
    piece(padEnd(section.title, table.textWidth - figures.length), 'bold'),
    piece(`${figures} ${padStart(graphTitle, table.graphWidth)}`, 'dim'),
  ];
}

export function itemLine(item: Item, table: Table, isSelected = false): Line {
  const { row, section } = item;
  const figures = figuresOf(row, table.span);
  const cells = section.columns.filter(table.shows).map(({ cell, width }) => {
    const { text, style } = cell(figures, row);
    return piece(` ${padStart(text, width - 1)}`, style);
  });
  // A cell that is too wide takes its room from the name, so that no figure is ever cut.
  const room = table.textWidth - cells.reduce((sum, { text }) => sum + text.length, 0);
  const [before, after] = decorations(item);
  const name = shorten(printable(row.name), room - before.length - after.length);
  const bars = table.graphWidth > 0 ? graph(table.frames, keptTrendOf(row), table.graphWidth) : '';
  return [
    piece(before, 'dim'),
    piece(name, isSelected ? 'inverse' : undefined),
    piece(after + spaces(room - before.length - widthOf(name) - after.length), 'dim'),
    ...cells,
    piece(` ${bars}`, item.isPart ? 'dim' : 'cyan'),
  ];
}

/** The width that an item needs for its whole name and all its figures. */
export function naturalWidth(item: Item): number {
  const figures = item.section.columns.reduce((sum, { width }) => sum + width, 0);
  const name = widthOf(decorations(item).join(printable(item.row.name)));
  return figures + Math.max(name, item.section.title.length);
}

function decorations({ row, section, isPart, isOpen }: Item): [before: string, after: string] {
  if (isPart) return ['  ', ''];
  const isClosed = section.isMetrics && row.parts && !isOpen;
  return ['', isClosed ? ` ▸ ${plural(row.series.length, 'series', 'series')}` : ''];
}
