import { createServer } from 'node:http';
import { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
import { PrometheusExporter } from '@hotmeter/exporter-prometheus';
import { PeriodicExportingMetricReader } from '@hotmeter/sdk';
import { expect, test } from 'vitest';
import { diagnostics } from '../support/harness.js';
import { serve } from '../support/otlp.js';
import { scrapeJob, startPrometheus3 } from '../support/prometheus3.js';
import { patiently } from '../support/waiting.js';
import { AWKWARD, SPAN, TRACED, tracedProvider } from './support.js';

/** The names that Prometheus holds, by translation strategy. */
const NAMES = {
  UnderscoreEscapingWithSuffixes: {
    counter: 'orders_placed_total',
    explicit: 'order_wait_seconds',
    exponential: 'order_size_bytes',
    label: 'shop_r_gion',
  },
  NoUTF8EscapingWithSuffixes: {
    counter: 'orders.placed_total',
    explicit: 'order.wait_seconds',
    exponential: 'order.size_bytes',
    label: 'shop.région',
  },
};

/** Records each whole number from 1 to 1,000. `recordMore` then records those from 501 again. */
function application(reader) {
  const provider = tracedProvider({
    resource: { attributes: { 'service.name': 'shop', 'service.instance.id': 'one', owner: 'sales' } },
    readers: [reader],
    views: [{ instrumentName: 'order.size', aggregation: { type: 'exponential-histogram' } }],
  });
  const meter = provider.getMeter('shop');
  const advice = { explicitBucketBoundaries: [100, 250, 500, 750, 1000] };
  const attributes = { 'shop.région': AWKWARD };
  function recordFrom(first) {
    for (let i = first; i <= 1000; i++) {
      meter.createCounter('orders.placed', { unit: '{order}' }).add(2, attributes, TRACED);
      meter.createHistogram('order.wait', { unit: 's', advice }).record(i, attributes, TRACED);
      meter.createHistogram('order.size', { unit: 'By' }).record(i, attributes, TRACED);
    }
  }
  recordFrom(1);
  meter.createGauge('temperature').record(-2.5);
  return { provider, recordMore: () => recordFrom(501) };
}

/** Checks what PromQL makes of `application`, before and after `recordMore`. */
async function expectAnswers(prometheus, { names, native, exemplars, recordMore }) {
  const counter = `{"${names.counter}"}`;
  const explicit = (suffix) => `{"${names.explicit}_${suffix}"}`;
  const exponential = native ? `{"${names.exponential}"}` : `{"${names.exponential}_bucket"}`;
  const exponentialTotal = (part) =>
    native ? `histogram_${part}(${exponential})` : `{"${names.exponential}_${part}"}`;

  /** Waits for `count` measurements of each instrument, and gives the time of that sample. */
  async function arrivalOf(count, sum) {
    const queries = [
      counter,
      explicit('count'),
      explicit('sum'),
      exponentialTotal('count'),
      exponentialTotal('sum'),
    ];
    await patiently(async () =>
      expect(await Promise.all(queries.map((it) => prometheus.value(it)))).toEqual([
        2 * count,
        count,
        sum,
        count,
        sum,
      ]),
    );
    return prometheus.value(`timestamp(${counter})`);
  }

  const start = await arrivalOf(1000, 500_500);
  await recordMore();
  const end = await arrivalOf(1500, 875_750);
  const value = (promql) => prometheus.value(promql, end);

  // A range leaves out its start. This one just holds both samples, so next to nothing is extrapolated.
  const rate = (selector) => `rate(${selector}[${Math.round((end - start) * 1000) + 1}ms])`;
  expect((await value(rate(counter))) * (end - start)).toBeCloseTo(1000, 0);
  expect(await value(`histogram_quantile(0.5, ${explicit('bucket')})`)).toBeCloseTo(625, 6);
  expect(await value(`histogram_quantile(0.5, ${rate(explicit('bucket'))})`)).toBeCloseTo(750, 3);
  for (const [series, median] of [
    [exponential, 625],
    [rate(exponential), 750],
  ])
    expect(Math.abs((await value(`histogram_quantile(0.5, ${series})`)) / median - 1)).toBeLessThan(0.01);

  expect(await prometheus.query(counter)).toMatchObject([{ metric: { [names.label]: AWKWARD } }]);
  expect([await value('temperature'), await value('target_info{owner="sales"}')]).toEqual([-2.5, 1]);

  for (const selector of [counter, explicit('bucket'), exponential]) {
    const [first] = await prometheus.exemplars(selector);
    expect(first?.labels).toEqual(exemplars ? { trace_id: SPAN.traceId, span_id: SPAN.spanId } : undefined);
  }
  expect(diagnostics).toEqual([]);
}

const FORMATS = [
  { protocol: 'PrometheusText0.0.4', contentType: /^text\/plain; version=0\.0\.4/ },
  { protocol: 'PrometheusText1.0.0', contentType: /^text\/plain; version=1\.0\.0/ },
  { protocol: 'OpenMetricsText1.0.0', contentType: /^application\/openmetrics-text/, exemplars: true },
  {
    protocol: 'PrometheusProto',
    contentType: /^application\/vnd\.google\.protobuf/,
    exemplars: true,
    native: true,
  },
];

/** Has Prometheus scrape `application`. `contentType` gives the format that its `accept` header gets. */
async function scraped(translationStrategy, settings) {
  const exporter = new PrometheusExporter({ translationStrategy });
  const { recordMore } = application(exporter);
  let accept;
  const server = createServer(exporter.handler).on('request', ({ headers }) => (accept = headers.accept));
  const prometheus = await startPrometheus3({
    scrape_configs: [scrapeJob('shop', await serve(server), settings)],
  });
  const contentType = async () => (await exporter.scrape({ accept })).value.contentType;
  return { prometheus, recordMore, contentType };
}

const STRATEGIES = Object.keys(NAMES);

test.each(FORMATS.flatMap((format) => STRATEGIES.map((strategy) => [format.protocol, strategy, format])))(
  'Prometheus 3 scrapes %s, with %s',
  async (protocol, strategy, format) => {
    // Prometheus asks for UTF-8 only beside the formats of version 1.0.0, which by default follow protobuf.
    const protocols = format.native ? [protocol, 'OpenMetricsText1.0.0'] : [protocol];
    const asksForUtf8 = protocols.some((it) => it.endsWith('1.0.0'));
    const { prometheus, recordMore, contentType } = await scraped(strategy, { scrape_protocols: protocols });
    await expectAnswers(prometheus, {
      ...format,
      names: NAMES[asksForUtf8 ? strategy : STRATEGIES[0]],
      recordMore,
    });
    expect(await contentType()).toMatch(format.contentType);
  },
);

test.each([
  ['underscores', 'orders_placed_total', 'shop_r_gion'],
  ['dots', 'orders_dot_placed__total', 'shop_dot_r__gion'],
  ['values', 'U__orders_2e_placed__total', 'U__shop_2e_r_e9_gion'],
])('Prometheus 3 gets the escaping scheme that it asks for: %s', async (scheme, name, label) => {
  const { prometheus } = await scraped('NoUTF8EscapingWithSuffixes', {
    scrape_protocols: ['OpenMetricsText1.0.0'],
    metric_name_escaping_scheme: scheme,
  });
  await patiently(async () => expect(await prometheus.value('up')).toBe(1));
  expect(await prometheus.query(`{${label}!="", __name__=~".*placed.*"}`)).toMatchObject([
    { metric: { __name__: name, [label]: AWKWARD }, value: [expect.any(Number), '2000'] },
  ]);
});

test.each([
  ['http/protobuf', 'none', 'UnderscoreEscapingWithSuffixes'],
  ['http/protobuf', 'gzip', 'NoUTF8EscapingWithSuffixes'],
  ['http/json', 'gzip', 'UnderscoreEscapingWithSuffixes'],
  ['http/json', 'none', 'NoUTF8EscapingWithSuffixes'],
])('Prometheus 3 takes OTLP by %s, compression %s, with %s', async (protocol, compression, strategy) => {
  const prometheus = await startPrometheus3({ otlp: { translation_strategy: strategy } });
  const exporter = new OTLPMetricExporter({ url: prometheus.otlpUrl, protocol, compression });
  const { provider, recordMore } = application(new PeriodicExportingMetricReader({ exporter }));
  const flush = async () => expect(await provider.forceFlush()).toEqual({ ok: true });
  await flush();
  await expectAnswers(prometheus, {
    names: NAMES[strategy],
    native: true,
    exemplars: true,
    recordMore() {
      recordMore();
      return flush();
    },
  });
  expect(await prometheus.value('count(temperature{job="shop", instance="one"})')).toBe(1);
});
