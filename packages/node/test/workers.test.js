import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { receiver } from '../../../test/support/otlp.js';
import { launch, launchSource, runSource, scratch } from '../../../test/support/programs.js';
import { eventually, METER, REGISTER, service } from './support.js';

const IMPORTS = `import cluster from 'node:cluster'; import { once } from 'node:events';
  import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
  import { start } from '@hotmeter/node'; import { MeterProvider, ManualMetricReader } from '@hotmeter/sdk';
  import { collectFromWorkers, connectToParent } from '@hotmeter/workers'; ${METER}
  const self = new URL(import.meta.url);`;
const PRINT = `const print = async (reader) => console.log((await reader.collect()).value.scopeMetrics
  .flatMap((it) => it.metrics).flatMap((it) => it.dataPoints).map((it) => it.value ?? it.count).join());`;

test('threads and cluster workers join their parent, however they are nested', async () => {
  const { env, scrape } = await service();
  const { output } = launchSource(
    `${IMPORTS} setInterval(() => {}, 1000);
    if (!isMainThread) { jobs.add(100); if (workerData) new Worker(self); }
    else if (cluster.isWorker) { jobs.add(10); new Worker(self); }
    else { jobs.add(1); cluster.fork(); new Worker(self, { workerData: true }); }`,
    { flags: REGISTER, env },
  );
  await eventually(async () => expect((await scrape()).jobs_total).toEqual([311]));
  expect(output.stderr).toBe('');
});

test("a parent's shutdown gets what its live workers hold, and the calls by hand do no harm", async () => {
  const result = await runSource(`${IMPORTS} ${PRINT}
    if (isMainThread && cluster.isPrimary) {
      const reader = new ManualMetricReader();
      const views = [{ instrumentName: 'size', aggregation: { type: 'exponential-histogram' } }];
      const provider = start({ readers: [reader], views });
      console.log(collectFromWorkers(provider, { intervalMillis: 600_000 }).ok);
      await once(cluster.fork(), 'message');
      await once(new Worker(self), 'message');
      const shutdown = reader.shutdown;
      reader.shutdown = () => print(reader).then(() => shutdown.call(reader));
      await provider.shutdown();
      process.exit();
    }
    if (start() !== connectToParent()) throw new Error('two providers');
    setInterval(() => {}, 1000);
    setTimeout(() => {
      if (isMainThread) jobs.add(10);
      else meter.createHistogram('size').record(1);
      if (isMainThread) process.send('done');
      else parentPort.postMessage('done');
    }, 20);`);
  expect(result).toMatchObject({ stdout: 'true\n10,1\n', stderr: '' });
});

test("the application's own provider takes the workers over, and a worker with readers keeps to itself", async () => {
  const result = await runSource(`${IMPORTS} ${PRINT}
    const reader = new ManualMetricReader();
    if (isMainThread) {
      const first = start({ readers: [new ManualMetricReader()] });
      collectFromWorkers(new MeterProvider({ readers: [reader] }));
      await first.shutdown();
      for (const workerData of [true, false]) await once(new Worker(self, { workerData }), 'exit');
      await print(reader);
    } else {
      start(workerData ? { readers: [reader] } : {});
      jobs.add(workerData ? 1 : 10);
      if (workerData) await print(reader);
    }`);
  expect(result).toMatchObject({ stdout: '1\n10\n', stderr: '' });
});

test('Ctrl-C to the process group loses nothing that cluster workers recorded', async () => {
  const server = await receiver();
  const { child, output, ended } = launchSource(
    `${IMPORTS} setInterval(() => {}, 1000);
    if (cluster.isPrimary) {
      await Promise.all([cluster.fork(), cluster.fork()].map((worker) => once(worker, 'message')));
      console.log('ready');
    } else setTimeout(() => { jobs.add(10); process.send('done'); }, 20);`,
    {
      flags: REGISTER,
      detached: true,
      env: { OTEL_EXPORTER_OTLP_ENDPOINT: server.origin, HOTMETER_INSTRUMENTATIONS: 'none' },
    },
  );
  await eventually(() => expect(output.stdout).toContain('ready'));
  process.kill(-Number(child.pid), 'SIGINT');
  expect([(await ended).signal, server.sums().at(-1)]).toEqual(['SIGINT', 20]);
});

test('a forked child pushes by itself, under an id of its own', async () => {
  const server = await receiver();
  await runSource(
    `import { fork } from 'node:child_process'; ${METER}
    jobs.add(process.send ? 10 : 1); if (!process.send) fork(new URL(import.meta.url));`,
    {
      flags: REGISTER,
      env: { OTEL_EXPORTER_OTLP_ENDPOINT: server.origin, HOTMETER_INSTRUMENTATIONS: 'none' },
    },
  );
  const ids = server.accepted.map(({ resourceMetrics: [{ resource }] }) =>
    resource.attributes.find(({ key }) => key === 'service.instance.id'),
  );
  expect([server.sums(), new Set(ids.map((id) => id.value.stringValue)).size]).toEqual([[10, 1], 2]);
});

test.each([
  ['npm/bin/npm-cli.js', 'npm', {}, false],
  ['pm2/lib/Daemon.js', 'pm2', {}, false],
  ['.yarn/releases/yarn-4.9.1.cjs', 'shop', {}, false],
  ['npm/bin/server.js', 'shop', {}, true],
  ['pm2/lib/ProcessContainerFork.js', 'pm2', { pm_exec_path: '/opt/pnpm.cjs' }, false],
  // In cluster mode, the application's variables come in this one.
  [
    'pm2/lib/ProcessContainer.js',
    'pm2',
    {
      OTEL_METRICS_EXPORTER: 'none',
      pm2_env: '{ "pm_exec_path": "/app.js", "OTEL_METRICS_EXPORTER": "console" }',
    },
    true,
  ],
])('under NODE_OPTIONS, %s of the package %s with %j starts: %s', async (path, name, env, starts) => {
  const script = join(scratch(), path);
  mkdirSync(dirname(script), { recursive: true });
  writeFileSync(join(dirname(script), '../package.json'), JSON.stringify({ name }));
  writeFileSync(
    script,
    `console.log(require('@hotmeter/api').metrics.getMeter('app').createCounter('jobs').enabled());`,
  );
  const { ended } = launch(process.execPath, [script], {
    env: {
      NODE_OPTIONS: REGISTER.join(' '),
      OTEL_METRICS_EXPORTER: 'console',
      HOTMETER_INSTRUMENTATIONS: 'none',
      ...env,
    },
  });
  expect(await ended).toMatchObject({ stdout: `${starts}\n`, stderr: '' });
});
