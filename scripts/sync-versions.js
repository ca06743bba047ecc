// Copies each package's version into its src/version.ts, if it has one. Runs after `changeset version`.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listPackages } from './packages.js';

for (const { folder, manifest } of listPackages()) {
  const file = join(folder, 'src/version.ts');
  if (existsSync(file))
    writeFileSync(
      file,
      `// Written by scripts/sync-versions.js.\nexport const VERSION = '${manifest.version}';\n`,
    );
}
