import { createServer } from 'node:http';
import { PrometheusExporter } from '@hotmeter/exporter-prometheus';
import { MeterProvider } from '@hotmeter/sdk';
import { expect, onTestFinished, test } from 'vitest';
import { serve } from '../support/otlp.js';
import { scrapeJob, startPrometheus3 } from '../support/prometheus3.js';
import { patiently } from '../support/waiting.js';

const spread = (from, to) => Array.from({ length: 1000 }, (_, i) => from * (to / from) ** (i / 1000));

/** The seconds that each pod's requests took. Their ranges differ, and so do their scales. */
const PODS = [
  spread(0.002, 0.0021),
  spread(0.001, 0.02),
  [1e-7, ...spread(0.004, 0.03)],
  [...spread(0.1, 0.9), 80],
];

/** A gauge's histogram has no sum, so it has classic buckets in protobuf too. `width` is a classic bucket's. */
const METRICS = [
  { name: 'wait_seconds', kind: 'Histogram', unit: 's', factor: 1, width: Math.SQRT2 },
  { name: 'wait_milliseconds', kind: 'Histogram', unit: 'ms', factor: 1e3, width: Math.SQRT2 },
  { name: 'size_bytes', kind: 'Histogram', unit: 'By', factor: 1e8, width: Math.SQRT2 },
  { name: 'score', kind: 'Histogram', unit: '', factor: 1, width: Math.SQRT2 },
  { name: 'lead_seconds', kind: 'Gauge', unit: 's', factor: 1, width: 2 },
  { name: 'lag_seconds', kind: 'Gauge', unit: 's', factor: -1, width: 2 },
];

/** The widest pod has scale 2. */
const NATIVE_WIDTH = 2 ** (1 / 4);

const PROTOCOLS = ['PrometheusText0.0.4', 'PrometheusText1.0.0', 'OpenMetricsText1.0.0', 'PrometheusProto'];

async function startPod(values) {
  const exporter = new PrometheusExporter();
  const provider = new MeterProvider({
    readers: [exporter],
    views: [{ aggregation: { type: 'exponential-histogram' } }],
  });
  onTestFinished(() => provider.shutdown());
  for (const { name, kind, unit, factor } of METRICS) {
    const instrument = provider.getMeter('shop')[`create${kind}`](name, { unit });
    for (const value of values) instrument.record(value * factor);
  }
  return `127.0.0.1:${await serve(createServer(exporter.handler))}`;
}

test('the quantiles of four unlike pods are within a bucket of the truth, in every format', async () => {
  const targets = await Promise.all(PODS.map(startPod));
  const prometheus = await startPrometheus3({
    scrape_configs: PROTOCOLS.map((protocol) =>
      scrapeJob(protocol, 0, { scrape_protocols: [protocol], static_configs: [{ targets }] }),
    ),
  });
  await patiently(async () => expect(await prometheus.value('sum(up)')).toBe(PODS.length * PROTOCOLS.length));

  for (const protocol of PROTOCOLS) {
    for (const { name, kind, factor, width } of METRICS) {
      const isNative = protocol === 'PrometheusProto' && kind === 'Histogram';
      const job = `{job="${protocol}"}`;
      const fleet = isNative ? `sum(${name}${job})` : `sum by (le) (${name}_bucket${job})`;
      const sorted = PODS.flatMap((values) => values.map((it) => it * factor)).sort((a, b) => a - b);
      for (const rank of [0.5, 0.9, 0.99]) {
        const query = `histogram_quantile(${rank}, ${fleet})`;
        const ratio = (await prometheus.value(query)) / sorted[Math.ceil(rank * sorted.length) - 1];
        expect(Math.abs(Math.log(ratio)), query).toBeLessThan(Math.log(isNative ? NATIVE_WIDTH : width));
      }
    }
  }
});
