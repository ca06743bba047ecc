import { InMemoryMetricExporter } from '@hotmeter/exporter-in-memory';
import { MeterProvider, PeriodicExportingMetricReader } from '@hotmeter/sdk';
import { expect, test } from 'vitest';
import { exporterContract } from '../../../test/support/exporter-contract.js';
import { metricsOf, pointsOf } from '../../../test/support/harness.js';

exporterContract('InMemoryMetricExporter', (options) => {
  const exporter = new InMemoryMetricExporter(options);
  return {
    exporter,
    delivered: () =>
      exporter
        .getMetrics()
        .flatMap(metricsOf)
        .map(({ name }) => name),
  };
});

test('keeps collections in order until it is reset', async () => {
  const exporter = new InMemoryMetricExporter();
  const provider = new MeterProvider({ readers: [new PeriodicExportingMetricReader({ exporter })] });
  for (const value of [1, 2]) {
    provider.getMeter('test').createCounter('c').add(value);
    await provider.forceFlush();
  }
  const kept = exporter.getMetrics();
  exporter.reset();
  expect(kept.flatMap(pointsOf).map(({ value }) => value)).toEqual([1, 3]);
  expect(exporter.getMetrics()).toEqual([]);
});
