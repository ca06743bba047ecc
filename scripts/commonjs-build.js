// What sets a package's CommonJS build apart. It is for loaders that cannot require an ES module, such as Jest's.
import { readFileSync } from 'node:fs';
import { choosePlatform } from './platforms.js';

/** Dependencies that come only as ES modules, and so are copied into the build. */
const COPIED = ['pbf'];

const licenseOf = (name) => `/*! ${name}\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}*/`;

const isIn = (name, id) => id.includes(`/node_modules/${name}/`);

export const commonJsBuild = (imports) => ({
  // Not every loader of CommonJS knows `imports`, and Jest's jsdom would ask for the platform of a page.
  inlined: [...COPIED, '#platform'],
  plugins: [choosePlatform(imports, 'require')],
  // It gives `import.meta.url` a value.
  platform: 'node',
  // pbf makes a decoder as it loads, for the reader that we do not use. Jest's jsdom has no TextDecoder.
  treeshake: { manualPureFunctions: ['TextDecoder'] },
  output: {
    format: 'cjs',
    strict: true,
    // `exports` stays a plain object, with no `Symbol.toStringTag`.
    generatedCode: { symbols: false },
    entryFileNames: '[name].cjs',
    chunkFileNames: 'shared/[name].cjs',
    externalLiveBindings: false,
    // Jest refuses `import()` without a flag.
    dynamicImportInCjs: false,
    postFooter: ({ moduleIds }) =>
      COPIED.filter((name) => moduleIds.some((id) => isIn(name, id)))
        .map(licenseOf)
        .join('\n'),
  },
});
