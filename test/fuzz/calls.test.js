import { metrics, setDiagnosticHandler } from '@hotmeter/api';
import { fromOpenTelemetryExporter, registerWithOpenTelemetry } from '@hotmeter/bridge-otel';
import { ConsoleMetricExporter } from '@hotmeter/exporter-console';
import { captureMetrics, InMemoryMetricExporter } from '@hotmeter/exporter-in-memory';
import { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
import { PrometheusExporter } from '@hotmeter/exporter-prometheus';
import { start } from '@hotmeter/node';
import {
  AlignedHistogramBucketExemplarReservoir,
  ManualMetricReader,
  MeterProvider,
  PeriodicExportingMetricReader,
  SimpleFixedSizeExemplarReservoir,
} from '@hotmeter/sdk';
import { failure } from '@hotmeter/sdk/error';
import { addPoints, pause, runInSlices, wasReset } from '@hotmeter/sdk/exporter';
import { collectFromWorkers, connectToParent } from '@hotmeter/workers';
import * as otel from '@opentelemetry/api';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { metricsOf, setEnv, setUp } from '../support/harness.js';
import { fuzz, junk, listOf, maybe, shaped } from '../support/junk.js';
import { receiver } from '../support/otlp.js';

const OBSERVABLES = ['ObservableCounter', 'ObservableUpDownCounter', 'ObservableGauge'];
const VERBS = { Counter: 'add', UpDownCounter: 'add', Histogram: 'record', Gauge: 'record' };
const FORMATS = [
  'text/plain',
  'application/openmetrics-text',
  'application/vnd.google.protobuf;proto=io.prometheus.client.MetricFamily;encoding=delimited',
];

const attributes = shaped({}, ['a', 'b', '', 'le']);
const instrumentOptions = shaped(
  { valueType: maybe(0, 1), advice: shaped({}, ['explicitBucketBoundaries', 'attributeKeys']) },
  ['description', 'unit'],
);
const aggregation = shaped(
  { type: maybe('sum', 'last-value', 'drop', 'explicit-bucket-histogram', 'exponential-histogram') },
  ['boundaries', 'maxSize', 'maxScale', 'recordMinMax'],
);
const view = shaped(
  { instrumentName: maybe('*'), aggregation, attributeKeys: shaped({}, ['include', 'exclude']) },
  ['name', 'description', 'aggregationCardinalityLimit', 'exemplarReservoir'],
);
const providerOptions = shaped(
  {
    resource: shaped({ attributes }, ['schemaUrl']),
    resourceDetectors: listOf(shaped({}, ['detect'])),
    readers: listOf(junk),
    views: listOf(view),
    exemplarFilter: maybe('always-on'),
    viewMatchingMode: maybe('composable'),
    experimental: shaped({ boundInstruments: maybe(true) }),
  },
  ['meterConfigurator', 'exitTimeoutMillis'],
);
const READER_FIELDS = {
  temporality: maybe('delta'),
  aggregationSelector: junk,
  cardinalitySelector: junk,
  cardinalityLimits: shaped({}, ['default', 'counter']),
  metricProducers: listOf(shaped({}, ['produce'])),
  metricFilter: shaped({}, ['testMetric', 'testAttributes']),
};
const callOptions = shaped({}, ['timeoutMillis', 'signal', 'accept']);

function expectResult(result) {
  const kind = expect.stringMatching(/^(already-shutdown|timeout|internal-failure)$/);
  const failed = { ok: false, error: { kind, message: expect.any(String) } };
  expect(result).toMatchObject(result.ok ? { ok: true } : failed);
}

/** Makes every kind of instrument, and every call on it. */
function useMeter(meter, name, options, value, set, context) {
  for (const [kind, verb] of Object.entries(VERBS)) {
    const instrument = meter[`create${kind}`](name, options);
    const handle = instrument.bind(set);
    // Twice, since a known set takes another path.
    for (const measured of [value, 1, 2]) {
      instrument[verb](measured, set, context);
      handle[verb](measured, context);
    }
    instrument.remove(set);
    handle.unbind();
    handle[verb](value, context);
    expect(typeof instrument.enabled()).toBe('boolean');
  }
  const observables = OBSERVABLES.map((kind) => meter[`create${kind}`](name, options));
  for (const observable of observables) {
    observable.addCallback((result) => result.observe(value, set));
    observable.addCallback(context);
    observable.removeCallback(value);
  }
  meter.addBatchObservableCallback((result) => result.observe(context, value, set), observables);
  for (const list of [set, [set], observables]) {
    meter.addBatchObservableCallback(context, list);
    meter.removeBatchObservableCallback(value, list);
  }
}

const measurement = [maybe('name'), instrumentOptions, junk, attributes, junk];

beforeEach(() => {
  vi.spyOn(console, 'log').mockImplementation(() => {});
  vi.spyOn(console, 'warn').mockImplementation(() => {});
});
afterEach(() => otel.metrics.disable());

test('whatever is recorded, other series stay right and every exporter can write the result', async () => {
  const { url } = await receiver();
  const exporters = [
    ...['table', 'json'].map((format) => new ConsoleMetricExporter({ format })),
    ...['http/protobuf', 'http/json'].map((protocol) => new OTLPMetricExporter({ url, protocol })),
  ];
  const scope = [maybe('scope'), junk, shaped({ attributes }, ['schemaUrl'])];
  await fuzz(150, [...scope, ...measurement], async (name, version, options, ...rest) => {
    const [reader, prometheus] = [new ManualMetricReader(), new PrometheusExporter()];
    const provider = new MeterProvider({
      readers: [reader, prometheus],
      exemplarFilter: 'always-on',
      experimental: { boundInstruments: true },
    });
    provider.getMeter('witness').createCounter('witness').add(7);
    useMeter(provider.getMeter(name, version, options), ...rest);
    const { value: collected } = await reader.collect();
    expect(metricsOf(collected)[0].dataPoints).toMatchObject([{ value: 7 }]);
    for (const exporter of exporters) expect(await exporter.export(collected)).toEqual({ ok: true });
    for (const accept of FORMATS) expect((await prometheus.scrape({ accept })).error).toBeUndefined();
    expect({}.polluted).toBeUndefined();
  });
});

test('a provider takes any options, and so do its methods', async () => {
  await fuzz(300, [providerOptions, callOptions, junk], async (options, call, other) => {
    const reader = new ManualMetricReader();
    const withReader = () => Object.assign(Object.create(options), { readers: [reader] });
    for (const provider of [
      new MeterProvider(options),
      new MeterProvider(isPlain(options) ? withReader() : { readers: [reader] }),
    ]) {
      useMeter(provider.getMeter('m'), 'name', undefined, 1, { a: 1 }, undefined);
      provider.setMeterConfigurator(other);
      expectResult(await reader.collect(call));
      expectResult(await provider.forceFlush(call));
      expectResult(await provider.shutdown(call));
    }
  });
});

function isPlain(value) {
  try {
    return Object.getPrototypeOf(value) === Object.prototype && !!Object.values(value);
  } catch {
    return false;
  }
}

test.each([
  [ManualMetricReader, {}],
  [
    PeriodicExportingMetricReader,
    {
      exporter: shaped({}, ['export', 'forceFlush', 'shutdown', 'temporality', 'aggregationSelector']),
      exportIntervalMillis: junk,
      exportTimeoutMillis: junk,
      maxExportBatchSize: junk,
    },
  ],
  [
    PrometheusExporter,
    { host: junk, port: junk, endpoint: junk, withoutScopeInfo: junk, withoutTargetInfo: junk },
  ],
])('%o takes any options, and so do its methods', async (Reader, fields) => {
  await fuzz(
    300,
    [shaped({ ...READER_FIELDS, ...fields }), callOptions, junk],
    async (options, call, other) => {
      const reader = new Reader(options);
      const provider = new MeterProvider({ readers: [reader] });
      provider.getMeter('m').createCounter('c').add(1);
      reader.handler?.(call, other);
      for (const method of ['collect', 'scrape', 'forceFlush'])
        if (reader[method]) expectResult(await reader[method](call));
      expectResult(await reader.shutdown(call));
    },
  );
});

test('exporters take any options, and anything in place of metrics', async () => {
  const { url } = await receiver();
  const point = shaped({ attributes }, [
    'value',
    'timeUnixNano',
    'startTimeUnixNano',
    'exemplars',
    'bucketCounts',
  ]);
  const metric = shaped({
    type: maybe('sum', 'histogram', 'exponential-histogram'),
    name: maybe('n'),
    dataPoints: listOf(point),
  });
  const collection = shaped({
    resource: maybe({ attributes: {} }),
    scopeMetrics: listOf(
      shaped({ scope: maybe({ name: '', version: '', attributes: {} }), metrics: listOf(metric) }),
    ),
  });
  const options = shaped({ headers: attributes, tls: shaped({}, ['ca', 'cert', 'key']) }, [
    'url',
    'protocol',
    'compression',
    'timeoutMillis',
    'temporality',
    'agent',
    'format',
    'maxRequestBytes',
    'maxResponseBytes',
    'maxBacklogBytes',
    'export',
    'forceFlush',
    'shutdown',
  ]);
  const { meter, collect } = setUp();
  meter.createCounter('c').add(1);
  const good = await collect();
  await fuzz(200, [options, collection, callOptions], async (given, bad, call) => {
    // This one is never asked to export, since its URL could be anything.
    expectResult(await new OTLPMetricExporter(given).shutdown(call));
    const aimed = new OTLPMetricExporter({ ...(isPlain(given) && given), url, timeoutMillis: 1000 });
    for (const exporter of [
      aimed,
      new ConsoleMetricExporter(given),
      new InMemoryMetricExporter(given),
      fromOpenTelemetryExporter(given),
    ]) {
      for (const data of [bad, good]) expectResult(await exporter.export(data, call));
      expectResult(await exporter.forceFlush(call));
      expectResult(await exporter.shutdown(call));
    }
  });
});

test('anything can be added to a point, or compared with one', async () => {
  const buckets = shaped({ offset: maybe(0, 2 ** 30), bucketCounts: maybe([1, 2]) });
  const point = shaped(
    { exemplars: maybe([]), scale: maybe(20, -10, Infinity), positive: buckets, negative: buckets },
    ['startTimeUnixNano', 'count', 'value', 'explicitBounds', 'bucketCounts'],
  );
  await fuzz(300, [point, point], async (a, b) => {
    expect(typeof addPoints(a, b)).toMatch(/^(object|undefined)$/);
    expect(typeof wasReset(a, b)).toBe('boolean');
  });
});

test('anything can be run in slices, yielded or returned', async () => {
  await fuzz(100, [junk], async (value) => {
    await pause(value);
    await runInSlices(value);
    function* steps() {
      yield value;
      return [value];
    }
    expect(Object.is((await runInSlices(steps())).value[0], value)).toBe(true);
  });
});

test('the remaining functions take anything', async () => {
  setEnv({ OTEL_METRICS_EXPORTER: 'none' });
  await fuzz(150, [providerOptions, junk, shaped({}, ['intervalMillis'])], async (options, first, second) => {
    for (const Reservoir of [SimpleFixedSizeExemplarReservoir, AlignedHistogramBucketExemplarReservoir]) {
      const reservoir = new Reservoir(first);
      reservoir.offer(first);
      expect(Array.isArray(reservoir.collect())).toBe(true);
    }
    expect(failure(first, second, options).ok).toBe(false);
    expectResult(registerWithOpenTelemetry(first));
    expectResult(collectFromWorkers(first, second));
    expect(connectToParent(first)).toBeInstanceOf(MeterProvider);
    const provider = start(options);
    expectResult(collectFromWorkers(provider, second));
    expectResult(await provider.shutdown());
    otel.metrics.disable();
  });
});

// Last, since the meters that it makes follow every provider that is registered after.
test('the API takes anything before a provider is registered, and with any provider', async () => {
  await fuzz(100, [junk, junk, ...measurement], async (first, second, ...rest) => {
    setDiagnosticHandler(second);
    const meter = metrics.getMeter(first, second, rest[1]);
    useMeter(meter, ...rest);
    expect(typeof metrics.setGlobalMeterProvider(first)).toBe('boolean');
    useMeter(metrics.getMeterProvider().getMeter('foreign'), ...rest);
    metrics.disable();
  });
  const { provider, reader } = setUp();
  metrics.setGlobalMeterProvider(provider);
  expect((await reader.collect()).ok).toBe(true);
});

test('a capture takes any options, and answers any question', async () => {
  await fuzz(100, [providerOptions, junk, attributes], async (options, name, set) => {
    using captured = captureMetrics(options);
    metrics.getMeter('captured').createCounter('c').add(1, set);
    expect([await captured.value(name, set), await captured.value('c', set)]).toEqual([
      0,
      expect.any(Number),
    ]);
  });
});
