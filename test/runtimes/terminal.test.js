// `hotmeter top` as a person sees it, in tmux.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { histogram, HOTMETER, hotmeter, isRunning, servePage } from '../../packages/cli/test/pages.js';
import { node20 } from '../../scripts/tools.js';
import { scratch } from '../support/programs.js';
import { openTerminal } from '../support/tmux.js';
import { patiently } from '../support/waiting.js';

/** The application has two processes, calls itself, and ends with the code in `exit` once there is such a file. */
const APP = `
  const { existsSync, readFileSync } = require('node:fs');
  const child = require('node:child_process').spawn('sleep', ['120']);
  const server = require('node:http').createServer((request, response) => response.end());
  server.listen(0, '127.0.0.1', () => console.log('\\x1b[32mpids\\x1b[0m', process.pid, child.pid));
  setInterval(() => {
    if (existsSync('exit')) process.exit(Number(readFileSync('exit', 'utf8')));
    fetch('http://127.0.0.1:' + server.address().port);
  }, 50);`;

/** Types `hotmeter top ARGS` at a shell. It notes the terminal's settings before, and top's pid. */
function startTop(args, { node = process.execPath, before = '', files, ...size } = {}) {
  const folder = scratch({
    'app.cjs': APP,
    'package.json': '{ "scripts": { "start": "node app.cjs" } }',
    hotmeter: `echo $$ > pid; exec ${node} ${HOTMETER} "$@"`,
    ...files,
  });
  const terminal = openTerminal({ cwd: folder, ...size });
  onTestFinished(() => terminal.close());
  terminal.enter(`stty -g > settings; echo before top; ${before} sh hotmeter top ${args}`);
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  const shows = (pattern) =>
    patiently(() => {
      const screen = terminal.screen();
      expect(screen).toMatch(pattern);
      return screen;
    });

  /** Waits for the shell, checks that the terminal is as it was, and gives the exit code. */
  async function expectRestored() {
    await shows(/ready>\s*$/);
    expect(terminal.ask('#{alternate_on} #{cursor_flag} #{wrap_flag}')).toBe('0 1 1');
    terminal.enter('code=$?; stty -g > settings-after; echo "code $code."');
    const screen = await shows(/^code \d+\.\nready>\s*$/m);
    expect(read('settings-after')).toBe(read('settings'));
    expect(screen).not.toContain('ROUTES');
    return Number([...screen.matchAll(/^code (\d+)/gm)].at(-1)[1]);
  }
  return { ...terminal, folder, shows, expectRestored, pid: () => Number(read('pid')) };
}

/** A service whose totals grow with each scrape. */
async function serveShop(more = () => '') {
  const shop = { scrapes: 0, isDown: false, startTime: 1000 };
  const route = (name, count) =>
    histogram('http_request_duration_seconds', `method="GET",route="${name}",status="200"`, {
      0.1: count,
      '+Inf': count,
    });
  shop.url = await servePage((request, response) => {
    if (shop.isDown) return void response.writeHead(503).end();
    const n = ++shop.scrapes;
    return `${route('/zebra', 50 * n)}${route('/注文/👩/:id', n)}process_start_time_seconds ${shop.startTime}
      nodejs_heap_size_used_bytes 1048576\nlevel{name="\x1b]0;title\x07\x1b[2J"} 1\n${more(n)}`;
  });
  return shop;
}

const pidsOn = (screen) => /pids (\d+) (\d+)/.exec(screen).slice(1).map(Number);
const stateOf = (pid) =>
  execFileSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' }).trim()[0];
const expectEnded = (pids) => patiently(() => expect(pids.filter(isRunning)).toEqual([]));

