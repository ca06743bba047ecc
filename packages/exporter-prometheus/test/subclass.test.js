import { PrometheusExporter } from '@hotmeter/exporter-prometheus';
import { MeterProvider } from '@hotmeter/sdk';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllEnvs());

class Renamed extends PrometheusExporter {}

test('a class of another name keeps the component type of the conventions', async () => {
  const prometheus = new Renamed();
  const provider = new MeterProvider({ readers: [prometheus], experimental: { selfMetrics: true } });
  await prometheus.scrape();
  const { value } = await prometheus.scrape();
  await provider.shutdown();
  expect(value.body).toContain('otel_component_type="prometheus_http_text_metric_exporter"');
  expect(value.body).not.toContain('Renamed');
});

test('a subclass sees the address as the exporter parsed it', () => {
  expect(new Renamed().listenAddress).toEqual({ host: '127.0.0.1', port: 9464 });
  vi.stubEnv('OTEL_EXPORTER_PROMETHEUS_HOST', ' "[::1]" ');
  vi.stubEnv('OTEL_EXPORTER_PROMETHEUS_PORT', '9000.0');
  expect(new Renamed().listenAddress).toEqual({ host: '::1', port: 9000 });
  expect(new Renamed({ port: 0 }).listenAddress).toEqual({ host: '::1', port: 0 });
});
