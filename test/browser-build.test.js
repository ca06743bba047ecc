import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bundle } from './runtimes/support.js';
import { launch, scratch } from './support/programs.js';

// One program that uses much of the SDK must print the same from every bundle of it.
const program = `
  import { metrics, setDiagnosticHandler } from '@hotmeter/api/experimental';
  import { registerWithOpenTelemetry } from '@hotmeter/bridge-otel';
  import { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
  import { MeterProvider, PeriodicExportingMetricReader, SimpleFixedSizeExemplarReservoir } from '@hotmeter/sdk';
  import { PullMetricExporter } from '@hotmeter/sdk/exporter';
  import { ROOT_CONTEXT, trace } from '@opentelemetry/api';

  Date.now = () => 1e12;
  Math.random = () => 0.5;
  const print = (value) => console.log(JSON.stringify(value, (_, it) => (typeof it === 'bigint' ? String(it) : it)));
  setDiagnosticHandler(print);
  globalThis.fetch = async (_, { body }) => (print([...body.slice(-2000)]), new Response(''));

  const meter = metrics.getMeter('page', '1', { attributes: { a: 1 } });
  const early = meter.createCounter('early').bind({ a: 'x' });
  const observed = meter.createObservableCounter('observed');
  meter.addBatchObservableCallback((result) => result.observe(observed, 5, { a: 1 }), [observed]);
  const pulled = new (class extends PullMetricExporter { pull = () => this.collect(); })({ temporality: 'delta' });
  const provider = new MeterProvider({
    resource: { attributes: { 'service.name': 'page', 'telemetry.sdk.language': 'any' } },
    readers: [pulled, ...['http/json', 'http/protobuf'].map((protocol) =>
      new PeriodicExportingMetricReader({ exporter: new OTLPMetricExporter({ protocol }) }))],
    views: [
      { instrumentName: 'h*' },
      { instrumentName: 'h', name: 'e', aggregation: { type: 'exponential-histogram', maxSize: 8 } },
      { instrumentName: 'g', attributeKeys: { exclude: ['b'] }, aggregationCardinalityLimit: 2,
        exemplarReservoir: () => new SimpleFixedSizeExemplarReservoir() },
      { instrumentType: 'up-down-counter', name: 'shared' },
    ],
    experimental: { boundInstruments: true },
  });
  registerWithOpenTelemetry(provider);
  const context = trace.setSpanContext(ROOT_CONTEXT, { traceId: 'a'.repeat(32), spanId: 'b'.repeat(16), traceFlags: 1 });
  for (let round = 0; round < 2; round++) {
    for (let i = 0; i < 600; i++) {
      early.add(1);
      meter.createHistogram('h').record(i * 1.5, { a: 'v' + (i % 3), list: [i % 2] }, context);
      meter.createGauge('g').record(i, { a: i % 4, b: i }, context);
      meter.createUpDownCounter('u' + (i % 2)).add(-1, new Map([['a', 1]]));
    }
    meter.createUpDownCounter('u0').remove({ a: 1 });
    meter.createCounter('early').remove({ a: 'x' });
    print(await pulled.pull());
  }
  print(await provider.shutdown());`;

async function outputOf(options) {
  const code = await bundle(program, { platform: 'browser', ...options });
  const { stdout, stderr } = await launch(process.execPath, [join(scratch({ 'main.js': code }), 'main.js')])
    .ended;
  return { stdout, stderr, hasNodePlatform: code.includes('.argv0') };
}

test("a page's bundle, minified or not, gives the results of a server's", async () => {
  const [server, page, minified] = await Promise.all(
    [{ conditions: ['worker'] }, {}, { minify: true }].map(outputOf),
  );
  expect(server).toMatchObject({
    stdout: expect.stringContaining('"spanId":"bbbb'),
    stderr: '',
    hasNodePlatform: true,
  });
  expect(page).toEqual({ ...server, hasNodePlatform: false });
  expect(minified).toEqual(page);
});
