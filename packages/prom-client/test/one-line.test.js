// An unchanged prom-client program under the one line: alone, in threads, in a cluster and on a shared port.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { receiver, wireMetrics } from '../../../test/support/otlp.js';
import { runSource, scratch } from '../../../test/support/programs.js';
import { eventually, REGISTER, service } from '../../node/test/support.js';

const METRICS = `import client from '@hotmeter/prom-client';
  const make = (kind, name, more) => new client[kind]({ name, help: 'h', ...more });
  const record = (n) => {
    make('Counter', 'Done', { labelNames: ['code'] }).inc({ code: n % 2 ? 200 : '200' }, n);
    make('Counter', 'done').inc(10 * n);
    make('Counter', 'mirrored', { collect() { this.reset(); this.inc(100 * n); } });
    make('Histogram', 'took', { buckets: [1] }).observe(n);
    make('Gauge', 'open').inc(n);
    make('Gauge', 'peak', { aggregator: 'max', collect() { this.set(n); } });
    make('Summary', 'size', { percentiles: [0.5] }).observe(n);
  };`;

const TOTALS = {
  Done: [3],
  done: [30],
  mirrored: [300],
  took_count: [2],
  took_sum: [3],
  size_count: [2],
  size_sum: [3],
};

function expectScrape(scrape, present) {
  return eventually(async () => {
    const values = await scrape();
    for (const list of Object.values(values)) list.sort((a, b) => a - b);
    expect(values).toMatchObject({ ...TOTALS, ...present });
  });
}

const BOTH = { open: [3], peak: [1, 2], size: [1, 2] };
const FIRST = { open: [1], peak: [1], size: [1] };

test.each([
  ['cumulative', 'process.exit()'],
  ['delta', 'process.exit()'],
  ['delta', ''],
  ['delta', "setInterval(() => {}, 1000); process.kill(process.pid, 'SIGTERM')"],
])('the last values leave by OTLP as %s at the ending "%s"', async (temporality, ending) => {
  const { origin, accepted } = await receiver();
  const { stderr } = await runSource(`${METRICS} client.collectDefaultMetrics(); record(2); ${ending}`, {
    flags: REGISTER,
    env: {
      OTEL_EXPORTER_OTLP_ENDPOINT: origin,
      OTEL_EXPORTER_OTLP_METRICS_TEMPORALITY_PREFERENCE: temporality,
    },
  });
  const values = {};
  for (const metric of accepted.flatMap(wireMetrics)) {
    const [{ asDouble, sum }] = (metric.sum ?? metric.gauge ?? metric.histogram).dataPoints;
    const earlier =
      temporality === 'delta' && (metric.sum?.isMonotonic || metric.histogram) ? values[metric.name] : 0;
    values[metric.name] = (earlier ?? 0) + (asDouble ?? sum);
  }
  expect(values).toMatchObject({
    Done: 2,
    done: 20,
    mirrored: 200,
    took: 2,
    open: 2,
    peak: 2,
    size: 2,
    size_count: 1,
  });
  expect(values.process_cpu_seconds_total).toBeGreaterThan(0);
  expect(values.nodejs_heap_size_used_bytes).toBeGreaterThan(0);
  expect(stderr).toBe('');
});

test.each([
  [
    'threads',
    "import { isMainThread as isParent, Worker, threadId as id } from 'node:worker_threads';",
    'new Worker(new URL(import.meta.url))',
    'terminate()',
  ],
  [
    'cluster workers',
    "import cluster from 'node:cluster'; const isParent = cluster.isPrimary, id = cluster.worker?.id;",
    'cluster.fork()',
    "process.kill('SIGKILL')",
  ],
])('%s add up, and an ended one takes only its gauges away', async (_, imports, start, stop) => {
  const { member, scrape } = await service();
  const setUp = `${imports} ${METRICS}
    if (!isParent) await new Promise(() => (record(id), setInterval(() => {}, 1000)));
    const workers = [${start}, ${start}];`;
  const parent = await member(setUp);
  await expectScrape(scrape, BOTH);
  await parent.run(`workers[1].${stop}`);
  await expectScrape(scrape, FIRST);
  expect(parent.output.stderr).toBe('');
});

test('nothing is lost in a Piscina pool, whose threads block when idle and are then terminated', async () => {
  const { member, scrape } = await service();
  const task = `${METRICS}
    const all = [make('Counter', 'c').labels().inc, ...['Histogram', 'Summary'].map((kind) => make(kind, kind).labels().observe)];
    export default (times) => all.forEach((record) => Array.from({ length: times }, () => record(1)));`;
  const filename = JSON.stringify(join(scratch({ 'task.js': task }), 'task.js'));
  const parent = await member(
    `import { Piscina } from 'piscina'; const pool = new Piscina({ filename: ${filename}, maxThreads: 2 })`,
  );
  const expectTotal = async (total) =>
    expect(await scrape()).toMatchObject({ c: [total], Histogram_count: [total], Summary_count: [total] });
  await parent.run('Promise.all([1, 2, 3, 4].map((times) => pool.run(times)))');
  await expectTotal(10);
  await parent.run('pool.run(5).then(() => pool.destroy())');
  await expectTotal(15);
});

test('processes on one port add up, as under PM2', async () => {
  const { member, scrape } = await service();
  await member(`${METRICS} record(1)`);
  const second = await member(`${METRICS} record(2)`);
  await expectScrape(scrape, BOTH);
  await second.kill('SIGTERM');
  await expectScrape(scrape, FIRST);
});

test('at process.exit(), a gauge that a waiting collect() has emptied does not leave as 0', async () => {
  const { origin, accepted } = await receiver();
  const source = `${METRICS} const filled = make('Gauge', 'filled'); make('Gauge', 'plain').set(1);
    make('Gauge', 'filler', { async collect() { filled.reset(); filled.set(await 5); } });
    process.exit();`;
  await runSource(source, {
    flags: REGISTER,
    env: { OTEL_EXPORTER_OTLP_ENDPOINT: origin, HOTMETER_INSTRUMENTATIONS: 'none' },
  });
  expect(accepted.flatMap(wireMetrics).map(({ name }) => name)).toEqual(['plain']);
});

test("a thread's default metrics leave out those of the whole process, in a registry that is exported later too", async () => {
  const { member, scrape } = await service();
  await member(`import { isMainThread, Worker } from 'node:worker_threads'; ${METRICS}
    if (!isMainThread) {
      const register = new client.Registry();
      client.collectDefaultMetrics({ register });
      client.exportRegistry(register);
      await new Promise(() => setInterval(() => {}, 1000));
    }
    new Worker(new URL(import.meta.url))`);
  await eventually(async () => expect(await scrape()).toHaveProperty('nodejs_heap_size_used_bytes'));
  expect(await scrape()).not.toHaveProperty('process_resident_memory_bytes');
});

test('loading the drop-in leaves a process idle, until it has a metric', async () => {
  const { origin } = await receiver();
  const source = `${METRICS} const say = () => console.log(process.listenerCount('SIGTERM')); say(); record(1); say();`;
  const { stdout } = await runSource(source, {
    flags: REGISTER,
    env: { OTEL_EXPORTER_OTLP_ENDPOINT: origin },
  });
  expect(stdout).toBe('0\n1\n');
});
