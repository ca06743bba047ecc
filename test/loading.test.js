import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { launch, ROOT, runSource, scratch } from './support/programs.js';

const program = (load) => `
  const { metrics } = ${load}('@hotmeter/api/experimental');
  const { MeterProvider, PeriodicExportingMetricReader } = ${load}('@hotmeter/sdk');
  const { ConsoleMetricExporter } = ${load}('@hotmeter/exporter-console');
  const handle = metrics.getMeter('lib').createCounter('jobs').bind({ queue: 'mail' });
  const provider = new MeterProvider({
    readers: [new PeriodicExportingMetricReader({ exporter: new ConsoleMetricExporter() })],
    experimental: { boundInstruments: true },
  });
  metrics.setGlobalMeterProvider(provider);
  handle.add(42);`;

const printed = { code: 0, stdout: expect.stringContaining('queue=mail  42'), stderr: '' };

test('a program that never calls shutdown exits by itself', async () => {
  expect(await runSource(program('await import'))).toMatchObject({ code: 0, stdout: '', stderr: '' });
});

test('works when loaded by require()', async () => {
  const folder = scratch({ 'main.cjs': `${program('require')} provider.shutdown();` });
  expect(await launch(process.execPath, [join(folder, 'main.cjs')]).ended).toMatchObject(printed);
});

test('works when bundled and minified by esbuild, with no module of Node', async () => {
  const folder = scratch({ 'main.cjs': `${program('require')} provider.shutdown();` });
  await build({
    entryPoints: [join(folder, 'main.cjs')],
    outfile: join(folder, 'out.cjs'),
    bundle: true,
    minify: true,
    platform: 'browser',
  });
  expect(await launch(process.execPath, [join(folder, 'out.cjs')]).ended).toMatchObject(printed);
});

const WITH_REQUIRE = `import { createRequire } from 'node:module';
  const require = createRequire(import.meta.url);`;

/** Runs a program in which `require` gives the CommonJS build, and `import` the other. */
const withTwoCopies = (source) =>
  runSource(WITH_REQUIRE + source, { flags: ['--no-experimental-require-module'] });

test('require and import give one copy in Node', async () => {
  const source = `${WITH_REQUIRE}
    console.log(require('@hotmeter/sdk').MeterProvider === (await import('@hotmeter/sdk')).MeterProvider);`;
  expect(await runSource(source)).toMatchObject({ stdout: 'true\n', stderr: '' });
});

test.each([
  ['threads', 'isMainThread', 'new Worker(import.meta.filename)', ''],
  ['a cluster', 'cluster.isPrimary', 'cluster.fork()', 'process.disconnect();'],
])('two copies of every package count once, with %s', async (_, isParent, startWorker, endWorker) => {
  const source = `import cluster from 'node:cluster';
    import { once } from 'node:events';
    import { isMainThread, Worker } from 'node:worker_threads';
    const both = async (name) => [await import(name), require(name)];
    const [apis, sdks, workers] = [await both('@hotmeter/api'), await both('@hotmeter/sdk'), await both('@hotmeter/workers')];
    const count = (value) => apis.forEach(({ metrics }) => metrics.getMeter('m').createCounter('jobs').add(value));
    if (${isParent}) {
      const reader = new sdks[1].ManualMetricReader();
      const provider = new sdks[0].MeterProvider({ readers: [reader] });
      apis[1].metrics.setGlobalMeterProvider(provider);
      for (const copy of workers.toReversed()) copy.collectFromWorkers(provider);
      count(1);
      await once(${startWorker}, 'exit');
      const [{ value }] = (await reader.collect()).value.scopeMetrics[0].metrics[0].dataPoints;
      console.log(JSON.stringify([sdks[0].MeterProvider !== sdks[1].MeterProvider, value]));
    } else {
      for (const copy of workers) copy.connectToParent().getMeter('m').createCounter('jobs').add(15);
      count(5);
      ${endWorker}
    }`;
  expect(await withTwoCopies(source)).toMatchObject({ code: 0, stdout: '[true,42]\n', stderr: '' });
});

test('two copies print a diagnostic once', async () => {
  const { stderr } = await withTwoCopies(`
    for (const sdk of [await import('@hotmeter/sdk'), require('@hotmeter/sdk')]) new sdk.MeterProvider({ views: 1 });`);
  expect(stderr.match(/invalid-option/g)).toHaveLength(1);
});

test("the SDK's CommonJS core is one strict file, and calls the API through no getter", () => {
  const folder = join(ROOT, 'packages/sdk/dist/shared');
  expect(readdirSync(folder).sort()).toEqual(['main.cjs', 'main.js']);
  const core = readFileSync(join(folder, 'main.cjs'), 'utf8');
  expect(core).toMatch(/^"use strict";/);
  const api = createRequire(import.meta.url)(join(ROOT, 'packages/api/dist/internal.cjs'));
  expect(Object.getOwnPropertyDescriptor(api, 'attempt').value).toBeTypeOf('function');
});
