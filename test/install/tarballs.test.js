import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { listPackages } from '../../scripts/packages.js';
import { node20 } from '../../scripts/tools.js';
import { expectDemoCounted } from '../support/demo.js';
import { ROOT } from '../support/programs.js';
import {
  createApp,
  expectEveryPackageWorked,
  manifestIn,
  outside,
  packAll,
  publicEntries,
  run,
  tool,
} from './support.js';

const COMMONJS = '--no-experimental-require-module';

const app = outside();
const bundles = outside();
const tarballOf = ({ name, manifest }) =>
  packAll().find((path) => path.endsWith(`hotmeter-${name}-${manifest.version}.tgz`));

beforeAll(async () => {
  createApp(app);
  const types = `@types/node@${manifestIn(join(ROOT, 'node_modules/@types/node')).version}`;
  await run(app, 'npm', ['install', '--no-audit', '--no-fund', types, ...packAll()]);
});

describe.each([
  [20, node20],
  [24, () => process.execPath],
])('on Node %i', (major, findNode) => {
  const node = (args, env) => run(app, findNode(), args, env);

  test('the demo runs', async () => {
    expect(await node(['--version'])).toMatch(`v${major}.`);
    expectDemoCounted(await node(['demo.js']));
  });

  test('hotmeter top runs a program, whether or not that has Hotmeter and starts it itself', async () => {
    const server = `const server = require('node:http').createServer((request, response) => response.end());
      server.listen(0, '127.0.0.1', () => setTimeout(() => fetch('http://127.0.0.1:' + server.address().port), 200));`;
    const top = [join(app, 'node_modules/.bin/hotmeter'), 'top', '--json', '--', findNode()];
    const outputs = await Promise.all([
      run(bundles, findNode(), [...top, '--eval', server]),
      node([...top, '--import', '@hotmeter/node/register', '--input-type=commonjs', '--eval', server]),
    ]);
    for (const output of outputs)
      expect(JSON.parse(output)).toMatchObject({ service: { processes: 1 }, routes: [{ total: 1 }] });
  });

  test.each(['by-import.js', 'by-require.cjs'])('every package works %s', async (file) => {
    expectEveryPackageWorked(await node([file]));
  });

  test('every package works from its CommonJS build', async () => {
    expectEveryPackageWorked(await node([COMMONJS, 'by-require.cjs']));
  });

  test.each([['--import'], ['--require'], [`${COMMONJS} --require`]])(
    'the one-line start works by %s',
    async (flags) => {
      const program = "require('@opentelemetry/api').metrics.getMeter('app').createCounter('jobs').add(42)";
      const args = [
        ...flags.split(' '),
        '@hotmeter/node/register',
        '--input-type=commonjs',
        '--eval',
        program,
      ];
      expect(await node(args, { OTEL_METRICS_EXPORTER: 'console' })).toContain('(no attributes)  42');
    },
  );

  test.each([
    ['esm', 'by-import.js'],
    ['cjs', 'by-require.cjs'],
  ])('every package works when esbuild has bundled it as %s', async (format, entry) => {
    const outfile = join(bundles, `${major}.${format === 'esm' ? 'mjs' : 'cjs'}`);
    // The test's own CommonJS file needs this in a module. The packages do not.
    const js = "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";
    const banner = format === 'esm' ? { js } : {};
    const options = { bundle: true, minify: true, platform: 'node', logLevel: 'error' };
    await build({ entryPoints: [join(app, entry)], outfile, format, banner, ...options });
    expectEveryPackageWorked(await node([outfile]));
  });
});

test.each([
  ['nodenext', 'mts'],
  ['nodenext', 'cts'],
  ['preserve', 'ts'],
])('a strict consumer compiles with module %s in a .%s file', async (module, extension) => {
  const folder = join(app, extension);
  mkdirSync(folder);
  const entries = publicEntries();
  const file = join(folder, `main.${extension}`);
  writeFileSync(
    file,
    `${entries.map((entry, i) => `export * as entry${i} from '${entry}';`).join('\n')}
    import { metrics as stable } from '@hotmeter/api';
    import { metrics } from '@hotmeter/api/experimental';
    import { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
    import { MeterProvider, PeriodicExportingMetricReader } from '@hotmeter/sdk';
    metrics.getMeter('m').createCounter('c').bind({ a: 1 }).add(1);
    // @ts-expect-error
    stable.getMeter('m').createCounter('c').bind({ a: 1 });
    const readers = [new PeriodicExportingMetricReader({ exporter: new OTLPMetricExporter() })];
    stable.setGlobalMeterProvider(new MeterProvider({ readers }));`,
  );
  const flags = '--ignoreConfig --noEmit --strict --exactOptionalPropertyTypes --target es2022 --types node';
  expect(await run(app, tool('tsc'), [...flags.split(' '), '--module', module, file])).toBe('');
});

test("a consumer for browsers compiles without Node's types", async () => {
  const entries = [
    'api',
    'api/experimental',
    'sdk',
    'exporter-otlp',
    'exporter-console',
    'exporter-in-memory',
  ];
  const lines = entries.map((entry, i) => `export * as entry${i} from '@hotmeter/${entry}';`);
  writeFileSync(join(app, 'page.ts'), lines.join('\n'));
  const flags = '--ignoreConfig --noEmit --strict --module preserve --target es2022 --lib es2022,dom page.ts';
  expect(await run(app, tool('tsc'), flags.split(' '))).toBe('');
});

test.each(listPackages())('$name is a sound package', async (entry) => {
  const installed = join(app, 'node_modules', entry.manifest.name);
  expect(readdirSync(installed).sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
  expect(await run(app, tool('publint'), ['run', tarballOf(entry), '--strict'])).toContain('All good');
  // As in prom-client, `MetricType` and `contentType` are declared, and Node cannot import them by name.
  const ignored = entry.name === 'prom-client' ? ['--ignore-rules', 'named-exports'] : [];
  await run(app, tool('attw'), [tarballOf(entry), '--profile', 'strict', ...ignored]);
});
