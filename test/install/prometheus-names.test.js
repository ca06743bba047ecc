// Puts the instruments of the migration guide's table through both exporters, and compares their pages.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { ROOT } from '../support/programs.js';
import { installWithOurs, recipe, startCommand, writeFiles } from './recipes.js';
import { outside } from './support.js';

const PACKAGES = [
  '@opentelemetry/api@1.10.0',
  '@opentelemetry/exporter-prometheus@0.302.0',
  '@opentelemetry/sdk-metrics@3.1.2',
];

const guide = readFileSync(join(ROOT, 'docs/migration.md'), 'utf8');
const ROWS = [...guide.matchAll(/^\| `(.+)` \| (\w+) \| `(.+)` \| `(.+)` \| `(.+)` \|$/gm)].map(
  ([, name, kind, unit, official, ours]) => ({ name, kind, unit, official, ours }),
);

const APPLICATION = `
  import { createServer } from 'node:http';
  import { metrics } from '@opentelemetry/api';

  const meter = metrics.getMeter('shop', '1.0.0');
  for (const { name, kind, unit } of ${JSON.stringify(ROWS)}) {
    const instrument = meter['create' + kind](name, { unit });
    instrument[kind.endsWith('Counter') ? 'add' : 'record'](3, { 'shop.region': 'eu' });
  }
  createServer().listen(process.env.PORT, '127.0.0.1');`;

const OFFICIAL = `
  import { metrics } from '@opentelemetry/api';
  import { PrometheusExporter } from '@opentelemetry/exporter-prometheus';
  import { MeterProvider } from '@opentelemetry/sdk-metrics';

  const port = Number(process.env.OTEL_EXPORTER_PROMETHEUS_PORT);
  metrics.setGlobalMeterProvider(new MeterProvider({ readers: [new PrometheusExporter({ host: '127.0.0.1', port })] }));`;

const app = outside();

beforeAll(async () => {
  writeFiles(app, {
    'package.json': '{ "type": "module" }',
    'app.js': APPLICATION,
    'official.js': OFFICIAL,
    'old-names.js': recipe('old-names.js'),
  });
  await installWithOurs(app, PACKAGES);
});

/** The application's samples under one set-up, with their labels and lines in order. */
async function samplesUnder(setUp, accept, env) {
  const { metricsUrl, output } = await startCommand(app, `node --import ${setUp} app.js`, env);
  const page = await (await fetch(`${metricsUrl}/metrics`, { headers: { accept } })).text();
  expect(output.stderr).toBe('');
  return page
    .split('\n')
    .filter((line) => line.includes('otel_scope_name="shop"'))
    .map((line) => line.replace(/(?<={).*(?=})/, (labels) => labels.split(',').toSorted().join()))
    .toSorted();
}

const namesOf = (samples) =>
  new Set(samples.map((sample) => sample.replace(/(_bucket|_sum|_count)?{.*/, '')));

test('each exporter gives the names in its column', async () => {
  const [official, ours] = await Promise.all([
    samplesUnder('./official.js', 'text/plain'),
    samplesUnder('@hotmeter/node/register', 'text/plain', { OTEL_METRICS_EXPORTER: 'prometheus' }),
  ]);
  expect(ROWS.length).toBeGreaterThan(5);
  expect(namesOf(official)).toEqual(new Set(ROWS.map((row) => row.official)));
  expect(namesOf(ours)).toEqual(new Set(ROWS.map((row) => row.ours)));
});

test.each(['text/plain', 'application/openmetrics-text;version=1.0.0'])(
  "in %s, the guide's set-up keeps every name, label and value",
  async (accept) => {
    const [official, ours] = await Promise.all([
      samplesUnder('./official.js', accept),
      samplesUnder('./old-names.js', accept),
    ]);
    expect(namesOf(official).size).toBe(ROWS.length);
    expect(ours).toEqual(official);
  },
);
