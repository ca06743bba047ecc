import { dirname, join } from 'node:path';
import { attempt } from '@hotmeter/api/internal';

interface Manifest {
  readonly name?: string;
  readonly version?: string;
}

/** The package.json of the package that holds `path`. One with no name only marks a folder's module format. */
export function manifestAbove(path: string): Manifest | undefined {
  const { readFileSync } = process.getBuiltinModule('node:fs');
  const folder = dirname(path);
  if (folder === path) return undefined;
  const manifest = attempt(
    () => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest | null,
  );
  return manifest?.name ? manifest : manifestAbove(folder);
}
