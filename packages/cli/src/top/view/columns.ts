import { percent, quantity, type Unit, whole } from '../../layout/numbers.js';
import type { Quantile } from '../figures/quantiles.js';
import type { Figures, Row } from '../figures/row.js';
import { type Piece, piece } from './line.js';

export const UNKNOWN = '–';

export interface Column {
  readonly title: string;
  readonly width: number;
  /** The narrowest terminal that has room for it. */
  readonly from?: number;
  readonly cell: (figures: Figures, row: Row) => Piece;
}

/** `≤25ms` names the bucket's upper bound, and `>10s` the highest bound that there is. */
export function quantileText(quantile: Quantile | undefined, unit: Unit): string {
  if (!quantile) return UNKNOWN;
  const { above, atMost } = quantile;
  if (above === atMost) return quantity(atMost, unit);
  return atMost === Infinity
    ? `>${quantity(above, unit, Math.floor)}`
    : `≤${quantity(atMost, unit, Math.ceil)}`;
}

export function rateText(rate: number | undefined, unit: Unit = 'none'): string {
  if (rate === undefined) return UNKNOWN;
  // Less than one event a second is only a few events, which do not warrant three digits.
  return `${quantity(unit === 'none' && rate < 1 ? Number(rate.toPrecision(2)) : rate, unit)}/s`;
}

export function totalText(total: number | undefined, unit: Unit = 'none'): string {
  if (total === undefined) return '';
  return unit === 'none' && Number.isInteger(total) && total < 1e7 ? whole(total) : quantity(total, unit);
}

function gaugeText(value: number | undefined, unit: Unit): string {
  if (value === undefined) return UNKNOWN;
  // More than thirty years is a date.
  const isDate = unit === 'seconds' && value > 1e9 && value < 1e10;
  if (isDate) return `${new Date(value * 1000).toISOString().slice(0, 16)}Z`;
  return unit === 'none' && Number.isInteger(value) && Math.abs(value) < 1e6
    ? whole(value)
    : quantity(value, unit);
}

function valueCell(figures: Figures, { metric, unit }: Row): Piece {
  if (metric.type === 'counter')
    return piece(rateText(figures.rate, unit), figures.isIdle ? 'dim' : undefined);
  const [lowest, highest] = [gaugeText(figures.lowest, unit), gaugeText(figures.highest, unit)];
  const range = `${lowest} to ${highest}`;
  if (lowest === highest) return piece(highest);
  return piece(range.length < VALUE.width ? range : `≤${highest}`);
}

const dimIfIdle = (text: string, { isIdle }: Figures) => piece(text, isIdle ? 'dim' : undefined);

const RATE: Column = {
  title: 'RATE',
  width: 9,
  cell: (figures) => dimIfIdle(figures.rate === 0 ? 'idle' : rateText(figures.rate), figures),
};
const ERRORS: Column = {
  title: 'ERRORS',
  width: 8,
  cell: ({ errorShare, isIdle }) =>
    piece(errorShare === undefined ? UNKNOWN : percent(errorShare), errorShare && !isIdle ? 'red' : 'dim'),
};
const MEAN: Column = {
  title: 'MEAN',
  width: 9,
  from: 110,
  cell: (figures, { unit }) =>
    dimIfIdle(figures.mean === undefined ? UNKNOWN : quantity(figures.mean, unit), figures),
};
const QUANTILES = (['p50', 'p95', 'p99'] as const).map((name): Column => ({
  title: name.toUpperCase(),
  width: 8,
  cell: (figures, { unit }) => dimIfIdle(quantileText(figures[name], unit), figures),
}));
const TOTAL: Column = {
  title: 'TOTAL',
  width: 11,
  from: 100,
  cell: ({ total }, { metric, unit }) =>
    piece(totalText(total, metric.type === 'counter' ? unit : 'none'), 'dim'),
};
const VALUE: Column = { title: 'VALUE', width: 19, cell: valueCell };

export const REQUEST_COLUMNS = [RATE, ERRORS, MEAN, ...QUANTILES, TOTAL];
export const DISTRIBUTION_COLUMNS = [RATE, MEAN, ...QUANTILES, TOTAL];
export const VALUE_COLUMNS = [VALUE, TOTAL];
