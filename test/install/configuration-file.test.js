import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { installWith, outside, run } from './support.js';

const SERVER = `import { start } from '@hotmeter/node';
  process.env.OTEL_CONFIG_FILE = 'otel.yaml';
  start().getMeter('app').createCounter('jobs').add(42);`;

const FILE = `file_format: "1.1"
meter_provider:
  readers: [{ periodic: { exporter: { console: } } }]
  views: [{ selector: { instrument_name: jobs }, stream: { name: renamed } }]`;

/** Programs that bundle server.mjs into out/server.cjs. They print only warnings and errors. */
const BUILDS = {
  webpack: `require('webpack')(
    { entry: './server.mjs', target: 'node', mode: 'production', optimization: { minimize: false },
      output: { path: process.cwd() + '/out', filename: 'server.cjs' } },
    (error, stats) => (error || stats.hasErrors() || stats.hasWarnings()) && console.log(error ?? stats.toString()));`,
  esbuild: `require('esbuild').buildSync({ entryPoints: ['server.mjs'], outfile: 'out/server.cjs', bundle: true, platform: 'node' });`,
  vite: `import('vite').then(({ build }) => build({ logLevel: 'warn', ssr: { noExternal: true },
    build: { ssr: 'server.mjs', outDir: 'out', rolldownOptions: { output: { format: 'cjs', entryFileNames: '[name].cjs' } } } }))`,
};

const app = outside();
const deployed = outside();

beforeAll(async () => {
  await installWith(app, ['webpack@5.114.1', 'esbuild@0.28.2', 'vite@8.4.4']);
  writeFileSync(join(app, 'server.mjs'), SERVER);
  writeFileSync(join(deployed, 'otel.yaml'), FILE);
});

test.each(Object.keys(BUILDS))('a bundle by %s reads the file with no node_modules', async (name) => {
  expect(await run(app, process.execPath, ['--eval', BUILDS[name]])).toBe('');
  copyFileSync(join(app, 'out/server.cjs'), join(deployed, 'server.cjs'));
  expect(await run(deployed, process.execPath, ['server.cjs'])).toMatch(/renamed[^]*42/);
});
