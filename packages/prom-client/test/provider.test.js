import { createRequire } from 'node:module';
import { metrics } from '@hotmeter/api';
import { PrometheusExporter } from '@hotmeter/exporter-prometheus';
import client from '@hotmeter/prom-client';
import { ManualMetricReader, MeterProvider } from '@hotmeter/sdk';
import * as fc from 'fast-check';
import original from 'prom-client-original';
import { afterEach, describe, expect, test } from 'vitest';
import { codes, messages, OVERFLOW, reading, setUp } from '../../../test/support/harness.js';

const { register, exportRegistry, Registry } = client;
const make = (kind, name, options) => new client[kind]({ name, help: 'h', ...options });

afterEach(() => register.clear());

/** One collection, as `{ 'name labels': value }`. A histogram's value is its count. */
const flatten = (all) =>
  Object.fromEntries(
    all.flatMap(({ name, dataPoints }) =>
      dataPoints.map(({ attributes, value, count }) => [
        [name, ...Object.entries(attributes).map(([key, text]) => `${key}=${JSON.stringify(text)}`)].join(
          ' ',
        ),
        value ?? count,
      ]),
    ),
  );

function registered(options) {
  const all = setUp(options);
  metrics.setGlobalMeterProvider(all.provider);
  return { ...all, read: async (how) => flatten(await all.metrics(how)) };
}

describe.each(['before', 'after'])('with a provider that is registered %s the metrics are made', (when) => {
  test.each([
    ['cumulative', { 'jobs code="200"': 7, took: 2, level: 1, size_sum: 9, size_count: 2 }],
    ['delta', { 'jobs code="200"': 4, took: 1, level: 1, size_sum: 5, size_count: 1 }],
  ])('each kind leaves as %s', async (temporality, second) => {
    const early = when === 'before' && registered({ temporality });
    const jobs = make('Counter', 'jobs', { labelNames: ['code'] });
    const [took, level] = [make('Histogram', 'took', { buckets: [1, Infinity] }), make('Gauge', 'level')];
    const size = make('Summary', 'size', { percentiles: [1] });
    const record = (code, value) => [jobs.inc({ code }, value), took.observe(value), size.observe(value + 1)];
    record(200, 3);
    level.set(2);
    const { metrics: collect, read } = early || registered({ temporality });
    const byName = Object.fromEntries((await collect()).map((metric) => [metric.name, metric]));
    expect(byName).toMatchObject({
      jobs: {
        type: 'sum',
        isMonotonic: true,
        description: 'h',
        dataPoints: [{ attributes: { code: '200' }, value: 3 }],
      },
      took: {
        type: 'histogram',
        dataPoints: [{ explicitBounds: [1], bucketCounts: [0, 1], sum: 3, min: undefined }],
      },
      level: { type: 'sum', isMonotonic: false, dataPoints: [{ value: 2 }] },
      size: { type: 'gauge', dataPoints: [{ attributes: { quantile: '1' }, value: 4 }] },
    });
    record('200', 4);
    level.dec();
    expect(await read()).toEqual({ ...second, 'size quantile="1"': 5 });
    expect(await register.metrics()).toContain('jobs{code="200"} 7');
    expect(codes()).toEqual([]);
  });
});

