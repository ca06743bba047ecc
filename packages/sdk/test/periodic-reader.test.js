import { MeterProvider, PeriodicExportingMetricReader } from '@hotmeter/sdk';
import { failure } from '@hotmeter/sdk/error';
import { beforeEach, expect, test, vi } from 'vitest';
import { codes, messages, pointsOf, setEnv } from '../../../test/support/harness.js';

beforeEach(() => void vi.useFakeTimers());

const pass = (millis) => vi.advanceTimersByTimeAsync(millis);
const after = (millis) => new Promise((resolve) => setTimeout(resolve, millis, { ok: true }));
const never = () => new Promise(() => {});

function start(options = {}, overrides = {}) {
  const exporter = {
    temporality: 'delta',
    export: vi.fn(overrides.export ?? (() => after(0))),
    forceFlush: vi.fn(overrides.forceFlush ?? (async () => ({ ok: true }))),
    shutdown: vi.fn(overrides.shutdown ?? (async () => ({ ok: true }))),
  };
  const provider = new MeterProvider({
    readers: [new PeriodicExportingMetricReader({ exporter, ...options })],
  });
  const meter = provider.getMeter('m');
  const batches = () =>
    exporter.export.mock.calls.map(([metrics]) => pointsOf(metrics).map(({ value }) => value));
  return { exporter, provider, meter, counter: meter.createCounter('c'), batches };
}

async function settled(promise, millis = 100) {
  await pass(millis);
  return promise;
}

test('exports every minute, and skips an empty collection', async () => {
  const { counter, batches } = start();
  counter.add(1);
  await pass(59_999);
  expect(batches()).toEqual([]);
  await pass(120_000);
  expect(batches()).toEqual([[1]]);
});

test.each([
  [{ exportIntervalMillis: 50 }, '9999'],
  [{}, ' 50\r'],
])(
  'an interval shorter than the default timeout works without complaint, and code wins: %j',
  async (options, variable) => {
    setEnv({ OTEL_METRIC_EXPORT_INTERVAL: variable });
    const { counter, batches } = start(options);
    counter.add(1);
    await pass(50);
    expect([batches(), codes()]).toEqual([[[1]], []]);
  },
);

test('an export that outlasts its timeout is aborted, and no second one runs beside it', async () => {
  setEnv({ OTEL_METRIC_EXPORT_TIMEOUT: '100' });
  const slow = () => after(1000).then(() => Promise.reject(new Error('late')));
  const { exporter, counter, batches } = start({ exportIntervalMillis: 200 }, { export: slow });
  counter.add(1);
  await pass(300);
  expect(exporter.export.mock.calls[0][1].signal.aborted).toBe(true);
  expect(messages()).toBe('The export timed out after 100 ms.');
  counter.add(2);
  await pass(800);
  expect(batches()).toEqual([[1]]);
  await pass(300);
  expect(batches()).toEqual([[1], [2]]);
});

test('shutdown during an export still delivers the last measurements, once', async () => {
  const { exporter, provider, counter, batches } = start(
    { exportIntervalMillis: 100 },
    { export: () => after(50) },
  );
  counter.add(1);
  await pass(110);
  counter.add(2);
  expect(await settled(Promise.all([provider.shutdown(), provider.shutdown()]))).toMatchObject([
    { ok: true },
    { error: { kind: 'already-shutdown' } },
  ]);
  counter.add(3);
  await pass(1000);
  expect([batches(), exporter.shutdown.mock.calls.length]).toEqual([[[1], [2]], 1]);
  expect(await provider.forceFlush()).toMatchObject({ error: { kind: 'already-shutdown' } });
});

