// The live view, as lines for a terminal of a given size.
import { age, whole } from '../../layout/numbers.js';
import { padEnd, wrap } from '../../layout/width.js';
import { printable } from '../../text.js';
import type { Output } from '../command/output.js';
import type { Overview } from '../figures/overview.js';
import { HISTORY_SECONDS, type Span } from '../history/history.js';
import { detailLines } from './details.js';
import { KEYS } from './keys.js';
import { fit, type Line, lineWidth, piece, spread } from './line.js';
import { panelLines } from './panel.js';
import { emptyText } from './plain.js';
import type { State } from './state.js';
import type { Table } from './table.js';
import { spanText, titleLine } from './title.js';

/** Beyond this, names and their figures would be too far apart to read. */
const MAX_WIDTH = 210;
/** The width of a row's graph, from each width of the terminal on. */
const GRAPH_WIDTHS = [
  [190, 60],
  [140, 30],
  [120, 20],
  [90, 15],
  [76, 10],
  [0, 0],
] as const;
const MIN_TABLE_HEIGHT = 6;

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Exactly `height` lines of `width` columns. `now` is on the clock of the scrapes. */
export function screenLines(state: State, size: Size, now: number): Line[] {
  const width = Math.min(size.width, MAX_WIDTH);
  const { overview, span } = state;
  const title = spread(
    [piece(' '), ...titleLine(overview, state.url)],
    [piece(span ? spanText(span) : '')],
    width,
  );
  const notice = noticeLines(state, width, now);
  const height = Math.max(0, size.height - 2 - notice.length);
  const body = bodyLines(state, { width, height });
  const lines = [title, ...notice, ...padded(body, height), footerLine(state, width)];
  return lines.slice(0, size.height).map((line) => fit(line, size.width));
}

function bodyLines(state: State, size: Size): Line[] {
  const { overview, span, output } = state;
  if (state.visiblePane === 'keys')
    return KEYS.map(([keys, meaning]) => [piece(` ${padEnd(keys, 13)}`, 'bold'), piece(meaning)]);
  if (state.visiblePane === 'metrics') return metricsLines(state, overview!, span!, size);
  return output ? outputLines(output, state.outputEnd, size) : [];
}

function metricsLines(state: State, overview: Overview, span: Span, { width, height }: Size): Line[] {
  const { browser, output } = state;
  // A low terminal loses the details first, and then the panel.
  const fullPanel = indented(panelLines(overview, span, width - 1, true));
  const hasPanel = fullPanel.length > 0 && height - fullPanel.length - 1 >= MIN_TABLE_HEIGHT;
  const panel = hasPanel ? [...fullPanel, []] : [];
  const hasDetails = browser.selected && height - panel.length >= MIN_TABLE_HEIGHT + 4;
  const details = hasDetails ? indented(detailLines(browser.selected.row, span, width - 1)) : [];
  const room = height - panel.length - details.length;

  const graphWidth = GRAPH_WIDTHS.find(([from]) => width >= from)![1];
  const table: Table = {
    frames: overview.history.frames,
    span,
    textWidth: width - 2 - graphWidth,
    graphWidth,
    shows: ({ from = 0 }) => width >= from,
  };
  const lines = browser.lines(table, room);
  if (!browser.selected)
    lines.push([
      piece(` ${browser.choices.filter ? 'Nothing matches the filter.' : emptyText(overview)}`, 'dim'),
    ]);

  const spare = room - lines.length - 3;
  if (output && output.end > 0 && spare > 0)
    lines.push([], [piece(' OUTPUT', 'bold')], ...outputLines(output, undefined, { width, height: spare }));
  return [...panel, ...padded(lines, room), ...details];
}

function outputLines(output: Output, end: number | undefined, { width, height }: Size): Line[] {
  if (height === 0) return [];
  const lines: string[] = [];
  for (const line of output.before(end ?? output.end, height).reverse()) {
    if (lines.length < height) lines.unshift(...wrap(line, Math.max(2, width - 1)));
  }
  return lines.slice(-height).map((line) => [piece(` ${line}`)]);
}

/** What is wrong or new. With nothing to say, it is an empty line. */
function noticeLines({ overview, failure }: State, width: number, now: number): Line[] {
  const say = (text: string, style: 'red' | 'yellow') =>
    wrap(text, Math.max(2, width - 1))
      .slice(0, 3)
      .map((line) => [piece(` ${line}`, style)]);
  if (!overview) return say('Waiting for a Node.js process of the command to serve its metrics.', 'yellow');
  const { frames, restartedAt = -Infinity } = overview.history;
  const silence = now - frames.at(-1)!.time;
  const interval = frames.at(-1)!.time - (frames.at(-2) ?? frames.at(-1)!).time;
  if (failure) return say(`These figures are ${age(silence)} old. ${printable(failure)}`, 'red');
  if (silence > Math.min(interval, 10) + 3) return say(`These figures are ${age(silence)} old.`, 'yellow');
  if (now - restartedAt < HISTORY_SECONDS)
    return say(`The service restarted ${age(now - restartedAt)} ago.`, 'yellow');
  return [[]];
}

function footerLine(state: State, width: number): Line {
  const { filter, order, isReversed } = state.browser.choices;
  const { index, count } = state.browser.position;
  if (state.visiblePane === 'keys') return hints([['any key', 'back']], width);
  if (state.visiblePane === 'output')
    return hints([['q', 'quit'], ['↑↓', 'scroll'], state.overview && ['o', 'metrics']], width);

  const position = [piece(count > 0 ? `${whole(index + 1)}/${whole(count)}` : '', 'dim')];
  const room = width - lineWidth(position) - 1;
  if (state.isTypingFilter) {
    const typed = [piece(` /${filter}█ `, 'yellow')];
    return spread(
      [
        ...typed,
        ...hints(
          [
            ['Enter', 'keep'],
            ['Esc', 'clear'],
          ],
          room - lineWidth(typed),
        ),
      ],
      position,
      width,
    );
  }
  const keys: Hint[] = [
    ['q', 'quit'],
    ['?', 'keys'],
    ['/', filter ? `filter: ${filter}` : 'filter'],
    ['s', `sort: ${order}${isReversed ? ' ↑' : ''}`],
    state.output && ['o', 'output'],
    ['↑↓', 'move'],
    ['Enter', 'open'],
    ['w', 'window'],
    ['r', 'reverse'],
    ['a', 'all metrics'],
  ];
  return spread(hints(keys, room), position, width);
}

type Hint = readonly [key: string, meaning: string] | undefined;

/** As many of the hints as fit. */
function hints(all: readonly Hint[], width: number): Line {
  return all.reduce<Line>((line, hint) => {
    if (!hint) return line;
    const longer = [
      ...line,
      piece(`${line.length > 0 ? '  ' : ' '}${hint[0]}`, 'bold'),
      piece(` ${hint[1]}`, 'dim'),
    ];
    return lineWidth(longer) <= width ? longer : line;
  }, []);
}

const indented = (lines: readonly Line[]): Line[] => lines.map((line) => [piece(' '), ...line]);

function padded(lines: readonly Line[], height: number): Line[] {
  return Array.from({ length: height }, (_, index) => lines[index] ?? []);
}
