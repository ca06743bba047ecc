// Bundles the package in the working folder from src into dist, where tsc has put its declarations.
// One file loads several times faster than many, and V8 folds only constants that no module exports.
import { readFileSync, rmSync } from 'node:fs';
import { build } from 'rolldown';
import { forBrowsers } from './browser-build.js';
import { FOR_COMMONJS } from './commonjs-build.js';
import { shareDeclarations } from './declarations.js';
import { helperThreadConstants } from './helper-thread-build.js';

const { exports, imports = {} } = JSON.parse(readFileSync('package.json', 'utf8'));
const filesOf = (target) => (typeof target === 'string' ? [target] : Object.values(target).flatMap(filesOf));
const files = filesOf([exports, imports]);
const constants = await helperThreadConstants();

async function bundle(dir, entries, variant = {}) {
  const { platform = 'neutral', copied = [], plugins = [], output } = variant;
  const names = entries.map((file) => file.slice(`./${dir}/`.length).replace(/\.c?js$/, ''));
  const isInner = (id) => !names.some((name) => id.endsWith(`/src/${name}.ts`));
  const isPackage = (id) => /^[@a-z]/.test(id) && !id.startsWith('src/');
  await build({
    input: Object.fromEntries(names.map((name) => [name, `src/${name}.ts`])),
    // A build with plugins has chosen its platform. In the other, whoever loads it chooses.
    external: (id) =>
      isPackage(id) ? !copied.includes(id) : id === '#yaml' || (id === '#platform' && plugins.length === 0),
    platform,
    transform: { define: constants },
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
      ...output,
    },
  });
}

const browserFiles = files.filter((file) => file.startsWith('./dist/browser/'));
const moduleFiles = files.filter((file) => file.endsWith('.js') && !browserFiles.includes(file));
const commonJsFiles = files.filter((file) => file.endsWith('.cjs'));

for (const chunks of ['dist/shared', 'dist/browser/shared']) rmSync(chunks, { recursive: true, force: true });
await bundle('dist', moduleFiles);
await bundle('dist', commonJsFiles, FOR_COMMONJS);
if (browserFiles.length > 0) await bundle('dist/browser', browserFiles, { plugins: forBrowsers() });
shareDeclarations(exports);