describe.each([
  [20, node20],
  [24, () => process.execPath],
])('on Node %i', (_, findNode) => {
  test('it fits 80 columns, follows a resize, and takes its keys', async () => {
    const top = startTop((await serveShop()).url, { node: findNode() });
    const narrow = await top.shows(
      /ROUTES +RATE +ERRORS +P50 +P95 +P99 +1 MIN\n›GET \/zebra +[\d.]+\/s +0% +≤100ms.*[▁-▇]\n/,
    );
    expect(narrow).toMatch(/^ q quit .*1\/3\n$/m);
    expect(narrow).toContain(String.raw`name=\x1b]0;title\x07\x1b[2J`);
    expect(top.ask('#{pane_title}')).not.toBe('title');
    // The two characters and the emoji take two columns each, and the emoji is also two code units.
    const [plain, wide] = narrow.split('\n').filter((line) => line.includes('GET /') && line.includes('≤'));
    expect([plain.length, wide.length]).toEqual([80, 78]);

    top.resize(140, 40);
    expect((await top.shows(/MEAN +P50 +P95 +P99 +TOTAL +LAST MINUTE[^]*1\/3\n$/)).split('\n')).toHaveLength(
      41,
    );
    top.resize(50, 8);
    await top.shows(/ROUTES +RATE +ERRORS +P50 +P95 +P99\n[^]*q quit.*\n$/);
    top.resize(80, 24);
    top.press('r');
    await top.shows(/›GET \/注文.*\n GET \/zebra/);
    top.press('Down', 'Enter');
    await top.shows(/›GET \/zebra.*\n {3}200 /);
    top.press('/', '注', 'x', 'BSpace', 'Enter');
    expect(await top.shows(/filter: 注 /)).not.toContain('zebra');
    top.press('Escape');
    await top.shows(/zebra/);
    top.press('q');
    expect(await top.expectRestored()).toBe(0);
    expect(top.screen()).toMatch(/^before top$/m);
  });

  test('top -- npm start shows the routes and the output, and q ends it all', async () => {
    const top = startTop('-- npm start', { node: findNode(), height: 40 });
    const pids = pidsOn(await top.shows(/Heap .*MiB \/ [^]*GET \(no route\) +[\d.]+\/s[^]*OUTPUT[^]*pids/));
    top.press('o');
    expect(await top.shows(/o metrics/)).toMatch(/> node app\.cjs[^]*pids/);
    top.press('q');
    expect(await top.expectRestored()).toBe(0);
    expect(pidsOn(top.screen())).toEqual(pids);
    expect(pids.filter(isRunning)).toEqual([]);
  });
});

test('it has colours, unless NO_COLOR is set', async () => {
  const { url } = await serveShop();
  const tops = [startTop(url), startTop(url, { before: 'NO_COLOR=1' })];
  for (const top of tops) await top.shows(/zebra.*[▁-▇]/);
  expect(tops.map((top) => top.screenWithColors().includes('\x1b'))).toEqual([true, false]);
});

test('it stays open while the service is down, and says when it has restarted', async () => {
  const shop = await serveShop();
  const top = startTop(shop.url);
  await top.shows(/zebra +[\d.]+\/s/);
  shop.isDown = true;
  await top.shows(/These figures are \ds old\. .* answered 503/);
  Object.assign(shop, { isDown: false, scrapes: 0, startTime: 2000 });
  expect(await top.shows(/The service restarted \ds ago/)).toMatch(/zebra +[\d.]+\/s/);
});

test('it takes keys with 100,000 series', async () => {
  const users = (n) =>
    Array.from({ length: 100_000 }, (_, i) => `jobs_total{user="u${i}"} ${n * i}\n`).join('');
  const top = startTop((await serveShop(users)).url);
  await top.shows(/jobs_total ▸ 100,000 series +[\d.]+[MG]\/s/);
  top.press('End', 'Up', 'Enter');
  await top.shows(/›jobs_total.*\n {3}user=u99999 /);
  top.press('/', 'u54321', 'Enter');
  await top.shows(/user=u54321 [^]*1\/2\n/);
  top.press('q');
  expect(await top.expectRestored()).toBe(0);
});

