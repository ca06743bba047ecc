import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from 'vitest';
import { listPackages } from '../../scripts/packages.js';
import { node20 } from '../../scripts/tools.js';
import { expectDemoCounted } from '../support/demo.js';
import { copyRepository, createApp, expectEveryPackageWorked, outside, run, tool } from './support.js';

// pnpm takes no dependency's dependencies from git, and the drop-in has ours as such.
const packages = listPackages().filter(({ name }) => name !== 'prom-client');
const repository = outside();
const app = outside();

test('pnpm installs every package but the drop-in from a git URL', { timeout: 1_200_000 }, async () => {
  await copyRepository(repository);
  createApp(app);
  const url = `git+${pathToFileURL(repository).href}`;
  const allowed = packages.map(({ manifest }) => `  "${manifest.name}@${url}": true\n`);
  writeFileSync(join(app, 'pnpm-workspace.yaml'), `allowBuilds:\n${allowed.join('')}`);
  const sources = packages.map(({ name }) => `${url}#path:/packages/${name}`);
  await run(app, tool('pnpm'), ['add', '@opentelemetry/api', ...sources]);

  for (const node of [node20(), process.execPath]) {
    expectDemoCounted(await run(app, node, ['demo.js']));
    for (const file of ['by-import.js', 'by-require.cjs'])
      expectEveryPackageWorked(await run(app, node, [file]));
    expectEveryPackageWorked(await run(app, node, ['--no-experimental-require-module', 'by-require.cjs']));
  }
});
