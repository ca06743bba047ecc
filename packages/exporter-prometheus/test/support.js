import { PrometheusExporter } from '@hotmeter/exporter-prometheus';
import { MeterProvider } from '@hotmeter/sdk';
import { onTestFinished } from 'vitest';

export const OPEN_METRICS = 'application/openmetrics-text; version=1.0.0';
export const PROTOBUF =
  'application/vnd.google.protobuf;proto=io.prometheus.client.MetricFamily;encoding=delimited';

/** An exporter and its provider. Scope labels and `target_info` are off unless `options` turns them on. */
export function scraped(options, providerOptions) {
  const prometheus = new PrometheusExporter({
    port: 0,
    withoutScopeInfo: true,
    withoutTargetInfo: true,
    ...options,
  });
  const provider = new MeterProvider({ readers: [prometheus], ...providerOptions });
  onTestFinished(() => provider.shutdown());
  const body = async (accept) => (await prometheus.scrape({ accept })).value.body;
  const samples = async (accept) => (await body(accept)).split('\n').filter((line) => /^[^#]/.test(line));
  return { prometheus, provider, meter: provider.getMeter('test'), body, samples };
}
