import { readdirSync, readFileSync } from 'node:fs';

/** Returns whether the process group had any process to get the signal. */
export function signalGroup(group: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(-group, signal);
  } catch {
    return false;
  }
}

/** A zombie still takes signals, and a container may have no init to remove it. So Linux is asked for the states. */
export function isGroupRunning(group: number): boolean {
  if (!signalGroup(group, 0)) return false;
  if (process.platform !== 'linux' || !statusOf('self')) return true;
  return readdirSync('/proc').some((pid) => {
    const status = /^\d/.test(pid) ? statusOf(pid) : undefined;
    return status?.group === group && status.state !== 'Z';
  });
}

function statusOf(pid: string): { state: string | undefined; group: number } | undefined {
  try {
    // The fields follow the program's name, which may have spaces and brackets of its own.
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const [state, , group] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return { state, group: Number(group) };
  } catch {
    return undefined;
  }
}
