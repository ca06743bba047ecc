import { readdirSync } from 'node:fs';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { metrics as api } from '@hotmeter/api';
import ours from '@hotmeter/prom-client';
import { ManualMetricReader, MeterProvider } from '@hotmeter/sdk';
import { context, trace } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import original from 'prom-client-original';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { runSource } from '../../../test/support/programs.js';

afterEach(() => vi.restoreAllMocks());

function defaultsOf(client, options, contentType) {
  const register = new client.Registry(contentType);
  client.collectDefaultMetrics({ register, ...options });
  return register;
}

/** Each metric's samples, by its name. */
const read = async (register) =>
  Object.fromEntries((await register.getMetricsAsJSON()).map(({ name, values }) => [name, values]));

test.each([
  {},
  { prefix: 'shop_', labels: { instance: 0, team: 'a' }, gcDurationBuckets: [0.5, 1] },
  { prefix: undefined, labels: null, gcDurationBuckets: null, eventLoopMonitoringPrecision: 50, unknown: 1 },
])("has the original's metrics, in its order, with the options %j", async (options) => {
  const registers = [ours, original].map((client) => defaultsOf(client, options));
  globalThis.gc();
  const [actual, expected] = await Promise.all(
    registers.map(async (register) => {
      const gc = register.getMetricsAsArray().at(-1);
      await vi.waitUntil(async () => (await gc.get()).values.some(({ labels }) => labels.kind === 'major'));
      return register.getMetricsAsArray().map(({ name, type, aggregator, labelNames, upperBounds }) => ({
        name,
        type,
        aggregator,
        labelNames,
        upperBounds,
      }));
    }),
  );
  expect(actual).toEqual(expected);
  expect(ours.collectDefaultMetrics.metricsList).toEqual(original.collectDefaultMetrics.metricsList);
});

test('gives the same series and values as the original, from the same readings', async () => {
  let micros = 0;
  vi.spyOn(process, 'cpuUsage').mockImplementation(() => ({ user: 3e6 + micros, system: 1e6 + micros / 2 }));
  vi.spyOn(process, 'memoryUsage').mockReturnValue({ rss: 4, heapTotal: 3, heapUsed: 2, external: 1 });
  vi.spyOn(process, 'getActiveResourcesInfo').mockReturnValue(['Timeout', 'TCPWrap', 'Timeout']);
  vi.spyOn(process, '_getActiveHandles').mockReturnValue([new Map(), new Set(), new Map()]);
  vi.spyOn(process, '_getActiveRequests').mockReturnValue([]);
  const registers = [ours, original].map((client) => defaultsOf(client, { labels: { team: 'a' } }));

  for (micros of [5e5, 2e6]) {
    const [actual, expected] = await Promise.all(registers.map(read));
    for (const name of Object.keys(expected).filter((it) => !/gc_duration|lag_seconds/.test(it))) {
      const isMocked = /cpu|active|heap_size|external|version|max_fds/.test(name);
      const shown = (samples) => (isMocked ? samples : samples.map(({ labels }) => labels));
      expect(shown(actual[name]), name).toEqual(shown(expected[name]));
    }
    for (const register of registers) register.resetMetrics();
  }
});

test.runIf(process.platform === 'linux')("reads the process's memory, descriptors and start", async () => {
  const metrics = await read(defaultsOf(ours));
  const valueOf = (name) => metrics[`process_${name}`][0].value;
  expect(valueOf('resident_memory_bytes') / process.memoryUsage.rss()).toBeCloseTo(1, 0);
  expect(valueOf('virtual_memory_bytes')).toBeGreaterThan(valueOf('heap_bytes'));
  expect(valueOf('heap_bytes')).toBeGreaterThan(process.memoryUsage().heapUsed);
  expect(valueOf('open_fds')).toBe(readdirSync('/proc/self/fd').length - 1);
  expect(valueOf('start_time_seconds')).toBeCloseTo(performance.timeOrigin / 1000, -1);
});

test('has only the resident memory of those on another platform', async () => {
  vi.spyOn(process, 'platform', 'get').mockReturnValue('darwin');
  const metrics = await read(defaultsOf(ours));
  expect(Object.keys(metrics).filter((name) => /^process_(?!cpu|start)/.test(name))).toEqual([
    'process_resident_memory_bytes',
  ]);
  expect(metrics.process_resident_memory_bytes[0].value).toBeGreaterThan(0);
});

