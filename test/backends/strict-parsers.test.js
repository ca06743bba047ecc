import { PrometheusExporter } from '@hotmeter/exporter-prometheus';
import { ManualMetricReader, MeterProvider } from '@hotmeter/sdk';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { diagnostics, messages, reading } from '../support/harness.js';
import { scenario } from './parsers/scenarios.js';
import { useParsers } from './parsers/start.js';

const FORMATS = {
  text: 'text/plain;version=0.0.4',
  text1: 'text/plain;version=1.0.0',
  openMetrics: 'application/openmetrics-text;version=1.0.0',
  protobuf: 'application/vnd.google.protobuf;proto=io.prometheus.client.MetricFamily;encoding=delimited',
};

const strict = useParsers();

const total = (numbers) => numbers.reduce((sum, number) => sum + number, 0);
const valuesOf = (samples) => samples.map(({ value }) => value);

/** Each instrument's series have its `id`. The first has none, so that some series have no labels at all. */
async function record({ instruments, resource, options }) {
  const exporter = new PrometheusExporter(options);
  const { reader, collect } = reading(new ManualMetricReader());
  const provider = new MeterProvider({
    readers: [exporter, reader],
    resource: { attributes: resource },
    exemplarFilter: 'always-on',
    views: instruments.map(({ view, name }, id) => ({ ...view, meterName: `m${id}`, instrumentName: name })),
  });
  for (const [
    id,
    { kind, name, unit, description, scopeAttributes, measurements },
  ] of instruments.entries()) {
    const meter = provider.getMeter(`m${id}`, undefined, { attributes: scopeAttributes });
    const instrument = meter[`create${kind}`](name, { unit, description });
    const method = kind.endsWith('Counter') ? 'add' : 'record';
    for (const [value, attributes] of measurements)
      instrument[method](value, { ...attributes, ...(id && { id }) });
  }
  const { scopeMetrics } = await collect();
  const metrics = scopeMetrics.flatMap(({ scope, metrics }) =>
    metrics.map((metric) => [scope.name.slice(1), metric]),
  );
  return { exporter, provider, metrics };
}

function withoutTarget(samples, { options }) {
  if (options.withoutTargetInfo) return samples;
  expect(samples[0]).toMatchObject({ name: 'target_info', value: 1 });
  return samples.slice(1);
}

function checkLeftOut({ name }) {
  expect(messages()).toContain(`${JSON.stringify(name)} is left out: its name clashes`);
}

function checkNumbers({ type, dataPoints }, samples) {
  // Of gauges that Prometheus cannot tell apart, none is kept.
  if (type === 'gauge' && samples.length < dataPoints.length)
    expect(valuesOf(dataPoints)).toEqual(expect.arrayContaining(valuesOf(samples)));
  else expect(total(valuesOf(samples))).toBe(total(valuesOf(dataPoints)));
}

function checkHistogram({ dataPoints }, samples, format) {
  const natives = samples.filter(({ nativeSum }) => nativeSum !== undefined);
  const classic = (suffix) => samples.filter((it) => !natives.includes(it) && it.name.endsWith(suffix));
  const buckets = classic('_bucket');
  const upTo = (bound) =>
    total(valuesOf(buckets.filter(({ labels }) => Number(labels.le.replace('Inf', 'Infinity')) === bound)));
  const count = total(dataPoints.map((point) => point.count));
  expect(upTo(Infinity) + total(valuesOf(natives))).toBe(count);
  for (const [i, bound] of (dataPoints[0].explicitBounds ?? []).entries())
    expect(upTo(bound)).toBe(total(dataPoints.flatMap(({ bucketCounts }) => bucketCounts.slice(0, i + 1))));

  const hasSum = dataPoints.every(({ sum }) => sum !== undefined);
  const hasNegativeBound = buckets.some(({ labels }) => labels.le.startsWith('-'));
  if (format === 'openMetrics' && (!hasSum || hasNegativeBound)) return;
  expect(total(valuesOf([...classic('_count'), ...natives]))).toBe(count);
  const sums = [...valuesOf(classic('_sum')), ...natives.map(({ nativeSum }) => nativeSum)];
  if (hasSum) expect(total(sums)).toBe(total(dataPoints.map(({ sum }) => sum)));
  else expect(sums.filter((sum) => !Number.isNaN(sum))).toEqual([]);
}

function check(metrics, parsed, format) {
  const series = parsed.map(({ name, labels }) => name + JSON.stringify(labels, Object.keys(labels).sort()));
  expect(new Set(series).size).toBe(series.length);
  for (const [id, metric] of metrics) {
    const samples = parsed.filter(({ labels }) => (labels.id ?? '0') === id);
    if (samples.length === 0) checkLeftOut(metric);
    else if (metric.type.endsWith('histogram')) checkHistogram(metric, samples, format);
    else checkNumbers(metric, samples);
  }
}

test('the parsers refuse what they should', async () => {
  const scrape = (body) => ({ contentType: FORMATS.openMetrics, body });
  await expect(strict.prometheus.parse(scrape('a.b 1\n# EOF\n'))).rejects.toThrow('refuses');
  await expect(
    strict.python.parse(scrape('# TYPE a counter\n# TYPE a_created gauge\n# EOF\n')),
  ).rejects.toThrow('Clashing name');
});

test('whatever the names, units, views and options, the parsers read the right values in every format', async () => {
  const property = fc.asyncProperty(scenario, async (given) => {
    diagnostics.length = 0;
    const { exporter, provider, metrics } = await record(given);
    for (const [format, type] of Object.entries(FORMATS)) {
      const scrape = (await exporter.scrape({ accept: `${type};escaping=${given.escaping}` })).value;
      const parsers = format === 'protobuf' ? [strict.prometheus] : [strict.prometheus, strict.python];
      for (const parser of parsers) check(metrics, withoutTarget(await parser.parse(scrape), given), format);
    }
    await provider.shutdown();
  });
  await expect(fc.assert(property, { seed: 13, numRuns: 1000 })).resolves.toBeUndefined();
});
