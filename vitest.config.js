import { defineConfig } from 'vitest/config';

const project = (name, include, options) => ({ extends: true, test: { name, include, ...options } });

export default defineConfig({
  test: {
    setupFiles: ['test/support/setup.js'],
    execArgv: ['--expose-gc'],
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
