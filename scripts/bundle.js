// Bundles the package in the working folder from src into dist, where tsc has put its declarations.
// One file loads several times faster than many, and V8 folds only constants that no module exports.
import { readFileSync, rmSync } from 'node:fs';
import { build } from 'rolldown';

const { exports, imports = {} } = JSON.parse(readFileSync('package.json', 'utf8'));
const files = [...Object.values(exports), ...Object.values(imports)]
  .flatMap((target) => Object.values(target))
  .filter((file) => file.endsWith('.js'));
const names = files.map((file) => file.slice('./dist/'.length, -'.js'.length));

rmSync('dist/shared', { recursive: true, force: true });
await build({
  input: Object.fromEntries(names.map((name) => [name, `src/${name}.ts`])),
  external: (id) => /^[@#a-z]/.test(id) && !id.startsWith('src/'),
  platform: 'neutral',
  output: {
    dir: 'dist',
    chunkFileNames: 'shared/[hash].js',
    topLevelVar: false,
    minifyInternalExports: false,
    comments: { jsdoc: false },
  },
});
