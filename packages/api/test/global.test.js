import { cpSync } from 'node:fs';
import { join } from 'node:path';
import * as stable from '@hotmeter/api';
import * as experimental from '@hotmeter/api/experimental';
import { describe, expect, test, vi } from 'vitest';
import { bytesHeld } from '../../../scripts/heap.js';
import { codes, messages, setUp } from '../../../test/support/harness.js';
import { ROOT, runSource, scratch } from '../../../test/support/programs.js';

const { metrics } = stable;
let meters = 0;
/** A meter that is made before there is a provider. Such meters outlive a test, so each has its own name. */
const early = () => metrics.getMeter(`early-${meters++}`);

describe('without an SDK', () => {
  test('every call does nothing, and says nothing', () => {
    const meter = early();
    const callback = vi.fn();
    for (const [kind, verb] of [
      ['Counter', 'add'],
      ['UpDownCounter', 'add'],
      ['Histogram', 'record'],
      ['Gauge', 'record'],
    ]) {
      const instrument = meter[`create${kind}`]('i');
      instrument[verb](NaN, 7);
      instrument.bind({ a: 1 })[verb](1);
      instrument.remove();
      expect(instrument.enabled()).toBe(false);
    }
    for (const kind of ['Counter', 'UpDownCounter', 'Gauge']) {
      const observable = meter[`createObservable${kind}`]('o');
      observable.addCallback(callback);
      observable.removeCallback(callback);
    }
    expect(callback).not.toHaveBeenCalled();
    expect(codes()).toEqual([]);
  });

  test('asking for instruments and handles on every request holds no more memory', async () => {
    const request = () => metrics.getMeter('busy').createCounter('c', { unit: 's' }).bind({ a: 1 });
    const burst = () => Array.from({ length: 20_000 }, request) && bytesHeld();
    for (let i = 0; i < 3; i++) await burst();
    const before = await burst();
    for (let i = 0; i < 10; i++) await burst();
    expect((await burst()) - before).toBeLessThan(3e6);
  });
});

describe('registration', () => {
  test('both entries export the same objects', () => {
    expect(Object.keys(experimental)).toEqual(Object.keys(stable));
    expect(experimental.metrics).toBe(metrics);
  });

  test('sets and gets the global provider', () => {
    const { provider } = setUp();
    expect(metrics.setGlobalMeterProvider(provider)).toBe(true);
    expect(metrics.getMeterProvider()).toBe(provider);
    expect(metrics.getMeter('test')).toBe(provider.getMeter('test'));
  });

  test('refuses a second provider, and anything that is no provider', () => {
    expect(metrics.setGlobalMeterProvider({})).toBe(false);
    expect(metrics.setGlobalMeterProvider(metrics.getMeterProvider())).toBe(false);
    metrics.setGlobalMeterProvider(setUp().provider);
    expect(metrics.setGlobalMeterProvider(setUp().provider)).toBe(false);
    expect(messages()).toMatch(/needs a MeterProvider[^]*call metrics.disable\(\) first/);
  });

  test('instruments, handles and callbacks made before it work from then on', async () => {
    const meter = early();
    const attributes = { early: true };
    const counter = meter.createCounter('counter');
    const handle = meter.createHistogram('histogram').bind(attributes);
    const single = meter.createObservableGauge('single');
    const batched = meter.createObservableCounter('batched');
    const observeOne = (result) => result.observe(5);
    const observeAll = (result) => result.observe(batched, 6, new Map([['k', 'v']]));
    single.addCallback(observeOne);
    meter.addBatchObservableCallback(observeAll, [batched]);
    attributes.early = false;
    counter.add(100);

    const { provider, values } = setUp();
    metrics.setGlobalMeterProvider(provider);
    counter.add(1);
    handle.record(2);
    expect(counter.enabled()).toBe(true);
    expect(await values()).toEqual([
      [{}, 1],
      [{ early: true }, 1],
      [{}, 5],
      [{ k: 'v' }, 6],
    ]);

    single.removeCallback(observeOne);
    meter.removeBatchObservableCallback(observeAll, [batched]);
    expect(await values()).toHaveLength(2);
  });

  test('an early observable can join a batch callback on a later meter', async () => {
    const gauge = metrics.getMeter('mixed').createObservableGauge('g');
    const { provider, values } = setUp();
    metrics.setGlobalMeterProvider(provider);
    metrics.getMeter('mixed').addBatchObservableCallback((result) => result.observe(gauge, 3), [gauge]);
    expect(await values()).toEqual([[{}, 3]]);
  });

  test('early instruments follow disable() and the next provider', async () => {
    const handle = early().createCounter('c').bind();
    const [first, second] = [setUp(), setUp()];
    metrics.setGlobalMeterProvider(first.provider);
    handle.add(1);
    metrics.disable();
    handle.add(10);
    metrics.setGlobalMeterProvider(second.provider);
    handle.add(100);
    expect([await first.values(), await second.values()]).toEqual([[[{}, 1]], [[{}, 100]]]);
  });

  test('two installed copies reach one provider', async () => {
    const folder = scratch();
    cpSync(join(ROOT, 'packages/api/dist'), folder, { recursive: true });
    const { stdout, stderr } = await runSource(`
      import { metrics, setDiagnosticHandler } from '@hotmeter/api';
      import { metrics as copy } from ${JSON.stringify(join(folder, 'index.js'))};
      import { ManualMetricReader, MeterProvider } from '@hotmeter/sdk';
      const before = copy.getMeter('lib').createCounter('c');
      const reader = new ManualMetricReader();
      metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }));
      before.add(1);
      copy.getMeter('lib').createCounter('c').add(2);
      setDiagnosticHandler(({ code }) => console.log(code));
      copy.setGlobalMeterProvider(null);
      console.log(copy === metrics, (await reader.collect()).value.scopeMetrics[0].metrics[0].dataPoints[0].value);`);
    expect(stdout + stderr).toBe('provider-not-set\nfalse 3\n');
  });

  test("with another SDK, bind forwards, pairs become an object, and that SDK's exceptions stop here", () => {
    const add = vi.fn(() => {
      throw new Error('broken');
    });
    metrics.setGlobalMeterProvider({ getMeter: () => ({ createCounter: () => ({ add }) }) });
    const counter = early().createCounter('c');
    counter.bind({ a: 1 }).add(2);
    counter.add(3, [
      ['b', 1],
      ['b', 2],
    ]);
    expect(add.mock.calls).toEqual([
      [2, { a: 1 }, undefined],
      [3, { b: 2 }, undefined],
    ]);
  });
});

