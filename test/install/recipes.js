// Runs the code of the manual's recipes in real projects.
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { delimiter, dirname, join } from 'node:path';
import { expect, vi } from 'vitest';
import { findProgram } from '../support/debian.js';
import { codeBlocks } from '../support/manual.js';
import { freePort, wireMetrics } from '../support/otlp.js';
import { launch, ROOT } from '../support/programs.js';
import { packAll, run } from './support.js';

const PAGES = ['recipes.md', 'one-port.md', 'containers.md', 'postgresql.md', 'migration.md'];
const manual = PAGES.map((page) => readFileSync(join(ROOT, 'docs', page), 'utf8')).join('\n');

/** The code block whose first line names `file`. It takes its ports from variables, where the page has 3000 and 9464. */
export function recipe(file) {
  const block = manual.split(/^```.*\n/m).find((text) => text.startsWith(`// ${file}\n`));
  if (!block) throw new Error(`There is no recipe for ${file}`);
  return block
    .replace('3000', 'Number(process.env.PORT)')
    .replace('port: 9464', 'port: Number(process.env.OTEL_EXPORTER_PROMETHEUS_PORT)');
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

export const NEXT_PACKAGES = [
  '@types/node@22.20.8',
  '@types/react@19.3.4',
  'next@16.5.2',
  'react@19.3.1',
  'react-dom@19.3.1',
  'typescript@5.9.3',
];
export const NEXT = 'node_modules/next/dist/bin/next';

export const npmInstall = (folder, packages) =>
  run(folder, 'npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...packages]);

export const installWithOurs = (folder, packages) => npmInstall(folder, [...packages, ...packAll()]);

/** Starts Node with `args`, and waits until it answers. It is killed when the test ends. */
export async function startServer(cwd, args, env) {
  const port = await freePort();
  const program = launch(process.execPath, args, { cwd, env: { ...env, PORT: port } });
  const url = `http://127.0.0.1:${port}`;
  const reach = () =>
    fetch(`${url}/ready`).catch(() => {
      throw new Error(`The server does not answer:\n${program.output.stdout}${program.output.stderr}`);
    });
  await vi.waitFor(reach, { timeout: 60_000 });
  return { url, ...program };
}

/** The shell command on a page that ends in `ending`. */
export function commandFor(page, ending) {
  const command = codeBlocks(page, 'sh').find((block) => block.endsWith(` ${ending}\n`));
  if (!command) throw new Error(`${page} has no command for ${ending}`);
  return command.trim();
}

/** Runs a shell command on two free ports, and waits until both listen. It is killed when the test ends. */
export async function startCommand(cwd, command, env, { host = '127.0.0.1', isScraped = true } = {}) {
  const [port, metricsPort] = await Promise.all([freePort(), freePort()]);
  const program = launch('sh', ['-c', `exec env ${command}`], {
    cwd,
    env: {
      PATH: dirname(process.execPath) + delimiter + process.env.PATH,
      TMPDIR: cwd,
      PORT: port,
      OTEL_EXPORTER_PROMETHEUS_PORT: metricsPort,
      ...env,
    },
  });
  // A request would be counted, so this only connects.
  const reach = async (listening) => {
    const socket = connect(listening, host);
    await once(socket, 'connect').catch(() => {
      throw new Error(`Nothing listens:\n${program.output.stdout}${program.output.stderr}`);
    });
    socket.destroy();
  };
  await vi.waitFor(() => Promise.all((isScraped ? [port, metricsPort] : [port]).map(reach)), 60_000);
  return { url: `http://${host}:${port}`, metricsUrl: `http://${host}:${metricsPort}`, ...program };
}

/** Runs the `$` lines of a `console` block against a server, and expects the lines that follow each. */
export async function expectTranscript(transcript, { url, metricsUrl }) {
  const curl = findProgram('curl', { name: 'curl', libraries: true });
  const env = {
    ...curl.env,
    PATH: process.env.PATH + delimiter + dirname(curl.command),
    no_proxy: '*',
    LC_ALL: 'C',
  };
  for (const step of transcript.split(/^\$ /m).slice(1)) {
    const [line, ...printed] = step.split('\n');
    const command = line.replace('http://127.0.0.1:3000', url).replace('http://127.0.0.1:9464', metricsUrl);
    const check = async () => expect(await run(ROOT, 'sh', ['-c', command], env)).toBe(printed.join('\n'));
    // Only a scrape can be repeated without changing the totals.
    await (command.includes('/metrics') ? vi.waitFor(check, { timeout: 10_000, interval: 250 }) : check());
  }
}

export const scrapeText = async (origin) => (await fetch(`${origin}/metrics`)).text();

/** The sum of a metric's samples on a Prometheus page, over those that have all of `labels`. */
export const sampleSum = (page, name, ...labels) =>
  page
    .split('\n')
    .filter((line) => line.startsWith(`${name}{`) && labels.every((label) => line.includes(label)))
    .reduce((sum, line) => sum + Number(line.split(' ').at(-1)), 0);

/** The variables that send deltas to a receiver, so that a measurement that is sent twice shows in a total. */
export const pushingTo = ({ origin }) => ({
  OTEL_EXPORTER_OTLP_ENDPOINT: origin,
  OTEL_EXPORTER_OTLP_METRICS_TEMPORALITY_PREFERENCE: 'delta',
});

/** What a receiver got for a metric, added up by the text of one attribute. */
export function totalsBy({ accepted }, name, key) {
  const totals = {};
  for (const metric of accepted.flatMap(wireMetrics).filter((it) => it.name === name)) {
    for (const { attributes, count, asDouble } of (metric.sum ?? metric.histogram).dataPoints) {
      const text = attributes?.find((it) => it.key === key)?.value.stringValue ?? 'none';
      totals[text] = (totals[text] ?? 0) + Number(count ?? asDouble);
    }
  }
  return totals;
}

/** Places an order, and expects the line that the recipes show on the application's own port. */
export async function expectOneOrder(url, path = '/metrics') {
  expect(await (await fetch(`${url}/orders`, { method: 'POST' })).text()).toBe('placed');
  await expectPrinted(url + path);
}

export async function expectPrinted(url) {
  const lines = (await (await fetch(url)).text()).split('\n');
  expect(lines.filter((line) => line.startsWith('orders'))).toEqual([/^orders_.*/m.exec(manual)[0]]);
}

/** The formats, gzip and HEAD all come through the framework. */
export async function expectNegotiation(url, { gzip = true } = {}) {
  for (const [encoding, expected] of [
    ['gzip', gzip ? 'gzip' : null],
    ['identity', null],
  ]) {
    const headers = { accept: 'application/openmetrics-text', 'accept-encoding': encoding };
    for (const method of ['GET', 'HEAD']) {
      const response = await fetch(url, { method, headers });
      expect(response.status).toBe(200);
      expect(response.headers.get('content-type')).toMatch(/^application\/openmetrics-text; version=1.0.0/);
      expect(response.headers.get('content-encoding')).toBe(expected);
      expect(await response.text()).toMatch(method === 'GET' ? /^# [^]*\n# EOF\n$/ : /^$/);
    }
  }
}
