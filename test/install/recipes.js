// Runs the code of docs/recipes.md in real projects.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, vi } from 'vitest';
import { freePort, wireMetrics } from '../support/otlp.js';
import { launch, ROOT } from '../support/programs.js';
import { packAll, run } from './support.js';

const page = readFileSync(join(ROOT, 'docs/recipes.md'), 'utf8');

/** The code block whose first line names `file`. It listens on `PORT`, where the page has 3000. */
export function recipe(file) {
  const block = page.split(/^```.*\n/m).find((text) => text.startsWith(`// ${file}\n`));
  if (!block) throw new Error(`There is no recipe for ${file}`);
  return block.replace('3000', 'Number(process.env.PORT)');
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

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

/** Does what the page's two `curl` commands do, and expects what it says that they print. */
export async function expectOneOrder(url, path = '/metrics') {
  expect(await (await fetch(`${url}/orders`, { method: 'POST' })).text()).toBe('placed');
  await expectPrinted(url + path);
}

export async function expectPrinted(url) {
  const lines = (await (await fetch(url)).text()).split('\n');
  expect(lines.filter((line) => line.startsWith('orders'))).toEqual([/^orders_.*/m.exec(page)[0]]);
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
