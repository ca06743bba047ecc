import { expect, test, vi } from 'vitest';
import { findProgram } from '../support/debian.js';
import { freePort } from '../support/otlp.js';
import { launch, launchSource, scratch } from '../support/programs.js';

const { command } = findProgram('victoria-metrics', { name: 'victoria-metrics', suite: 'trixie' });
const patiently = (check) => vi.waitFor(check, { timeout: 30_000, interval: 200 });

/** Counts until its input ends, and then prints its total and exits by itself. */
const APPLICATION = `
  import { metrics } from '@hotmeter/api';
  const meter = metrics.getMeter('app');
  let total = 0;
  const timer = setInterval(() => {
    meter.createCounter('jobs').add(++total && 1, { queue: total % 3 });
    meter.createHistogram('size').record(2);
  }, 2);
  process.stdin.resume().on('end', () => {
    clearInterval(timer);
    console.log(total);
  });`;

test('the sum over three processes is exact, though VictoriaMetrics is restarted midway', async () => {
  const address = `127.0.0.1:${await freePort()}`;
  const folder = scratch();
  const start = () =>
    launch(command, [
      `-httpListenAddr=${address}`,
      `-storageDataPath=${folder}`,
      '-search.latencyOffset=0s',
      '-search.disableCache',
    ]);
  const value = async (query) => {
    await fetch(`http://${address}/internal/force_flush`);
    const { data } = await (
      await fetch(`http://${address}/api/v1/query?${new URLSearchParams({ query })}`)
    ).json();
    return Number(data.result[0]?.value[1]);
  };

  const first = start();
  const applications = ['none', 'gzip', 'gzip'].map((OTEL_EXPORTER_OTLP_COMPRESSION) =>
    launchSource(APPLICATION, {
      flags: ['--import', '@hotmeter/node/register'],
      env: {
        OTEL_EXPORTER_OTLP_ENDPOINT: `http://${address}/opentelemetry`,
        OTEL_METRIC_EXPORT_INTERVAL: '200',
        OTEL_EXPORTER_OTLP_TIMEOUT: '1000',
        OTEL_EXPORTER_OTLP_COMPRESSION,
      },
    }),
  );
  await patiently(async () => expect(await value('count(last_over_time(jobs[1h]))')).toBe(9));
  for (const { output } of applications) output.stderr = '';
  first.child.kill('SIGTERM');
  await first.ended;
  await patiently(() =>
    expect(applications.map(({ output }) => output.stderr.includes('export-failed'))).toEqual([
      true,
      true,
      true,
    ]),
  );

  start();
  await patiently(async () => expect(await value('count(last_over_time(jobs[1h]))')).toBe(9));
  for (const { child } of applications) child.stdin.end();
  const total = (await Promise.all(applications.map(({ ended }) => ended))).reduce(
    (sum, { stdout }) => sum + Number(stdout),
    0,
  );
  const sum = (name) => value(`sum(last_over_time(${name}[1h]))`);
  await patiently(async () =>
    expect([await sum('jobs'), await sum('size_count'), await sum('size_sum')]).toEqual([
      total,
      total,
      2 * total,
    ]),
  );
}, 120_000);
