import { CLIENTS } from './contenders.js';
import { median } from './timing.js';

const OURS = 'hotmeter';
const isPeer = (label) => !label.startsWith(OURS) && label !== 'no library';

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

const CASE = ['Case', ({ name, unit }) => (unit === 'x' ? name : `${name} (${unit})`)];
const VERDICT = [
  ['Ratio', ({ ratio }) => (ratio ? `**${format(ratio)}x**` : '')],
  ['Allocated', ({ allocated }) => (allocated === undefined ? '' : `${Math.round(allocated)} B`)],
];
const columnOf = (label) => [label, ({ cells }) => cellText(cells[label])];

/** With a column for each contender. */
export function toTable(rows) {
  const labels = [...new Set(rows.flatMap(({ cells }) => Object.keys(cells)))];
  return toMarkdown(rows, [CASE, ...labels.map(columnOf), ...VERDICT]);
}

/** With only the best of the Prometheus clients. */
export function toSummary(rows) {
  const bestClient = ({ cells }) =>
    cellText(
      Object.keys(CLIENTS)
        .flatMap((label) => cells[label] ?? [])
        .sort((a, b) => a.value - b.value)[0],
    );
  const official = ({ cells }) => cellText(cells['@opentelemetry/sdk-metrics']);
  return toMarkdown(rows, [
    CASE,
    columnOf(OURS),
    ['Official SDK', official],
    ['Best client', bestClient],
    ...VERDICT,
  ]);
}

function toMarkdown(rows, candidates) {
  const columns = candidates.filter(([, text]) => rows.some(text));
  const line = (cells) => `| ${cells.join(' | ')} |`;
  return [
    columns.map(([title]) => title),
    columns.map((_, i) => (i ? '--:' : '---')),
    ...rows.map((row) => columns.map(([, text]) => text(row))),
  ]
    .map(line)
    .join('\n');
}
