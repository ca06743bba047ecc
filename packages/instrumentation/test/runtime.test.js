import { getHeapStatistics } from 'node:v8';
import { metrics } from '@hotmeter/api';
import { instrumentRuntime } from '@hotmeter/instrumentation';
import { expect, onTestFinished, test } from 'vitest';
import { codes } from '../../../test/support/harness.js';
import { runSource } from '../../../test/support/programs.js';
import { register } from './support.js';

const namesOf = async (collect) => (await collect()).map(({ name }) => name);

test('it records the event loop, the heap, collections and the process, once', async () => {
  const { collect, points } = register();
  const stops = [instrumentRuntime(), instrumentRuntime()];
  globalThis.gc();
  const delays = ['min', 'max', 'mean', 'stddev', 'p50', 'p90', 'p99'].map(
    (it) => `nodejs.eventloop.delay.${it}`,
  );
  await expect
    .poll(() => namesOf(collect), { timeout: 10_000 })
    .toEqual(
      expect.arrayContaining([
        ...delays,
        'nodejs.eventloop.utilization',
        'nodejs.eventloop.time',
        'nodejs.memory.external',
        'v8js.gc.duration',
        'v8js.memory.heap.used',
        'v8js.memory.heap.space.size',
        'v8js.resource.active',
        'process.memory.usage',
        'process.unix.file_descriptor.count',
        'process.uptime',
      ]),
    );
  const before = process.cpuUsage().user / 1e6;
  const { value } = (await points('process.cpu.time')).find((point) => point['cpu.mode'] === 'user');
  expect(value).toBeGreaterThanOrEqual(before);
  expect(value).toBeLessThanOrEqual(process.cpuUsage().user / 1e6 + 1e-9);

  stops[0]();
  expect(await namesOf(collect)).toContain('process.uptime');
  stops[1]();
  expect(await namesOf(collect)).toEqual(['v8js.gc.duration']);
  expect(codes()).toEqual([]);
});

test("the heap's limit is V8's, and an official metric of a like name does not take it away", async () => {
  const { points } = register();
  metrics
    .getMeter('@opentelemetry/instrumentation-runtime-node')
    .createObservableGauge('v8js.memory.heap.limit');
  onTestFinished(instrumentRuntime());
  expect(await points('nodejs.memory.heap.limit')).toMatchObject([
    { value: getHeapStatistics().heap_size_limit },
  ]);
});

test('a second call moves it to a new provider', async () => {
  register();
  onTestFinished(instrumentRuntime());
  metrics.disable();
  const { points } = register();
  onTestFinished(instrumentRuntime());
  expect(await points('process.uptime')).toHaveLength(1);
});

test('a thread adds its heap and its own gauges, but not the process again', async () => {
  const { stdout, stderr } = await runSource(`
    import { isMainThread, Worker } from 'node:worker_threads';
    import { metrics } from '@hotmeter/api';
    import { instrumentRuntime } from '@hotmeter/instrumentation';
    import { ManualMetricReader, MeterProvider } from '@hotmeter/sdk';
    import { collectFromWorkers, connectToParent } from '@hotmeter/workers';
    if (isMainThread) {
      const reader = new ManualMetricReader();
      const provider = new MeterProvider({ readers: [reader] });
      metrics.setGlobalMeterProvider(provider);
      collectFromWorkers(provider, { intervalMillis: 20 });
      const workers = [0, 1].map(() => new Worker(new URL(import.meta.url)));
      let all, gauges = [];
      while (gauges.length < 2) {
        await new Promise((resolve) => setTimeout(resolve, 20));
        all = (await reader.collect()).value.scopeMetrics.flatMap((scope) => scope.metrics);
        gauges = all.find(({ name }) => name === 'nodejs.eventloop.utilization')?.dataPoints ?? [];
      }
      const names = all.map(({ name }) => name);
      console.log(gauges.map((point) => point.attributes['thread.id']).sort().join());
      console.log(names.includes('v8js.memory.heap.used'), names.some((name) => name.startsWith('process.')));
      for (const worker of workers) await worker.terminate();
    } else {
      connectToParent();
      instrumentRuntime();
      setInterval(() => {}, 1000);
    }`);
  expect({ stdout, stderr }).toEqual({ stdout: '1,2\ntrue false\n', stderr: '' });
});

test('start() turns on what is named, and the process still ends by itself', async () => {
  const { code, stdout, stderr } = await runSource(`
    import { hasSubscribers } from 'node:diagnostics_channel';
    import { start } from '@hotmeter/node';
    import { ManualMetricReader } from '@hotmeter/sdk';
    for (const instrumentations of [undefined, ['http', 'disk'], ['runtime'], ['http', 'runtime']]) {
      const reader = new ManualMetricReader();
      const provider = start({ readers: [reader], instrumentations });
      console.log(hasSubscribers('http.server.request.start'), (await reader.collect()).value.scopeMetrics.length);
      if (instrumentations?.join() !== 'http,runtime') await provider.shutdown();
    }`);
  expect({ code, stdout }).toEqual({ code: 0, stdout: 'false 0\ntrue 0\nfalse 1\ntrue 1\n' });
  expect(stderr).toMatch(/must be one of http, runtime, not .disk./);
});
