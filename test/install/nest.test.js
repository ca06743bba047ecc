import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { codeBlocks } from '../support/manual.js';
import { receiver } from '../support/otlp.js';
import {
  commandFor,
  expectNegotiation,
  expectOneOrder,
  expectPrinted,
  expectTranscript,
  installWithOurs,
  npmInstall,
  pushingTo,
  recipe,
  startCommand,
  startServer,
  totalsBy,
  writeFiles,
} from './recipes.js';
import { manifestIn, outside, run } from './support.js';

const GENERATOR = ['@nestjs/cli@12.0.15', '@nestjs/schematics@12.0.17'];
/** In place of the generator's ranges, and without its tools for linting and deploying. */
const PACKAGES = [
  ...GENERATOR,
  '@nestjs/common@12.7.2',
  '@nestjs/core@12.7.0',
  '@nestjs/platform-express@12.6.3',
  '@nestjs/platform-fastify@12.6.3',
  '@nestjs/testing@12.6.3',
  '@types/express@5.0.6',
  '@types/jest@30.0.0',
  '@types/node@24.19.5',
  'jest@30.5.2',
  'reflect-metadata@0.2.2',
  'rxjs@7.8.2',
  'ts-jest@29.4.15',
  'ts-node@10.9.2',
  'typescript@6.0.3',
];

const controller = recipe('src/shop.controller.ts');

const FASTIFY_MAIN = `
  import { Module } from '@nestjs/common';
  import { NestFactory } from '@nestjs/core';
  import { FastifyAdapter } from '@nestjs/platform-fastify';
  import { ShopController } from './fastify.controller';
  import { prometheus } from './metrics';

  @Module({ controllers: [ShopController] })
  class ShopModule {}

  void NestFactory.create(ShopModule, new FastifyAdapter()).then((app) =>
    app.use('/mounted', prometheus.handler).listen(process.env.PORT!, '127.0.0.1'),
  );`;

/** It has no metrics code. */
const PLAIN_MAIN = `
  import { Controller, Get, Module } from '@nestjs/common';
  import { NestFactory } from '@nestjs/core';
  import { ExpressAdapter } from '@nestjs/platform-express';
  import { FastifyAdapter } from '@nestjs/platform-fastify';

  @Controller('shops/:shop')
  class OrdersController {
    @Get('orders/:order')
    find() {
      return 'found';
    }
  }

  @Module({ controllers: [OrdersController] })
  class PlainModule {}

  const adapter = process.argv[2] === 'Fastify' ? new FastifyAdapter() : new ExpressAdapter();
  void NestFactory.create(PlainModule, adapter).then((app) =>
    app.setGlobalPrefix('api').enableShutdownHooks().listen(process.env.PORT!, '127.0.0.1'),
  );`;

const RECIPE_MAIN = `
  import { Module } from '@nestjs/common';
  import { NestFactory } from '@nestjs/core';
  import { ExpressAdapter } from '@nestjs/platform-express';
  import { FastifyAdapter } from '@nestjs/platform-fastify';
  import { OrdersController } from './orders.controller';

  @Module({ controllers: [OrdersController] })
  class OrdersModule {}

  const adapter = process.argv[2] === 'Fastify' ? new FastifyAdapter() : new ExpressAdapter();
  void NestFactory.create(OrdersModule, adapter).then((app) => app.listen(process.env.PORT!, '127.0.0.1'));`;

const SPEC = `
  import { Test } from '@nestjs/testing';
  import { prometheus } from './metrics';
  import { ShopController } from './shop.controller';

  it('counts an order', async () => {
    const module = await Test.createTestingModule({ controllers: [ShopController] }).compile();
    module.get(ShopController).place();
    const scraped = await prometheus.scrape();
    expect(scraped.ok && scraped.value.body).toMatch(/^orders_placed_total.* 1$/m);
  });`;

