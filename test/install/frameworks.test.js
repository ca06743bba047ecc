import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test, vi } from 'vitest';
import {
  expectNegotiation,
  expectOneOrder,
  installWithOurs,
  recipe,
  startServer,
  writeFiles,
} from './recipes.js';
import { outside, run, tool } from './support.js';

const PACKAGES = [
  '@fastify/compress@9.2.1',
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

const RECIPES = {
  'express.js': recipe('express.js'),
  'express4.js': recipe('express.js').replace("from 'express'", "from 'express4'"),
  'fastify.js': recipe('fastify.js'),
  'koa.js': recipe('koa.js'),
  'hono.js': recipe('hono.js'),
};

const app = outside();

beforeAll(async () => {
  writeFiles(app, { 'package.json': '{ "type": "module" }', 'metrics.js': recipe('metrics.js'), ...RECIPES });
  cpSync(join(import.meta.dirname, 'frameworks'), app, { recursive: true });
  await installWithOurs(app, PACKAGES);
});

test.each(Object.keys(RECIPES))('the recipe %s prints what the page says', async (file) => {
  const { url, output } = await startServer(app, [file]);
  await expectOneOrder(url);
  await expectNegotiation(`${url}/metrics`);
  expect(output).toEqual({ stdout: '', stderr: '' });
});

test('the recipes compile, with no cast', async () => {
  const flags = '--noEmit --strict --checkJs --module nodenext --types node --skipLibCheck'.split(' ');
  expect(await run(app, tool('tsc'), [...flags, ...Object.keys(RECIPES)])).toBe('');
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
