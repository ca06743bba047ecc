// `hotmeter top` and `hotmeter series` with no terminal. A frame takes two seconds, so the runs of a test overlap.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { freePort, serve } from '../../../test/support/otlp.js';
import { scratch } from '../../../test/support/programs.js';
import { patiently } from '../../../test/support/waiting.js';
import { CONTROL_CODE, histogram, hotmeter, isRunning, servePage } from './pages.js';

const run = (...args) => hotmeter(args).ended;

test('top prints one frame or its data, and no control code or password', async () => {
  const hostile = '\x1b[2J\x07\x9b\u202e';
  const growingPage = () => {
    let scrapes = 0;
    return servePage((request, response) => {
      if (request.headers.authorization !== `Basic ${btoa('me:se/cret')}`)
        return void response.writeHead(401).end();
      if (request.url !== '/metrics/?token=secret')
        return void response.writeHead(307, { location: '/metrics/?token=secret' }).end();
      const count = 100 * ++scrapes;
      const page =
        histogram('http_request_duration_seconds', 'method="GET",route="/a",status="200"', {
          0.05: count,
          '+Inf': count,
        }) +
        `target_info{service_name="${hostile}"} 1\n# HELP level ${hostile}\nlevel{"${hostile}"="${hostile}"} 3\n{"${hostile}"} 4\n`;
      response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(page));
    });
  };
  const results = await Promise.all(
    [['top'], ['top', '--json'], ['series'], ['series', '--json']].map(async (args) =>
      run(...args, `${(await growingPage()).replace('//', '//me:se%2Fcret@')}?token=secret`),
    ),
  );
  for (const { code, stdout, stderr } of results) {
    expect([code, stderr]).toEqual([0, '']);
    expect(stdout).not.toMatch(CONTROL_CODE);
    expect(stdout).not.toContain('cret');
  }
  expect(results[0].stdout).toMatch(/^GET \/a +[\d.]+\/s +0% +0 +≤50ms +≤50ms +≤50ms +200$/m);
  expect(results[0].stdout).toContain(String.raw`\x1b[2J\x07\x9b\u202e`);
  const { routes, windowSeconds, service } = JSON.parse(results[1].stdout);
  expect(routes[0].rate * windowSeconds).toBeCloseTo(100);
  expect(service.name).toBe(hostile);
});

test('series lists the metrics with the most series, and the values of each label', async () => {
  const users = Array.from({ length: 1200 }, (_, i) => `orders_total{region="r${i % 3}",user="u${i}"} 1\n`);
  const url = await servePage(
    `up 1\n${histogram('wait', 'queue="a"', { 1: 0, '+Inf': 0 })}${users.join('')}orders_total{otel_metric_overflow="true"} 9`,
  );
  const [text, json] = await Promise.all([run('series', new URL(url).host), run('series', '--json', url)]);
  expect(text.stdout).toBe(`${url} has 1,206 series in 3 metrics.

 SERIES  SHARE  METRIC, AND THE VALUES OF EACH LABEL
  1,201   >99%  orders_total  (at its cardinality limit)
                  user    1,200
                  region  3
      4   0.3%  wait
                  le     2
                  queue  1
      1  <0.1%  up
`);
  expect(JSON.parse(json.stdout).metrics[1]).toEqual({
    name: 'wait',
    type: 'histogram',
    series: 4,
    labelSets: 1,
    overflowed: false,
    labels: [
      { name: 'le', values: 2 },
      { name: 'queue', values: 1 },
    ],
  });
});

const answering = (status, headers, body) => () =>
  servePage((_, response) => void response.writeHead(status, headers).end(body));
const speaking = (text) => async () =>
  `http://127.0.0.1:${await serve(createServer((socket) => socket.on('error', () => {}).once('data', () => socket.end(text))))}`;
const GZIP = { 'content-encoding': 'gzip' };

