import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { launch, runSource, scratch } from './support/programs.js';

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
