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
      ...['backends', 'install', 'runtimes'].map((name) =>
        project(name, [`test/${name}/*.test.js`], {
          testTimeout: 600_000,
          fileParallelism: false,
          globalSetup: name === 'install' ? ['test/install/pack.js'] : [],
        }),
      ),
    ],
  },
});
