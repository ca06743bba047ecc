import { mock } from 'node:test';
import { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
import { MeterProvider, PeriodicExportingMetricReader } from '@hotmeter/sdk';
import { afterEach, expect, test, vi } from 'vitest';
import { setUp } from './support/harness.js';
import { receiver } from './support/otlp.js';
import { runSource } from './support/programs.js';

const TIMERS = [
  'setTimeout',
  'clearTimeout',
  'setInterval',
  'clearInterval',
  'setImmediate',
  'clearImmediate',
];

function restore() {
  mock.timers.reset();
  vi.useRealTimers();
}

afterEach(restore);

function counting(reader) {
  const provider = new MeterProvider({ readers: [reader] });
  return { provider, counter: provider.getMeter('m').createCounter('c') };
}

test.each([
  ['node:test', () => mock.timers.enable()],
  ['vitest', () => vi.useFakeTimers({ toFake: [...TIMERS, 'Date', 'performance', 'hrtime'] })],
])('OTLP exports under the fake timers of %s, and after them', async (_, fake) => {
  const { url, sums } = await receiver();
  const start = () =>
    counting(
      new PeriodicExportingMetricReader({ exporter: new OTLPMetricExporter({ url, temporality: 'delta' }) }),
    );
  fake();
  const [ended, lasting] = [start(), start()];
  ended.counter.add(1);
  expect(await ended.provider.shutdown()).toEqual({ ok: true });
  lasting.counter.add(2);
  expect(await lasting.provider.forceFlush()).toEqual({ ok: true });
  restore();
  lasting.counter.add(3);
  expect([await lasting.provider.shutdown(), sums()]).toEqual([{ ok: true }, [1, 2, 3]]);
});

test('collecting, scraping, flushing and shutting down wait for no timer or tick', async () => {
  const source = `
    const { PrometheusExporter } = await import('@hotmeter/exporter-prometheus');
    const { ManualMetricReader, MeterProvider, PeriodicExportingMetricReader } = await import('@hotmeter/sdk');
    for (const name of ['setTimeout', 'setInterval', 'setImmediate', 'queueMicrotask']) globalThis[name] = () => 1;
    process.nextTick = () => {};
    let now = 0;
    performance.now = () => (now += 10);
    const [manual, prometheus] = [new ManualMetricReader(), new PrometheusExporter()];
    const periodic = new PeriodicExportingMetricReader({ exporter: { export() {} } });
    const provider = new MeterProvider({ readers: [manual, prometheus, periodic] });
    provider.getMeter('m').createCounter('c').add(1);
    const results = [await manual.collect(), await prometheus.scrape(), await provider.forceFlush(), await provider.shutdown()];
    console.log(results.map(({ ok }) => ok).join());`;
  expect(await runSource(source)).toMatchObject({ code: 0, stdout: 'true,true,true,true\n' });
});

test('an OTLP outage under a faked date does not silence the exporter afterwards', async () => {
  const { url, sums } = await receiver([503]);
  const exporter = new OTLPMetricExporter({ url, timeoutMillis: 60_000 });
  const { meter, collect } = setUp();
  meter.createCounter('c').add(1);
  const metrics = await collect();
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2100-01-01') });
  await exporter.export(metrics);
  restore();
  expect([await exporter.export(metrics), sums()]).toEqual([{ ok: true }, [1, 1]]);
  await exporter.shutdown();
});
