// Counts to 42 by four routes, and prints what each exporter made of it.
const events = require('node:events');
const { createServer } = require('node:http');
const { json } = require('node:stream/consumers');
const { isMainThread, Worker } = require('node:worker_threads');

module.exports = async function everyPackage(packages, mainFile) {
  const { api, official, sdk, node, workers, bridge } = packages;
  const jobs = api.metrics.getMeter('app').createCounter('jobs');
  if (!isMainThread) {
    workers.connectToParent();
    return jobs.add(30);
  }

  const totals = {};
  const receiver = createServer(async (request, response) => {
    const [{ resource, scopeMetrics }] = (await json(request)).resourceMetrics;
    totals.posted = scopeMetrics[0].metrics[0].sum.dataPoints[0].asDouble;
    totals.instanceId = resource.attributes.some(({ key }) => key === 'service.instance.id');
    response.end();
  });
  await events.once(receiver.listen(0, '127.0.0.1'), 'listening');

  const prometheus = new packages.prometheus.PrometheusExporter();
  const memory = new packages.memory.InMemoryMetricExporter();
  const exporters = [
    memory,
    new packages.console.ConsoleMetricExporter({ format: 'json' }),
    new packages.otlp.OTLPMetricExporter({
      url: `http://127.0.0.1:${receiver.address().port}`,
      protocol: 'http/json',
    }),
  ];
  const provider = node.start({
    readers: [
      prometheus,
      ...exporters.map((exporter) => new sdk.PeriodicExportingMetricReader({ exporter })),
    ],
    experimental: { boundInstruments: true },
  });
  bridge.registerWithOpenTelemetry(provider);
  workers.collectFromWorkers(provider);

  // It adds no metric here: the export below is our own, and its receiver is ignored.
  packages.instrumentation.instrumentHttp({ ignore: ({ direction }) => direction === 'incoming' });

  jobs.add(1);
  jobs.bind().add(4);
  official.metrics.getMeter('app').createCounter('jobs').add(7);
  await events.once(new Worker(mainFile), 'exit');

  totals.scraped = Number(/^jobs_total\S* (\d+)$/m.exec((await prometheus.scrape()).value.body)[1]);
  console.log = (line) => (totals.printed = JSON.parse(line).dataPoints[0].value);
  await provider.shutdown();
  totals.kept = memory.getMetrics()[0].scopeMetrics[0].metrics[0].dataPoints[0].value;
  receiver.close();
  process.stdout.write(JSON.stringify(totals));
};
