// Pages for `top` and `series`: served to the command, or given to its parts on a clock of the test's own.
import { spawnSync } from 'node:child_process';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { serve } from '../../../test/support/otlp.js';
import { launch } from '../../../test/support/programs.js';
import { PageParser } from '../dist/page/parser.js';
import { overviewOf } from '../dist/top/figures/overview.js';
import { History } from '../dist/top/history/history.js';
import { toJson } from '../dist/top/json.js';
import { press } from '../dist/top/view/keys.js';
import { toText } from '../dist/top/view/line.js';
import { screenLines } from '../dist/top/view/screen.js';
import { State } from '../dist/top/view/state.js';

export const HOTMETER = join(import.meta.dirname, '../dist/main.js');

/** Any code that a terminal would act on, but for the end of a line. */
export const CONTROL_CODE = /(?!\n)[\p{Cc}\p{Bidi_Control}]/u;

export const hotmeter = (args, options) => launch(process.execPath, [HOTMETER, ...args], options);

/** Serves what `answer(request, response)` returns, if it returns a text. Gives the URL. */
export async function servePage(answer) {
  const server = createServer((request, response) => {
    const text = typeof answer === 'string' ? answer : answer(request, response);
    if (typeof text === 'string') response.end(text);
  });
  return `http://127.0.0.1:${await serve(server)}/metrics`;
}

export function parse(...pieces) {
  const parser = new PageParser('The page');
  for (const piece of pieces) parser.write(piece);
  return parser.end();
}

/** One series of a histogram, from its cumulative counts by bound. */
export function histogram(name, labels, counts, sum = 1) {
  const buckets = Object.entries(counts).map(
    ([le, count]) => `${name}_bucket{${labels},le="${le}"} ${count}`,
  );
  const totals = [`${name}_sum{${labels}} ${sum}`, `${name}_count{${labels}} ${counts['+Inf']}`];
  return [`# TYPE ${name} histogram`, ...buckets, ...totals, ''].join('\n');
}

/** `top` after it has seen these pages, a second apart. `null` stands for a scrape that failed. */
export async function watch(pages, { output } = {}) {
  const history = new History();
  const state = new State('http://service/metrics', output);
  let time = 0;
  let hasFailed = false;
  const top = {
    history,
    state,
    async see(text) {
      time++;
      if (text !== null) {
        await history.record({ page: parse(text), time }, hasFailed);
        state.show(overviewOf(history));
      }
      hasFailed = text === null;
    },
    json: (seconds = 10) => JSON.parse(JSON.stringify(toJson(state.overview, '', history.last(seconds)))),
    /** A key is a character, or a name such as `down`. */
    press(...keys) {
      for (const key of keys)
        press(state, key.length > 1 ? { name: key, sequence: '\x1b' } : { sequence: key }, 10);
    },
    screen: (width = 80, height = 24) =>
      screenLines(state, { width, height }, time)
        .map((line) => toText(line, false))
        .join('\n'),
  };
  for (const text of pages) await top.see(text);
  return top;
}

/** A process that has ended, and that no parent has waited for yet, is not running. */
export function isRunning(pid) {
  return /^[^Z]/.test(
    spawnSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' }).stdout.trim(),
  );
}
