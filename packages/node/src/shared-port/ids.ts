// A process's id has its start time, its pid, the namespace of that pid, and a random part.
import { createHash, randomBytes } from 'node:crypto';
import { readlinkSync } from 'node:fs';
import { attempt } from '@hotmeter/api/internal';

let namespace: string | undefined;

function ownNamespace(): string {
  namespace ??= createHash('sha256')
    .update(attempt(() => readlinkSync('/proc/self/ns/pid')) ?? '')
    .digest('hex')
    .slice(0, 4);
  return namespace;
}

export function newId(): string {
  const random = randomBytes(2).toString('hex');
  return `${Date.now().toString(36)}-${process.pid.toString(36)}-${ownNamespace()}${random}`;
}

/** In milliseconds. */
export const startOf = (id: string): number => Number.parseInt(id, 36);

export const pidOf = (id: string): number => Number.parseInt(id.split('-')[1]!, 36);

/** Whether no process has its pid. The reverse proves nothing, since pids are reused. */
export function isPidGone(id: string): boolean {
  if (!id.split('-')[2]?.startsWith(ownNamespace())) return false;
  try {
    process.kill(pidOf(id), 0);
    return false;
  } catch (thrown) {
    return (thrown as NodeJS.ErrnoException).code === 'ESRCH';
  }
}
