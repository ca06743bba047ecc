import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { basename, join } from 'node:path';

const CACHE = join(import.meta.dirname, '../../.cache/go');

/** No optimisation, inlining or debug information: a peer takes far longer to build than to run. */
const QUICK = ['-gcflags=all=-N -l -dwarf=false', '-ldflags=-s -w', '-buildvcs=false'];

function hashOfSources(folder, target) {
  const hash = createHash('sha256').update(target.join(' '));
  for (const file of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort())
    if (/(\.go|go\.mod|go\.sum)$/.test(file)) hash.update(file).update(readFileSync(join(folder, file)));
  return hash.digest('hex').slice(0, 16);
}

/**
 * The path of the program that the Go module in `folder` builds. It is built again only when its sources change.
 * `main` names a dependency's package to build instead of the module's own.
 */
export function goProgram(folder, { main = '.', tags = '' } = {}) {
  const target = [`-tags=${tags}`, main];
  const program = join(CACHE, `${basename(folder)}-${hashOfSources(folder, target)}`);
  if (existsSync(program)) return program;
  mkdirSync(CACHE, { recursive: true });
  const partial = `${program}.${process.pid}.partial`;
  try {
    execFileSync('go', ['build', '-mod=readonly', ...QUICK, '-o', partial, ...target], {
      cwd: folder,
      env: { ...process.env, CGO_ENABLED: '0', GOWORK: 'off', GOGC: '400' },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
  } catch (cause) {
    const reason = cause.code === 'ENOENT' ? 'Go is not on the PATH.' : cause.stderr;
    throw new Error(`Could not build ${folder}: ${reason}`, { cause });
  }
  renameSync(partial, program);
  return program;
}
