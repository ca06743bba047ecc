import { execFileSync } from 'node:child_process';
import { chownSync, cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { findProgram, ownSuite } from './debian.js';
import { freePort } from './otlp.js';

/** The version of the server in each Debian suite. */
const VERSIONS = { bullseye: 13, bookworm: 15, trixie: 17 };
const NOBODY = { uid: 65_534, gid: 65_534 };

function findInitdb() {
  const version = process.platform === 'linux' ? VERSIONS[ownSuite()] : undefined;
  const path = `usr/lib/postgresql/${version}/bin/initdb`;
  return findProgram('initdb', { name: `postgresql-${version}`, path, libraries: true });
}

/** A copy of an unpacked package in `folder`, since another user may be unable to enter the checkout. */
function copyInto(folder, { command, env }) {
  const root = command.slice(0, command.lastIndexOf('/usr/lib/postgresql/'));
  cpSync(root, folder, { recursive: true, verbatimSymlinks: true });
  return {
    command: command.replace(root, folder),
    env: { LD_LIBRARY_PATH: env.LD_LIBRARY_PATH.replaceAll(root, folder) },
  };
}

/** Runs an empty PostgreSQL on loopback. Its `variables` lead `pg` to it. */
export async function startPostgres() {
  const found = findInitdb();
  const folder = mkdtempSync(join(tmpdir(), 'hotmeter-postgres-'));
  // PostgreSQL refuses to run as root.
  const isRoot = process.getuid() === 0;
  if (isRoot) chownSync(folder, NOBODY.uid, NOBODY.gid);
  const isUnpacked = 'LD_LIBRARY_PATH' in found.env;
  const { command, env } = isRoot && isUnpacked ? copyInto(join(folder, 'package'), found) : found;
  const options = { cwd: folder, env: { ...env, LC_ALL: 'C' }, stdio: 'pipe', ...(isRoot && NOBODY) };
  const control = (...args) =>
    execFileSync(join(dirname(realpathSync(command)), 'pg_ctl'), ['-D', 'data', ...args], options);

  execFileSync(command, ['-D', 'data', '--username=shop', '--auth=trust', '--no-sync'], options);
  const port = await freePort();
  control('start', '--log=log', `--options=-h 127.0.0.1 -p ${port} -k '' -F`);
  return {
    variables: {
      PGHOST: '127.0.0.1',
      PGPORT: port,
      PGUSER: 'shop',
      PGDATABASE: 'postgres',
      PGSSLMODE: 'disable',
    },
    stop() {
      control('stop', '--mode=immediate');
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