test('names stay exactly as they are, in a scrape too', async () => {
  const exporter = new PrometheusExporter({ withoutScopeInfo: true, withoutTargetInfo: true });
  const reader = new ManualMetricReader();
  metrics.setGlobalMeterProvider(new MeterProvider({ readers: [exporter, reader] }));
  const names = ['Hits', 'hits', ':a:b', '_x__y_', 'jobs_total'];
  for (const [i, name] of names.entries())
    make('Counter', name, { labelNames: ['a__b', 'le'] }).inc({ a__b: 1, le: 2 }, i + 1);
  for (const [i, name] of ['Depth', 'depth'].entries()) make('Gauge', name).set(i);
  make('Summary', 'size', { percentiles: [0.5] }).observe(2);
  const samples = (page) =>
    page
      .split('\n')
      .filter((line) => /^[^#]/.test(line))
      .sort();
  expect(samples((await exporter.scrape()).value.body)).toEqual(samples(await register.metrics()));
  expect((await reading(reader).metrics()).map(({ name }) => name)).toEqual(expect.arrayContaining(names));
  expect(messages()).toBe('');
});

test("default labels are attributes, a series' own label wins, and a change of them counts nothing twice", async () => {
  const { read } = registered({ temporality: 'delta' });
  const calls = make('Counter', 'calls', { labelNames: ['region'] });
  register.setDefaultLabels({ region: 'eu', shard: 1 });
  calls.inc(2);
  calls.inc({ region: 'us' });
  expect(await read()).toEqual({ 'calls region="eu" shard="1"': 2, 'calls region="us" shard="1"': 1 });
  calls.inc(3);
  register.setDefaultLabels({});
  expect(await read()).toEqual({ calls: 3, 'calls region="us"': 0 });
});

test('views and limits apply', async () => {
  const views = [
    { instrumentName: 'jobs', name: 'work', attributeKeys: ['kind'] },
    { instrumentName: 'noise', aggregation: { type: 'drop' } },
  ];
  const { values } = registered({ views, limit: 2 });
  const jobs = make('Counter', 'jobs', { labelNames: ['kind', 'id'] });
  make('Gauge', 'noise').set(1);
  for (let id = 0; id < 8; id++) jobs.inc({ kind: id % 4, id });
  expect(await values()).toEqual(
    expect.arrayContaining([
      [{ kind: '0' }, 2],
      [{ kind: '1' }, 2],
      [OVERFLOW, 4],
    ]),
  );
  expect(await values()).toHaveLength(3);
  expect((await jobs.get()).values).toHaveLength(8);
});

test.each([
  ['remove()', (jobs) => jobs.remove('a')],
  ['reset()', (jobs) => jobs.reset()],
  ['removeSingleMetric()', () => register.removeSingleMetric('jobs')],
  ['clear()', () => register.clear()],
])('what was counted before %s still leaves, once', async (_, forget) => {
  const { read } = registered();
  register.setDefaultLabels({ at: 'eu' });
  const jobs = make('Counter', 'jobs', { labelNames: ['id'] });
  jobs.inc({ id: 'a' }, 2);
  await read();
  jobs.inc({ id: 'a' }, 3);
  forget(jobs);
  expect([await read(), await read()]).toEqual([{ 'jobs at="eu" id="a"': 5 }, {}]);
});

test.each([
  ['Counter', 'm', []],
  ['Counter', 'm id="a"', ['id']],
  ['Histogram', 'm id="a"', ['id']],
  ['Summary', 'm_count id="a"', ['id']],
])(
  'a program that resets at each of its scrapes keeps a growing total: %s %s',
  async (kind, key, labelNames) => {
    const { read } = registered();
    const metric = make(kind, 'm', { labelNames });
    const { inc, observe: record = inc } = metric.labels(...labelNames.map(() => 'a'));
    const totals = [];
    for (let scrape = 0; scrape < 3; scrape++) {
      record(1);
      await register.metrics();
      register.resetMetrics();
      record(1);
      totals.push((await read())[key]);
    }
    expect(totals).toEqual([2, 4, 6]);
  },
);

test('a series that was reset ends, though other labels take its slot before the next collection', async () => {
  const { read } = registered();
  const jobs = make('Counter', 'jobs', { labelNames: ['id'] });
  for (let id = 0; id < 100; id++) jobs.inc({ id });
  jobs.reset();
  await register.metrics();
  jobs.inc({ id: 'new' }, 7);
  expect(Object.values(await read())).toEqual([...Array(100).fill(1), 7]);
  expect(await read()).toEqual({ 'jobs id="new"': 7 });
});

test('a name and an aggregator that are set after a metric is made apply', async () => {
  const { metrics: collect } = registered();
  Object.assign(make('Gauge', 'peak'), { aggregator: 'max' }).set(1);
  Object.assign(make('Counter', 'jobs'), { name: 'app_jobs' }).inc();
  const types = Object.fromEntries((await collect()).map(({ name, type }) => [name, type]));
  expect(types).toEqual({ peak: 'gauge', app_jobs: 'sum' });
});

test('a metric in the registries of two copies of the package counts once, and keeps its kind', async () => {
  const require = createRequire(import.meta.url);
  delete require.cache[require.resolve('@hotmeter/prom-client')];
  const copy = require('@hotmeter/prom-client');
  expect(copy.register).not.toBe(register);
  const { read } = registered({ temporality: 'delta' });
  const took = new copy.Histogram({ name: 'took', help: 'h', registers: [copy.register, register] });
  took.observe(1);
  expect(await read()).toEqual({ took: 1 });
  copy.register.clear();
  took.observe(1);
  register.clear();
  took.observe(1);
  expect([await read(), await read()]).toEqual([{ took: 1 }, {}]);
});

test('random programs deliver each measurement once', async () => {
  const actions = [
    'record',
    'record',
    'record',
    'remove',
    'reset',
    'zero',
    'churn',
    'collect',
    'page',
    'leave',
    'join',
  ];
  const steps = fc.array(fc.tuple(fc.constantFrom(...actions), fc.nat(2), fc.nat(3)), {
    maxLength: 60,
    size: 'max',
  });
  const property = fc.asyncProperty(steps, async (program) => {
    const { read } = registered({ temporality: 'delta', limit: 10_000 });
    const other = new Registry();
    exportRegistry(other);
    const all = ['Counter', 'Histogram', 'Summary'].map((kind) =>
      make(kind, kind, { labelNames: ['id'], registers: [register, other] }),
    );
    const [recorded, received] = [{}, {}];
    const count = (totals, key, amount) => amount && (totals[key] = (totals[key] ?? 0) + amount);
    const record = (metric, id) => {
      (metric.inc ?? metric.observe).call(metric, { id }, 1);
      count(recorded, `${metric.name}${metric.name === 'Summary' ? '_count' : ''} id="${id}"`, 1);
    };
    const collect = async () => {
      for (const [key, value] of Object.entries(await read()))
        if (!/quantile|_sum/.test(key)) count(received, key, value);
    };
    const acts = {
      record,
      collect,
      remove: (metric, id) => metric.remove({ id }),
      reset: (metric) => metric.reset(),
      zero: (metric, id) => metric.zero?.({ id }),
      churn: (metric) =>
        Array.from({ length: 70 }, (_, i) => [record(metric, `x${i}`), metric.remove(`x${i}`)]),
      page: () => register.metrics(),
      leave: (metric) => register.removeSingleMetric(metric.name),
      join: (metric) => register.registerMetric(metric),
    };
    for (const [action, which, id] of program) await acts[action](all[which], id);
    register.clear();
    other.clear();
    await collect();
    metrics.disable();
    expect(received).toEqual(recorded);
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test('a metric that comes back, or meets a second provider, does not send its past again', async () => {
  const first = registered({ temporality: 'delta' });
  const jobs = make('Counter', 'jobs');
  jobs.inc(2);
  register.clear();
  jobs.inc(3);
  register.registerMetric(jobs);
  metrics.disable();
  const second = registered({ temporality: 'delta' });
  jobs.inc(7);
  expect([await first.read(), await second.read()]).toEqual([{ jobs: 5 }, { jobs: 7 }]);
});

test('only exported registries leave, and two metrics of one name add up', async () => {
  const { read } = registered();
  const [one, two, hidden] = [new Registry(), new Registry(), new Registry()];
  for (const registry of [one, two, hidden]) make('Gauge', 'open', { registers: [registry] }).set(2);
  for (const registry of [one, two, two]) exportRegistry(registry);
  expect(await read()).toEqual({ open: 4 });
  one.clear();
  expect(await read()).toEqual({ open: 2 });
  two.clear();
  expect(() => exportRegistry(new original.Registry())).toThrow(TypeError);
});

describe('collect()', () => {
  const refill = (counter, total) => [counter.reset(), counter.inc(total)];
  const MIRRORS = {
    'its own collect': (next) =>
      make('Counter', 'c', {
        collect() {
          refill(this, next());
        },
      }),
    'a collect that waits': (next) =>
      make('Counter', 'c', {
        async collect() {
          this.reset();
          this.inc(await next());
        },
      }),
    'a collect that removes': (next) =>
      make('Counter', 'c', {
        collect() {
          this.remove();
          this.inc(next());
        },
      }),
    "another metric's collect": (next) => {
      const counter = make('Counter', 'c');
      make('Gauge', 'g', { labelNames: ['a'], collect: async () => void refill(counter, await next()) });
    },
    "another metric's collect, which waits in between": (next) => {
      const counter = make('Counter', 'c');
      make('Gauge', 'g', {
        async collect() {
          counter.reset();
          await new Promise(setImmediate);
          counter.inc(next());
        },
      });
    },
  };

  describe.each(Object.keys(MIRRORS))('a counter that is refilled by %s', (how) => {
    test.each([
      ['cumulative', [40, 42, 42, 5]],
      ['delta', [40, 2, 0, 5]],
    ])('is an observed total: %s', async (temporality, expected) => {
      let total = 1;
      MIRRORS[how](() => total);
      await register.metrics();
      const { read } = registered({ temporality });
      const seen = [];
      for (total of [40, 42, 42, 5]) {
        seen.push((await read()).c);
        await register.metrics();
      }
      expect(seen).toEqual(expected);
      expect(codes()).toEqual([]);
    });
  });

  test('that is set after the first collection makes an observed total, with no warning', async () => {
    const { read } = registered({ temporality: 'delta' });
    const counter = make('Counter', 'c');
    expect(await read()).toEqual({ c: 0 });
    counter.collect = () => refill(counter, 10);
    expect([await read(), await read()]).toEqual([{ c: 10 }, { c: 0 }]);
    expect(codes()).toEqual([]);
  });

  test("that is waiting does not make the application's own reset a refill", async () => {
    const { read } = registered({ temporality: 'delta' });
    const counter = make('Counter', 'c');
    let answer;
    make('Gauge', 'g', { labelNames: ['a'], collect: () => answer ?? new Promise((it) => (answer = it)) });
    counter.inc(1);
    const first = read();
    await new Promise(setImmediate);
    refill(counter, 2);
    answer();
    expect(await first).toEqual({ c: 3 });
    counter.inc(4);
    counter.reset();
    expect(await read()).toEqual({ c: 4 });
  });

  test('that has emptied another metric and then fails leaves that metric out too', async () => {
    const { read } = registered();
    const filled = make('Gauge', 'filled');
    make('Gauge', 'g', {
      async collect() {
        filled.reset();
        throw new Error('no database');
      },
    });
    expect(await read()).toEqual({});
  });

  test('that empties another metric does not take the place of its own', async () => {
    const { read } = registered();
    make('Gauge', 'first', { collect: async () => second.reset() });
    const second = make('Gauge', 'second', { collect: () => second.set(2) });
    expect(await read()).toEqual({ first: 0, second: 2 });
  });

  test('that refills after the provider has given up on it counts nothing twice', async () => {
    const { read } = registered({ temporality: 'delta' });
    let answer = Promise.resolve(40);
    make('Counter', 'c', {
      async collect() {
        refill(this, await answer);
      },
    });
    expect(await read()).toEqual({ c: 40 });
    let answerLate;
    answer = new Promise((resolve) => (answerLate = resolve));
    expect(await read({ timeoutMillis: 20 })).toEqual({});
    answerLate(41);
    await new Promise(setImmediate);
    answer = Promise.resolve(42);
    expect(await read()).toEqual({ c: 2 });
  });

  test('that only adds, or tidies up, leaves a plain counter', async () => {
    const { read } = registered({ temporality: 'delta' });
    const counter = make('Counter', 'c', { labelNames: ['id'] });
    counter.collect = () => [counter.remove('old'), counter.inc({ id: 'new' })];
    counter.inc({ id: 'old' }, 5);
    expect([await read(), await read()]).toEqual([{ 'c id="old"': 5, 'c id="new"': 1 }, { 'c id="new"': 1 }]);
  });

  test.each(['provider', 'page'])(
    'runs once for a provider and a page, if the %s asks first',
    async (first) => {
      const { read } = registered();
      let answer;
      let runs = 0;
      make('Counter', 'c', {
        async collect() {
          runs++;
          this.reset();
          this.inc(await new Promise((resolve) => (answer = resolve)));
        },
      });
      const asks = { provider: read, page: () => register.metrics() };
      const results = {};
      for (const who of first === 'page' ? ['page', 'provider'] : ['provider', 'page']) {
        results[who] = asks[who]();
        await new Promise(setImmediate);
      }
      answer(7);
      expect([await results.provider, runs]).toEqual([{ c: 7 }, 1]);
      expect(await results.page).toContain('\nc 7\n');
    },
  );

  test.each([
    ['throws', () => JSON.parse('no'), /JSON/],
    ['rejects', () => Promise.reject(new Error('no database')), /no database/],
    ['hangs', () => new Promise(() => {}), /timed out/],
  ])('that %s loses its own metric for once, and nothing else', async (_, fail, cause) => {
    const { read, meter } = registered();
    const broken = make('Gauge', 'broken');
    make('Gauge', 'fine').set(1);
    meter
      .createObservableGauge('native')
      .addCallback(async (result) => result.observe(await Promise.resolve(2)));
    await read();
    broken.collect = fail;
    expect(await read({ timeoutMillis: 100 })).toEqual({ fine: 1, native: 2 });
    expect(messages()).toMatch(cause);
    broken.collect = () => broken.set(3);
    expect(await read()).toEqual({ broken: 3, fine: 1, native: 2 });
  });

  test("that hangs for a provider does not hang the application's page", async () => {
    const { read } = registered();
    const gauge = make('Gauge', 'g', { collect: () => new Promise(() => {}) });
    const collected = read({ timeoutMillis: 100 });
    await new Promise(setImmediate);
    gauge.collect = () => gauge.set(3);
    expect(await register.metrics()).toContain('\ng 3\n');
    await collected;
  });
});

test('what OpenTelemetry cannot hold is left out, with the reason', async () => {
  const { read } = registered();
  make('Gauge', 'ratio').set(NaN);
  make('Gauge', 'quota').set(Infinity);
  make('Counter', 'spoilt').inc(NaN);
  make('Summary', 'skew', { percentiles: [] }).observe(-1);
  make('Summary', 'unused', { percentiles: [0.5] });
  expect(await read()).toEqual({ skew_count: 1, unused_sum: 0, unused_count: 0 });
  expect(
    messages()
      .match(/(?<=metric ")\w+/g)
      .sort(),
  ).toEqual(['quota', 'skew', 'spoilt']);
});

test("a metric of another make leaves as its page's lines", async () => {
  const { read } = registered({ temporality: 'delta' });
  const histogram = new original.Histogram({ name: 'h', help: 'h', buckets: [1], registers: [register] });
  register.registerMetric({
    name: 'f',
    get: () => ({ name: 'f', help: 'h', type: 'gauge', values: [{ value: 5 }] }),
  });
  histogram.observe(0.5);
  await read();
  histogram.observe(2);
  expect(await read()).toEqual({ 'h_bucket le="1"': 0, 'h_bucket le="+Inf"': 1, h_sum: 2, h_count: 1, f: 5 });
});
