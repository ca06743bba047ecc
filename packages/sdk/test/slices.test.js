import { MeterProvider, PeriodicExportingMetricReader } from '@hotmeter/sdk';
import { pause, runInSlices } from '@hotmeter/sdk/exporter';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { CAN_PAUSE, duringTurns, pauseAtEveryStep } from '../../../test/support/slices.js';

const SERIES = 2000;
const IDS = [...Array(SERIES).keys()];

function* steps(count, end) {
  for (let i = 0; i < count; i++) yield;
  return end();
}

function pushing(options) {
  const batches = [];
  const exporter = { export: async (batch) => void batches.push(batch) };
  const reader = new PeriodicExportingMetricReader({
    exporter,
    cardinalityLimits: { default: SERIES },
    ...options,
  });
  const provider = new MeterProvider({ readers: [reader] });
  onTestFinished(() => provider.shutdown());
  const takeValues = () =>
    batches
      .splice(0)
      .flatMap(({ scopeMetrics }) => scopeMetrics.flatMap(({ metrics }) => metrics))
      .flatMap(({ dataPoints }) => dataPoints.map(({ value }) => value));
  return { provider, meter: provider.getMeter('app'), takeValues };
}

describe('runInSlices', () => {
  test('gives the result, and lets the event loop turn except in a page', async () => {
    pauseAtEveryStep();
    const { result, turns } = await duringTurns(runInSlices(steps(10, () => 'done')));
    expect([result, turns >= 9]).toEqual([{ ok: true, value: 'done' }, CAN_PAUSE]);
  });

  test('fails with what a step throws', async () => {
    pauseAtEveryStep();
    const error = new Error('bad step');
    const fail = () => {
      throw error;
    };
    expect(await runInSlices(steps(2, fail))).toMatchObject({ ok: false, error: { message: 'bad step' } });
  });

  test.runIf(CAN_PAUSE)('shares one slice with all other work of its turn', async () => {
    pauseAtEveryStep();
    const paused = pause();
    expect(paused).toBeInstanceOf(Promise);
    expect(pause()).toBe(paused);
    await paused;
  });
});

describe.runIf(CAN_PAUSE)('a periodic reader', () => {
  test('takes no turn of the event loop for a few series', async () => {
    pauseAtEveryStep();
    const { provider, meter, takeValues } = pushing();
    for (const name of ['a', 'b', 'c']) meter.createCounter(name).add(1);
    expect(await duringTurns(provider.forceFlush())).toEqual({ result: { ok: true }, turns: 0 });
    expect(takeValues()).toEqual([1, 1, 1]);
  });

  test('flushes many series under fake timers', async () => {
    const { provider, meter, takeValues } = pushing();
    for (const id of IDS) meter.createCounter('c').add(id, { id });
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setImmediate', 'Date'] });
    pauseAtEveryStep();
    expect(await provider.forceFlush()).toEqual({ ok: true });
    expect(takeValues()).toEqual(IDS);
  });

  test.each(['cumulative', 'delta'])('commits observations in slices under %s', async (temporality) => {
    pauseAtEveryStep();
    const { provider, meter, takeValues } = pushing({ temporality });
    let round = 0;
    meter.createObservableCounter('c').addCallback((result) => {
      round++;
      for (const id of IDS) result.observe(round * id, { id });
    });
    await provider.forceFlush();
    takeValues();
    // Reading the stream takes four of them.
    expect((await duringTurns(provider.forceFlush())).turns).toBeGreaterThan(5);
    expect(takeValues()).toEqual(IDS.map((id) => (temporality === 'delta' ? id : 2 * id)));
  });

  test("checks and filters a producer's points in slices", async () => {
    pauseAtEveryStep();
    const times = { startTimeUnixNano: 1n, timeUnixNano: 2n };
    const dataPoints = IDS.map((id) => ({ ...times, attributes: { id }, value: id }));
    const metrics = [{ name: 'g', description: '', unit: '', type: 'gauge', valueType: 1, dataPoints }];
    const { provider, takeValues } = pushing({
      metricProducers: [{ produce: () => [{ scope: { name: 'other' }, metrics }] }],
      metricFilter: {
        testMetric: () => 'accept-partial',
        testAttributes: (_, { id }) => (id % 2 ? 'drop' : 'accept'),
      },
    });
    expect((await duringTurns(provider.forceFlush())).turns).toBeGreaterThan(4);
    expect(takeValues()).toEqual(IDS.filter((id) => id % 2 === 0));
  });

  test('lets the event loop turn between batches', async () => {
    pauseAtEveryStep();
    const { provider, meter, takeValues } = pushing({ maxExportBatchSize: 1 });
    for (const id of IDS.slice(0, 10)) meter.createCounter('c').add(id, { id });
    expect((await duringTurns(provider.forceFlush())).turns).toBeGreaterThan(5);
    expect(takeValues()).toEqual(IDS.slice(0, 10));
  });
});
