import { chmodSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { receiver } from '../../../test/support/otlp.js';
import { eventually, service } from './support.js';

test('processes of one service share the port, and no way of ending loses a count', async () => {
  const { member, scrape } = await service();
  // Each has the port when it ends, and has recorded since the last scrape.
  const endings = [
    [(it) => it.kill('SIGINT'), { signal: 'SIGINT' }],
    [(it) => it.run('process.exit(3)'), { code: 3 }],
    [(it) => it.run('throw new Error()'), { code: 1 }],
    [(it) => it.run("process.removeAllListeners('message'); new Promise(() => {})"), { code: 0 }],
  ];
  let serving = await member();
  let total = 0;
  for (const [end, ending] of endings) {
    const next = await member('jobs.add(1)');
    expect((await scrape()).jobs_total).toEqual([total + 1]);
    await serving.run('jobs.add(10)');
    expect(await end(serving)).toMatchObject(ending);
    total += 11;
    expect((await scrape()).jobs_total).toEqual([total]);
    serving = next;
  }
  expect(serving.output.stderr).toBe('');
});

test('it is one port whether a variable, a quoted variable or a configuration file names it', async () => {
  const { member, scrape, env, folder } = await service();
  const port = env.OTEL_EXPORTER_PROMETHEUS_PORT;
  const file = join(folder, 'otel.yaml');
  writeFileSync(
    file,
    `file_format: "1.1"
meter_provider: { readers: [{ pull: { exporter: { prometheus/development: { port: ${port} } } } }] }`,
  );
  await member('jobs.add(1)', { OTEL_CONFIG_FILE: file });
  await member('jobs.add(10)', { OTEL_CONFIG_FILE: file });
  await member('jobs.add(100)', { OTEL_EXPORTER_PROMETHEUS_PORT: `"${port}"` });
  await member('jobs.add(1000)');
  expect((await scrape()).jobs_total).toEqual([1111]);
});

test('scrapes of the shared port are not counted as requests', async () => {
  const { member, scrape } = await service();
  await member('jobs.add(1)', { HOTMETER_INSTRUMENTATIONS: 'http' });
  await member('jobs.add(10)', { HOTMETER_INSTRUMENTATIONS: 'http' });
  await scrape();
  expect(await scrape()).toEqual({ jobs_total: [11], target_info: [1] });
});

test('the others wait for a port that a stalled last export keeps taken', async () => {
  const { member, scrape } = await service();
  const { origin } = await receiver([() => {}, () => {}]);
  const first = await member('jobs.add(1)', {
    OTEL_METRICS_EXPORTER: 'prometheus,otlp',
    OTEL_EXPORTER_OTLP_ENDPOINT: origin,
    OTEL_EXPORTER_OTLP_TIMEOUT: '1500',
  });
  const second = await member('jobs.add(10)');
  await first.run('process.exit()');
  expect([(await scrape()).jobs_total, second.output.stderr]).toEqual([[11], '']);
});

test('totals hold through SIGKILL, what describes a process goes with it, and a new run starts afresh', async () => {
  const { member, scrape, folder } = await service();
  const setUp = (n) => `jobs.add(${n}); meter.createHistogram('size').record(${n});
    meter.createUpDownCounter('open').add(${n}); meter.createGauge('level').record(${n});
    meter.createObservableCounter('seen').addCallback(async (result) => result.observe(${n}))`;
  const first = await member(setUp(1));
  const [second, third] = await Promise.all([member(setUp(2)), member(setUp(4))]);
  const totals = { jobs_total: [7], size_count: [3], size_sum: [7], seen_total: [7] };
  const all = await scrape();
  expect(all).toMatchObject({ ...totals, open: [7] });
  expect(all.level.toSorted((a, b) => a - b)).toEqual([1, 2, 4]);

  await first.kill('SIGKILL');
  expect(await scrape()).toMatchObject({ ...totals, open: [6] });
  await second.kill('SIGTERM');
  expect(await scrape()).toMatchObject({ ...totals, open: [4], level: [4] });
  // The survivor's socket and report, and one file for all that have ended.
  expect(readdirSync(join(folder, readdirSync(folder)[0]))).toHaveLength(3);

  await third.kill('SIGKILL');
  const fresh = await member('jobs.add(1)');
  expect((await scrape()).jobs_total).toEqual([1]);
  await fresh.run('process.exit()');
  expect(readdirSync(folder)).toEqual([]);
});

test('a stuck process keeps its last values, and a removal in one process does not lower the sum', async () => {
  const { member, scrape } = await service();
  const first = await member('jobs.add(1)');
  const second = await member('jobs.add(10)');
  const seen = [await scrape()];
  await second.run('jobs.remove({})');
  seen.push(await scrape(), await scrape());
  await second.run('jobs.add(100)');
  seen.push(await scrape());
  second.child.kill('SIGSTOP');
  await first.run('jobs.add(1)');
  seen.push(await scrape());
  expect(seen.flatMap((it) => it.jobs_total)).toEqual([11, 11, 11, 111, 112]);
});

test('another service, or a folder that others can enter, gets no share', async () => {
  const { member, scrape, folder } = await service();
  await member('jobs.add(1)');
  const meeting = join(folder, readdirSync(folder)[0]);
  expect(statSync(meeting).mode & 0o777).toBe(0o700);

  const other = await member('jobs.add(10)', { OTEL_SERVICE_NAME: 'other' });
  await eventually(() => expect(other.output.stderr).toMatch(/export-failed.*EADDRINUSE/));
  chmodSync(meeting, 0o755);
  const exposed = await member('jobs.add(100)');
  await eventually(() => expect(exposed.output.stderr).toMatch(/EADDRINUSE.*this user alone can enter/));
  expect((await scrape()).jobs_total).toEqual([1]);
});

test("a new start alone is no reset for a total that is counted elsewhere, and a producer's scope makes no meter", async () => {
  const { member, scrape, env, folder } = await service();
  // As much of an official SDK on the same port as it takes to be served as a producer.
  const official = join(folder, 'official.cjs');
  writeFileSync(
    official,
    `globalThis.seen = { value: 1000, startTime: [1, 0], endTime: [9, 0], attributes: {} };
    const metric = { descriptor: { name: 'seen' }, dataPointType: 3, aggregationTemporality: 1, isMonotonic: true, dataPoints: [seen] };
    const collect = async () => ({ resourceMetrics: { scopeMetrics: [{ scope: { name: '' }, metrics: [metric] }] } });
    const _metricReader = { _port: ${env.OTEL_EXPORTER_PROMETHEUS_PORT}, startServer() {}, stopServer() {}, collect };
    globalThis[Symbol.for('opentelemetry.js.api.1')] = { metrics: { _sharedState: { metricCollectors: [{ _metricReader }] } } };`,
  );
  await member('jobs.add(1)');
  const peer = await member('jobs.add(1)', { NODE_OPTIONS: `--require ${official}` });
  const totals = [];
  for (const change of [
    '{}',
    '{ startTime: [2, 0] }',
    '{ startTime: [3, 0], value: 1200 }',
    '{ value: 5 }',
  ]) {
    await peer.run(`Object.assign(seen, ${change})`);
    totals.push(...(await scrape()).seen_total);
  }
  expect(totals).toEqual([1000, 1000, 1200, 1205]);
  expect(peer.output.stderr).not.toMatch(/meter has no name/);
});
