import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { freePort } from '../../../test/support/otlp.js';
import { launch, scratch } from '../../../test/support/programs.js';

export const REGISTER = ['--import', '@hotmeter/node/register'];
export const METER = `import { metrics } from '@hotmeter/api';
  const meter = metrics.getMeter('app');
  const jobs = meter.createCounter('jobs');`;

export const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 20 });

/** A Prometheus port and a temporary folder for the processes of one test. */
export async function service() {
  const port = await freePort();
  const folder = mkdtempSync(join(tmpdir(), 'port-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const env = {
    OTEL_METRICS_EXPORTER: 'prometheus',
    OTEL_EXPORTER_PROMETHEUS_PORT: port,
    HOTMETER_INSTRUMENTATIONS: 'none',
    TMPDIR: folder,
  };

  /** The first scrape that is answered, as the values of each name. */
  const scrape = () =>
    eventually(async () => {
      const response = await fetch(`http://127.0.0.1:${port}/metrics`);
      expect(response.status).toBe(200);
      const samples = (await response.text()).split('\n').filter((line) => /^\w/.test(line));
      const values = {};
      for (const line of samples) (values[/^\w+/.exec(line)[0]] ??= []).push(Number(line.split(' ').at(-1)));
      return values;
    });

  /** Starts a process that runs `setUp`, and then whatever it is told to `run`. `wrapper` is a command that starts it. */
  async function member(setUp = '', more = {}, wrapper = []) {
    const source = `${METER} ${setUp}; process.on('message', async (code) => process.send([await eval(code)].length)).send('up');`;
    const [command, ...args] = [
      ...wrapper,
      process.execPath,
      ...REGISTER,
      join(scratch({ 'main.js': source }), 'main.js'),
    ];
    const program = launch(command, args, {
      env: { ...env, ...more },
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    });
    await once(program.child, 'message');
    const run = (code) => {
      program.child.send(code);
      return Promise.race([once(program.child, 'message'), program.ended]);
    };
    const kill = (signal) => {
      program.child.kill(signal);
      return program.ended;
    };
    return { ...program, run, kill };
  }

  return { env, folder, scrape, member };
}
