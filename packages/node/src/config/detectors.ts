// The resource detectors that the schema names.
import { hostname, release } from 'node:os';
import { basename } from 'node:path';
import type { Attributes } from '@hotmeter/api';
import { attempt } from '@hotmeter/api/internal';
import { readVariable, rules } from '@hotmeter/sdk/exporter';

/** Where the semantic conventions' word is not Node's. */
const ARCHITECTURES: Record<string, string> = { x64: 'amd64', ia32: 'x86', arm: 'arm32', ppc: 'ppc32' };
const SYSTEMS: Record<string, string> = { win32: 'windows', sunos: 'solaris' };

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

export const DETECTORS = new Map<string, () => Attributes>(
  Object.entries({
    // start() gives every process its `service.instance.id`.
    service: () => ({ 'service.name': readVariable('OTEL_SERVICE_NAME', rules.string) }),
    host: () => ({
      'host.name': hostname(),
      'host.arch': ARCHITECTURES[process.arch] ?? process.arch,
      'os.type': SYSTEMS[process.platform] ?? process.platform,
      'os.version': release(),
    }),
    // The arguments are left out, since they may hold secrets.
    process: () => ({
      'process.pid': process.pid,
      'process.executable.name': basename(process.execPath),
      'process.executable.path': process.execPath,
      'process.runtime.name': 'nodejs',
      'process.runtime.version': process.versions.node,
    }),
    container: () => ({ 'container.id': containerId() }),
  }),
);
