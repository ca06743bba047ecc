import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { bundle } from './runtimes/support.js';

// docs/performance.md gives the present sizes.
test.each([
  ['the API', 2700, "export * from '@hotmeter/api';"],
  [
    'a provider, a periodic reader and the OTLP exporter',
    33_000,
    `export { MeterProvider, PeriodicExportingMetricReader } from '@hotmeter/sdk';
    export { OTLPMetricExporter } from '@hotmeter/exporter-otlp';`,
  ],
])('for a browser, minified and gzipped, %s fits in %i bytes', async (_, ceiling, source) => {
  expect(gzipSync(await bundle(source, { minify: true }), { level: 9 }).length).toBeLessThanOrEqual(ceiling);
});
