// What programs lean on beyond the documented calls, and where we do not follow prom-client.
import client from '@hotmeter/prom-client';
import original from 'prom-client-original';
import { describe, expect, test, vi } from 'vitest';
import { bytesHeld } from '../../../scripts/heap.js';
import { duringTurns, pauseAtEveryStep } from '../../../test/support/slices.js';

function setUp(library = client, contentType) {
  const registry = new library.Registry(contentType);
  const make = (kind, options) =>
    new library[kind]({ name: 'm', help: 'h', registers: [registry], ...options });
  const lines = async () => (await registry.metrics()).split('\n').filter((line) => /^\w/.test(line));
  return { registry, make, lines };
}

const RECORD = { Counter: 'inc', Gauge: 'inc', Histogram: 'observe', Summary: 'observe' };
const KINDS = Object.keys(RECORD);

describe.each([
  ['ours', client],
  ['prom-client', original],
])('in %s', (_, library) => {
  test('an object of labels can be filled in after labels() and startTimer()', async () => {
    const { make, lines } = setUp(library);
    const labels = {};
    const histogram = make('Histogram', { labelNames: ['code'], buckets: [] });
    const child = histogram.labels(labels);
    const ends = [histogram.startTimer(labels), child.startTimer()];
    labels.code = 200;
    child.observe(1);
    for (const end of ends) end();
    expect(await lines()).toContain('m_count{code="200"} 3');
  });

  test('options become properties, unknown ones too, and collect can be set later', async () => {
    const { registry, make, lines } = setUp(library);
    const gauge = make('Gauge', { pool: { size: 4 }, collect: undefined, labelNames: [] });
    gauge.collect = function () {
      this.set(this.pool.size);
    };
    expect(await lines()).toEqual(['m 4']);
    expect(gauge).toBeInstanceOf(library.Gauge);
    expect(gauge).not.toBeInstanceOf(library.Counter);
    expect(gauge).toMatchObject({ name: 'm', help: 'h', type: 'gauge', aggregator: 'sum', labelNames: [] });
    expect(registry._metrics.m).toBe(gauge);
    expect(gauge._getValue()).toBe(4);
  });

  test('hashMap shows the series', () => {
    const { make } = setUp(library);
    const counter = make('Counter', { labelNames: ['b', 'a'] });
    const histogram = make('Histogram', { name: 'h', buckets: [1, 2] });
    counter.inc({ b: 1, a: 'x' }, 2);
    histogram.observe(2);
    expect(counter.hashMap).toEqual({ 'a:x,b:1,': { value: 2, labels: { b: 1, a: 'x' } } });
    expect(histogram.hashMap).toEqual({ '': { labels: {}, bucketValues: { 1: 0, 2: 1 }, sum: 2, count: 1 } });
  });

  test.each([
    ['Counter', 'inc'],
    ['Gauge', 'set'],
    ['Gauge', 'dec'],
  ])("a spy on a %s's %s sees its children", (kind, method) => {
    const metric = setUp(library).make(kind, { labelNames: ['a'] });
    const spy = vi.spyOn(metric, method);
    metric.labels('x')[method](2);
    expect(spy.mock.calls).toEqual([[{ a: 'x' }, 2]]);
  });

  test("a subclass's get() makes the page, and its fields are its own", async () => {
    class Doubled extends library.Gauge {
      store = 2;
      async get() {
        const json = await super.get();
        return { ...json, values: json.values.map((it) => ({ ...it, value: it.value * this.store })) };
      }
    }
    const { make, lines } = setUp({ ...library, Doubled });
    make('Doubled').set(3);
    expect(await lines()).toEqual(['m 6']);
  });

  test.each([client, original])('a registry takes the metrics of the other make', async (other) => {
    const { registry, lines } = setUp(library);
    new other.Histogram({ name: 'h', help: 'h', buckets: [1], registers: [registry] }).observe(2);
    registry.registerMetric({
      name: 'f',
      get: () => ({ name: 'f', help: 'h', type: 'gauge', values: [{ value: 5 }] }),
    });
    expect(await lines()).toEqual([
      'h_bucket{le="1"} 0',
      'h_bucket{le="+Inf"} 1',
      'h_sum 2',
      'h_count 1',
      'f 5',
    ]);
  });

  test.each(KINDS)('a %s refuses an undeclared label of a set that it knows well', (kind) => {
    const metric = setUp(library).make(kind, { labelNames: ['a'] });
    const record = (labels) => () => metric[RECORD[kind]](labels, 1);
    for (const a of [1, 2, 1, 2, 1]) record({ a })();
    expect(record({ a: 1, typo: undefined })).toThrow(/typo/);
    expect(record(Object.assign(Object.create({ typo: 1 }), { a: 1 }))).toThrow(/typo/);
  });

  test.each(KINDS)('a %s counts a set that it first met in remove()', async (kind) => {
    const metric = setUp(library).make(kind, { labelNames: ['a'] });
    for (let a = 0; a < 20; a++) for (let i = 0; i < 3; i++) metric.remove({ a });
    metric[RECORD[kind]]({ a: 19 }, 1);
    expect((await metric.get()).values.at(-1)).toMatchObject({ labels: { a: 19 }, value: 1 });
  });

  test('a label that is declared twice has its last value', async () => {
    const { make, lines } = setUp(library);
    const counter = make('Counter', { labelNames: ['a', 'a'] });
    for (const a of [1, 2, 3, 1, 2, 3]) counter.labels(a, a).inc();
    counter.labels(1, 2).inc();
    expect(await lines()).toEqual(['m{a="1"} 2', 'm{a="2"} 3', 'm{a="3"} 2']);
  });

  test('an exemplar of over 128 characters is a RangeError, and its measurement counts', async () => {
    const counter = setUp(library, library.Registry.OPENMETRICS_CONTENT_TYPE).make('Counter', {
      enableExemplars: true,
    });
    counter.inc({ exemplarLabels: { id: 'x'.repeat(126) } });
    expect(() => counter.inc({ exemplarLabels: { id: 'x'.repeat(127) } })).toThrow(RangeError);
    expect((await counter.get()).values[0].value).toBe(2);
  });

  test('a second metric of one name has "already been registered"', () => {
    const { make } = setUp(library);
    make('Counter');
    expect(() => make('Gauge')).toThrow('already been registered');
  });
});

