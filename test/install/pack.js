// The install project's global setup. Packing rebuilds dist, so it is done once, before any test reads that.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../../scripts/packages.js';

export default function pack(project) {
  const folder = mkdtempSync(join(tmpdir(), 'hotmeter-tarballs-'));
  // One at a time, since each rebuilds the packages that it depends on.
  const args = ['--filter=./packages/*', '--workspace-concurrency=1', 'pack', '--pack-destination', folder];
  execFileSync(join(ROOT, 'node_modules/.bin/pnpm'), args, { cwd: ROOT, stdio: 'pipe' });
  project.provide(
    'tarballs',
    readdirSync(folder).map((name) => join(folder, name)),
  );
  return () => rmSync(folder, { recursive: true, force: true });
}
