import { build } from 'esbuild';
import { expect } from 'vitest';
import { wireMetrics } from '../support/otlp.js';

/** Bundles a module that may import `./app.js`. */
export async function bundle(contents, options) {
  const stdin = { contents, resolveDir: import.meta.dirname };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false, ...options });
  return outputFiles[0].text;
}

/** Checks a decoded request against what `record` in app.js records. */
export function expectRecorded(request) {
  expect(wireMetrics(request)).toMatchObject([
    { name: 'jobs', sum: { dataPoints: [{ asDouble: 42, attributes: [{ key: 'queue' }] }] } },
    { name: 'sizes', histogram: { dataPoints: [{ count: '21', sum: 210 }] } },
  ]);
}

export function expectExportedTwice(results, { requests, accepted }) {
  expect(results).toEqual([{ ok: true }, { ok: true }]);
  expect(requests.map(({ headers }) => [headers['content-type'], headers['content-encoding']])).toEqual([
    ['application/x-protobuf', 'gzip'],
    ['application/json', undefined],
  ]);
  accepted.forEach(expectRecorded);
}