test.each([
  ['is down', async () => `http://127.0.0.1:${await freePort()}`, 'refused the connection'],
  ['has no such page', answering(404), 'answered 404 Not Found. Check the path'],
  [
    'redirects elsewhere',
    answering(302, { location: 'http://a:secret@127.0.0.1:1/x' }),
    'redirects to http://127.0.0.1:1.',
  ],
  ['redirects for ever', answering(302, { location: '/metrics' }), 'redirects too many times'],
  ['serves HTML', () => servePage('<!doctype html>\n<p>Hello'), 'not a metrics page: it looks like HTML'],
  ['serves JSON', () => servePage('{"status":"ok"}'), 'not a metrics page: it looks like JSON'],
  ['serves nothing', () => servePage(''), 'not a metrics page: it has no metrics'],
  ['has a bad line', () => servePage('a 1\nb{ 2\n'), "line 2 is not in Prometheus's text format"],
  ['speaks no HTTP', speaking('+PONG\r\n'), 'does not speak HTTP'],
  ['speaks no TLS', async () => (await servePage('a 1')).replace('http', 'https'), 'does not speak TLS'],
  ['breaks off', speaking('HTTP/1.1 200 OK\r\ncontent-length: 99\r\n\r\na 1\n'), 'before the page was whole'],
  ['sends damaged gzip', answering(200, GZIP, 'a 1\n'), 'its gzip is damaged'],
  [
    'sends too much',
    answering(200, GZIP, Buffer.concat(Array(2100).fill(gzipSync(`#${'x'.repeat(2 ** 16)}\n`)))),
    'more than 128 MiB',
  ],
])('an address that %s gets one line', async (_, makeUrl, cause) => {
  const { code, stdout, stderr } = await run('top', (await makeUrl()).replace('//', '//me:secret@'));
  expect([code, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/^hotmeter: https?:\/\/127\.0\.0\.1:\d+\/metrics .*\n$/);
  expect(stderr).toContain(cause);
  expect(stderr).not.toContain('secret');
});

test.each([
  ['top http://me:secret@', 'not a URL'],
  ['top ftp://me:secret@127.0.0.1:1', 'must begin with http://'],
  ['top http://127.0.0.1:1/secret@127.0.0.1:1', 'Percent-encode'],
  ['top --url=http://me:secret@127.0.0.1:1', 'There is no option --url.'],
  ['top npm start', 'put -- before it'],
  ['top --', 'A command must follow'],
  ['top -- no-such-program', 'no-such-program could not be started: there is no such program'],
  ['top -- PASSWORD=secret node', 'Set variables before hotmeter'],
  ['series -- node', 'series runs no command'],
])('hotmeter %s is refused', async (line, cause) => {
  const { code, stderr } = await run(...line.split(' '));
  expect([code, stderr]).toEqual([1, expect.stringContaining(cause)]);
  expect(stderr).not.toContain('secret');
});

/** A server that calls itself, and has a child that would outlive it. */
const APP = `
  const child = require('node:child_process').spawn('sleep', ['60']);
  const server = require('node:http').createServer((request, response) => response.end()).listen(0, '127.0.0.1', () => {
    console.log('pids', process.pid, child.pid);
    setInterval(() => fetch('http://127.0.0.1:' + server.address().port), 50);
  });`;
const pidsIn = (text) => /pids (\d+) (\d+)/.exec(text).slice(1).map(Number);

test('top runs a command for one frame, passes on its exit code, and leaves nothing running', async () => {
  const top = (flags, source, env) =>
    hotmeter(['top', ...flags, '--', process.execPath, '-e', source], { env });
  const runs = [
    top(['--json'], APP, { OTEL_CONFIG_FILE: 'none.yaml' }),
    top([], `${APP}; server.on('listening', () => process.exit(7))`),
    top([], APP),
    top([], APP),
  ];
  for (const [index, signal] of [
    [2, 'SIGTERM'],
    [3, 'SIGKILL'],
  ]) {
    await patiently(() => pidsIn(runs[index].output.stdout));
    runs[index].child.kill(signal);
  }
  const [framed, failed, terminated, killed] = await Promise.all(runs.map(({ ended }) => ended));

  expect([framed.code, failed.code, terminated.code]).toEqual([0, 7, 143]);
  expect(JSON.parse(framed.stdout).routes).toMatchObject([{ name: 'GET (no route)', errorShare: 0 }]);
  expect(framed.stderr).toContain('OTEL_CONFIG_FILE is not passed on');
  const pids = [framed.stderr, failed.stdout, terminated.stdout, killed.stdout].flatMap(pidsIn);
  await patiently(() => expect(pids.filter(isRunning)).toEqual([]));
});

test("a command gets the application's own copy of the one line, and keeps its variables", async () => {
  const folder = scratch();
  const own = join(folder, 'app/node_modules/@hotmeter/node');
  mkdirSync(own, { recursive: true });
  writeFileSync(join(own, 'register.js'), 'console.log("own copy")');
  writeFileSync(join(folder, 'app/package.json'), '{}');
  writeFileSync(join(folder, 'app/main.js'), 'console.log(process.title, process.env.OTEL_METRICS_EXPORTER)');
  const env = { NODE_OPTIONS: '--title=kept', OTEL_METRICS_EXPORTER: 'console,none' };
  const { stdout } = await hotmeter(['top', '--', process.execPath, 'app/main'], { cwd: folder, env }).ended;
  expect(stdout).toBe('own copy\nkept console,prometheus\n');
});

test("what a command's processes load has none of the CLI's code or dependencies", () => {
  const preload = readFileSync(join(import.meta.dirname, '../dist/top/command/preload.js'), 'utf8');
  expect(preload.match(/(?<=from ')[^':]+/g)).toEqual(['node', 'node', 'node']);
});