describe('whether something was made before registration changes no result', () => {
  test.each([
    ['early', 'late'],
    ['late', 'early'],
    ['early', 'early'],
  ])('a callback that is added %s is removed %s, for good', async (adding, removing) => {
    const name = `callbacks-${meters++}`;
    const ways = { early: metrics.getMeter(name) };
    const gaugeOf = (way) => ways[way].createObservableGauge('g');
    const single = (result) => result.observe(1, { by: 'single' });
    const batch = (result) => result.observe(gaugeOf(adding), 2, { by: 'batch' });
    gaugeOf('early');
    const { provider, values } = setUp();
    metrics.setGlobalMeterProvider(provider);
    ways.late = metrics.getMeter(name);
    gaugeOf(adding).addCallback(single);
    ways[adding].addBatchObservableCallback(batch, [gaugeOf(adding)]);
    expect(await values()).toHaveLength(2);

    gaugeOf(removing).removeCallback(single);
    ways[removing].removeBatchObservableCallback(batch, [gaugeOf(removing)]);
    expect(await values()).toEqual([]);
    const next = setUp();
    metrics.disable();
    metrics.setGlobalMeterProvider(next.provider);
    expect(await next.values()).toEqual([]);
  });

  test('a callback that is added early and late runs once', async () => {
    const callback = vi.fn();
    const gauge = () => metrics.getMeter('twice').createObservableGauge('g');
    gauge().addCallback(callback);
    const { provider, values } = setUp();
    metrics.setGlobalMeterProvider(provider);
    gauge().addCallback(callback);
    await values();
    gauge().removeCallback(callback);
    expect(callback).toHaveBeenCalledOnce();
  });

  test('the first spelling of a name wins, however the meter was asked for', async () => {
    const [first, second] = [metrics.getMeter('spelt'), metrics.getMeter('spelt', '', {})];
    const counters = [second.createCounter('Requests'), first.createCounter('requests', { unit: '' })];
    const { provider, metrics: collected } = setUp();
    metrics.setGlobalMeterProvider(provider);
    for (const counter of counters) counter.add(1);
    expect(await collected()).toMatchObject([{ name: 'Requests', dataPoints: [{ value: 2 }] }]);
    expect(codes()).toContain('duplicate-instrument');
  });

  test('meters whose attributes only look alike are different meters', async () => {
    const values = [NaN, null, Infinity, 1, '1', [1], { 0: 1 }, new Uint8Array([1])];
    const counters = values.map((a) =>
      metrics.getMeter('alike', '', { attributes: { a } }).createCounter('c'),
    );
    const { provider, collect } = setUp();
    metrics.setGlobalMeterProvider(provider);
    for (const counter of counters) counter.add(1);
    expect((await collect()).scopeMetrics.map(({ scope }) => scope.attributes.a)).toEqual(values);
  });

  test('a handle leaves out the attributes that the unbound call does', async () => {
    const cycle = {};
    cycle.self = cycle;
    const sets = [{ ok: [1, { a: 2 }], bad: new (class Thing {})() }, [[1, 'x']], { cycle }];
    const counter = early().createCounter('c');
    const handles = sets.map((set) => counter.bind(set));
    const { provider, values } = setUp();
    metrics.setGlobalMeterProvider(provider);
    for (const handle of handles) handle.add(1);
    for (const set of sets) counter.add(1, set);
    expect((await values()).map(([, value]) => value)).toEqual([2, 2, 2]);
  });
});
