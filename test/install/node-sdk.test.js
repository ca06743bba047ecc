import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { beforeAll, describe, expect, test } from 'vitest';
import { codeBlocks } from '../support/manual.js';
import { freePort, serve, wireMetrics } from '../support/otlp.js';
import { outside, packAll, run } from './support.js';

const PINNED = [
  '@opentelemetry/api@1.10.0',
  '@opentelemetry/auto-instrumentations-node@0.82.0',
  '@opentelemetry/instrumentation-http@0.302.0',
  '@opentelemetry/sdk-node@0.302.0',
];
const OURS = '@hotmeter/node/register';
const THEIRS = '@opentelemetry/auto-instrumentations-node/register';
const DURATION = 'http.server.request.duration';

const blocks = (language) => codeBlocks('beside-tracing.md', language);

/** It serves three requests of its own, idles, and prints the Prometheus page if there is one. */
const APP = `
  const { once } = require('node:events');
  const { setTimeout } = require('node:timers/promises');
  const orders = require('@hotmeter/api').metrics.getMeter('app').createCounter('orders');
  const server = require('node:http').createServer((request, response) => {
    orders.add(1);
    response.end();
  });
  once(server.listen(0, '127.0.0.1'), 'listening').then(async () => {
    for (let i = 0; i < 3; i++) await fetch('http://127.0.0.1:' + server.address().port);
    await once(server.close(), 'close');
    await setTimeout(300);
    const port = process.env.OTEL_EXPORTER_PROMETHEUS_PORT;
    if (port) console.log(await (await fetch('http://127.0.0.1:' + port + '/metrics')).text());
  });`;

const app = outside();

beforeAll(async () => {
  writeFileSync(join(app, 'package.json'), '{ "private": true }');
  writeFileSync(join(app, 'app.js'), APP);
  writeFileSync(join(app, 'telemetry.mjs'), blocks('js')[0]);
  await run(app, 'npm', ['install', '--no-audit', '--no-fund', '--ignore-scripts', ...PINNED, ...packAll()]);
});

const nameOf = ({ resource }) =>
  resource.attributes.find(({ key }) => key === 'service.name').value.stringValue;

