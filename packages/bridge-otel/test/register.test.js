import { metrics } from '@hotmeter/api/experimental';
import { registerWithOpenTelemetry } from '@hotmeter/bridge-otel';
import * as otel from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import {
  detectResources,
  hostDetector,
  processDetector,
  resourceFromAttributes,
} from '@opentelemetry/resources';
import { AlwaysOffSampler, TracerProvider } from '@opentelemetry/sdk-trace';
import { afterEach, describe, expect, onTestFinished, test } from 'vitest';
import { codes, setUp } from '../../../test/support/harness.js';
import { runSource, typeErrors } from '../../../test/support/programs.js';
import { officialSdk } from './official-sdk.js';

afterEach(() => {
  otel.metrics.disable();
  otel.context.disable();
});

test('our provider is an official MeterProvider, and official resources and exporters fit ours', async () => {
  const source = `
    import { fromOpenTelemetryExporter } from '@hotmeter/bridge-otel';
    import { metrics } from '@hotmeter/api';
    import { MeterProvider } from '@hotmeter/sdk';
    import { context, type MeterProvider as Official, ValueType } from '@opentelemetry/api';
    import { OTLPMetricExporter } from '@opentelemetry/exporter-metrics-otlp-proto';
    import { hostDetector, resourceFromAttributes } from '@opentelemetry/resources';
    import { MeterProvider as OfficialSdk } from '@opentelemetry/sdk-metrics';
    const plain: Official = new MeterProvider({ resource: resourceFromAttributes({}), resourceDetectors: [hostDetector] });
    const bound: Official = new MeterProvider({ experimental: { boundInstruments: true } });
    metrics.getMeter('m').createCounter('c', { valueType: ValueType.INT }).add(1, {}, context.active());
    metrics.setGlobalMeterProvider(new OfficialSdk());
    fromOpenTelemetryExporter(new OTLPMetricExporter());`;
  expect(await typeErrors({ 'main.ts': source })).toBe('');
});

test('both APIs hand out the very same instrument, so there is no wrapper', () => {
  expect(registerWithOpenTelemetry(setUp().provider)).toEqual({ ok: true });
  expect(otel.metrics.getMeter('m').createCounter('c')).toBe(metrics.getMeter('m').createCounter('c'));
});

test('says so when the official API has another provider, or when it is given none of ours', () => {
  const { provider } = officialSdk();
  otel.metrics.setGlobalMeterProvider(provider);
  expect(registerWithOpenTelemetry(provider).error.message).toContain(
    'needs a MeterProvider from @hotmeter/sdk',
  );
  expect(registerWithOpenTelemetry(setUp().provider).error.message).toContain('already has a MeterProvider');
  expect(codes()).toEqual(['provider-not-set', 'provider-not-set']);
});

describe('replace', () => {
  const OFFICIAL = Symbol.for('opentelemetry.js.api.1');

  test('is named by the refusal, and takes the place of the meter provider alone', async () => {
    const context = new AsyncLocalStorageContextManager();
    otel.context.setGlobalContextManager(context);
    otel.metrics.setGlobalMeterProvider(officialSdk().provider);
    const { provider, points } = setUp();
    expect(registerWithOpenTelemetry(provider).error.message).toContain('{ replace: true }');
    expect(registerWithOpenTelemetry(provider, { replace: true })).toEqual({ ok: true });
    otel.metrics.getMeter('m').createCounter('c').add(2);
    expect(await points()).toMatchObject([{ value: 2 }]);
    expect(globalThis[OFFICIAL].context).toBe(context);
    expect(codes()).toEqual(['provider-not-set']);
  });

  test('leaves earlier meters working with the old provider, and says so', async () => {
    const official = officialSdk();
    otel.metrics.setGlobalMeterProvider(official.provider);
    const early = otel.metrics.getMeter('m').createCounter('early');
    expect(registerWithOpenTelemetry(setUp().provider, { replace: true })).toEqual({ ok: true });
    early.add(1);
    expect(await official.metrics()).toMatchObject([{ dataPoints: [{ value: 1 }] }]);
    expect(codes()).toEqual(['provider-not-set']);
  });

  test('keeps the old provider if another version of the API refuses ours', () => {
    const before = globalThis[OFFICIAL];
    onTestFinished(() => void (globalThis[OFFICIAL] = before));
    const { provider } = officialSdk();
    globalThis[OFFICIAL] = { version: '1.99.0', metrics: provider };
    expect(registerWithOpenTelemetry(setUp().provider, { replace: true }).error.message).toContain('1.99.0');
    expect(otel.metrics.getMeterProvider()).toBe(provider);
    expect(codes()).toEqual(['provider-not-set']);
  });

  test('is not needed after a provider of ours that was shut down', async () => {
    const first = setUp().provider;
    registerWithOpenTelemetry(first);
    await first.shutdown();
    metrics.disable();
    expect(registerWithOpenTelemetry(setUp().provider)).toEqual({ ok: true });
  });
});

