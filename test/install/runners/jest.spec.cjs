require('./checks.cjs')(test, require);

afterEach(() => {
  jest.useRealTimers();
  require('@hotmeter/api').metrics.disable();
});

test('modules from before and after resetModules work together, under fake timers', async () => {
  jest.useFakeTimers();
  const early = require('@hotmeter/api').metrics.getMeter('app').createCounter('jobs');
  const { MeterProvider } = require('@hotmeter/sdk');
  jest.resetModules();
  const { metrics } = require('@hotmeter/api');
  const { PeriodicExportingMetricReader } = require('@hotmeter/sdk');
  const exporter = new (require('@hotmeter/exporter-in-memory').InMemoryMetricExporter)();
  const reader = new PeriodicExportingMetricReader({ exporter, exportIntervalMillis: 60_000 });
  const provider = new MeterProvider({ readers: [reader] });
  metrics.setGlobalMeterProvider(provider);
  require('@hotmeter/bridge-otel').registerWithOpenTelemetry(provider);

  early.add(30);
  metrics.getMeter('app').createCounter('jobs').add(10);
  require('@opentelemetry/api').metrics.getMeter('app').createCounter('jobs').add(2);
  await jest.advanceTimersByTimeAsync(60_000);
  expect(exporter.getMetrics()[0].scopeMetrics[0].metrics[0].dataPoints).toMatchObject([{ value: 42 }]);
  expect(await provider.shutdown()).toEqual({ ok: true });
});
