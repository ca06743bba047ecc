// Makes the `minified` build: every entry point that a page can load, as an application's bundler would leave it.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { listPackages } from '../../scripts/packages.js';
import { MINIFIED_FOLDER, PAGE_PACKAGES } from './builds.js';

export async function setup() {
  const entryPoints = listPackages()
    .filter(({ name }) => PAGE_PACKAGES.includes(name))
    .flatMap(({ folder, manifest }) =>
      Object.values(manifest.exports).flatMap((target) => (target.import ? join(folder, target.import) : [])),
    );
  rmSync(MINIFIED_FOLDER, { recursive: true, force: true });
  await build({
    entryPoints,
    outdir: MINIFIED_FOLDER,
    platform: 'browser',
    format: 'esm',
    bundle: true,
    splitting: true,
    minify: true,
  });
}
