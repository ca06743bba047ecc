import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const CACHE = join(import.meta.dirname, '../../.cache/debian');

const run = (command, args, cwd) =>
  execFileSync(command, args, {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe'],
    maxBuffer: 2 ** 26,
  });

function configuredMirror() {
  const targets = run('apt-get', [
    'indextargets',
    '--no-release-info',
    '--format',
    '$(REPO_URI) $(RELEASE) $(COMPONENT)',
  ]);
  const mirror = /^(\S+) (bullseye|bookworm|trixie|forky|stable|testing|sid) main$/m.exec(targets)?.[1];
  if (!mirror) throw new Error('apt has no Debian mirror.');
  return mirror;
}

export const ownSuite = () => /^VERSION_CODENAME=(\w+)/m.exec(readFileSync('/etc/os-release', 'utf8'))?.[1];

/** Unpacks a package under .cache, and with `libraries` whatever it needs that this machine lacks. */
function unpack(name, suite, libraries) {
  const root = join(CACHE, name);
  if (existsSync(root)) return root;
  const work = `${root}.partial`;
  rmSync(work, { recursive: true, force: true });
  for (const folder of ['lists/partial', 'archives/partial', 'root'])
    mkdirSync(join(work, folder), { recursive: true });
  writeFileSync(
    join(work, 'sources.list'),
    `deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] ${configuredMirror()} ${suite} main\n`,
  );
  const settings = {
    'Dir::Etc::sourcelist': join(work, 'sources.list'),
    'Dir::Etc::sourceparts': '-',
    'Dir::State::lists': join(work, 'lists'),
    'Dir::Cache': work,
    'Debug::NoLocking': 1,
    'Acquire::Retries': 3,
  };
  const apt = (...args) =>
    run(
      'apt-get',
      [...Object.entries(settings).map(([key, value]) => `-o${key}=${value}`), ...args],
      join(work, 'archives'),
    );
  apt('update');
  // Without `--reinstall`, a package that is installed off the PATH would not be fetched.
  if (libraries) apt('install', '--download-only', '--reinstall', '--no-install-recommends', '--yes', name);
  else apt('download', name);
  for (const file of readdirSync(join(work, 'archives')))
    if (file.endsWith('.deb')) run('dpkg-deb', ['-x', join('archives', file), 'root'], work);
  renameSync(join(work, 'root'), root);
  rmSync(work, { recursive: true });
  return root;
}

/** A program from the PATH, or else from Debian's `suite`, by default this machine's. Nothing is installed on the system. */
export function findProgram(program, { name, suite, path = `usr/bin/${program}`, libraries = false }) {
  const installed = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, program))
    .find(existsSync);
  if (installed) return { command: installed, env: {} };
  try {
    const root = unpack(name, suite ?? ownSuite(), libraries);
    const folders = ['x86_64', 'aarch64'].flatMap((cpu) =>
      ['usr/lib', 'lib'].flatMap((lib) =>
        ['', 'pulseaudio'].map((sub) => join(root, lib, `${cpu}-linux-gnu`, sub)),
      ),
    );
    return { command: join(root, path), env: libraries ? { LD_LIBRARY_PATH: folders.join(delimiter) } : {} };
  } catch (cause) {
    throw new Error(
      `${program} is not on the PATH, and could not be fetched from Debian. Install it, and run this again.`,
      { cause },
    );
  }
}
