import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, inject } from 'vitest';
import { listPackages } from '../../scripts/packages.js';
import { ROOT } from '../support/programs.js';

export const tool = (name) => join(ROOT, 'node_modules/.bin', name);
export const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** What the package manager that started the tests has set would steer the ones that they start. */
const inherited = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|command|execpath|config_(local_prefix|user_agent))|NODE_PATH|INIT_CWD)/i.test(
        name,
      ),
  ),
);

/** Runs a program to its end, and returns what it printed. It rejects, with that, if the program fails. */
export async function run(cwd, command, args, env) {
  try {
    const options = { cwd, env: { ...inherited, ...env }, timeout: 500_000, maxBuffer: 2 ** 26 };
    const { stdout, stderr } = await promisify(execFile)(command, args, options);
    return stdout + stderr;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** A folder for one test file. It lies outside the repository, so that nothing in it can find our packages. */
export function outside() {
  const folder = mkdtempSync(join(tmpdir(), 'hotmeter-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The path of every package's tarball. They are packed once for the whole run, by pack.js. */
export const packAll = () => inject('tarballs');

/** Makes `folder` a project that has every package, and these others. */
export async function installWith(folder, others) {
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  await run(folder, 'npm', [
    'install',
    '--no-audit',
    '--no-fund',
    '--prefer-offline',
    ...others,
    ...packAll(),
  ]);
}

/** What users may import, such as `@hotmeter/sdk/error`. */
export const publicEntries = () =>
  listPackages().flatMap(({ manifest }) =>
    Object.keys(manifest.exports)
      .filter((path) => !/internal|json/.test(path))
      .map((path) => manifest.name + path.slice(1)),
  );

const UNTRACKED = ['.git', '.cache', '.turbo', 'dist', 'node_modules'];

/** Makes `folder` a repository with one commit: the files of this one as they are now. */
export async function copyRepository(folder) {
  cpSync(ROOT, folder, { recursive: true, filter: (path) => !UNTRACKED.includes(basename(path)) });
  const identity = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  for (const args of [
    ['init', '-b', 'main'],
    ['add', '.'],
    ['commit', '-m', 'Copy'],
  ])
    await run(folder, 'git', [...identity.flatMap((setting) => ['-c', setting]), ...args]);
}

/** Makes `folder` the demo's application, with its library inside it and nothing installed. */
export function createApp(folder) {
  cpSync(join(ROOT, 'examples/http-server/main.js'), join(folder, 'demo.js'));
  cpSync(join(ROOT, 'examples/tiny-router/index.js'), join(folder, 'router.js'));
  cpSync(join(import.meta.dirname, 'app'), folder, { recursive: true });
  // A package can import itself by name, which is how the demo finds the library.
  const manifest = { name: 'example-tiny-router', private: true, type: 'module', exports: './router.js' };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
}

export function expectEveryPackageWorked(output) {
  expect(JSON.parse(output)).toEqual({
    scraped: 42,
    posted: 42,
    kept: 42,
    printed: 42,
    instanceId: true,
  });
}
