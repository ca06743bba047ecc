import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { PAGE_PACKAGES } from './test/support/builds.js';

const project = (name, include, options) => ({ extends: true, test: { name, include, ...options } });

const LOAD_BUILD = `--import=${new URL('test/support/load-build.js', import.meta.url).href}`;

/** Runs the tests of these packages, and the reference model, on another build than the ES one. */
const onBuild = (name, packages, options) =>
  project(
    name,
    [`packages/{${packages.join()}}/test/*.test.js`, 'test/model/*.test.js', 'test/builds.test.js'],
    {
      testTimeout: 60_000,
      execArgv: [LOAD_BUILD],
      env: { TEST_BUILD: name, NODE_OPTIONS: LOAD_BUILD },
      ...options,
    },
  );

export default defineConfig({
  test: {
    setupFiles: ['test/support/setup.js'],
    execArgv: ['--expose-gc'],
    // Vitest would leave one core idle, which on two cores is half of them.
    maxWorkers: availableParallelism(),
    hookTimeout: 600_000,
    // Node loads the built packages itself, as it does for users.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    projects: [
      project(
        'main',
        ['packages/*/test/*.test.js', 'test/*.test.js', 'test/fuzz/*.test.js', 'test/model/*.test.js'],
        {
          testTimeout: 60_000,
        },
      ),
      onBuild('commonjs', [...PAGE_PACKAGES, 'exporter-prometheus']),
      onBuild('browser', PAGE_PACKAGES),
      onBuild('minified', PAGE_PACKAGES, { globalSetup: 'test/support/minify.js' }),
      ...['backends', 'runtimes'].map((name) =>
        project(name, [`test/${name}/*.test.js`], {
          testTimeout: 600_000,
          fileParallelism: false,
        }),
      ),
      // Each file has a project of its own, and much of its time goes to a package manager on one core.
      project('install', ['test/install/*.test.js'], {
        testTimeout: 600_000,
        maxWorkers: 2,
        sequence: { groupOrder: 1 },
        globalSetup: ['test/install/pack.js', 'test/install/oldest-node.js'],
      }),
    ],
  },
});
