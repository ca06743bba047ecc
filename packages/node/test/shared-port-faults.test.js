import { once } from 'node:events';
import { chmodSync, readdirSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { Agent, createServer, get } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { eventually, service } from './support.js';

const FEW_DESCRIPTORS = ['sh', '-c', 'ulimit -n 256; exec "$@"', '-'];
const FAULTS = `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
  const held = [];
  const useUpDescriptors = () => { try { for (;;) held.push(fs.openSync('/dev/null')); } catch {} };
  const freeDescriptors = () => held.splice(0).forEach((it) => fs.closeSync(it));
  const real = { ...fs };
  const repair = () => (Object.assign(fs, { readSync: real.readSync, writeFileSync: real.writeFileSync }), syncBuiltinESMExports());
  const breakCall = (name, code) => { fs[name] = () => { throw new Error(code); }; syncBuiltinESMExports(); };`;

/** A leader that has counted 1, peers that have counted 10 and 100, and an ended process that counted 1000. */
async function group() {
  const it = await service();
  const start = (count) => it.member(`${FAULTS} jobs.add(${count})`, {}, FEW_DESCRIPTORS);
  const leader = await start(1);
  const [ended, ...peers] = await Promise.all([1000, 10, 100].map(start));
  const total = async () => (await it.scrape()).jobs_total[0];
  expect(await total()).toBe(1111);
  await ended.kill('SIGKILL');
  expect(await total()).toBe(1111);
  const files = () => readdirSync(it.folder, { recursive: true }).map((name) => join(it.folder, name));
  const empty = () => rmSync(files()[0], { recursive: true, maxRetries: 3 });
  return { ...it, leader, peers, total, files, empty };
}

/** Scrapes over one connection, as Prometheus does. */
function scraperOf({ OTEL_EXPORTER_PROMETHEUS_PORT: port }) {
  const agent = new Agent({ keepAlive: true });
  onTestFinished(() => agent.destroy());
  return async () => {
    const [response] = await once(get(`http://127.0.0.1:${port}/metrics`, { agent }), 'response');
    const body = await text(response);
    return response.statusCode === 200
      ? Number(/^jobs_total\S* (\d+)/m.exec(body)[1])
      : `${response.statusCode} ${body}`;
  };
}

test('values flow while no process has a free descriptor, or room on the disk', async () => {
  const { env, leader, peers, total } = await group();
  const everywhere = (code) => Promise.all([leader, ...peers].map((it) => it.run(code)));
  const scrape = scraperOf(env);
  expect(await scrape()).toBe(1111);
  await everywhere('useUpDescriptors(); jobs.add(1)');
  expect(await scrape()).toBe(1114);
  await everywhere("freeDescriptors(); breakCall('writeFileSync', 'ENOSPC'); jobs.add(1)");
  expect(await scrape()).toBe(1117);
  expect(leader.output.stderr).toMatch(/export-failed.*cannot use their folder/);
  // The files are behind, so only the survivor's memory has these two.
  await Promise.all([leader.kill('SIGKILL'), peers[0].kill('SIGKILL')]);
  expect(await total()).toBe(1117);
});

test('a new leader fails its scrapes while it cannot read the files', async () => {
  const { env, leader, peers, total } = await group();
  await peers[1].run("breakCall('readSync', 'EIO')");
  await Promise.all([leader.kill('SIGKILL'), peers[0].kill('SIGKILL')]);
  expect(await eventually(scraperOf(env))).toMatch(/^503 .*EIO/);
  await peers[1].run('repair()');
  expect(await total()).toBe(1111);
});

test('a newcomer that is late fails the scrape, until it reports or counts as stuck', async () => {
  const { env, member, scrape } = await service();
  await member('jobs.add(1)');
  const newcomer = await member('jobs.add(10)');
  // The leader saves its own report when the newcomer joins.
  await eventually(() => expect(readdirSync(env.TMPDIR, { recursive: true }).join()).toContain('.report'));
  newcomer.child.kill('SIGSTOP');
  expect(await scraperOf(env)()).toMatch(new RegExp(`^503 .*process ${newcomer.child.pid} has yet to send`));
  expect((await scrape()).jobs_total).toEqual([1]);
  newcomer.child.kill('SIGCONT');
  await eventually(async () => expect((await scrape()).jobs_total).toEqual([11]));
});

test('totals outlast an emptied folder and damaged files, though the leader is killed at once', async () => {
  const { leader, peers, total, files, empty, member } = await group();
  leader.child.kill('SIGSTOP');
  empty();
  // The stuck peer has neither a socket nor a file, and a scrape without it would fall.
  peers[0].child.kill('SIGSTOP');
  await leader.kill('SIGKILL');
  const first = total();
  setTimeout(() => peers[0].child.kill('SIGCONT'), 1300);
  expect(await first).toBe(1111);

  peers[1].child.kill('SIGSTOP');
  for (const file of files().filter((name) => name.endsWith('.report')))
    truncateSync(file, statSync(file).size - 1);
  await peers[1].kill('SIGKILL');
  await member('jobs.add(10_000)');
  expect(await total()).toBe(11_111);
});

test.skipIf(process.geteuid() !== 0)('processes share whenever they change their user', async () => {
  const { member, scrape, folder } = await service();
  chmodSync(folder, 0o1777);
  const drop = "process.setuid('nobody')";
  const first = await member(`jobs.add(1); ${drop}`);
  const others = await Promise.all([member(`jobs.add(10); ${drop}`), member('jobs.add(100)')]);
  await eventually(async () => expect((await scrape()).jobs_total).toEqual([111]));
  await others[1].run(drop);
  await first.run('jobs.add(1000); process.exit()');
  expect((await scrape()).jobs_total).toEqual([1111]);
  expect(others.map(({ output }) => output.stderr)).toEqual(['', '']);
  expect(readdirSync(folder).map((name) => statSync(join(folder, name)).mode & 0o777)).toEqual([
    0o700, 0o700,
  ]);
});

test('processes serve once a program that cannot share has given up the port', async () => {
  const { member, scrape, env } = await service();
  const stranger = createServer().listen(env.OTEL_EXPORTER_PROMETHEUS_PORT, '127.0.0.1');
  onTestFinished(() => stranger.close());
  await Promise.all([member('jobs.add(1)'), member('jobs.add(10)')]);
  stranger.close();
  expect((await scrape()).jobs_total).toEqual([11]);
});

test('histograms add up over many series, and an observed total counts again only if it falls', async () => {
  const { member, scrape } = await service();
  const setUp = `let observed = { a: 1000 };
    meter.createObservableCounter('seen').addCallback((result) => {
      for (const [name, value] of Object.entries(observed)) result.observe(value, { name });
    });
    const size = meter.createHistogram('size');
    for (let i = 0; i < 1200; i++) size.record(i, { i });`;
  const leader = await member(setUp);
  const peer = await member(setUp);
  const seen = [];
  for (const observed of ['{ a: 1000 }', '{}', '{ a: 1000 }', '{ a: 5 }']) {
    await peer.run(`observed = ${observed}`);
    seen.push(...(await scrape()).seen_total);
  }
  expect(seen).toEqual([2000, 2000, 2000, 2005]);
  await leader.kill('SIGKILL');
  const { size_sum: sums, size_bucket: buckets } = await scrape();
  expect(sums).toEqual(Array.from({ length: 1200 }, (_, i) => 2 * i));
  expect(buckets.slice(16 * 7, 16 * 7 + 4)).toEqual([0, 0, 2, 2]);
});

test('exponential histograms of different scales add up, with their exemplars', async () => {
  const { member, scrape, env, folder } = await service();
  const port = env.OTEL_EXPORTER_PROMETHEUS_PORT;
  const file = join(folder, 'otel.yaml');
  writeFileSync(
    file,
    `file_format: "1.1"
meter_provider:
  exemplar_filter: always_on
  readers: [{ pull: { exporter: { prometheus/development: { port: ${port} } } } }]
  views: [{ selector: { instrument_name: size }, stream: { aggregation: { base2_exponential_bucket_histogram: {} } } }]`,
  );
  const record = (values) => `for (const it of [${values}]) meter.createHistogram('size').record(it)`;
  await member(record([3]), { OTEL_CONFIG_FILE: file });
  await member(`${record([0, 1, 1000])}; jobs.add(7)`, { OTEL_CONFIG_FILE: file });
  const page = await eventually(() =>
    fetch(`http://127.0.0.1:${port}/metrics`, {
      headers: { accept: 'application/openmetrics-text' },
    }),
  );
  expect(await page.text()).toMatch(/^jobs_total\S* 7 # \{\} 7 /m);
  const { size_count: count, size_sum: sum, size_bucket: buckets } = await scrape();
  expect([count, sum, [...new Set(buckets)]]).toEqual([[4], [1004], [1, 2, 3, 4]]);
});