test.each([
  ['succeeded', {}, { ok: true }],
  [
    'failed',
    { export: async () => failure('internal-failure', 'full') },
    failure('internal-failure', 'full'),
  ],
  ['threw', { export: () => JSON.parse('{') }, { error: { kind: 'internal-failure' } }],
  ['timed out', { forceFlush: never }, { error: { kind: 'timeout' } }],
])('forceFlush tells the caller that it %s', async (_, overrides, expected) => {
  const { provider, counter } = start({}, overrides);
  counter.add(1);
  expect(await settled(provider.forceFlush({ timeoutMillis: 50 }))).toMatchObject(expected);
});

test.each(['export', 'shutdown'])("shutdown does not wait for ever on the exporter's %s", async (method) => {
  const { exporter, provider, counter } = start({}, { [method]: never });
  counter.add(1);
  expect(await settled(provider.shutdown({ timeoutMillis: 50 }), 55)).toMatchObject({
    error: { kind: 'timeout' },
  });
  expect(exporter.shutdown).toHaveBeenCalledOnce();
});

test('a callback that hangs leaves time to export the rest', async () => {
  const { provider, meter, counter, batches } = start();
  meter.createObservableGauge('hangs').addCallback(never);
  counter.add(1);
  expect([await settled(provider.shutdown({ timeoutMillis: 80 })), batches()]).toEqual([{ ok: true }, [[1]]]);
});

test('maxExportBatchSize splits a collection, in order', async () => {
  const { provider, meter, counter, batches } = start({ maxExportBatchSize: 2 });
  for (const i of [1, 2, 3]) counter.add(i, { i });
  meter.createCounter('d').add(4);
  provider.getMeter('other').createCounter('e').add(5);
  await settled(provider.forceFlush());
  expect(batches()).toEqual([[1, 2], [3, 4], [5]]);
});

test('batches that a flush had no time for go first in the next export', async () => {
  const { provider, counter, batches } = start({ maxExportBatchSize: 1 }, { export: () => after(60) });
  for (const i of [1, 2, 3, 4]) counter.add(i, { i });
  expect((await settled(provider.forceFlush({ timeoutMillis: 100 }), 200)).error.kind).toBe('timeout');
  expect(batches()).toEqual([[1], [2]]);
  counter.add(5);
  expect(await settled(provider.forceFlush(), 500)).toEqual({ ok: true });
  expect(batches()).toEqual([[1], [2], [3], [4], [5]]);
});

test('without an exporter it says so, and throws nothing', async () => {
  const provider = new MeterProvider({ readers: [new PeriodicExportingMetricReader()] });
  expect((await settled(provider.shutdown())).error.message).toContain('has no exporter');
  expect(codes()).toEqual(['invalid-option']);
});

test('shutdown flushes the exporter before it shuts it down, even if the flush hangs', async () => {
  const calls = [];
  const note = (name, result) => () => {
    calls.push(name);
    return result;
  };
  const { provider, counter } = start(
    {},
    { export: note('export'), forceFlush: note('forceFlush', never()), shutdown: note('shutdown') },
  );
  counter.add(1);
  expect((await settled(provider.shutdown({ timeoutMillis: 50 }))).error.kind).toBe('timeout');
  expect(calls).toEqual(['export', 'forceFlush', 'shutdown']);
});

test('shutdown waits for a slow export for as long as its caller allows', async () => {
  const { provider, counter, batches } = start(
    { exportIntervalMillis: 100, exportTimeoutMillis: 10 },
    { export: () => after(500) },
  );
  counter.add(1);
  await pass(100);
  counter.add(2);
  await settled(provider.shutdown(), 1000);
  expect(batches()).toEqual([[1], [2]]);
});

test.each(['forceFlush', 'shutdown'])(
  '%s is not starved by an earlier round whose callback hangs',
  async (method) => {
    const { provider, meter, counter, batches } = start();
    meter.createObservableGauge('hangs').addCallback(never);
    counter.add(1);
    await pass(60_000);
    expect([await settled(provider[method]({ timeoutMillis: 3000 }), 3000), batches()]).toEqual([
      { ok: true },
      [[1]],
    ]);
  },
);