test("the event loop's figures are 0 until there is a sample, and in order after that", async () => {
  const register = defaultsOf(ours, { eventLoopMonitoringPrecision: 1 });
  const figures = async () => {
    const metrics = await read(register);
    return ['min', 'p50', 'p90', 'p99', 'max'].map(
      (it) => metrics[`nodejs_eventloop_lag_${it}_seconds`][0].value,
    );
  };
  expect(await figures()).toEqual([0, 0, 0, 0, 0]);
  await vi.waitUntil(() => sleep(20).then(async () => (await figures())[0] > 0));
  const seconds = await figures();
  expect(seconds).toEqual(seconds.toSorted((a, b) => a - b));
  expect((await read(register)).nodejs_eventloop_lag_seconds[0].value).toBeGreaterThan(0);
});

test("a provider's collections take no samples of the event loop from the page", async () => {
  const reader = new ManualMetricReader();
  const provider = new MeterProvider({ readers: [reader] });
  api.setGlobalMeterProvider(provider);
  onTestFinished(() => api.disable());
  const resets = vi.spyOn(Object.getPrototypeOf(monitorEventLoopDelay()), 'reset');
  const register = defaultsOf(ours, { eventLoopMonitoringPrecision: 1 });
  onTestFinished(() => register.clear());
  ours.exportRegistry(register);

  const NAME = 'nodejs_eventloop_lag_max_seconds';
  const exported = async () => {
    const { metrics } = (await reader.collect()).value.scopeMetrics[0];
    return metrics.find(({ name }) => name === NAME).dataPoints[0].value;
  };
  await vi.waitUntil(async () => (await exported()) > 0);
  expect(resets).not.toHaveBeenCalled();
  expect((await read(register))[NAME][0].value).toBeGreaterThan(0);
  expect(resets).toHaveBeenCalledOnce();
});

test("a thread's page has the process's metrics, and its provider only the thread's own", async () => {
  const source = `import { isMainThread, Worker } from 'node:worker_threads';
    import { metrics } from '@hotmeter/api';
    import { collectDefaultMetrics, register } from '@hotmeter/prom-client';
    import { ManualMetricReader, MeterProvider } from '@hotmeter/sdk';
    if (isMainThread) new Worker(new URL(import.meta.url));
    else {
      const reader = new ManualMetricReader();
      metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }));
      collectDefaultMetrics();
      const lists = [register.getMetricsAsArray(), (await reader.collect()).value.scopeMetrics[0].metrics];
      console.log(JSON.stringify(lists.map((list) => list.map(({ name }) => name))));
    }`;
  const [page, exported] = JSON.parse((await runSource(source)).stdout);
  expect(page).toContain('process_cpu_seconds_total');
  expect(exported).toContain('nodejs_heap_size_used_bytes');
  expect(exported.filter((name) => /^process_(?!start)/.test(name))).toEqual([]);
});

test("a caller's label with the name of a metric's own gives the total", async () => {
  vi.spyOn(process, 'getActiveResourcesInfo').mockReturnValue(['Timeout', 'Timeout', 'TCPWrap']);
  const metrics = await read(defaultsOf(ours, { labels: { type: 'api' } }));
  expect(metrics.nodejs_active_resources).toEqual([{ labels: { type: 'api' }, value: 3 }]);
});

test("the CPU's exemplars have the active span", async () => {
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  onTestFinished(() => context.disable());
  const span = { traceId: 'a'.repeat(32), spanId: 'b'.repeat(16), traceFlags: 1 };
  const register = defaultsOf(ours, { enableExemplars: true }, ours.openMetricsContentType);
  const page = await context.with(trace.setSpanContext(context.active(), span), () => register.metrics());
  expect(page).toMatch(/^process_cpu_seconds_total \S+ # \{traceId="a{32}",spanId="b{16}"\} /m);
});

test.each([
  5,
  { prefix: '1-' },
  { labels: { 'a-b': 1 } },
  { labels: { le: 1 } },
  { eventLoopMonitoringPrecision: 0 },
  { eventLoopMonitoringPrecision: 'fine' },
  { enableExemplars: true },
])('refuses %j as the original does', (options) => {
  const [actual, expected] = [ours, original].map((client) => {
    onTestFinished(() => client.register.clear());
    try {
      return client.collectDefaultMetrics(options);
    } catch (error) {
      return error.name;
    }
  });
  expect(actual).toMatch(/Error$/);
  expect(actual).toBe(expected);
});

test('does not keep a process alive', async () => {
  const source = `import { collectDefaultMetrics, register } from '@hotmeter/prom-client';
    collectDefaultMetrics();
    console.log(await register.metrics());`;
  expect(await runSource(source)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('nodejs_version_info{'),
  });
});
