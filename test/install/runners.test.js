import { cpSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { node20 } from '../../scripts/tools.js';
import { ROOT } from '../support/programs.js';
import { installWith, outside, publicEntries, run } from './support.js';

const NODES = { 20: node20, 24: () => process.execPath };
const onEachNode = (environment) => Object.keys(NODES).map((major) => [environment, major]);
const ENVIRONMENTS = ['node', 'jsdom'].flatMap(onEachNode);

async function createProject(folder, tools) {
  cpSync(join(import.meta.dirname, 'runners'), folder, { recursive: true });
  const entries = publicEntries().filter((entry) => entry !== '@hotmeter/node/register');
  writeFileSync(join(folder, 'entries.json'), JSON.stringify(entries));
  await installWith(folder, tools);
}

/** Writes the manual's `shop.js`, and the test under this heading. */
function writeManualsTest(folder, heading) {
  const page = readFileSync(join(ROOT, 'docs/testing.md'), 'utf8');
  const codeAfter = (text) => /```js\n([^]*?)```/.exec(page.slice(page.indexOf(text)))[1];
  writeFileSync(join(folder, 'shop.js'), codeAfter('`shop.js`'));
  writeFileSync(join(folder, 'shop.test.js'), codeAfter(heading));
}

const TYPESCRIPT_TEST = `import { metrics } from '@hotmeter/api/experimental';
  import { ManualMetricReader, MeterProvider } from '@hotmeter/sdk';
  test('counts', async () => {
    const reader = new ManualMetricReader();
    metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader], experimental: { boundInstruments: true } }));
    metrics.getMeter('app').createCounter('jobs').bind({ a: 1 }).add(42);
    const result = await reader.collect();
    if (!result.ok) throw new Error(result.error.message);
    expect(result.value.scopeMetrics[0].metrics[0].dataPoints).toMatchObject([{ value: 42 }]);
  });`;

describe.each(['29.7.0', '30.5.2'])('Jest %s', (version) => {
  const app = outside();
  const jest = (major, ...args) => run(app, NODES[major](), ['node_modules/jest/bin/jest.js', ...args]);

  beforeAll(async () => {
    const typescript = ['ts-jest@29.4.15', 'typescript@5.9.3', '@types/jest@29.5.14'];
    await createProject(app, [`jest@${version}`, `jest-environment-jsdom@${version}`, ...typescript]);
    renameSync(join(app, 'jest.spec.cjs'), join(app, 'app.test.js'));
  });

  test.each(ENVIRONMENTS)('needs no configuration in the %s environment on Node %s', async (name, major) => {
    const output = await jest(major, `--env=${name}`, 'app.test.js');
    expect(output).toContain('10 passed, 10 total');
    expect(output).not.toMatch(/\[hotmeter\]|did not exit/);
  });

  test.each(['node', 'jsdom'])(
    'runs and mocks the drop-in for prom-client in the %s environment',
    async (name) => {
      cpSync(join(app, 'drop-in.spec.cjs'), join(app, 'drop-in.test.js'));
      const output = await jest(20, `--env=${name}`, 'drop-in.test.js');
      expect(output).toContain('3 passed, 3 total');
      expect(output).not.toMatch(/\[hotmeter\]|did not exit/);
    },
  );

  test("runs the manual's test", async () => {
    writeManualsTest(app, '## Jest');
    expect(await jest(24, 'shop.test.js')).toContain('1 passed, 1 total');
  });

  test('runs TypeScript through ts-jest', async () => {
    writeFileSync(join(app, 'typed.test.ts'), TYPESCRIPT_TEST);
    expect(await jest(24, '--preset=ts-jest', 'typed.test.ts')).toContain('1 passed, 1 total');
  });
});

describe('other runners', () => {
  const app = outside();

  beforeAll(async () => {
    await createProject(app, ['vitest@4.0.18', 'jsdom@26.1.0']);
    renameSync(join(app, 'vitest.mjs'), join(app, 'app.test.mjs'));
  });

  test.each(ENVIRONMENTS)('Vitest, in the %s environment on Node %s', async (name, major) => {
    const args = ['node_modules/vitest/vitest.mjs', 'run', `--environment=${name}`, 'app.test.mjs'];
    expect(await run(app, NODES[major](), args, { NO_COLOR: '1' })).toContain('9 passed (9)');
  });

  test("Vitest runs the manual's test", async () => {
    writeManualsTest(app, '## Vitest');
    const args = ['node_modules/vitest/vitest.mjs', 'run', 'shop.test.js'];
    expect(await run(app, process.execPath, args, { NO_COLOR: '1' })).toContain('1 passed (1)');
  });

  test.each(Object.keys(NODES))('node --test, on Node %s', async (major) => {
    expect(await run(app, NODES[major](), ['--test', '--test-reporter=tap', 'node.cjs'])).toContain(
      '# pass 9',
    );
  });
});
