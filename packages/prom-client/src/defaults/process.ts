// Reading a file in /proc takes a descriptor and a permission. Without either, a gauge keeps its last value.
import { attempt } from '@hotmeter/api/internal';
import { loadFs } from '../node-modules.js';
import { createGauge, setGauge, type Setup } from './setup.js';

/** Read once, so that a later step of the clock does not look like a restart. */
const START_SECONDS = Math.round(Date.now() / 1000 - process.uptime());

const isLinux = () => process.platform === 'linux';
const readProc = (file: string) => attempt(() => loadFs().readFileSync(`/proc/self/${file}`, 'latin1')) ?? '';

export function addStartTime(setup: Setup): void {
  createGauge(setup, 'process_start_time_seconds', 'When the process started, in Unix time.', {
    aggregator: 'omit',
    collect() {
      setGauge(setup, this, START_SECONDS);
    },
  });
}

function bytesIn(status: string, field: string): number | undefined {
  const kibibytes = new RegExp(`^${field}:\\s*(\\d+)`, 'm').exec(status)?.[1];
  return kibibytes === undefined ? undefined : Number(kibibytes) * 1024;
}

export function addProcessMemory(setup: Setup): void {
  const createResident = (collect: () => void) =>
    createGauge(setup, 'process_resident_memory_bytes', 'Bytes of the process that are in RAM.', { collect });

  if (!isLinux()) {
    const resident = createResident(() => setGauge(setup, resident, attempt(process.memoryUsage)?.rss));
    return;
  }
  const resident = createResident(() => {
    const status = readProc('status');
    setGauge(setup, resident, bytesIn(status, 'VmRSS'));
    setGauge(setup, virtual, bytesIn(status, 'VmSize'));
    setGauge(setup, data, bytesIn(status, 'VmData'));
  });
  const virtual = createGauge(setup, 'process_virtual_memory_bytes', 'Bytes of address space in use.');
  const data = createGauge(setup, 'process_heap_bytes', "Bytes in the process's data segment.");
}

export function addOpenFileDescriptors(setup: Setup): void {
  if (!isLinux()) return;
  // One of them is the folder that is being listed.
  const count = () => loadFs().readdirSync('/proc/self/fd').length - 1;
  createGauge(setup, 'process_open_fds', 'File descriptors that the process holds.', {
    collect() {
      setGauge(setup, this, attempt(count));
    },
  });
}

export function addMaxFileDescriptors(setup: Setup): void {
  const softLimit = isLinux() ? /^Max open files\s+(\d+)/m.exec(readProc('limits'))?.[1] : undefined;
  if (softLimit === undefined) return;
  createGauge(setup, 'process_max_fds', 'File descriptors that the process may hold.', {
    collect() {
      setGauge(setup, this, Number(softLimit));
    },
  });
}

export function addVersion(setup: Setup): void {
  const { version } = process;
  const [major, minor, patch] = version
    .slice(1)
    .split('.')
    .map((part) => parseInt(part, 10));
  const own = { version, major, minor, patch };
  createGauge(setup, 'nodejs_version_info', 'Always 1. The labels give the release of Node.js.', {
    labelNames: Object.keys(own),
    aggregator: 'first',
    collect() {
      this.set({ ...own, ...setup.labels }, 1);
    },
  });
}
