// The live view's lines. test/runtimes/terminal.test.js runs it in a real terminal.
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { percent, quantity } from '../dist/layout/numbers.js';
import { Output } from '../dist/top/command/output.js';
import { histogram, watch } from './pages.js';

const route = (name, status, fast, count) =>
  histogram('http_request_duration_seconds', `route="${name}",status="${status}"`, {
    0.1: fast,
    1: count,
    '+Inf': count,
  });
const many = (count) => Array.from({ length: count }, (_, i) => `jobs_total{user="u${i}"} ${i}\n`).join('');
const SHOP =
  route('/busy', 200, 90, 90) +
  route('/failing', 200, 10, 10) +
  route('/failing', 502, 10, 10) +
  route('/a-slow-one', 200, 0, 5) +
  `process_resident_memory_bytes 1048576\nqueue{name="注文の待ち行列は長い名前を持っています👩‍👩‍👧とても長いです"} 7\n${many(50)}`;

const routesOn = (top) => top.screen().match(/(?<=^.)\/[\w-]+(?= .*\/s)/gm);
const selectedOn = (top, ...size) => /^›(.*)/m.exec(top.screen(...size))[1].trim();

test('every size is filled and never exceeded, and wide characters keep the columns straight', async () => {
  const top = await watch(['', SHOP]);
  for (const width of [1, 10, 40, 60, 80, 100, 120, 150, 250]) {
    for (const height of [1, 3, 8, 24, 60]) {
      const lines = top.screen(width, height).split('\n');
      expect(lines).toHaveLength(height);
      expect(Math.max(...lines.map((line) => stringWidth(line)))).toBeLessThanOrEqual(width);
    }
  }
  const endOf = (pattern) => stringWidth(pattern.exec(top.screen())[0]);
  expect(top.screen()).toMatch(/queue name=注文.*….*長いです /);
  expect(endOf(/^ queue.* 7/m)).toBe(endOf(/^.*VALUE/m));
});

test('a wider terminal has more columns', async () => {
  const top = await watch(['', SHOP]);
  expect(top.screen(80)).toMatch(/ROUTES +RATE +ERRORS +P50 +P95 +P99 +1 MIN/);
  expect(top.screen(120)).toMatch(/ROUTES +RATE +ERRORS +MEAN +P50 +P95 +P99 +TOTAL +LAST MINUTE/);
});

test('s and r sort', async () => {
  const top = await watch(['', SHOP]);
  const orders = ['s', 's', 's', 'r', 's'].map((key) => {
    const order = routesOn(top).join(' ');
    top.press(key);
    return order;
  });
  expect(orders).toEqual([
    '/busy /failing /a-slow-one',
    '/failing /a-slow-one /busy',
    '/a-slow-one /busy /failing',
    '/a-slow-one /busy /failing',
    '/failing /busy /a-slow-one',
  ]);
});

test('a filter finds names, statuses and labels, and takes q as a letter', async () => {
  const top = await watch(['', SHOP]);
  const filtered = (text) => {
    top.press('escape', '/', ...text.split(''), 'return');
    return top.screen();
  };
  expect(filtered('QUEUE')).not.toContain('/busy');
  expect(filtered('queue')).toMatch(/›queue[^]*filter: queue/);
  expect(filtered('502')).toMatch(/›\/failing.*\n {3}502 .*\n\n/);
  expect(filtered('jobs u49')).toMatch(/›jobs_total.*\n {3}user=u49 +49\/s.*\n\n/);
  expect(filtered('nothing')).toContain('Nothing matches');
  top.press('escape');
  expect(routesOn(top)).toHaveLength(3);
});

test('a large metric opens and scrolls, and its heading and the selection stay in view', async () => {
  const top = await watch(['', SHOP]);
  top.press('end', 'up');
  expect(selectedOn(top)).toMatch(/^jobs_total ▸ 50 series +1\.23k\/s/);
  top.press('return');
  for (let user = 49; user >= 0; user--) {
    top.press('down');
    expect(selectedOn(top, 80, 14)).toMatch(new RegExp(`^user=u${user} `));
    expect(top.screen(80, 14)).toContain('COUNTERS AND GAUGES');
  }
  top.press('left');
  expect(selectedOn(top)).toContain('▸ 50 series');
});

test('the selection follows its row as the order changes', async () => {
  const top = await watch(['', route('/a', 200, 9, 9) + route('/b', 200, 5, 5)]);
  top.press('down');
  await top.see(route('/a', 200, 9, 9) + route('/b', 200, 50, 50));
  expect([routesOn(top), selectedOn(top).split(' ')[0]]).toEqual([['/b', '/a'], '/b']);
});

test("a lists the runtime's metrics too", async () => {
  const top = await watch(['', SHOP]);
  expect(top.screen()).not.toContain('process_resident');
  top.press('a');
  expect(top.screen()).toMatch(/process_resident_memory_bytes +1MiB/);
});

test('a graph shows the last minute, and is blank where the service was down', async () => {
  const totals = [0, 0, 1, 4, 10, null, null, 28, 31];
  const top = await watch(totals.map((total) => (total === null ? null : `jobs_total ${total}`)));
  expect(top.screen(200)).toMatch(/ ▁▂▄▇ {2}▇▄$/m);
});

test('old figures and a restart are announced', async () => {
  const top = await watch(['process_start_time_seconds 1', 'process_start_time_seconds 100', null, null]);
  expect(top.screen()).toContain('The service restarted 2s ago.');
  top.state.failure = 'It refused.';
  expect(top.screen()).toContain('These figures are 2s old. It refused.');
});

test("a command's last lines are kept as plain text, and scroll", async () => {
  const output = new Output();
  const top = await watch([SHOP], { output });
  for (let line = 1; line <= 6000; line++) output.write(`line ${line}\n`, 'stdout');
  output.write('\x1b[31mred\x1b[0m\x07\n10%\r', 'stderr');
  output.write('100%', 'stderr');
  top.press('o');
  expect(top.screen()).toMatch(/line 6000\n red\\x07\n 100%\n/);
  top.press('home');
  expect(top.screen()).toMatch(/\n\n line 1003\n/);
  output.write('more\n', 'stdout');
  top.press('end');
  expect(top.screen()).toContain(' more\n');
});

test.each([
  [0.025, 'seconds', '25ms'],
  [0.9996, 'seconds', '1s'],
  [7200, 'seconds', '2h'],
  [250, 'milliseconds', '250ms'],
  [1536, 'bytes', '1.5KiB'],
  [999_999, 'none', '1M'],
  [-12_345, 'none', '-12.3k'],
  [0.000_012_34, 'none', '1.23e-5'],
  [1e21, 'bytes', '1e+21B'],
  [-Infinity, 'none', '-Inf'],
])('%d %s reads as %s', (value, unit, text) => {
  expect(quantity(value, unit)).toBe(text);
});

test('a few errors never read as none, nor most as all', () => {
  expect([0, 0.0001, 0.012, 0.5, 0.999, 1, 2.5].map(percent)).toEqual([
    '0%',
    '<0.1%',
    '1.2%',
    '50%',
    '>99%',
    '100%',
    '250%',
  ]);
});
