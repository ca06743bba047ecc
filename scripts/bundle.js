// Bundles the package in the working folder from src into dist, where tsc has put its declarations.
// One file loads several times faster than many, and V8 folds only constants that no module exports.
import { readFileSync, rmSync } from 'node:fs';
import { build } from 'rolldown';
import { forBrowsers } from './browser-build.js';

const { exports, imports = {} } = JSON.parse(readFileSync('package.json', 'utf8'));
const filesOf = (target) => (typeof target === 'string' ? [target] : Object.values(target).flatMap(filesOf));
const files = filesOf([exports, imports]).filter((file) => file.endsWith('.js'));

async function bundle(dir, entries, { inBrowser = false, plugins = [] } = {}) {
  const names = entries.map((file) => file.slice(`./${dir}/`.length, -'.js'.length));
  const isInner = (id) => !names.some((name) => id.endsWith(`/src/${name}.ts`));
  rmSync(`${dir}/shared`, { recursive: true, force: true });
  await build({
    input: Object.fromEntries(names.map((name) => [name, `src/${name}.ts`])),
    external: (id) => (/^[@a-z]/.test(id) ? !id.startsWith('src/') : id.startsWith('#') && !inBrowser),
    platform: 'neutral',
    transform: { define: { IN_BROWSER: `${inBrowser}` } },
    // A named constant costs bytecode, and V8 inlines only so much of that into one caller.
    optimization: { inlineConst: { mode: 'all', pass: 2 } },
    plugins,
    output: {
      dir,
      chunkFileNames: 'shared/[name].js',
      // Entries only pass on the names of one chunk, so that no hot constant is exported from one to another.
      ...(names.includes('internal') && { codeSplitting: { groups: [{ name: 'main', test: isInner }] } }),
      topLevelVar: false,
      minifyInternalExports: false,
      comments: { jsdoc: false },
    },
  });
}

const browserFiles = files.filter((file) => file.startsWith('./dist/browser/'));
await bundle(
  'dist',
  files.filter((file) => !browserFiles.includes(file)),
);
if (browserFiles.length > 0)
  await bundle('dist/browser', browserFiles, { inBrowser: true, plugins: forBrowsers() });
