import { officialActiveSpan } from '@hotmeter/api/internal';
import { Counter } from '../metrics/counter.js';
import { optionsOf, type Setup } from './setup.js';

function activeSpanLabels() {
  const span = officialActiveSpan();
  return span ? { traceId: span.traceId, spanId: span.spanId } : {};
}

/** The counters begin at this call, and not at the start of the process. */
export function addCpuTime(setup: Setup): void {
  const { labels, enableExemplars } = setup;
  const createCounter = (name: string, help: string, more?: { collect(): void }) =>
    new Counter({ ...optionsOf(setup, name, help), enableExemplars, ...more });

  function add(counter: Counter, micros: number): void {
    const value = micros / 1e6;
    if (enableExemplars) counter.inc({ labels, value, exemplarLabels: activeSpanLabels() });
    else counter.inc(labels, value);
  }

  let before = process.cpuUsage();
  function collect(): void {
    const now = process.cpuUsage();
    const userMicros = now.user - before.user;
    const systemMicros = now.system - before.system;
    before = now;
    add(user, userMicros);
    add(system, systemMicros);
    add(total, userMicros + systemMicros);
  }

  const user = createCounter('process_cpu_user_seconds_total', 'Seconds of CPU in user mode.', { collect });
  const system = createCounter('process_cpu_system_seconds_total', 'Seconds of CPU in the kernel.');
  const total = createCounter('process_cpu_seconds_total', 'Seconds of CPU in user mode and in the kernel.');
}
