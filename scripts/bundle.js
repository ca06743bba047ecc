// Bundles the package in the working folder from src into dist, where tsc has put its declarations.
// One file loads several times faster than many, and V8 folds only constants that no module exports.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { build } from 'rolldown';
import { commonJsBuild } from './commonjs-build.js';
import { shareDeclarations } from './declarations.js';
import { helperThreadSource } from './helper-thread-build.js';
import { sourceOf } from './platforms.js';

const { exports: entries, imports = {} } = JSON.parse(readFileSync('package.json', 'utf8'));
/** The one line's `/internal` is for the CLI alone. It is bundled apart, so that a start has no more chunks to load. */
const { './internal': internal, ...others } = entries;
const [exports, apart] = '#require' in imports ? [others, internal] : [entries, undefined];
/** The API's and the SDK's entries only pass on the names of one chunk, so that no hot constant is exported. */
const hasOneChunk = './internal' in exports;

const filesOf = (target) => (typeof target === 'string' ? [target] : Object.values(target).flatMap(filesOf));
const filesEndingIn = (ending, targets) => [...new Set(filesOf(targets))].filter((it) => it.endsWith(ending));
const hasEsBuild = filesEndingIn('.js', exports).length > 0;
const nameOf = (file) => file.slice('./dist/'.length, file.lastIndexOf('.'));

/** The chunks beside the entries. Each file that a process loads costs it a look-up. Benchmark: "Start by". */
function groupsOf(files) {
  const isInner = (id) => !files.some((file) => id.endsWith(`/${sourceOf(file)}`));
  if (hasOneChunk) return files.length > 1 ? [{ name: 'main', test: isInner }] : [];
  return '#platform' in imports ? [{ name: 'common', minShareCount: 2 }] : [];
}

async function bundle(files, { inlined = [], plugins = [], output, ...options } = {}) {
  const isPackage = (id) => /^[#@a-z]/.test(id) && !id.startsWith('src/');
  await build({
    input: Object.fromEntries(files.map((file) => [nameOf(file), sourceOf(file)])),
    external: (id) => isPackage(id) && !inlined.includes(id),
    platform: 'neutral',
    plugins: [helperThreadSource(imports), ...plugins],
    // A named constant costs bytecode, and V8 inlines only so much of that into one caller.
    optimization: { inlineConst: { mode: 'all', pass: 2 } },
    ...options,
    output: {
      dir: 'dist',
      chunkFileNames: 'shared/[name].js',
      codeSplitting: { groups: groupsOf(files) },
      topLevelVar: false,
      minifyInternalExports: false,
      comments: { jsdoc: false },
      ...output,
    },
  });
}

for (const name of readdirSync('dist')) if (name !== 'types') rmSync(`dist/${name}`, { recursive: true });
if (hasOneChunk) {
  await bundle(filesEndingIn('.js', exports));
  // Apart from the chunk, which imports them: bundlers warn of a cycle.
  for (const file of filesEndingIn('.js', imports)) await bundle([file]);
} else if (hasEsBuild) {
  await bundle(filesEndingIn('.js', [exports, imports]));
}
await bundle(filesEndingIn('.cjs', [exports, imports]), commonJsBuild(imports));
if (apart) {
  await bundle(filesEndingIn('.js', apart));
  await bundle(filesEndingIn('.cjs', apart), commonJsBuild(imports));
}
shareDeclarations(entries);