const folder = outside();
const app = join(folder, 'shop');
const read = (file) => readFileSync(join(app, file), 'utf8');

beforeAll(async () => {
  writeFiles(folder, { 'package.json': '{}' });
  await npmInstall(folder, GENERATOR);
  // The CommonJS project is the one that comes with Jest.
  const options = '--type cjs -p npm --skip-git --skip-install --skip-skills --no-observe --no-interactive';
  await run(folder, join(folder, 'node_modules/.bin/nest'), ['new', 'shop', ...options.split(' ')]);
  writeFiles(app, {
    'package.json': JSON.stringify({ ...manifestIn(app), dependencies: {}, devDependencies: {} }),
    'src/orders.ts': recipe('orders.js'),
    'src/orders.controller.ts': recipe('src/orders.controller.ts'),
    'src/recipe.main.ts': RECIPE_MAIN,
    'src/metrics.ts': readFileSync(join(import.meta.dirname, 'frameworks/mounted/metrics.js'), 'utf8'),
    'src/started.metrics.ts': recipe('metrics.js'),
    'src/shop.controller.ts': controller,
    'src/shop.controller.spec.ts': SPEC,
    'src/app.module.ts': `import { ShopController } from './shop.controller';
      ${read('src/app.module.ts').replace('[AppController]', '[AppController, ShopController]')}`,
    'src/main.ts': `import { prometheus } from './metrics';
      ${read('src/main.ts').replace(/listen\(.*\)/, "use('/mounted', prometheus.handler).listen(process.env.PORT!, '127.0.0.1')")}`,
    'src/fastify.controller.ts': controller
      .replaceAll(/\bRequest\b/g, 'FastifyRequest')
      .replaceAll(/\bResponse\b/g, 'FastifyReply')
      .replace("'express'", "'fastify'"),
    'src/fastify.main.ts': FASTIFY_MAIN,
    'src/plain.main.ts': PLAIN_MAIN,
  });
  await installWithOurs(app, PACKAGES);
  await run(app, 'npm', ['run', 'build']);
});

test("the generator's own test command sees a counter", async () => {
  expect(await run(app, 'npm', ['test'], { NO_COLOR: '1' })).toMatch(/Tests: +2 passed, 2 total/);
});

test.each(['Express', 'Fastify'])(
  'on the %s adapter, the recipe prints what the page says',
  async (adapter) => {
    const command = commandFor('recipes.md', 'dist/main').replace('dist/main', `dist/recipe.main ${adapter}`);
    const server = await startCommand(app, command);
    await expectTranscript(codeBlocks('recipes.md', 'console')[0], server);
    expect(server.output.stderr).toBe('');
  },
);

test.each([
  ['Express', 'dist/main'],
  ['Fastify', 'dist/fastify.main'],
])('the built application is scraped on the %s adapter', async (_, main) => {
  const { url, output } = await startServer(app, [main]);
  await expectOneOrder(url);
  await expectPrinted(`${url}/mounted`);
  await expectNegotiation(`${url}/metrics`);
  await expectNegotiation(`${url}/mounted`);
  expect(output.stderr).toBe('');
});

test.each(['Express', 'Fastify'])(
  "the one line finds the routes on the %s adapter, and sends them through Nest's shutdown hooks",
  async (adapter) => {
    const server = await receiver();
    const args = ['--import', '@hotmeter/node/register', 'dist/plain.main', adapter];
    const { url, child, ended } = await startServer(app, args, pushingTo(server));
    for (const path of ['/api/shops/1/orders/7', '/api/shops/2/orders/8', '/nothing'])
      await (await fetch(url + path)).text();
    child.kill('SIGTERM');
    expect(await ended).toMatchObject({ signal: 'SIGTERM', stderr: '' });
    expect(totalsBy(server, 'http.server.request.duration', 'http.route')).toEqual({
      '/api/shops/:shop/orders/:order': 2,
      none: 2,
    });
  },
);
