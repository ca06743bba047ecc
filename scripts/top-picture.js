// Writes docs/top.svg: what a terminal shows after `npm run demo` has run in it for a minute. Build first.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { openTerminal } from '../test/support/tmux.js';
import { ROOT } from './packages.js';

const COLUMNS = 100;
const ROWS = 26;
/** Long enough for the start of the processes to have left the graphs. */
const SECONDS = 75;

const CELL = { width: 8.4, height: 19 };
const MARGIN = 14;
const BACKGROUND = '#14171c';
const FOREGROUND = '#dde3ea';
const DIM = '#8993a0';
/** By the codes of the terminal's colours. */
const COLORS = { 31: '#ff7b72', 32: '#6fcf83', 33: '#e3b341', 35: '#c9a0ff', 36: '#56c2e6' };
const BARS = '▁▂▃▄▅▆▇';

async function captureDemo() {
  const terminal = openTerminal({ width: COLUMNS, height: ROWS, cwd: ROOT });
  try {
    terminal.enter(`'${process.execPath}' examples/express-shop/demo.js`);
    await sleep(SECONDS * 1000);
    // Opens the route that has errors, and goes back to the order by rate.
    terminal.press('s', 'Enter', 's', 's', 's');
    await sleep(500);
    const screen = terminal.screenWithColors();
    if (!screen.includes('ROUTES')) throw new Error(`The demo does not show its routes:\n${screen}`);
    terminal.press('q');
    return screen;
  } finally {
    terminal.close();
  }
}

function restyled(style, code) {
  if (code === 0) return {};
  const changes = { 1: { isBold: true }, 2: { isDim: true }, 7: { isInverse: true } };
  return { ...style, ...(code === 39 || code in COLORS ? { color: COLORS[code] } : changes[code]) };
}

/** The screen as runs of text in one style. The demo has no wide characters, so each takes one column. */
function* runsOf(screen) {
  let style = {};
  let row = 0;
  let column = 0;
  const [first, ...others] = screen.split('\x1b');
  for (const part of [`[0m${first}`, ...others]) {
    const [, codes, text] = /^\[([\d;]*)m(.*)/s.exec(part);
    style = codes.split(';').map(Number).reduce(restyled, style);
    for (const [index, line] of text.split('\n').entries()) {
      if (index > 0) [row, column] = [row + 1, 0];
      yield { text: line, row, column, style };
      column += line.length;
    }
  }
}

const round = (number) => Number(number.toFixed(1));
const left = (column) => round(MARGIN + column * CELL.width);
const rectangle = (x, y, width, height, fill) =>
  `<rect x="${x}" y="${round(y)}" width="${round(width)}" height="${round(height)}" fill="${fill}"/>`;

/** Bars and rules are shapes, and each word has its own place, so that the reader's font cannot move a column. */
function* shapesOf({ text, row, column, style }) {
  const top = MARGIN + row * CELL.height;
  const color = style.color ?? (style.isDim ? DIM : FOREGROUND);
  if (style.isInverse) yield rectangle(left(column), top, text.length * CELL.width, CELL.height, color);
  for (const { 0: word, index } of text.matchAll(/[▁-▇]|─+|[^ ▁-▇─]+/g)) {
    const x = left(column + index);
    if (BARS.includes(word)) {
      const height = ((BARS.indexOf(word) + 1) / 8) * CELL.height;
      yield rectangle(x, top + CELL.height - 2 - height, CELL.width - 1, height, color);
    } else if (word.startsWith('─')) {
      yield rectangle(x, top + CELL.height / 2, word.length * CELL.width, 1, color);
    } else {
      const look = `fill="${style.isInverse ? BACKGROUND : color}"${style.isBold ? ' font-weight="bold"' : ''}`;
      const escaped = word.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
      yield `<text x="${x}" y="${top + 14}" textLength="${round(word.length * CELL.width)}" ${look}>${escaped}</text>`;
    }
  }
}

const width = left(COLUMNS) + MARGIN;
const height = ROWS * CELL.height + 2 * MARGIN;
const lines = [
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img"`,
  `  font-family="ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14">`,
  '<title>hotmeter top, showing the routes, outgoing calls and runtime of the example shop</title>',
  `<rect width="100%" height="100%" rx="8" fill="${BACKGROUND}"/>`,
  ...[...runsOf(await captureDemo())].flatMap((run) => [...shapesOf(run)]),
  '</svg>',
];
writeFileSync(join(ROOT, 'docs/top.svg'), `${lines.join('\n')}\n`);