test('the official HTTP and runtime instrumentations record into our provider', async () => {
  const { stdout, stderr } = await runSource(`
    import { once } from 'node:events';
    import { createRequire } from 'node:module';
    import { registerWithOpenTelemetry } from '@hotmeter/bridge-otel';
    import { ManualMetricReader, MeterProvider } from '@hotmeter/sdk';
    import { registerInstrumentations } from '@opentelemetry/instrumentation';
    import { HttpInstrumentation } from '@opentelemetry/instrumentation-http';
    import { RuntimeNodeInstrumentation } from '@opentelemetry/instrumentation-runtime-node';
    const reader = new ManualMetricReader();
    registerWithOpenTelemetry(new MeterProvider({ readers: [reader] }));
    registerInstrumentations({ instrumentations: [new HttpInstrumentation(), new RuntimeNodeInstrumentation()] });
    const server = createRequire(import.meta.url)('http').createServer((_, response) => response.end()).listen(0, '127.0.0.1');
    await once(server, 'listening');
    for (let i = 0; i < 3; i++) await fetch('http://127.0.0.1:' + server.address().port);
    await once(server.close(), 'close');
    const all = (await reader.collect()).value.scopeMetrics.flatMap(({ metrics }) => metrics);
    console.log(JSON.stringify(Object.fromEntries(all.map(({ name, dataPoints: [point] }) => [name, [point.attributes, point.count ?? point.value]]))));`);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toMatchObject({
    'http.server.request.duration': [{ 'http.request.method': 'GET', 'http.response.status_code': 200 }, 3],
    'nodejs.eventloop.utilization': [{}, expect.any(Number)],
    'v8js.memory.heap.used': [{ 'v8js.heap.space.name': expect.any(String) }, expect.any(Number)],
  });
});

test('an official resource is taken with the attributes that its detectors find later', async () => {
  const resource = detectResources({
    detectors: [
      { detect: () => ({ attributes: { late: Promise.resolve(1), both: 'under' } }) },
      hostDetector,
    ],
  });
  const { collect } = setUp({
    resource: resource.merge(resourceFromAttributes({ both: 'over' })),
    resourceDetectors: [processDetector],
  });
  expect((await collect()).resource.attributes).toMatchObject({
    late: 1,
    both: 'over',
    'host.name': expect.any(String),
    'process.pid': process.pid,
  });
});

describe('exemplars', () => {
  const tracer = new TracerProvider().getTracer('test');
  const trackContext = () =>
    otel.context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  const inside = (span) => otel.trace.setSpan(otel.ROOT_CONTEXT, span);
  const idsOf = ({ traceId, spanId }) => ({ traceId, spanId });

  function start(options) {
    const { provider, meter, points } = setUp(options);
    const counter = meter.createCounter('c');
    const handle = counter.bind({ bound: true });
    const record = (context) => {
      counter.add(1, { bound: false }, context);
      handle.add(1, context);
    };
    registerWithOpenTelemetry(provider);
    record();
    return {
      record,
      exemplars: async () => (await points()).flatMap(({ exemplars }) => exemplars.map(idsOf)),
    };
  }

  test.each(['before', 'after'])(
    'carry the ids of the active span, with tracing set up %s metrics',
    async (order) => {
      if (order === 'before') trackContext();
      const { record, exemplars } = start();
      if (order === 'after') trackContext();
      const span = tracer.startSpan('work');
      await otel.context.with(inside(span), async () => {
        await Promise.resolve();
        record();
      });
      expect(await exemplars()).toEqual([idsOf(span.spanContext()), idsOf(span.spanContext())]);
    },
  );

  test('take the span of a context that is passed, even with no context manager', async () => {
    const { record, exemplars } = start();
    const span = tracer.startSpan('work');
    record(inside(span));
    expect(await exemplars()).toEqual([idsOf(span.spanContext()), idsOf(span.spanContext())]);
  });

  test('are not taken outside a sampled span by the trace-based filter', async () => {
    trackContext();
    const { record, exemplars } = start();
    record(
      inside(
        new TracerProvider({ sampler: new AlwaysOffSampler() }).getTracer('test').startSpan('unsampled'),
      ),
    );
    record('not a context');
    expect(await exemplars()).toEqual([]);
  });

  test('are not taken even inside a sampled span when they are off', async () => {
    const { record, exemplars } = start({ exemplarFilter: 'always-off' });
    record(inside(tracer.startSpan('work')));
    expect(await exemplars()).toEqual([]);
  });
});

test.each(['before', 'after'])(
  'a library on our API, loaded %s it, records into the official SDK',
  async (order) => {
    const official = officialSdk();
    if (order === 'after') otel.metrics.setGlobalMeterProvider(official.provider);
    const meter = metrics.getMeter(order);
    const handle = meter.createCounter('c').bind({ a: 1 });
    const observe = (result) => result.observe(4, [['b', 2]]);
    meter.createObservableGauge('g').addCallback(observe);
    onTestFinished(() => meter.createObservableGauge('g').removeCallback(observe));
    if (order === 'before') otel.metrics.setGlobalMeterProvider(official.provider);
    handle.add(3);
    expect((await official.metrics()).flatMap(({ dataPoints }) => dataPoints)).toMatchObject([
      { attributes: { a: 1 }, value: 3 },
      { attributes: { b: 2 }, value: 4 },
    ]);
  },
);
