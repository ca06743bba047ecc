// Runs docs/processes.md with real launchers, and with a PM2 whose daemon began in another folder.
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { certificate } from '../../packages/exporter-otlp/test/support.js';
import { freePort, receiver } from '../support/otlp.js';
import { launch, ROOT } from '../support/programs.js';
import { installWith, outside, run } from './support.js';

const TOOLS = [
  'concurrently@10.1.0',
  'cross-env@10.1.0',
  'dotenv-cli@11.1.0',
  'nodemon@3.1.14',
  'pm2@7.0.4',
  'ts-node-dev@2.0.0',
  'tsx@4.23.16',
  'typescript@5.9.3',
];
const APP = `require('@hotmeter/api').metrics.getMeter('app').createCounter('jobs').add(5);
  setInterval(() => {}, 1000);`;

const page = readFileSync(join(ROOT, 'docs/processes.md'), 'utf8');
const blockWith = (text) => page.split(/^```.*\n/m).find((block) => block.includes(text));

const app = outside();
const elsewhere = outside();
const write = (name, text) => writeFileSync(join(app, name), text);

beforeAll(async () => {
  await installWith(app, TOOLS);
  write('app.js', APP);
  write('app.ts', APP);
  write('tsconfig.json', '{ "compilerOptions": { "module": "commonjs" } }');
});

/** The variables of one test's service, and a wait for what its page says. */
async function service() {
  const port = await freePort();
  const env = {
    PATH: join(app, 'node_modules/.bin') + delimiter + process.env.PATH,
    TMPDIR: mkdtempSync(join(elsewhere, 't')),
    OTEL_EXPORTER_PROMETHEUS_PORT: `${port}`,
  };
  const expectInstances = (count) =>
    vi.waitFor(
      async () => {
        const text = await (await fetch(`http://127.0.0.1:${port}/metrics`)).text();
        expect(text).toContain(`jobs_total{otel_scope_name="app"} ${5 * count}\n`);
        expect(text.match(/^process_uptime_seconds/gm)).toHaveLength(count);
        expect(text.match(/^nodejs_memory_heap_limit_bytes/gm)).toHaveLength(count);
      },
      { timeout: 30_000, interval: 200 },
    );
  return { env, expectInstances };
}

test.each([
  'tsx app.ts',
  'tsx watch app.ts',
  'node --watch app.js',
  'ts-node --transpile-only app.ts',
  'ts-node-dev --transpile-only app.ts',
  'cross-env A=1 dotenv -- concurrently "nodemon --no-update-notifier app.js"',
])('under NODE_OPTIONS, %s is one process', async (command) => {
  const { env, expectInstances } = await service();
  const { child } = launch('sh', ['-c', command], {
    cwd: app,
    detached: true,
    env: { ...env, NODE_OPTIONS: '--import @hotmeter/node/register', OTEL_METRICS_EXPORTER: 'prometheus' },
  });
  onTestFinished(() => process.kill(-Number(child.pid), 'SIGKILL'));
  await expectInstances(1);
});

describe('PM2', () => {
  async function serviceWithDaemon() {
    const { env: own, expectInstances } = await service();
    const env = {
      ...own,
      PM2_HOME: own.TMPDIR,
      PM2_DISCRETE_MODE: 'true',
      PM2_DISABLE_VERSION_CHECK: 'true',
    };
    onTestFinished(() => run(elsewhere, 'pm2', ['kill'], env));
    // An instance that kept the daemon's variables would export nothing.
    await run(elsewhere, 'pm2', ['ping'], { ...env, OTEL_METRICS_EXPORTER: 'none' });
    return { env, expectInstances };
  }

  test("the page's command", async () => {
    const { env, expectInstances } = await serviceWithDaemon();
    await run(app, 'sh', ['-c', blockWith('pm2 start').replace(/^curl.*/m, '')], env);
    await expectInstances(3);
  });

  test("the page's ecosystem file, whose configuration file lies in the application's folder", async () => {
    const { env, expectInstances } = await serviceWithDaemon();
    write('ecosystem.config.cjs', blockWith('// ecosystem.config.cjs'));
    write(
      'otel.yaml',
      `file_format: "1.1"
meter_provider:
  readers: [{ pull: { exporter: { prometheus/development: { port: ${env.OTEL_EXPORTER_PROMETHEUS_PORT} } } } }]`,
    );
    await run(elsewhere, 'pm2', ['start', join(app, 'ecosystem.config.cjs')], env);
    await expectInstances(3);
  });

  test("a preloaded start() has the application's variables, and its certificate", async () => {
    const { env } = await serviceWithDaemon();
    const { cert, key } = certificate();
    const server = await receiver([], { tls: { cert, key } });
    write('ca.pem', cert);
    write('metrics.mjs', `import { start } from '@hotmeter/node'; start();`);
    const variables = {
      OTEL_METRICS_EXPORTER: 'otlp',
      OTEL_EXPORTER_OTLP_ENDPOINT: server.origin,
      OTEL_EXPORTER_OTLP_CERTIFICATE: 'ca.pem',
      OTEL_METRIC_EXPORT_INTERVAL: '200',
    };
    const args = ['start', 'app.js', '-i', '1', `--node-args=--import ${join(app, 'metrics.mjs')}`];
    await run(app, 'pm2', args, { ...env, ...variables });
    await vi.waitFor(() => expect(server.sums()).toContain(5), 30_000);
  });
});
