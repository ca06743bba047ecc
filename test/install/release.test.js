import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listPackages } from '../../scripts/packages.js';
import { serve } from '../support/otlp.js';
import { copyRepository, manifestIn, outside, run, tool } from './support.js';

const repository = outside();
const pnpm = (...args) => run(repository, tool('pnpm'), args);

test('a release of the SDK gives versions and peer ranges that agree', async () => {
  await copyRepository(repository);
  await pnpm('install');
  writeFileSync(join(repository, '.changeset/test.md'), `---\n'@hotmeter/sdk': minor\n---\n\nA feature.\n`);
  await pnpm('run', 'release:version');

  const packages = listPackages().map(({ name, manifest }) => {
    const folder = join(repository, 'packages', name);
    return { ...manifestIn(folder), folder, before: manifest.version };
  });
  const byName = Object.fromEntries(packages.map((entry) => [entry.name, entry]));
  const sdk = byName['@hotmeter/sdk'];
  expect(sdk.version).not.toBe(sdk.before);
  expect(byName['@hotmeter/prom-client'].version).toMatch(/^15\.1\.\d+$/);
  expect(readFileSync(join(sdk.folder, 'src/version.ts'), 'utf8')).toContain(`'${sdk.version}'`);

  // A registry that has nothing, so that the run can neither reach nor depend on a real one.
  const port = await serve(createServer((_, response) => response.writeHead(404).end('{}')));
  const dryRun = ['--dry-run', '--no-git-checks', `--registry=http://127.0.0.1:${port}`];
  const published = await pnpm('run', 'release:publish', ...dryRun);

  for (const { name, version, before, folder, peerDependencies = {} } of packages) {
    expect(published).toContain(`${name}@${version}`);
    // The dry run has built it already.
    await run(folder, tool('pnpm'), ['pack', '--config.ignore-scripts=true', '--out', 'packed.tgz']);
    const packed = JSON.parse(await run(folder, 'tar', ['-xzOf', 'packed.tgz', 'package/package.json']));
    const peers = Object.keys(peerDependencies).filter((peer) => byName[peer]);
    expect(packed.peerDependencies ?? {}).toMatchObject(
      Object.fromEntries(peers.map((peer) => [peer, `^${byName[peer].version}`])),
    );
    // A package whose peer range moved must be released too.
    expect(version === before && peers.includes(sdk.name), name).toBe(false);
  }
});