describe('the terminal is left as it was found, and the command ends', () => {
  const crash = "process.on('SIGUSR2', () => { if (process.argv[2] === 'top') throw new Error('A crash'); })";

  test.each([
    ['Ctrl-C', (top) => top.press('C-c'), 130],
    ['SIGTERM', (top) => process.kill(top.pid(), 'SIGTERM'), 143],
    ['SIGHUP', (top) => process.kill(top.pid(), 'SIGHUP'), 129],
    ['a crash', (top) => process.kill(top.pid(), 'SIGUSR2'), 1, 'Error: A crash'],
    [
      "the command's own end",
      (top) => execFileSync('sh', ['-c', 'echo 7 > code; mv code exit'], { cwd: top.folder }),
      7,
      'pids',
    ],
  ])('after %s', async (_, end, code, text = 'before top') => {
    const node = `${process.execPath} --require ./crash.cjs`;
    const top = startTop('-- node app.cjs', { node, height: 40, files: { 'crash.cjs': crash } });
    const pids = pidsOn(await top.shows(/ROUTES[^]*pids/));
    end(top);
    expect(await top.expectRestored()).toBe(code);
    expect(top.screen()).toContain(text);
    await expectEnded(pids);
  });

  test('after Ctrl-Z, until fg', async () => {
    const top = startTop('-- node app.cjs', { height: 40 });
    const pids = pidsOn(await top.shows(/ROUTES[^]*pids/));
    top.press('C-z');
    await top.shows(/Stopped/);
    await top.expectRestored();
    expect(pids.map(stateOf)).toEqual(['T', 'T']);
    top.resize(120, 40);
    top.enter('fg');
    await top.shows(/TOTAL +LAST MINUTE/);
    expect(pids.map(stateOf)).not.toContain('T');
    top.press('q');
    expect(await top.expectRestored()).toBe(0);
    await expectEnded(pids);
  });

  test('after q, though the command ignores SIGTERM', async () => {
    const top = startTop('-- node deaf.cjs', {
      height: 40,
      files: { 'deaf.cjs': `process.on('SIGTERM', () => {}); ${APP}` },
    });
    const pids = pidsOn(await top.shows(/ROUTES[^]*pids/));
    top.press('q');
    expect(await top.expectRestored()).toBe(137);
    await expectEnded(pids);
  });
});

test('it ends by SIGHUP when the window is closed, and nothing is left running', async () => {
  const files = { 'outlive.sh': `trap '' HUP; "$@"; echo $? > code` };
  const top = startTop('-- node app.cjs', { height: 40, before: 'sh outlive.sh', files });
  const pids = [...pidsOn(await top.shows(/ROUTES[^]*pids/)), top.pid()];
  top.close();
  await expectEnded(pids);
  await patiently(() => expect(readFileSync(join(top.folder, 'code'), 'utf8')).toBe('129\n'));
});

test('an address that is down gets one line on a terminal too', async () => {
  const shop = await serveShop();
  shop.isDown = true;
  const top = startTop(shop.url, { width: 200 });
  await top.shows(/before top\nhotmeter: .* answered 503 Service Unavailable\.\nready>/);
  expect(await top.expectRestored()).toBe(1);
});

// These take too long for `npm test`.
test('an address that is slow, or has too many series, gets one line', async () => {
  const urls = [
    await servePage(() => {}),
    await servePage((request, response) => void response.write('a 1\n')),
    await servePage(Array.from({ length: 500_001 }, (_, i) => `a${i} 1\n`).join('')),
  ];
  const results = await Promise.all(urls.map((url) => hotmeter(['top', url]).ended));
  expect(results.map(({ code, stderr }) => [code, stderr])).toEqual([
    [1, `hotmeter: ${urls[0]} is too slow: it sent no whole page in 10 seconds.\n`],
    [1, `hotmeter: ${urls[1]} is too slow: it sent no whole page in 10 seconds.\n`],
    [1, `hotmeter: ${urls[2]} is too large: it has more than 500,000 series.\n`],
  ]);
});
