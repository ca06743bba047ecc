import { expect, test } from 'vitest';
import { runSource } from '../../../test/support/programs.js';
import { sourceOf } from './support.js';

const COLLECTING = `
  import { PrometheusExporter } from '@hotmeter/exporter-prometheus';
  import { MeterProvider } from '@hotmeter/sdk';
  const prometheus = new PrometheusExporter({ withoutTargetInfo: true });
  const provider = new MeterProvider({ readers: [prometheus] });
  const earlier = new Set(process.moduleLoadList);
  (await import('@hotmeter/workers')).collectFromWorkers(provider);`;

test('a parent without workers opens no channel, and loads nothing for a cluster', async () => {
  const { stdout } = await runSource(`
    let ports = 0;
    const init = (_, type) => (ports += type === 'MESSAGEPORT');
    process.getBuiltinModule('node:async_hooks').createHook({ init }).enable();
    ${COLLECTING}
    const isHeavy = (name) => / (cluster|child_process)$/.test(name) && !earlier.has(name);
    console.log(JSON.stringify([ports, process.moduleLoadList.filter(isHeavy)]));`);
  expect(JSON.parse(stdout)).toEqual([0, []]);
});

test('the first threads, and theirs, connect while the event loop of the parent is blocked', async () => {
  const inner = sourceOf(({ meter, data: done }) => {
    meter.createCounter('c').add(1);
    Atomics.add(done, 0, 1);
    Atomics.notify(done, 0);
  });
  const outer = sourceOf(({ meter, data: { inner, done } }) => {
    meter.createCounter('c').add(10);
    new (require('node:worker_threads').Worker)(inner, { eval: true, workerData: { data: done } });
  });
  const { stdout, stderr } = await runSource(`
    import { Worker } from 'node:worker_threads';
    ${COLLECTING}
    const done = new Int32Array(new SharedArrayBuffer(4));
    const workerData = { data: { inner: ${JSON.stringify(inner)}, done } };
    for (let i = 0; i < 2; i++) new Worker(${JSON.stringify(outer)}, { eval: true, workerData, execArgv: [] });
    for (const count of [0, 1]) Atomics.wait(done, 0, count, 20_000);
    console.log((await prometheus.scrape()).value.body);`);
  expect([stdout.match(/} (\d+)$/m)?.[1], stderr]).toEqual(['22', '']);
});
