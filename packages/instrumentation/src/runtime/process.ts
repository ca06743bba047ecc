import { attempt } from '@hotmeter/api/internal';
import type { Stop } from '../shared.js';
import { observe } from './observe.js';

const METRICS = {
  'process.cpu.time': ['counter', 's', 'Total CPU seconds broken down by different CPU modes.'],
  'process.memory.usage': ['up-down-counter', 'By', 'The amount of physical memory in use.'],
  'process.memory.virtual': ['up-down-counter', 'By', 'The amount of committed virtual memory.'],
  'process.thread.count': ['up-down-counter', '{thread}', 'Process threads count.'],
  'process.unix.file_descriptor.count': [
    'up-down-counter',
    '{file_descriptor}',
    'Number of UNIX file descriptors in use by the process.',
  ],
  'process.uptime': ['gauge', 's', 'The time the process has been running.'],
} as const;

export function watchProcess(): Stop {
  // Every thread reads the same values, and a parent adds up what its threads observe.
  if (!process.getBuiltinModule('node:worker_threads').isMainThread) return () => {};
  return observe(METRICS, (report) => {
    const { user, system } = process.cpuUsage();
    report('process.cpu.time', user / 1e6, { 'cpu.mode': 'user' });
    report('process.cpu.time', system / 1e6, { 'cpu.mode': 'system' });
    report('process.uptime', process.uptime());
    // Reading these takes a file descriptor, and there may be none left, or no permission.
    const resident = attempt(() => process.memoryUsage.rss());
    report('process.memory.usage', resident);
    report('process.unix.file_descriptor.count', attempt(countFileDescriptors));
    const status = attempt(readStatus) ?? '';
    report('process.memory.virtual', Number(/^VmSize:\s*(\d+)/m.exec(status)?.[1]) * 1024);
    report('process.thread.count', Number(/^Threads:\s*(\d+)/m.exec(status)?.[1]));
  });
}

function countFileDescriptors(): number | undefined {
  if (process.platform !== 'linux' && process.platform !== 'darwin') return undefined;
  const folder = process.platform === 'linux' ? '/proc/self/fd' : '/dev/fd';
  // One of them is the folder that is being listed.
  return process.getBuiltinModule('node:fs').readdirSync(folder).length - 1;
}

function readStatus(): string {
  if (process.platform !== 'linux') return '';
  return process.getBuiltinModule('node:fs').readFileSync('/proc/self/status', 'latin1');
}
