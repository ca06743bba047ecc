import { beforeAll, expect, test, vi } from 'vitest';
import { codeBlocks } from '../support/manual.js';
import { startPostgres } from '../support/postgres.js';
import {
  commandFor,
  expectTranscript,
  installWithOurs,
  recipe,
  sampleSum,
  scrapeText,
  startCommand,
  writeFiles,
} from './recipes.js';
import { outside } from './support.js';

const PACKAGES = ['@opentelemetry/api@1.10.0', '@opentelemetry/instrumentation-pg@0.79.1', 'pg@8.23.1'];
const DURATION = 'db_client_operation_duration_seconds';

const source = recipe('app.js') + recipe('app.js, to watch the pool');
const toCommonJs = (module) => module.replaceAll(/^import (.*) from (.*);/gm, 'const $1 = require($2);');

const app = outside();
let database;
const start = (file) =>
  startCommand(app, commandFor('postgresql.md', 'app.js').replace('app.js', file), database.variables);

beforeAll(async () => {
  writeFiles(app, {
    'package.json': '{ "type": "module" }',
    'instrument-pg.cjs': recipe('instrument-pg.cjs'),
    'app.js': source,
    'app.cjs': toCommonJs(source),
    'stuck.js': source.replace('pg_sleep(0.06)', 'pg_sleep(60)'),
    'failing.js': source.replace('pg_sleep(0.06)', '1 / 0'),
  });
  await installWithOurs(app, PACKAGES);
  database = await startPostgres();
  return () => database.stop();
});

test.each(['app.js', 'app.cjs'])('%s shows the latency of its queries, and its pool', async (file) => {
  const server = await start(file);
  await expectTranscript(codeBlocks('postgresql.md', 'console')[0], server);
  await Promise.all([1, 2, 3, 4].map(async () => (await fetch(server.url)).text()));

  const page = await scrapeText(server.metricsUrl);
  expect(sampleSum(page, `${DURATION}_count`, 'db_operation_name="SELECT"', 'db_namespace="postgres"')).toBe(
    5,
  );
  expect(sampleSum(page, `${DURATION}_bucket`, 'le="0.05"')).toBe(0);
  expect(sampleSum(page, `${DURATION}_sum`)).toBeGreaterThan(0.29);
  expect(sampleSum(page, 'db_client_connection_count', 'pool_name="127.0.0.1:')).toBe(2);
  // Both connections are idle, but the instrumentation has not seen the second come back.
  expect(sampleSum(page, 'db_client_connection_count', 'state="used"')).toBe(1);
  expect(sampleSum(page, 'pool_clients', 'state="idle"')).toBe(2);
  expect(server.output).toEqual({ stdout: '', stderr: '' });
});

test('a query that fails has its SQLSTATE, and a pool that is stuck shows who waits', async () => {
  const [failing, stuck] = await Promise.all([start('failing.js'), start('stuck.js')]);
  expect((await fetch(failing.url)).status).toBe(500);
  expect(sampleSum(await scrapeText(failing.metricsUrl), `${DURATION}_count`, 'error_type="22012"')).toBe(1);

  const hang = () => void fetch(stuck.url).catch(() => {});
  const expectSample = (total, ...sample) =>
    vi.waitFor(
      async () => expect(sampleSum(await scrapeText(stuck.metricsUrl), ...sample)).toBe(total),
      20_000,
    );
  for (const used of [1, 2]) {
    hang();
    await expectSample(used, 'db_client_connection_count', 'state="used"');
  }
  for (let i = 0; i < 3; i++) hang();
  await expectSample(3, 'pool_clients', 'state="waiting"');
  await expectSample(2, 'pool_clients', 'state="used"');
  expect(await scrapeText(stuck.metricsUrl)).toMatch(/^db_client_connection_pending_requests{.*} 0$/m);
});
