// A package has one set of declarations, marked as CommonJS, which both formats can import.
// With a set for each, a class with private members would be two types that do not fit each other.
import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';

/** Makes what tsc wrote in dist/types serve every entry point in `exports`. */
export function shareDeclarations(exports) {
  writeFileSync('dist/types/package.json', '{ "type": "commonjs" }\n');
  for (const { types } of Object.values(exports)) {
    if (types)
      writeFileSync(types.import, `export * from './types/${basename(types.import, '.d.ts')}.js';\n`);
  }
}
