// What the resource says of the host and the process. No detector uses the network.
import type { Attributes } from '@hotmeter/api';
import { attempt } from '@hotmeter/api/internal';
import type { ResourceDetector } from '@hotmeter/sdk';
import { rules } from '@hotmeter/sdk/internal';
import { readListVariable } from './variables.js';

/** Where the semantic conventions' word is not Node's. */
const ARCHITECTURES: Record<string, string> = { x64: 'amd64', ia32: 'x86', arm: 'arm32', ppc: 'ppc32' };
const SYSTEMS: Record<string, string> = { win32: 'windows', sunos: 'solaris' };

/** A runtime's permissions may refuse these. */
const hostName = () => attempt(() => process.getBuiltinModule('node:os').hostname());
const osVersion = () => attempt(() => process.getBuiltinModule('node:os').release());

function runtime(): Attributes {
  // Bun and Deno also give a version of Node, which is the one that they imitate.
  const name = ['bun', 'deno'].find((it) => it in process.versions);
  return {
    'process.runtime.name': name ?? 'nodejs',
    'process.runtime.version': process.versions[name ?? 'node'],
  };
}

/** Under cgroup v1 the id ends the group's path. Under v2 it shows in the mount of the container's host name. */
function containerId(): string | undefined {
  const { readFileSync } = process.getBuiltinModule('node:fs');
  const find = (path: string, pattern: RegExp) =>
    attempt(() => pattern.exec(readFileSync(path, 'utf8'))?.[1]);
  return (
    find('/proc/self/cgroup', /\b([\da-f]{64})(?:\.scope)?$/m) ??
    find('/proc/self/mountinfo', /containers\/([\da-f]{64})\/\S*hostname \/etc\/hostname /)
  );
}

/** By their names in `OTEL_NODE_RESOURCE_DETECTORS`. */
export const DETECTORS = {
  host: () => ({ 'host.name': hostName(), 'host.arch': ARCHITECTURES[process.arch] ?? process.arch }),
  os: () => ({ 'os.type': SYSTEMS[process.platform] ?? process.platform, 'os.version': osVersion() }),
  // The arguments are left out, since they may hold secrets.
  process: () => ({
    'process.pid': process.pid,
    'process.executable.name': process.getBuiltinModule('node:path').basename(process.execPath),
    'process.executable.path': process.execPath,
    ...runtime(),
  }),
  container: () => ({ 'container.id': containerId() }),
} satisfies Record<string, () => Attributes>;

/** The official SDK reads the same variable. The work of the first two is always done, and the rest ask a cloud. */
const PASSED_OVER = ['env', 'serviceinstance', 'alibaba', 'aws', 'azure', 'gcp'];

function detectByVariable(): Attributes {
  const listed = readListVariable(
    'OTEL_NODE_RESOURCE_DETECTORS',
    rules.oneOf(...Object.keys(DETECTORS), 'all', 'none', ...PASSED_OVER),
  );
  if (listed.length === 0) return { 'host.name': hostName(), ...runtime() };
  // As in the official SDK, `all` wins over `none`, and `none` over any name.
  const isChosen = (name: string) =>
    listed.includes('all') || (!listed.includes('none') && listed.includes(name));
  const chosen = Object.entries(DETECTORS).filter(([name]) => isChosen(name));
  const found = chosen.flatMap(([, detect]) => Object.entries(detect()));
  return Object.fromEntries(found.filter(([, value]) => value !== undefined));
}

export const hostAndProcess: ResourceDetector = { detect: () => ({ attributes: detectByVariable() }) };
