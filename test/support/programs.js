import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

export const ROOT = join(import.meta.dirname, '../..');

/** A folder for one test. It lies inside the repository, so that programs in it find the packages. */
export function scratch(files = {}) {
  mkdirSync(join(ROOT, '.cache'), { recursive: true });
  const folder = mkdtempSync(join(ROOT, '.cache/test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

/** Starts a program that is killed when the test ends. `output` grows as it prints. */
export function launch(command, args, { env, ...options } = {}) {
  const child = spawn(command, args, { cwd: ROOT, env: { ...process.env, ...env }, ...options });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  const ended = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code, signal) => resolve({ code, signal, ...output }));
  });
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await ended;
  });
  return { child, output, ended };
}

/** Starts Node on the source of a module. */
export function launchSource(source, { flags = [], ...options } = {}) {
  return launch(process.execPath, [...flags, join(scratch({ 'main.js': source }), 'main.js')], options);
}

export const runSource = (source, options) => launchSource(source, options).ended;

/** The compiler's complaints about some files, as a strict consumer would see them. */
export async function typeErrors(files) {
  const flags =
    '--ignoreConfig --noEmit --strict --module nodenext --target esnext --types node --skipLibCheck'.split(
      ' ',
    );
  const { code, stdout } = await launch(
    join(ROOT, 'node_modules/.bin/tsc'),
    [...flags, ...Object.keys(files)],
    { cwd: scratch(files) },
  ).ended;
  return code === 0 ? '' : stdout || `tsc ended with ${code}`;
}
