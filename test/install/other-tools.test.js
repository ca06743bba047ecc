// The one line beside tools that make the HTTP histograms, and may or may not record in them.
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { beforeAll, expect, test } from 'vitest';
import { serve, wireMetrics } from '../support/otlp.js';
import { installWith, outside, run } from './support.js';

const PINNED = [
  '@opentelemetry/instrumentation-runtime-node@0.39.1',
  '@sentry/node@11.27.0',
  'express@5.3.0',
  'older-http@npm:@opentelemetry/instrumentation-http@0.220.0',
  'older-sentry@npm:@sentry/node@9.47.2',
];

const sentry = (name) => `require('${name}').init({ dsn: process.env.DSN, tracesSampleRate: 1 });`;
const OLDER_HTTP = `new (require('older-http').HttpInstrumentation)();`;
const RUNTIME = `
  new (require('@opentelemetry/instrumentation-runtime-node').RuntimeNodeInstrumentation)()
    .setMeterProvider(require('@opentelemetry/api').metrics.getMeterProvider());`;

/** One request by `http.get` and one by `fetch`, and then `end`. */
const requests = (end) => `
  const server = require('express')()
    .get('/users/:id', (request, response) => response.end())
    .listen({ port: 0, host: '127.0.0.1', exclusive: true }, async () => {
      const url = 'http://127.0.0.1:' + server.address().port + '/users/1';
      await (await fetch(url)).text();
      require('node:http').get(url, (response) => response.resume().on('end', () => { ${end} }));
    });`;

const app = outside();
beforeAll(() => installWith(app, PINNED));

/** Runs `source` under the one line, and returns how to get a metric's points. */
async function observe(source, env) {
  const bodies = [];
  const collector = await serve(
    createServer(async (request, response) => {
      bodies.push(await json(request));
      response.writeHead(200, { 'content-type': 'application/json' }).end('{}');
    }),
  );
  const sentryPort = await serve(
    createServer((request, response) => request.resume().on('end', () => response.end('{}'))),
  );
  writeFileSync(join(app, 'app.js'), source);
  await run(app, process.execPath, ['--require', '@hotmeter/node/register', 'app.js'], {
    DSN: `http://key@127.0.0.1:${sentryPort}/1`,
    OTEL_SERVICE_NAME: 'shop',
    OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${collector}`,
    OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json',
    // With deltas, a measurement that is sent twice shows in the total.
    OTEL_EXPORTER_OTLP_METRICS_TEMPORALITY_PREFERENCE: 'delta',
    ...env,
  });
  const metrics = bodies.filter((body) => body.resourceMetrics).flatMap(wireMetrics);
  return (name) =>
    metrics
      .filter((metric) => metric.name === name)
      .flatMap(({ sum, histogram, gauge }) => (sum ?? histogram ?? gauge).dataPoints)
      .map(({ count, attributes = [] }) => ({
        count: Number(count),
        ...Object.fromEntries(attributes.map(({ key, value }) => [key, Object.values(value)[0]])),
      }));
}

function expectCounted(points, count) {
  // Sentry's own uploads are POSTs.
  const gets = (name) =>
    points(name)
      .filter((point) => point['http.request.method'] === 'GET')
      .flatMap((point) => Array(point.count).fill(point['http.route']));
  expect(gets('http.server.request.duration')).toEqual(Array(count).fill('/users/:id'));
  expect(gets('http.client.request.duration')).toHaveLength(count);
}

test.each([
  ['instrumentation-http 0.220', '', OLDER_HTTP],
  ['instrumentation-http 0.220', 'http', OLDER_HTTP],
  ['instrumentation-http 0.220', 'http/dup', OLDER_HTTP],
  ['Sentry 9', '', sentry('older-sentry')],
  ['Sentry 9', 'http', sentry('older-sentry')],
  ['Sentry 11', '', sentry('@sentry/node')],
])('beside %s with the opt-in "%s", requests count once up to a sudden exit', async (_, optIn, tool) => {
  expectCounted(
    await observe(tool + requests('process.exit();'), { OTEL_SEMCONV_STABILITY_OPT_IN: optIn }),
    2,
  );
});

test('the last export has the official runtime metrics once', async () => {
  const points = await observe(RUNTIME + requests('process.exit();'));
  expect(points('nodejs.eventloop.time')).toHaveLength(2);
  expect(points('nodejs.eventloop.utilization')).toHaveLength(1);
  expect(points('nodejs.memory.external')).toHaveLength(1);
});

test("in a cluster, requests count once and each worker's gauges stay apart", async () => {
  const points = await observe(
    `const cluster = require('node:cluster');
    if (cluster.isPrimary) {
      let done = 0;
      cluster.on('message', async (_, message) => {
        if (message !== 'done' || ++done < 2) return;
        await require('@hotmeter/api').metrics.getMeterProvider().forceFlush();
        cluster.disconnect();
      });
      cluster.fork({ OTEL_SEMCONV_STABILITY_OPT_IN: 'http' });
      cluster.fork();
    } else {
      ${OLDER_HTTP} ${RUNTIME} ${requests(`server.close(() => process.send('done')).closeAllConnections();`)}
    }`,
  );
  expectCounted(points, 4);
  const pids = points('nodejs.eventloop.utilization').map((point) => point['process.pid']);
  expect(new Set(pids.filter(Boolean)).size).toBe(2);
});
