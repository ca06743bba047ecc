import { createServer } from 'node:http';
import { join } from 'node:path';
import { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
import { PrometheusExporter } from '@hotmeter/exporter-prometheus';
import { MeterProvider, PeriodicExportingMetricReader } from '@hotmeter/sdk';
import { expect, onTestFinished, test } from 'vitest';
import { codeBlocks } from '../support/manual.js';
import { serve } from '../support/otlp.js';
import { scratch } from '../support/programs.js';
import { scrapeJob, startPrometheus3 } from '../support/prometheus3.js';
import { patiently } from '../support/waiting.js';

const [RULES] = codeBlocks('self-metrics.md', 'yaml');

test("the manual's alerts are quiet while exports arrive, and go off once they are refused", async () => {
  let status = 200;
  const backend = createServer((request, response) =>
    request.resume().on('end', () => response.writeHead(status).end()),
  );
  const exporter = new OTLPMetricExporter({ url: `http://127.0.0.1:${await serve(backend)}/v1/metrics` });
  const scraped = new PrometheusExporter();
  const provider = new MeterProvider({
    readers: [new PeriodicExportingMetricReader({ exporter, exportIntervalMillis: 500 }), scraped],
    experimental: { selfMetrics: true },
  });
  onTestFinished(() => provider.shutdown());
  provider.getMeter('app').createCounter('jobs').add(1);
  const prometheus = await startPrometheus3({
    global: { evaluation_interval: '1s' },
    rule_files: [join(scratch({ 'rules.yml': RULES }), 'rules.yml')],
    scrape_configs: [scrapeJob('app', await serve(createServer(scraped.handler)))],
  });
  const raised = async () => (await prometheus.api('alerts')).alerts.map(({ labels }) => labels.alertname);

  const scrapes = 'count_over_time(otel_sdk_exporter_metric_data_point_exported_total[1m])';
  await patiently(async () => expect(await prometheus.value(`max(${scrapes})`)).toBeGreaterThan(3));
  expect(await raised()).toEqual([]);

  status = 400;
  await patiently(async () =>
    expect(new Set(await raised())).toEqual(new Set(['MetricExportsFail', 'MetricPointsDropped'])),
  );
});