describe('unlike prom-client', () => {
  test('sets that differ stay apart, and labels are copied', async () => {
    const { make, lines } = setUp();
    const counter = make('Counter', { labelNames: ['a', 'b'] });
    const reused = {};
    counter.inc({ a: 'x,b:y' });
    counter.inc({ a: 'x', b: 'y' });
    for (reused.a of [1, 2]) counter.inc(reused);
    for (const a of [3, 3, 4]) counter.inc(Object.assign(Object.create({ a }), { b: 0 }));
    expect(await lines()).toEqual([
      'm{a="x,b:y"} 1',
      'm{a="x",b="y"} 1',
      'm{a="1"} 1',
      'm{a="2"} 1',
      'm{b="0",a="3"} 2',
      'm{b="0",a="4"} 1',
    ]);
    expect(Object.keys(counter.hashMap)).toHaveLength(6);
  });

  test('any value is text, and is read at each call', async () => {
    const { registry, make, lines } = setUp();
    const counter = make('Counter', { labelNames: ['a', '__proto__'] });
    const list = ['x"\n'];
    const long = 'y'.repeat(70_000);
    registry.setDefaultLabels({ d: new Error('"') });
    for (let i = 0; i < 3; i++) counter.inc({ a: list });
    list[0] = 'z';
    counter.inc({ a: list });
    for (const end of ['1', '2']) counter.labels(long + end, 'p').inc();
    expect((await lines()).map((line) => line.replace(long, '…').replace(',d="Error: \\""', ''))).toEqual([
      'm{a="x\\"\\n"} 3',
      'm{a="z"} 1',
      'm{a="…1",__proto__="p"} 1',
      'm{a="…2",__proto__="p"} 1',
    ]);
  });

  test('buckets in any order count rightly', async () => {
    const { make, lines } = setUp();
    const histogram = make('Histogram', { buckets: [5, '1', 5] });
    for (const value of [0.5, 3, 9]) histogram.observe(value);
    expect((await lines()).slice(0, 4)).toEqual([
      'm_bucket{le="5"} 2',
      'm_bucket{le="1"} 1',
      'm_bucket{le="5"} 2',
      'm_bucket{le="+Inf"} 3',
    ]);
  });

  test('an option that is undefined has its default, and an unknown one hides no method', async () => {
    const { make, lines } = setUp();
    const unset = { buckets: undefined, labelNames: undefined, aggregator: undefined };
    make('Histogram', { ...unset, labels: ['method'], hashMap: 1 })
      .labels()
      .observe(1);
    expect(await lines()).toHaveLength(14);
  });

  test('the child of a metric with exemplars keeps its labels', async () => {
    const { make, lines } = setUp(client, client.Registry.OPENMETRICS_CONTENT_TYPE);
    const options = { labelNames: ['a'], enableExemplars: true };
    make('Counter', options).labels('x').inc(2);
    make('Histogram', { ...options, name: 'h' })
      .labels('x')
      .startTimer()();
    expect(await lines()).toEqual(expect.arrayContaining(['m_total{a="x"} 2', 'h_count{a="x"} 1']));
  });

  test('reading changes no metric', async () => {
    const { registry, make } = setUp(client, client.Registry.OPENMETRICS_CONTENT_TYPE);
    const counter = make('Counter', { name: 'm_total', labelNames: ['a'] });
    counter.inc({ a: 0 });
    registry.setDefaultLabels({ a: 'default', b: 1 });
    await registry.metrics();
    expect((await registry.getMetricsAsJSON())[0].values[0].labels).toEqual({ a: 0, b: 1 });
    expect(await counter.get()).toMatchObject({ name: 'm_total', values: [{ labels: { a: 0 } }] });
    expect((await counter.get()).values[0].labels).toEqual({ a: 0 });
  });

  test("a summary's window weighs all values alike", async () => {
    vi.useFakeTimers();
    const summary = setUp().make('Summary', { percentiles: [0.5], maxAgeSeconds: 3, ageBuckets: 3 });
    const median = async () => (await summary.get()).values[0].value;
    for (let value = 1; value <= 9; value++) {
      summary.observe(value);
      if (value % 3 === 0 && value < 9) vi.advanceTimersByTime(1100);
    }
    expect(await median()).toBe(5);
    vi.advanceTimersByTime(1100);
    expect(await median()).toBe(6.5);
  });
});

