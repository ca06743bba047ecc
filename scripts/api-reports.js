// Fails if a package's public API differs from its committed report. With --update, rewrites the reports.
import { mkdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { listPackages, ROOT } from './packages.js';

const update = process.argv.includes('--update');

function check(folder, reportFileName, types) {
  mkdirSync(join(folder, 'api'), { recursive: true });
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { module: 'nodenext', lib: ['esnext'], types: ['node'], skipLibCheck: true },
          files: [types],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName,
        reportFolder: join(folder, 'api'),
        reportTempFolder: join(ROOT, '.cache/api'),
      },
      messages: {
        extractorMessageReporting: {
          default: { logLevel: 'error' },
          'ae-undocumented': { logLevel: 'none' },
        },
      },
    },
  });
  // A further entry point may name the types that the main one exports.
  const main = readFileSync(join(folder, 'dist/types/index.d.ts'), 'utf8');
  const messageCallback = (message) => {
    if (message.messageId !== 'ae-forgotten-export' || basename(types) === 'index.d.ts') return;
    const [, symbol] = /"(\w+)"/.exec(message.text);
    if (new RegExp(`\\b${symbol}\\b`).test(main)) message.logLevel = 'none';
  };
  return Extractor.invoke(config, { localBuild: update, messageCallback }).succeeded;
}

for (const { name, folder, manifest } of listPackages()) {
  const entries = Object.entries(manifest.exports).filter(
    ([path]) => !['./internal', './package.json'].includes(path),
  );
  // Entries that share their code share a report, in which the release tags tell them apart.
  for (const entry of new Set(entries.map(([, target]) => basename(target.default, '.cjs')))) {
    if (
      check(
        folder,
        entry === 'index' ? name : `${name}-${entry}`,
        join(folder, 'dist/types', `${entry}.d.ts`),
      )
    )
      continue;
    console.error(
      `The API of ${manifest.name} has faults, or differs from its report. If the change is meant, run: pnpm api:update`,
    );
    process.exitCode = 1;
  }
}
