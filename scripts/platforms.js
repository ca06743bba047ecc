// A package's `imports` say which file `#platform` means. The ES build leaves that choice to whoever loads it.
import { resolve } from 'node:path';

/** The source of a file that package.json names. */
export const sourceOf = (file) => file.replace('./dist/', 'src/').replace(/\.c?js$/, '.ts');

/** A plugin that makes the choice during the build, as a loader with this one condition would. */
export function choosePlatform(imports, condition) {
  return {
    name: 'choose the platform',
    resolveId(id, importer) {
      // A package that is bundled with this one has a `#platform` of its own.
      if (id !== '#platform' || !importer.startsWith(resolve('src'))) return null;
      return resolve(sourceOf(imports[id][condition] ?? imports[id].default));
    },
  };
}
