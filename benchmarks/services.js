import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const SERVICE = fileURLToPath(new URL('service.js', import.meta.url));
// One listener for each of up to twenty services.
process.setMaxListeners(0);

/** The variables for one service's Prometheus port, and the port. */
export async function sharedPort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  const folder = mkdtempSync(join(tmpdir(), 'bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return {
    port,
    env: { OTEL_METRICS_EXPORTER: 'prometheus', OTEL_EXPORTER_PROMETHEUS_PORT: `${port}`, TMPDIR: folder },
  };
}

/** Starts service.js. For it and each of its workers, gives a function that has that process do a job. */
export async function startService(env, series, workers = 0) {
  const child = spawn(process.execPath, [SERVICE, series, workers], {
    env: { ...process.env, OTEL_METRIC_EXPORT_INTERVAL: '1000000000', ...env },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  // Killed from outside, so that it tries no last export to a receiver that has gone.
  process.prependListener('exit', () => child.kill('SIGKILL'));
  const processes = [];
  for await (const port of createInterface(child.stdout)) {
    processes.push(async (job) => (await fetch(`http://127.0.0.1:${port}/${job}`)).json());
    if (processes.length > workers) break;
  }
  return processes;
}
