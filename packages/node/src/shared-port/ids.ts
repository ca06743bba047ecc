// A process's id has its start time, its pid, the namespace of that pid, and a random part.
import { attempt } from '@hotmeter/api/internal';

/**
 * The last hexadecimal digits of a text's 64-bit FNV-1a hash. It tells names apart and guards nothing, so a start need
 * not load `node:crypto` for it.
 */
export function digest(text: string, digits: number): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of Buffer.from(text)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(16).padStart(digits, '0').slice(-digits);
}

let namespace: string | undefined;

function ownNamespace(): string {
  return (namespace ??= digest(
    attempt(() => process.getBuiltinModule('node:fs').readlinkSync('/proc/self/ns/pid')) ?? '',
    4,
  ));
}

export function newId(): string {
  // With the clock, since the application may have seeded `Math.random`.
  const random = digest(`${Math.random()} ${process.hrtime.bigint()}`, 4);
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
