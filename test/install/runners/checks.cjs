// What an application's tests do with the packages. Each test runner passes in its own `test` and way to load.
const assert = require('node:assert');
const events = require('node:events');
const { readFile } = require('node:fs/promises');
const { createServer, get } = require('node:http');
const { buffer, text } = require('node:stream/consumers');
const { URL } = require('node:url');
const { Worker } = require('node:worker_threads');
const { gunzipSync } = require('node:zlib');

const firstPoint = (metrics) => metrics.scopeMetrics[0].metrics[0].dataPoints[0];

module.exports = function checks(test, load) {
  async function counted(reader, options) {
    const { MeterProvider } = await load('@hotmeter/sdk');
    const provider = new MeterProvider({ readers: [reader], ...options });
    provider.getMeter('app').createCounter('jobs').add(42, { city: 'Zürich' });
    return provider;
  }

  async function exportTo(answer, options) {
    const { PeriodicExportingMetricReader } = await load('@hotmeter/sdk');
    const { OTLPMetricExporter } = await load('@hotmeter/exporter-otlp');
    let body;
    const receiver = createServer(async (request, response) => {
      body = await buffer(request);
      answer(response);
    });
    await events.once(receiver.listen(0, '127.0.0.1'), 'listening');
    const url = new URL(`http://user:secret@127.0.0.1:${receiver.address().port}/v1/metrics`);
    const exporter = new OTLPMetricExporter({ url, ...options });
    const provider = await counted(new PeriodicExportingMetricReader({ exporter }));
    const result = await provider.shutdown();
    receiver.close();
    return { result, body };
  }

  test('every entry point loads', async () => {
    for (const entry of require('./entries.json'))
      assert.ok(Object.keys(await load(entry)).length > 0, entry);
  });

  for (const protocol of ['http/protobuf', 'http/json']) {
    test(`OTLP is sent as ${protocol}`, async () => {
      const { result, body } = await exportTo((response) => response.end(), {
        protocol,
        compression: 'gzip',
      });
      assert.equal(result.error, undefined);
      assert.match(gunzipSync(body).toString(), /jobs[^]*Zürich/);
    });
  }

  test("a receiver's refusal is read", async () => {
    const { setDiagnosticHandler } = await load('@hotmeter/api');
    setDiagnosticHandler(() => {});
    const { result } = await exportTo((response) => response.writeHead(400).end('{"message":"zu groß"}'));
    setDiagnosticHandler();
    assert.match(result.error.message, /400 zu groß/);
  });

  test('a scrape is served', async () => {
    const { PrometheusExporter } = await load('@hotmeter/exporter-prometheus');
    const prometheus = new PrometheusExporter();
    const provider = await counted(prometheus);
    const server = createServer(prometheus.handler);
    await events.once(server.listen(0, '127.0.0.1'), 'listening');
    const scrape = async (accept) => {
      const target = { host: '127.0.0.1', port: server.address().port, path: '/metrics', agent: false };
      return text((await events.once(get({ ...target, headers: { accept } }), 'response'))[0]);
    };
    assert.match(await scrape('text/plain'), /^jobs_total\{.*Zürich.* 42$/m);
    assert.match((await prometheus.scrape()).value.body, /^jobs_total\{.*Zürich.* 42$/m);
    const protobuf =
      'application/vnd.google.protobuf;proto=io.prometheus.client.MetricFamily;encoding=delimited';
    assert.match(await scrape(protobuf), /city..Zürich/s);
    server.close();
    await provider.shutdown();
  });

  test("Node's own bytes and promises are recognised", async () => {
    const { ManualMetricReader, MeterProvider } = await load('@hotmeter/sdk');
    const reader = new ManualMetricReader();
    const resource = { attributes: { late: readFile('package.json', 'utf8') } };
    const counter = new MeterProvider({ readers: [reader], resource }).getMeter('app').createCounter('jobs');
    counter.add(40, { id: Buffer.from([1, 2]) });
    counter.add(2, { id: new Uint8Array([1, 2]) });
    const { value } = await reader.collect();
    assert.equal(firstPoint(value).value, 42);
    assert.equal(typeof value.resource.attributes.late, 'string');
  });

  test('start() counts a request and the heap, on a port that it may share', async () => {
    const { start } = await load('@hotmeter/node');
    const server = createServer((_request, response) => response.end());
    const open = async () => (
      await events.once(server.listen(0, '127.0.0.1'), 'listening'),
      server.address().port
    );
    const read = async (port) =>
      text(
        (await events.once(get({ host: '127.0.0.1', port, path: '/metrics', agent: false }), 'response'))[0],
      );
    const metricsPort = await open();
    await events.once(server.close(), 'close');
    const variables = {
      OTEL_METRICS_EXPORTER: 'prometheus',
      OTEL_EXPORTER_PROMETHEUS_PORT: `${metricsPort}`,
    };
    Object.assign(process.env, variables);
    const provider = start({ instrumentations: ['http', 'runtime'] });
    for (const name of Object.keys(variables)) delete process.env[name];
    await read(await open());
    const page = await read(metricsPort);
    server.close();
    assert.ok((await provider.shutdown()).ok);
    (await load('@hotmeter/api')).metrics.disable();
    assert.match(page, /^http_server_request_duration_seconds_count.* 1$/m);
    assert.match(page, /^v8js_memory_heap_used_bytes/m);
  });

  test('start() takes a reader that pushes', async () => {
    const { start } = await load('@hotmeter/node');
    const { PeriodicExportingMetricReader } = await load('@hotmeter/sdk');
    const exporter = new (await load('@hotmeter/exporter-in-memory')).InMemoryMetricExporter();
    const provider = start({ readers: [new PeriodicExportingMetricReader({ exporter })] });
    provider.getMeter('app').createCounter('jobs').add(42);
    await provider.forceFlush();
    assert.equal(firstPoint(exporter.getMetrics()[0]).value, 42);
    assert.ok((await provider.shutdown()).ok);
    (await load('@hotmeter/api')).metrics.disable();
  });

  test('a thread is counted', async () => {
    const { ManualMetricReader } = await load('@hotmeter/sdk');
    const { collectFromWorkers } = await load('@hotmeter/workers');
    const reader = new ManualMetricReader();
    const provider = await counted(reader);
    assert.ok(collectFromWorkers(provider).ok);
    const task = `require('@hotmeter/workers').connectToParent()
      .getMeter('app').createCounter('jobs').add(8, { city: 'Zürich' })`;
    await events.once(new Worker(task, { eval: true }), 'exit');
    assert.equal(firstPoint((await reader.collect()).value).value, 50);
    await provider.shutdown();
  });
};
