// A package has one set of declarations, marked as CommonJS, which both formats can import.
// With a set for each, a program that mixes the formats would see every type twice.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parseSync, Visitor } from 'rolldown/utils';

/** `#private` is an error under the target ES5, and keeps an object of one installed copy from fitting another. */
function dropPrivateBrands(file) {
  const text = readFileSync(file, 'utf8');
  const brands = [];
  new Visitor({
    PropertyDefinition(member) {
      if (member.key.type === 'PrivateIdentifier') brands.push(member);
    },
  }).visit(parseSync(file, text).program);
  const without = (rest, { start, end }) => rest.slice(0, start).trimEnd() + rest.slice(end);
  writeFileSync(file, brands.reduceRight(without, text));
}

/** Makes what tsc wrote in dist/types serve every entry point in `exports`. */
export function shareDeclarations(exports) {
  writeFileSync('dist/types/package.json', '{ "type": "commonjs" }\n');
  for (const path of readdirSync('dist/types', { recursive: true, encoding: 'utf8' })) {
    if (path.endsWith('.d.ts')) dropPrivateBrands(`dist/types/${path}`);
  }
  for (const { types } of Object.values(exports)) {
    if (types?.import)
      writeFileSync(types.import, `export * from './types/${basename(types.import, '.d.ts')}.js';\n`);
  }
}
