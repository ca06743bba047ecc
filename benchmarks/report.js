import { median } from './timing.js';

const OURS = 'hotmeter';
const isPeer = (label) => label !== OURS && label !== 'no library';

export const format = (value) =>
  value.toLocaleString('en-US', { maximumSignificantDigits: 3, minimumSignificantDigits: 2 });

/** Medians, their spread as half the interquartile range, and the ratio to the best peer, taken round by round. */
export function summarise(testCase, results) {
  const cells = Object.fromEntries(
    Object.entries(results).map(([label, { figures }]) => {
      const sorted = figures.toSorted((a, b) => a - b);
      const value = median(sorted);
      const quarter = sorted.length >> 2;
      return [
        label,
        {
          value,
          spread: sorted.length > 1 ? (sorted.at(-1 - quarter) - sorted[quarter]) / 2 / value : undefined,
        },
      ];
    }),
  );
  const best = Object.keys(cells)
    .filter(isPeer)
    .sort((a, b) => cells[a].value - cells[b].value)[0];
  const ratio =
    best && median(results[best].figures.map((figure, round) => figure / results[OURS].figures[round]));
  return { ...testCase, cells, best, ratio, allocated: results[OURS].allocated };
}

const cellText = (cell) =>
  cell ? format(cell.value) + (cell.spread === undefined ? '' : ` ±${Math.round(100 * cell.spread)}%`) : '';
const targetText = ({ target, ratio }) => (target ? `${target}x${ratio < target ? ', missed' : ''}` : '');

export function toLines(row) {
  const notes = [
    row.ratio && `${format(row.ratio)}x the best peer`,
    row.target && `target ${targetText(row)}`,
    row.allocated !== undefined && `${Math.round(row.allocated)} B allocated`,
  ];
  const cells = Object.entries(row.cells).map(([label, cell]) => `    ${label.padEnd(28)}${cellText(cell)}`);
  return [`${row.name} (${row.unit})  ${notes.filter(Boolean).join(', ')}`, ...cells].join('\n');
}

export function toTable(rows) {
  const labels = [...new Set(rows.flatMap(({ cells }) => Object.keys(cells)))];
  const columns = [
    ['Case', ({ name, unit }) => (unit === 'x' ? name : `${name} (${unit})`)],
    ...labels.map((label) => [label, ({ cells }) => cellText(cells[label])]),
    ['Ratio', ({ ratio }) => (ratio ? `**${format(ratio)}x**` : '')],
    ['Target', targetText],
    ['Allocated', ({ allocated }) => (allocated === undefined ? '' : `${Math.round(allocated)} B`)],
  ].filter(([, text]) => rows.some(text));
  const line = (cells) => `| ${cells.join(' | ')} |`;
  return [
    columns.map(([title]) => title),
    columns.map((_, i) => (i ? '--:' : '---')),
    ...rows.map((row) => columns.map(([, text]) => text(row))),
  ]
    .map(line)
    .join('\n');
}
