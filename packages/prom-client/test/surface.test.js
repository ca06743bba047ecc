import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, onTestFinished, test, vi } from 'vitest';
import { launch, runSource, scratch, typeErrors } from '../../../test/support/programs.js';

const require = createRequire(import.meta.url);
const ours = require('@hotmeter/prom-client');
const original = require('prom-client-original');

test("exports the original's names in the same way, and exportRegistry", () => {
  const shapeOf = (client) =>
    Object.fromEntries(
      Reflect.ownKeys(client).map((name) => {
        const { writable, enumerable, ...rest } = Object.getOwnPropertyDescriptor(client, name);
        return [String(name), { type: typeof client[name], writable, enumerable, hasSetter: 'set' in rest }];
      }),
    );
  const expected = shapeOf(original);
  expect(shapeOf(ours)).toEqual({ ...expected, exportRegistry: expected.linearBuckets });
  expect(ours.prometheusContentType).toBe(original.prometheusContentType);
  expect(ours.openMetricsContentType).toBe(original.openMetricsContentType);
});

test("contentType reads and sets the global registry's", () => {
  onTestFinished(() => ours.register.setContentType(ours.prometheusContentType));
  expect(ours.contentType).toBe(ours.prometheusContentType);
  ours.contentType = ours.openMetricsContentType;
  expect([ours.register.contentType, ours.contentType]).toEqual(Array(2).fill(ours.openMetricsContentType));
  expect(() => (ours.contentType = 'text/html')).toThrow('text/html');
});

test('a test can replace an export', () => {
  const spy = vi.spyOn(ours, 'collectDefaultMetrics').mockImplementation(() => {});
  require('@hotmeter/prom-client').collectDefaultMetrics({ prefix: 'a_' });
  expect(spy).toHaveBeenCalledWith({ prefix: 'a_' });
  spy.mockRestore();
});

const IMPORTS = `import client, * as namespace from '@hotmeter/prom-client';
  const names = Object.keys(client).filter((name) => name !== 'contentType');
  console.log(names.length, names.every((name) => namespace[name] === client[name]), client === required);`;

test('require, the default import and the named imports give one copy', async () => {
  const source = `import { createRequire } from 'node:module';
    const required = createRequire(import.meta.url)('@hotmeter/prom-client');
    ${IMPORTS}`;
  expect(await runSource(source)).toMatchObject({ stdout: '16 true true\n', stderr: '' });
});

test('so they do in a bundle', async () => {
  const folder = scratch({ 'main.ts': `const required = require('@hotmeter/prom-client'); ${IMPORTS}` });
  const outfile = join(folder, 'out.cjs');
  await build({
    entryPoints: [join(folder, 'main.ts')],
    outfile,
    bundle: true,
    minify: true,
    platform: 'node',
  });
  expect(await launch(process.execPath, [outfile]).ended).toMatchObject({
    stdout: '16 true true\n',
    stderr: '',
  });
});

test("one program compiles against the original's types and ours, and each of its names is declared", async () => {
  const program = readFileSync(join(import.meta.dirname, 'typed-program.ts'), 'utf8');
  const path = require.resolve('prom-client-original');
  const declarations = readFileSync(path.replace(/js$/, 'd.ts'), 'utf8');
  const declared = declarations.matchAll(/^(?:export )?(?:type|interface|class|const|function|enum) (\w+)/gm);
  const names = [...new Set([...declared].map(([, name]) => name))];
  expect(names.length).toBeGreaterThan(35);
  expect(
    await typeErrors({
      'original.ts': program.replaceAll('@hotmeter/prom-client', path),
      'ours.mts': program,
      'ours.cts': program,
      'names.ts': `export type { ${names.join()} } from '@hotmeter/prom-client';`,
    }),
  ).toBe('');
});
