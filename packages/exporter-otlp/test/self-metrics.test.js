import { PrometheusExporter } from '@hotmeter/exporter-prometheus';
import { ManualMetricReader, MeterProvider, PeriodicExportingMetricReader } from '@hotmeter/sdk';
import { beforeEach, expect, test } from 'vitest';
import { codes, needs, reading, setEnv, setUp, valuesOf } from '../../../test/support/harness.js';
import { receiver } from '../../../test/support/otlp.js';
import { open } from './support.js';

beforeEach(() => needs('self-metrics'));

/** A provider that pushes three points of its own to `exporter`, and shows its own metrics to a second reader. */
function watch(exporter) {
  const metricFilter = { testMetric: ({ name }) => (name === 'c' ? 'accept' : 'drop') };
  const { reader, metrics } = reading(new ManualMetricReader());
  const provider = new MeterProvider({
    readers: [new PeriodicExportingMetricReader({ exporter, metricFilter }), reader],
    experimental: { selfMetrics: true },
  });
  const push = () => {
    for (const i of [1, 2, 3]) provider.getMeter('m').createCounter('c').add(1, { i });
    return provider.forceFlush();
  };
  const values = async (ending) =>
    valuesOf((await metrics()).find(({ name }) => name.endsWith(ending)).dataPoints).filter(
      ([attributes]) => attributes['otel.component.type'] !== 'ManualMetricReader',
    );
  const byError = async (ending) =>
    Object.fromEntries(
      (await values(ending)).map(([attributes, n]) => [attributes['error.type'] ?? 'ok', n]),
    );
  return { push, values, byError };
}

test('are off unless asked for', async () => {
  const { collect, metrics } = setUp();
  await collect();
  expect(await metrics()).toEqual([]);
});

test('describe the exporter, and count the rejected points of a partial success apart', async () => {
  const { url } = await receiver([
    (response) => response.end('{"partialSuccess":{"rejectedDataPoints":"1"}}'),
  ]);
  const { push, values, byError } = watch(open({ url }));
  await push();
  expect(await byError('exported')).toMatchObject({ rejected: 1 });
  const identity = {
    'otel.component.type': 'otlp_http_metric_exporter',
    'otel.component.name': 'otlp_http_metric_exporter/0',
    'server.address': '127.0.0.1',
    'server.port': Number(new URL(url).port),
  };
  expect(await values('exported')).toContainEqual([identity, 2]);
  expect(await values('inflight')).toEqual([[identity, 0]]);
  expect(await values('operation.duration')).toEqual([
    [{ ...identity, 'error.type': 'rejected', 'http.response.status_code': 200 }, 1],
  ]);
});

test.each([
  ['a kept delta is in flight until it arrives', { temporality: 'delta' }, 3, { ok: 6 }],
  ['a delta with no room is dropped', { temporality: 'delta', maxBacklogBytes: 0 }, 0, { ok: 3, 503: 3 }],
  ['a cumulative point is dropped', {}, 0, { ok: 3, 503: 3 }],
])('in an outage, %s', async (_, options, kept, exported) => {
  const replies = Array(100).fill(503);
  const { push, byError } = watch(
    open({ url: (await receiver(replies)).url, timeoutMillis: 300, ...options }),
  );
  await push();
  expect(await byError('inflight')).toEqual({ ok: kept });
  replies.length = 0;
  await push();
  expect([await byError('inflight'), await byError('exported'), await byError('operation.duration')]).toEqual(
    [{ ok: 0 }, exported, { ok: 1, 503: 1 }],
  );
});

test.each([
  ['the refusal before it', [503], '503'],
  ['a timeout, if nothing was refused', [], 'timeout'],
])('an attempt that the deadline cuts short counts as %s', async (_, refusals, errorType) => {
  const { url, requests } = await receiver([...refusals, () => {}]);
  const { push, byError } = watch(open({ url, timeoutMillis: 1000 }));
  await push();
  expect(requests).toHaveLength(refusals.length + 1);
  expect(await byError('exported')).toMatchObject({ [errorType]: 3 });
});

test.each([
  ['too-large', { maxRequestBytes: 10 }],
  ['invalid-option', { url: 'nowhere' }],
])('points that are never sent count as %s', async (errorType, options) => {
  const { push, byError } = watch(open({ url: (await receiver()).url, ...options }));
  await push();
  expect([await byError('inflight'), await byError('exported')]).toEqual([{ ok: 0 }, { [errorType]: 3 }]);
});

test('any other exporter is measured by its results', async () => {
  class Broken {
    export = () => Promise.reject(new Error('no'));
  }
  const { push, values } = watch(new Broken());
  await push();
  expect(await values('exported')).toEqual([
    [
      {
        'otel.component.type': 'Broken',
        'otel.component.name': 'Broken/0',
        'error.type': 'internal-failure',
      },
      3,
    ],
  ]);
});

test('the variable turns them on, and a scrape shows the one before it', async () => {
  setEnv({ HOTMETER_EXPERIMENTAL_SELF_METRICS: 'true' });
  const prometheus = new PrometheusExporter();
  new MeterProvider({ readers: [prometheus] }).getMeter('m').createCounter('c').add(1);
  await prometheus.scrape();
  const { body } = (await prometheus.scrape()).value;
  expect(body).toMatch(
    /^otel_sdk_metric_reader_collection_duration_seconds_count{.*prometheus_http_text_metric_exporter\/0.*} 1$/m,
  );
  expect(body).toMatch(/^otel_sdk_exporter_metric_data_point_exported_total{.*} 1$/m);
  expect([body.match(/le="[^"]*"/g), codes()]).toEqual([['le="+Inf"'], []]);
});