/** Runs a shell command with every exporter pointed at one OTLP receiver, and no detector that calls out. */
async function observe(command, env) {
  const bodies = [];
  const port = await serve(
    createServer(async (request, response) => {
      bodies.push(await json(request));
      response.writeHead(200, { 'content-type': 'application/json' }).end('{}');
    }),
  );
  const output = await run(app, 'sh', ['-c', command.replace(/\bnode /, `"${process.execPath}" `)], {
    OTEL_NODE_RESOURCE_DETECTORS: 'env',
    OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${port}`,
    OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json',
    // With deltas, a measurement that is sent twice shows in the total.
    OTEL_EXPORTER_OTLP_METRICS_TEMPORALITY_PREFERENCE: 'delta',
    ...env,
  });
  const metrics = bodies.filter((body) => body.resourceMetrics).flatMap(wireMetrics);
  const points = (name) =>
    metrics
      .filter((metric) => metric.name === name)
      .flatMap(({ sum, histogram, gauge }) => (sum ?? histogram ?? gauge).dataPoints);
  const traces = bodies.flatMap((body) => body.resourceSpans ?? []);
  return {
    output,
    points,
    total: (name) => points(name).reduce((total, point) => total + Number(point.count ?? point.asDouble), 0),
    spans: traces.flatMap(({ scopeSpans }) => scopeSpans).flatMap(({ spans }) => spans),
    names: new Set([...traces, ...bodies.flatMap((body) => body.resourceMetrics ?? [])].map(nameOf)),
  };
}

function expectCountedOnce({ total, names, points, spans }) {
  expect([total('orders'), total(DURATION), [...names]]).toEqual([3, 3, ['shop']]);
  const [{ traceId, spanId }] = points('orders').flatMap(({ exemplars }) => exemplars ?? []);
  expect(spans).toContainEqual(expect.objectContaining({ traceId, spanId }));
}

async function expectOnePage(command) {
  const { output } = await observe(command, {
    OTEL_METRICS_EXPORTER: 'prometheus',
    OTEL_EXPORTER_PROMETHEUS_HOST: '127.0.0.1',
    OTEL_EXPORTER_PROMETHEUS_PORT: `${await freePort()}`,
    // At this level, the official SDK reports a busy port too.
    OTEL_LOG_LEVEL: 'error',
  });
  expect(output).not.toMatch(/EADDRINUSE|duplicate registration of API: metrics/);
  expect(output.match(/^orders_total.*/gm)).toEqual([expect.stringMatching(/ 3$/)]);
  expect(output.match(/^http_server_request_duration_seconds_count.*/gm)).toEqual([
    expect.stringMatching(/ 3$/),
  ]);
}

describe.each([
  ['NodeSDK', blocks('sh')[0]],
  ['the auto-instrumentations', blocks('sh')[1]],
])('the recipe for %s', (_, command) => {
  test('sends each metric once, under the name of the traces, with exemplars that point to them', async () => {
    const seen = await observe(command);
    expect(seen.output).toBe('');
    expectCountedOnce(seen);
  });

  test('serves one Prometheus page', () => expectOnePage(command));
});

test("the official event loop's utilization is that of the interval, in which the application idled", async () => {
  const [{ asDouble }] = (await observe(blocks('sh')[1])).points('nodejs.eventloop.utilization');
  expect(asDouble).toBeLessThan(1);
});

describe.each([
  [`--import ${OURS} --import ${THEIRS}`, /^$/],
  [`--require ${OURS} --import ${OURS} --import ${THEIRS}`, /^$/],
  [`--require ${THEIRS} --require ${OURS}`, /^.*provider-not-set.*Start Hotmeter before.*\n$/],
  [`--import ${THEIRS} --import ${OURS}`, /^.*provider-not-set.*Start Hotmeter before.*\n$/],
  [`--import ${OURS} --require ${THEIRS}`, /^.*provider-not-set.*Start Hotmeter before.*\n$/],
])('%s', (flags, printed) => {
  const command = `OTEL_SERVICE_NAME=shop node ${flags} app.js`;

  test('sends each metric once', async () => {
    const seen = await observe(command);
    expect(seen.output).toMatch(printed);
    expectCountedOnce(seen);
  });

  test('serves one Prometheus page', () => expectOnePage(command));
});

test('the thread for module hooks, which runs each --require again, leaves the port alone', async () => {
  writeFileSync(join(app, 'hooks.mjs'), '');
  await expectOnePage(
    `node --no-warnings --experimental-loader ./hooks.mjs --require ${OURS} --require ${THEIRS} app.js`,
  );
});

describe('NodeSDK in code', () => {
  function withSetUp(body) {
    const source = `
      const { start } = require('@hotmeter/node');
      const { HttpInstrumentation } = require('@opentelemetry/instrumentation-http');
      const { NodeSDK } = require('@opentelemetry/sdk-node');
      function trace(options) {
        const sdk = new NodeSDK({ serviceName: 'shop', instrumentations: [new HttpInstrumentation()], ...options });
        sdk.start();
        process.once('beforeExit', () => sdk.shutdown());
      }
      ${body}`;
    writeFileSync(join(app, 'set-up.js'), source);
    return observe('node --require ./set-up.js app.js');
  }

  test('gives its name to a later start()', async () => {
    expectCountedOnce(await withSetUp('trace(); start();'));
  });

  test('is reported if it names the service only after start()', async () => {
    expect((await withSetUp('start(); trace();')).output).toMatch(/"shop".*Set OTEL_SERVICE_NAME/);
  });

  test('is reported if its instrumentations found no provider', async () => {
    const { output, total } = await withSetUp('trace({ metricReaders: [] }); start();');
    expect([total('orders'), total(DURATION)]).toEqual([3, 0]);
    expect(output).toMatch(/metrics are dropped.*Start Hotmeter before/);
  });

  test('is not reported if it has no instrumentations and no metric readers', async () => {
    const body = `new NodeSDK({ metricReaders: [] }).start(); start();`;
    expect((await withSetUp(body)).output).toBe('');
  });
});
