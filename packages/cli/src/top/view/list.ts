// Which rows are shown, and in what order.
import type { Overview } from '../figures/overview.js';
import { figuresOf, type Row, trendOf } from '../figures/row.js';
import type { Span } from '../history/history.js';
import { type Column, DISTRIBUTION_COLUMNS, REQUEST_COLUMNS, VALUE_COLUMNS } from './columns.js';

/** A metric with more series than this is closed at first. */
const MAX_OPEN_SERIES = 6;

/** The number that each order sorts by, highest first. Ties go by name. */
const SORT_KEYS = {
  rate: (row: Row, span: Span) => trendOf(row)(span),
  errors: (row: Row, span: Span) => row.failures && figuresOf(row, span).errorShare,
  p95: (row: Row, span: Span) => figuresOf(row, span).p95?.atMost,
  name: undefined,
};

export type Order = keyof typeof SORT_KEYS;
export const ORDERS = Object.keys(SORT_KEYS) as Order[];

export interface Choices {
  readonly order: Order;
  readonly isReversed: boolean;
  readonly filter: string;
  readonly showsBuiltIn: boolean;
  /** Whether a row is open, by its id, for the rows that the user has opened or closed. */
  readonly opened: ReadonlyMap<unknown, boolean>;
}

export const DEFAULT_CHOICES: Choices = {
  order: 'rate',
  isReversed: false,
  filter: '',
  showsBuiltIn: false,
  opened: new Map(),
};

export interface Section {
  readonly title: string;
  readonly columns: readonly Column[];
  /** The order of metrics stays, since their values have no common unit. Their series are sorted. */
  readonly isMetrics: boolean;
}

export interface Item {
  readonly section: Section;
  readonly row: Row;
  readonly isPart: boolean;
  readonly isOpen: boolean;
}

const ROUTES: Section = { title: 'ROUTES', columns: REQUEST_COLUMNS, isMetrics: false };
const OUTGOING: Section = { title: 'OUTGOING', columns: REQUEST_COLUMNS, isMetrics: false };
const DISTRIBUTIONS: Section = { title: 'HISTOGRAMS', columns: DISTRIBUTION_COLUMNS, isMetrics: true };
const VALUES: Section = { title: 'COUNTERS AND GAUGES', columns: VALUE_COLUMNS, isMetrics: true };

export function listItems(overview: Overview, span: Span, choices: Choices): Item[] {
  const metrics = [...overview.application, ...(choices.showsBuiltIn ? overview.builtIn : [])];
  const isValue = ({ metric }: Row) => metric.type === 'counter' || metric.type === 'gauge';
  const words = choices.filter.toLowerCase().split(' ').filter(Boolean);

  /** A row matches if its name has all the words, or if one of its parts has the rest. */
  function matchingParts(row: Row): readonly Row[] {
    const missing = wordsNotIn(row, words);
    return (row.parts?.() ?? []).filter((part) => wordsNotIn(part, missing).length === 0);
  }

  function itemsOf(section: Section, rows: readonly Row[]): Item[] {
    const matchesByName = (row: Row) => wordsNotIn(row, words).length === 0;
    const matching = rows.filter((row) => matchesByName(row) || matchingParts(row).length > 0);
    const items: Item[] = [];
    for (const row of section.isMetrics ? matching.sort(byName) : sorted(matching, span, choices)) {
      const isSmall = section.isMetrics && row.series.length <= MAX_OPEN_SERIES;
      const isOpen = choices.opened.get(row.id) ?? (isSmall || !matchesByName(row));
      items.push({ section, row, isPart: false, isOpen });
      if (!isOpen) continue;
      for (const part of sorted(matchingParts(row), span, choices))
        items.push({ section, row: part, isPart: true, isOpen: false });
    }
    return items;
  }

  return itemsOf(ROUTES, overview.routes).concat(
    itemsOf(OUTGOING, overview.hosts),
    itemsOf(
      DISTRIBUTIONS,
      metrics.filter((row) => !isValue(row)),
    ),
    itemsOf(VALUES, metrics.filter(isValue)),
  );
}

function wordsNotIn({ name }: Row, words: readonly string[]): readonly string[] {
  if (words.length === 0) return words;
  const text = name.toLowerCase();
  return words.filter((word) => !text.includes(word));
}

function sorted(rows: readonly Row[], span: Span, { order, isReversed }: Choices): Row[] {
  const keyOf = SORT_KEYS[order];
  const result = rows
    .map((row) => ({ row, key: keyOf?.(row, span) ?? -Infinity }))
    .sort((a, b) => b.key - a.key || byName(a.row, b.row))
    .map(({ row }) => row);
  return isReversed ? result.reverse() : result;
}

const byName = (a: Row, b: Row): number => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0);
