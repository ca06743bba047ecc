import { expect, test } from 'vitest';
import { runSource } from '../../../test/support/programs.js';

test('beside the official instrumentations, a request that we end early still counts once', async () => {
  const { stdout, stderr } = await runSource(`
    const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);
    const { ManualMetricReader, MeterProvider } = require('@hotmeter/sdk');
    const reader = new ManualMetricReader();
    require('@hotmeter/bridge-otel').registerWithOpenTelemetry(new MeterProvider({ readers: [reader] }));
    require('@hotmeter/instrumentation').instrumentHttp();
    require('@opentelemetry/instrumentation').registerInstrumentations({ instrumentations: [
      new (require('@opentelemetry/instrumentation-http').HttpInstrumentation)(),
      new (require('@opentelemetry/instrumentation-undici').UndiciInstrumentation)(),
    ] });
    const http = require('node:http');
    const { setTimeout: sleep } = require('node:timers/promises');
    const server = http.createServer(({ url }, response) => {
      if (url !== '/moved') return response.end('ok');
      response.writeHead(302, { location: '/' }).write('moved');
      setTimeout(() => response.end(), 20);
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const url = 'http://127.0.0.1:' + server.address().port;
    await (await fetch(url + '/moved')).text();
    const readLate = await new Promise((resolve) => http.get(url, resolve));
    await sleep(200);
    await readLate.toArray();
    await sleep(50);
    const all = (await reader.collect()).value.scopeMetrics.flatMap(({ metrics }) => metrics);
    const points = all.filter(({ name }) => name === 'http.client.request.duration').flatMap((it) => it.dataPoints);
    console.log(points.reduce((sum, { count }) => sum + count, 0));
    process.exit();`);
  expect([stdout, stderr]).toEqual(['3\n', '']);
});
