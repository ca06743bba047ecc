// A PM2 cluster under load, through rolling reloads. Prometheus and OTLP must each report every request once.
// As root, SOAK_USER=nobody has the instances change to that user, who must be able to read this checkout.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { Receiver } from './receiver.js';

const PM2_VERSION = '6.0.14';
const INSTANCES = 3;
const RELOADS = 5;
const CLIENTS = 4;
const ROOT = join(import.meta.dirname, '../..');
const run = promisify(execFile);

async function installPm2() {
  const folder = join(ROOT, `.cache/pm2-${PM2_VERSION}`);
  if (!existsSync(join(folder, 'node_modules/.package-lock.json'))) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{ "private": true }');
    const args = ['install', '--prefix', folder, '--no-audit', '--no-fund', `pm2@${PM2_VERSION}`];
    await run('npm', args, { cwd: folder, timeout: 300_000 });
  }
  return join(folder, 'node_modules/pm2/bin/pm2');
}

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** The body, or `undefined` if there was no answer. */
function request(port, path) {
  return new Promise((resolve) => {
    const options = { host: '127.0.0.1', port, path, agent: false, signal: AbortSignal.timeout(10_000) };
    get(options, (response) => {
      const body = text(response).catch(() => undefined);
      resolve(response.statusCode === 200 ? body : undefined);
    }).on('error', () => resolve(undefined));
  });
}

const command = await installPm2();
const home = mkdtempSync(join(tmpdir(), 'pm2-'));
const { SOAK_USER: user } = process.env;
if (user) chmodSync(home, 0o1777);
const [appPort, metricsPort] = [await freePort(), await freePort()];
const receiver = new Receiver();
const app = {
  name: 'soak',
  script: join(import.meta.dirname, 'pm2-app.js'),
  instances: INSTANCES,
  exec_mode: 'cluster',
  // The daemon's log files would belong to root.
  ...(user && { uid: user, out_file: '/dev/null', error_file: '/dev/null' }),
  kill_timeout: 10_000,
  listen_timeout: 10_000,
  env: {
    PORT: appPort,
    HOTMETER_INSTRUMENTATIONS: 'none',
    OTEL_SERVICE_NAME: 'soak',
    OTEL_METRICS_EXPORTER: 'prometheus,otlp',
    OTEL_METRIC_EXPORT_INTERVAL: 1000,
    OTEL_EXPORTER_PROMETHEUS_PORT: metricsPort,
    OTEL_EXPORTER_OTLP_METRICS_ENDPOINT: await receiver.open(),
    OTEL_EXPORTER_OTLP_METRICS_TEMPORALITY_PREFERENCE: 'delta',
  },
};
writeFileSync(join(home, 'apps.json'), JSON.stringify({ apps: [app] }));

const env = {
  ...process.env,
  // This also reaches PM2's command and its daemon.
  NODE_OPTIONS: '--import @hotmeter/node/register',
  TMPDIR: home,
  PM2_HOME: home,
  PM2_DISCRETE_MODE: 'true',
  PM2_DISABLE_VERSION_CHECK: 'true',
};
const pm2 = (...args) =>
  run(process.execPath, [command, '--silent', ...args], { cwd: ROOT, env, timeout: 60_000 });

const stop = new AbortController();
const counts = { answered: 0, unanswered: 0 };
const scraped = [];

async function load() {
  while (!stop.signal.aborted) {
    counts[(await request(appPort, '/')) === undefined ? 'unanswered' : 'answered']++;
    await sleep(2);
  }
}

async function scrape() {
  const value = /^requests_total\S* (\S+)/m.exec((await request(metricsPort, '/metrics')) ?? '')?.[1];
  if (value) scraped.push(Number(value));
}

async function keepScraping() {
  while (!stop.signal.aborted) await Promise.all([scrape(), sleep(200)]);
}

for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop.abort());
try {
  await pm2('start', join(home, 'apps.json'));
  for (let tries = 0; counts.answered === 0; tries++) {
    assert.ok(tries < 200, 'the application did not start');
    if ((await request(appPort, '/')) === undefined) await sleep(100);
    else counts.answered++;
  }
  const running = [keepScraping(), ...Array.from({ length: CLIENTS }, load)];
  for (let reloads = 0; reloads < RELOADS; reloads++) {
    await sleep(1000, undefined, { signal: stop.signal });
    await pm2('reload', 'soak');
  }
  stop.abort();
  await Promise.all(running);
  await scrape();
} finally {
  stop.abort();
  await pm2('kill');
  await receiver.close();
  rmSync(home, { recursive: true, force: true });
}

const falls = scraped.filter((value, i) => value < scraped[i - 1]).length;
const reported = { prometheus: scraped.at(-1), otlp: receiver.totals.requests, falls };
console.log(
  `PM2, ${RELOADS} reloads of ${INSTANCES} instances, ${scraped.length} scrapes:`,
  counts,
  reported,
);
assert.deepEqual(reported, { prometheus: counts.answered, otlp: counts.answered, falls: 0 });
