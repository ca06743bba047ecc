// A suite that passes on a build proves nothing unless it was that build that ran.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { expect, test } from 'vitest';
import { BUILD, isPage } from './support/builds.js';
import { identifyBuild } from './support/identify-build.js';
import { receiver } from './support/otlp.js';
import { runSource, scratch } from './support/programs.js';

const FILES = {
  es: /\/packages\/.*\.js$/,
  commonjs: /\/packages\/.*\.cjs$/,
  browser: /\/packages\/.*\.js$/,
  minified: /\/\.cache\/minified\/.*\.js$/,
};

const program = (url, send) => `import { parentPort } from 'node:worker_threads';
  import { identifyBuild } from '${new URL('support/identify-build.js', import.meta.url)}';
  ${send}(JSON.stringify(await identifyBuild('${url}')));`;

const fileOf = (source) => join(scratch({ 'main.js': source }), 'main.js');
const messageOf = async (worker) => JSON.parse((await once(worker, 'message'))[0]);

test('the build is the one that the project is named for', ({ task }) => {
  expect(task.file.projectName).toBe(BUILD === 'es' ? 'main' : BUILD);
});

test.each([
  ['a test', identifyBuild],
  ['a thread', (url) => messageOf(new Worker(fileOf(program(url, 'parentPort.postMessage'))))],
  ['a fork', (url) => messageOf(fork(fileOf(program(url, 'process.send'))))],
  ['another program', async (url) => JSON.parse((await runSource(program(url, 'console.log'))).stdout)],
])(`%s loads the ${BUILD} build`, async (_, identify) => {
  const { url, requests } = await receiver();
  const file = expect.stringMatching(FILES[BUILD]);
  expect(await identify(url)).toEqual({
    api: file,
    sdk: file,
    exporter: file,
    language: isPage ? 'webjs' : 'nodejs',
  });
  const isByFetch = 'sec-fetch-mode' in requests[0].headers;
  expect(isByFetch).toBe(isPage);
});
