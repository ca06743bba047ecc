// What sets a package's CommonJS build apart. It is for loaders that cannot require an ES module, such as Jest's.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** Dependencies that come only as ES modules, and so are copied into the build. */
const COPIED = ['pbf'];

const licenseOf = (name) => `/*! ${name}\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}*/`;

const isIn = (name, id) => id.includes(`/node_modules/${name}/`);

export const FOR_COMMONJS = {
  copied: COPIED,
  // It gives `import.meta.url` a value.
  platform: 'node',
  plugins: [
    {
      name: 'choose at run time',
      resolveId: (id) => (id === '#platform' ? resolve('src/either-platform.ts') : null),
    },
    {
      // Jest's jsdom lacks the globals, and pbf uses them as it loads.
      name: "give pbf Node's text codecs",
      transform: (code, id) =>
        isIn('pbf', id) ? `import { TextDecoder, TextEncoder } from 'node:util';${code}` : null,
    },
  ],
  output: {
    format: 'cjs',
    strict: true,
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
};
