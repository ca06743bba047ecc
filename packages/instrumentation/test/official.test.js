import { expect, test } from 'vitest';
import { runSource } from '../../../test/support/programs.js';

const HOTMETER = `
  const reader = new (require('@hotmeter/sdk').ManualMetricReader)();
  const provider = new (require('@hotmeter/sdk').MeterProvider)({ readers: [reader] });
  require('@hotmeter/bridge-otel').registerWithOpenTelemetry(provider);
  const collect = async () => (await reader.collect()).value.scopeMetrics;`;
const OFFICIAL_SDK = `
  const sdk = require('@opentelemetry/sdk-metrics');
  const reader = new (class extends sdk.MetricReader {})();
  require('@opentelemetry/api').metrics.setGlobalMeterProvider(new sdk.MeterProvider({ readers: [reader] }));
  let collect = async () => (await reader.collect()).resourceMetrics.scopeMetrics;`;
/** Hotmeter starts after an official SDK, which keeps the official instrumentations' meters. */
const hotmeterSecond = (options) => `
  const second = new (require('@hotmeter/sdk').ManualMetricReader)();
  require('@hotmeter/api').setDiagnosticHandler(() => {});
  require('@hotmeter/bridge-otel').registerWithOpenTelemetry(
    new (require('@hotmeter/sdk').MeterProvider)({ readers: [second] }), ${options});
  const first = collect;
  collect = async () => [...(await first()), ...(await second.collect()).value.scopeMetrics];`;
const OURS = `
  require('@hotmeter/instrumentation').instrumentHttp();
  require('@hotmeter/instrumentation').instrumentRuntime();`;
const HTTP = `new (require('@opentelemetry/instrumentation-http').HttpInstrumentation)();`;
const ALL = `${HTTP}
  require('@opentelemetry/instrumentation').registerInstrumentations({ instrumentations: [
    new (require('@opentelemetry/instrumentation-undici').UndiciInstrumentation)(),
    new (require('@opentelemetry/instrumentation-runtime-node').RuntimeNodeInstrumentation)(),
  ] });`;

/** Who recorded what, after one request by `http.get` and one by `fetch`. */
async function recorders(...steps) {
  const { stdout, stderr } = await runSource(`
    const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);
    ${steps.join('\n')}
    const http = require('node:http');
    const server = http.createServer((request, response) => response.end());
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const url = 'http://127.0.0.1:' + server.address().port;
    await new Promise((resolve) => http.get(url, (response) => response.resume().on('close', resolve)));
    await (await fetch(url)).text();
    await new Promise((resolve) => server.close(resolve).closeAllConnections());
    const found = {};
    for (const { scope, metrics } of await collect())
      for (const { name, descriptor, dataPoints } of metrics)
        if (dataPoints.length > 0) (found[name ?? descriptor.name] ??= []).push(scope.name.replace(/.*instrumentation-/, ''));
    for (const scopes of Object.values(found)) scopes.sort();
    console.log(JSON.stringify(found));`);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

const US = '@hotmeter/instrumentation';

test.each([
  ['after ours', [HOTMETER, OURS, ALL]],
  ['before ours', [HOTMETER, ALL, OURS]],
  ['in the official SDK', [OFFICIAL_SDK, OURS, ALL]],
  ['in an official SDK beside ours', [OFFICIAL_SDK, ALL, hotmeterSecond('{}'), OURS]],
  ['in an official SDK that ours replaces', [OFFICIAL_SDK, ALL, hotmeterSecond('{ replace: true }'), OURS]],
])('ours leaves each metric to an official instrumentation that starts %s', async (_, steps) => {
  expect(await recorders(...steps)).toMatchObject({
    'http.server.request.duration': ['http'],
    'http.client.request.duration': ['http', 'undici'],
    'v8js.memory.heap.used': ['runtime-node'],
    'nodejs.eventloop.time': ['runtime-node'],
    'process.cpu.time': [US],
  });
});

test('ours still counts fetch beside the official HTTP instrumentation', async () => {
  expect(await recorders(HOTMETER, OURS, HTTP)).toMatchObject({
    'http.server.request.duration': ['http'],
    'http.client.request.duration': [US, 'http'],
  });
});

test('ours goes on beside an official one that only traces', async () => {
  expect(await recorders(HTTP, HOTMETER, OURS)).toMatchObject({
    'http.server.request.duration': [US],
    'http.client.request.duration': [US],
  });
});
