import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './packages.js';

/** Installs a large tool under .cache on first use, to keep it out of the default install. Returns its folder. */
export function installTool(name, version) {
  const prefix = join(ROOT, '.cache/tools', `${name.replace('/', '-')}-${version}`);
  const done = join(prefix, 'done');
  if (!existsSync(done)) {
    mkdirSync(prefix, { recursive: true });
    execFileSync(
      'npm',
      ['install', '--prefix', prefix, '--no-audit', '--no-fund', '--ignore-scripts', `${name}@${version}`],
      { stdio: 'pipe' },
    );
    writeFileSync(done, '');
  }
  return join(prefix, 'node_modules', name);
}

/** The path of the oldest major version of Node that is supported. The scripts themselves run on Node 24. */
export function node20() {
  const platform = `${process.platform}-${process.arch}`;
  return join(
    installTool(platform === 'darwin-arm64' ? `node-bin-${platform}` : `node-${platform}`, '20.19.5'),
    'bin/node',
  );
}
