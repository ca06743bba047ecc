import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test, vi } from 'vitest';
import { codeBlocks } from '../support/manual.js';
import { ROOT } from '../support/programs.js';
import {
  commandFor,
  expectNegotiation,
  expectOneOrder,
  expectTranscript,
  installWithOurs,
  recipe,
  sampleSum,
  scrapeText,
  startCommand,
  startServer,
  writeFiles,
} from './recipes.js';
import { outside, run, tool } from './support.js';

const PACKAGES = [
  '@fastify/compress@9.2.1',
  '@hapi/hapi@21.4.14',
  '@hono/node-server@2.1.13',
  '@koa/router@15.7.0',
  '@types/express@5.0.6',
  '@types/express4@npm:@types/express@4.17.25',
  '@types/koa@3.0.3',
  '@types/node@22.20.8',
  'compression@1.8.2',
  'express@5.3.0',
  'express4@npm:express@4.22.3',
  'fastify@5.12.10',
  'hono@5.0.3',
  'koa@3.3.0',
  'koa-compress@5.2.2',
];

const FRAMEWORKS = ['Express', 'Fastify', 'Koa', 'hapi', 'Hono'];
const fileOf = (framework) => `${framework.toLowerCase()}.js`;
const FILES = FRAMEWORKS.map(fileOf);
const onExpress4 = (source) => source.replace("from 'express'", "from 'express4'");
const [transcript] = codeBlocks('recipes.md', 'console');

const app = outside();
/** These programs mount an exporter whose provider they make themselves, as the released recipes have it. */
const mounted = join(app, 'mounted');
/** The same programs, with the manual's `metrics.js`. */
const started = join(app, 'started');
const readMounted = (file) => readFileSync(join(mounted, file), 'utf8');

beforeAll(async () => {
  cpSync(join(import.meta.dirname, 'frameworks'), app, { recursive: true });
  writeFiles(app, {
    ...Object.fromEntries(
      ['orders.js', 'scrape.js', 'cluster.js', ...FILES].map((file) => [file, recipe(file)]),
    ),
    'package.json': '{ "type": "module" }',
    'express4.js': onExpress4(recipe('express.js')),
    'mounted/express4.js': onExpress4(readMounted('express.js')),
  });
  cpSync(mounted, started, { recursive: true });
  writeFiles(started, { 'metrics.js': recipe('metrics.js') });
  await installWithOurs(app, PACKAGES);
});

test.each([...FILES, 'express4.js'])('under the one line, %s prints what the page says', async (file) => {
  const command = commandFor('recipes.md', file.replace('4', '')).replace(/\S+$/, file);
  const server = await startCommand(app, command);
  await expectTranscript(file === 'hapi.js' ? transcript.replace(':id', '{id}') : transcript, server);
  expect(server.output).toEqual({ stdout: '', stderr: '' });
});

test('every worker of a cluster passes on the totals of all, and no scrape is counted', async () => {
  const server = await startCommand(app, commandFor('one-port.md', 'cluster.js'));
  await expectTranscript(codeBlocks('one-port.md', 'console')[0], server);
  await expectNegotiation(`${server.url}/metrics`);

  // Each opens a connection, and the primary deals those out in turn.
  const request = async (path, method) =>
    (await fetch(server.url + path, { method, headers: { connection: 'close' } })).text();
  await vi.waitFor(async () => {
    const delays = (await request('/metrics')).match(/^nodejs_eventloop_delay_max_seconds{.*process_pid/gm);
    expect(delays.length).toBeGreaterThanOrEqual(2);
  }, 30_000);
  for (let i = 0; i < 4; i++) await request('/orders', 'POST');
  await vi.waitFor(async () => {
    for (let i = 0; i < 4; i++) {
      const page = await request('/metrics');
      expect(sampleSum(page, 'orders_placed_total')).toBe(10);
      expect(sampleSum(page, 'http_server_request_duration_seconds_count')).toBe(10);
      expect(page).not.toContain('http_client_request_duration');
    }
  }, 10_000);
  expect(server.output).toEqual({ stdout: '', stderr: '' });
});

test('the route that passes scrapes on answers 503 while nothing serves them', async () => {
  const { url } = await startCommand(app, 'node cluster.js', {}, { isScraped: false });
  expect((await fetch(`${url}/metrics`)).status).toBe(503);
});

test.each([...FILES, 'express4.js'])("%s mounts the exporter of the program's own provider", async (file) => {
  const { url, output } = await startServer(mounted, [file]);
  await expectOneOrder(url);
  await expectNegotiation(`${url}/metrics`);
  expect(output).toEqual({ stdout: '', stderr: '' });
});

test.each(FRAMEWORKS)(
  '%s mounts the exporter that start() was given, as the page says',
  async (framework) => {
    const row = readFileSync(join(ROOT, 'docs/one-port.md'), 'utf8')
      .split(`| ${framework} |`)[1]
      .split('\n')[0];
    for (const code of row.match(/(?<= `)[^`]+/g)) expect(readMounted(fileOf(framework))).toContain(code);

    const { url, output } = await startServer(started, [fileOf(framework)]);
    await expectOneOrder(url);
    expect(sampleSum(await scrapeText(url), 'http_server_request_duration_seconds_count', '"POST"')).toBe(1);
    expect(output).toEqual({ stdout: '', stderr: '' });
  },
);

test.each([
  ['provider-not-set', mounted],
  ['invalid-option', started],
])("under the one line, a program's own exporter gets nothing, and %s says so", async (code, folder) => {
  const { url, metricsUrl, output } = await startCommand(folder, commandFor('recipes.md', 'express.js'));
  await (await fetch(`${url}/orders`, { method: 'POST' })).text();
  expect(await scrapeText(url)).not.toContain('orders_placed_total');
  expect(sampleSum(await scrapeText(metricsUrl), 'orders_placed_total')).toBe(1);
  expect(output.stderr).toContain(code);
});

test('the recipes compile, with no cast', async () => {
  const flags = '--noEmit --strict --checkJs --module nodenext --types node --skipLibCheck'.split(' ');
  const files = [...FILES, 'express4.js'].flatMap((file) => [file, `mounted/${file}`, `started/${file}`]);
  expect(await run(app, tool('tsc'), [...flags, ...files])).toBe('');
});

test.each(['express', 'fastify', 'koa', 'hono'])(
  'the middleware of %s runs around a scrape',
  async (name) => {
    const { url, output } = await startServer(app, ['with-middleware.js', name]);
    await expectNegotiation(`${url}/metrics`);
    for (const encoding of ['gzip', 'gzip, deflate, br', 'deflate']) {
      const response = await fetch(`${url}/metrics`, { headers: { 'accept-encoding': encoding } });
      expect((await response.text()).match(/^orders_placed_total/gm)).toHaveLength(1500);
      expect(response.headers.get('vary').split(', ')).toEqual(expect.arrayContaining(['Origin', 'Accept']));
    }
    const refused = await fetch(`${url}/metrics`, { method: 'DELETE' });
    expect([refused.status, refused.headers.get('allow')]).toEqual([405, 'GET, HEAD']);
    await vi.waitFor(() => expect(output.stdout).toMatch(/\/metrics 200\n[^]*\/metrics 405\n/), 10_000);
    expect(output.stderr).toBe('');

    // A scraper that leaves halfway harms no later one.
    await (await fetch(`${url}/metrics`, { headers: { 'accept-encoding': 'identity' } })).body.cancel();
    await expectNegotiation(`${url}/metrics`);
  },
);