describe('at scale', () => {
  test('a large page lets other work run, and has the values of the call', async () => {
    const { registry, make } = setUp();
    const histogram = make('Histogram', { labelNames: ['id'] });
    for (let id = 0; id < 3000; id++) histogram.observe({ id }, 1);
    const whole = await registry.metrics();
    pauseAtEveryStep();
    const { result, turns } = await duringTurns(registry.metrics(), (turn) => {
      histogram.reset();
      for (let id = 0; id < 100; id++) histogram.observe({ id: `${turn}-${id}` }, 2);
    });
    expect(turns).toBeGreaterThan(1);
    expect(result === whole).toBe(true);
    expect(whole.match(/^m_count\{id="\d+"\} 1$/gm)).toHaveLength(3000);
  });

  test('a small page takes no turn of the event loop', async () => {
    const { registry, make } = setUp();
    make('Summary').observe(1);
    pauseAtEveryStep();
    expect((await duringTurns(registry.metrics())).turns).toBe(0);
  });

  test.each(KINDS)('labels that come and go, and resets, leave the heap of a %s flat', async (kind) => {
    const { registry, make } = setUp();
    const removed = make(kind, { labelNames: ['id'] });
    let next = 0;
    const record = (metric) => {
      const labels = { id: `a rather long label, number ${next++}` };
      for (let i = 0; i < 2; i++) metric[RECORD[kind]](labels, 1);
      return labels;
    };
    function collect() {
      this.reset();
      for (let i = 0; i < 100; i++) record(this);
    }
    // A summary's series outlast a reset.
    if (kind !== 'Summary') make(kind, { name: 'refilled', labelNames: ['id'], collect });
    const heldAfter = async (rounds) => {
      for (let round = 0; round < rounds; round++) {
        for (let i = 0; i < 100; i++) removed.remove(record(removed));
        await registry.metrics();
      }
      return bytesHeld();
    };
    const before = await heldAfter(30);
    // A series that stayed would take over 200 bytes, and there are at least 10,000.
    expect((await heldAfter(100)) - before).toBeLessThan(600_000);
  });
});
