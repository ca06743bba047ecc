import { attempt } from '@hotmeter/api/internal';
import type { ResourceDetector } from '@hotmeter/sdk';

/** Linux gives a new random UUID to each read. That spares loading `node:crypto`. Benchmark: "Start by". */
function uuidFromKernel(): string | undefined {
  const { readFileSync } = process.getBuiltinModule('node:fs');
  return /^[\da-f-]{36}$/m.exec(readFileSync('/proc/sys/kernel/random/uuid', 'utf8'))?.[0];
}

const randomUuid = () => attempt(uuidFromKernel) ?? process.getBuiltinModule('node:crypto').randomUUID();

export const instanceId: ResourceDetector = {
  detect: () => ({ attributes: { 'service.instance.id': randomUuid() } }),
};
