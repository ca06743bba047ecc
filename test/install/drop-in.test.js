import { cpSync, globSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { installTool, node20 } from '../../scripts/tools.js';
import { codeBlocks } from '../support/manual.js';
import { ROOT } from '../support/programs.js';
import { writeFiles } from './recipes.js';
import { startRegistry } from './registry.js';
import { manifestIn, outside, run, tool } from './support.js';

const DEPENDENCIES = {
  '@nestjs/common': '12.7.2',
  '@nestjs/core': '12.7.0',
  '@nestjs/platform-express': '12.6.3',
  '@types/node': '24.19.5',
  '@willsoto/nestjs-prometheus': '6.1.1',
  express: '5.3.0',
  'express-prom-bundle': '8.0.0',
  fastify: '5.12.10',
  'fastify-metrics': '13.2.1',
  'prom-client': '^15.1.3',
  'reflect-metadata': '0.2.2',
  rxjs: '7.8.2',
};

const guide = readFileSync(join(ROOT, 'docs/migration.md'), 'utf8');
const THE_LINE = JSON.parse(codeBlocks('migration.md', 'json')[0]).dependencies;
const NPM_COMMAND = codeBlocks('migration.md', 'sh')[0].trim().split(' ');

/** The file and the line that the guide's table gives for a package manager. */
const overrideFor = (row) =>
  new RegExp(`^\\| ${row} \\| \`(.+?)\` \\| \`(.+)\` \\|$`, 'm').exec(guide).slice(1);

const QUIETLY = ['--prefer-offline', '--no-audit', '--no-fund'];
const yarn = (name, version) => [
  process.execPath,
  join(installTool(name, version), 'bin/yarn.js'),
  'install',
];

const MANAGERS = {
  npm: {
    row: 'npm',
    install: () => ['npm', 'install', ...QUIETLY],
    change: () => [...NPM_COMMAND, ...QUIETLY],
  },
  // Otherwise pnpm keeps the folders of the earlier install for a week, though nothing links to them.
  pnpm: {
    row: 'pnpm',
    install: () => [tool('pnpm'), 'install', '--no-frozen-lockfile', '--config.modules-cache-max-age=0'],
  },
  'Yarn 1': {
    row: 'Yarn 1 and 4',
    install: (registry) => [...yarn('yarn', '1.22.22'), '--registry', registry, '--cache-folder', '.cache'],
  },
  'Yarn 4': { row: 'Yarn 1 and 4', install: () => yarn('@yarnpkg/cli-dist', '4.18.1') },
};

/** Our scope comes from `ours`, and the rest from the registry that npm uses. */
const settingsFor = (ours, registry) => ({
  '.npmrc': `@hotmeter:registry=${ours}\n`,
  '.yarnrc.yml': JSON.stringify({
    nodeLinker: 'node-modules',
    globalFolder: '.cache',
    enableTelemetry: false,
    enableImmutableInstalls: false,
    npmRegistryServer: registry,
    npmScopes: { hotmeter: { npmRegistryServer: ours } },
    unsafeHttpWhitelist: ['127.0.0.1', new URL(registry).hostname],
  }),
});

/** Installs the services on the original, and then follows the guide. */
async function migrate(app, { row, install, change = install }) {
  const registry = (await run(app, 'npm', ['config', 'get', 'registry', '--loglevel=error'])).trim();
  const call = ([command, ...args]) => run(app, command, args);
  const manifest = { private: true, dependencies: DEPENDENCIES };
  cpSync(join(import.meta.dirname, 'drop-in'), app, { recursive: true });
  writeFiles(app, {
    ...settingsFor(await startRegistry(), registry),
    'package.json': JSON.stringify(manifest),
  });
  await call(install(registry));
  expect(manifestIn(join(app, 'node_modules/prom-client')).name).toBe('prom-client');

  const [file, override] = overrideFor(row);
  const changed = { ...manifest, dependencies: { ...DEPENDENCIES, ...THE_LINE } };
  if (file === 'package.json') Object.assign(changed, JSON.parse(`{${override}}`));
  else writeFiles(app, { [file]: override });
  writeFiles(app, { 'package.json': JSON.stringify(changed) });
  await call(change(registry));
}

/** Every folder that some package would find as `prom-client`. */
function copiesIn(app) {
  const patterns = ['**/prom-client', '.pnpm/*/node_modules/prom-client'];
  const folders = globSync(patterns, { cwd: join(app, 'node_modules') });
  return [...new Set(folders.map((folder) => realpathSync(join(app, 'node_modules', folder))))];
}

const LINES = {
  express: 'express_seconds_count{status_code="200",path="/users/#val"} 1',
  fastify: 'http_request_duration_seconds_count{method="GET",route="/items/:id",status_code="200"} 1',
  nest: 'orders_total 3',
};

const apps = Object.fromEntries(Object.keys(MANAGERS).map((name) => [name, outside()]));

test.each(Object.keys(MANAGERS))(
  'under %s, the guide puts one copy beneath three middlewares',
  async (name) => {
    const app = apps[name];
    await migrate(app, MANAGERS[name]);
    expect(copiesIn(app)).toHaveLength(1);

    for (const node of [node20(), process.execPath]) {
      const { pages, global, ...copies } = JSON.parse(
        await run(app, node, ['--no-warnings', 'services.mjs']),
      );
      expect(copies).toEqual({ name: '@hotmeter/prom-client', withAnotherCopy: [] });
      for (const [service, line] of Object.entries(LINES)) {
        expect(pages[service].split('\n')).toContain(line);
        expect(global.split('\n')).toContain(line);
      }
      expect(pages.nest).toMatch(/^process_cpu_seconds_total\S* \d/m);
    }

    const flags = '--ignoreConfig --noEmit --strict --module nodenext --target es2022 --types node typed.ts';
    expect(await run(app, tool('tsc'), flags.split(' '))).toBe('');
  },
);
