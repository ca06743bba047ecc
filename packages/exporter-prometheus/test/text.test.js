import * as fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { codes, messages } from '../../../test/support/harness.js';
import { OPEN_METRICS, scraped } from './support.js';

function shop(options) {
  const { provider, body } = scraped(
    { withoutScopeInfo: false, withoutTargetInfo: false },
    { resource: { attributes: { 'service.name': 'shop', 'telemetry.sdk.version': '1' } }, ...options },
  );
  const meter = provider.getMeter('lib', '1.0');
  meter.createCounter('sent', { unit: 'By', description: 'Say "a\\b"\nagain' }).add(5, { route: '/' });
  meter.createUpDownCounter('open').add(-1);
  for (const value of [1, 7])
    meter
      .createHistogram('wait', { unit: 's', advice: { explicitBucketBoundaries: [0.5, 1] } })
      .record(value);
  return body;
}

test('writes the text format', async () => {
  expect(await shop()()).toMatchInlineSnapshot(`
    "# HELP target_info Target metadata
    # TYPE target_info gauge
    target_info{service_name="shop",telemetry_sdk_language="nodejs",telemetry_sdk_name="hotmeter",telemetry_sdk_version="1"} 1
    # HELP sent_bytes_total Say "a\\\\b"\\nagain
    # TYPE sent_bytes_total counter
    sent_bytes_total{otel_scope_name="lib",otel_scope_version="1.0",route="/"} 5
    # HELP open open
    # TYPE open gauge
    open{otel_scope_name="lib",otel_scope_version="1.0"} -1
    # HELP wait_seconds wait
    # TYPE wait_seconds histogram
    wait_seconds_bucket{otel_scope_name="lib",otel_scope_version="1.0",le="0.5"} 0
    wait_seconds_bucket{otel_scope_name="lib",otel_scope_version="1.0",le="1"} 1
    wait_seconds_bucket{otel_scope_name="lib",otel_scope_version="1.0",le="+Inf"} 2
    wait_seconds_sum{otel_scope_name="lib",otel_scope_version="1.0"} 8
    wait_seconds_count{otel_scope_name="lib",otel_scope_version="1.0"} 2
    "
  `);
});

test('writes OpenMetrics, with exemplars', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: 1500 });
  expect(
    await shop({ exemplarFilter: 'always-on', views: [{ attributeKeys: { include: [] } }] })(OPEN_METRICS),
  ).toMatchInlineSnapshot(`
    "# HELP target Target metadata
    # TYPE target info
    target_info{service_name="shop",telemetry_sdk_language="nodejs",telemetry_sdk_name="hotmeter",telemetry_sdk_version="1"} 1
    # HELP sent_bytes Say \\"a\\\\b\\"\\nagain
    # TYPE sent_bytes counter
    # UNIT sent_bytes bytes
    sent_bytes_total{otel_scope_name="lib",otel_scope_version="1.0"} 5 # {route="/"} 5 1.5
    # HELP open open
    # TYPE open gauge
    open{otel_scope_name="lib",otel_scope_version="1.0"} -1
    # HELP wait_seconds wait
    # TYPE wait_seconds histogram
    # UNIT wait_seconds seconds
    wait_seconds_bucket{otel_scope_name="lib",otel_scope_version="1.0",le="0.5"} 0
    wait_seconds_bucket{otel_scope_name="lib",otel_scope_version="1.0",le="1"} 1 # {} 1 1.5
    wait_seconds_bucket{otel_scope_name="lib",otel_scope_version="1.0",le="+Inf"} 2 # {} 7 1.5
    wait_seconds_sum{otel_scope_name="lib",otel_scope_version="1.0"} 8
    wait_seconds_count{otel_scope_name="lib",otel_scope_version="1.0"} 2
    # EOF
    "
  `);
});

test.each([
  ['Counter', 'http.server..requests', '{request}', 'http_server_requests_total'],
  ['Counter', 'io.total', 'By', 'io_bytes_total'],
  ['Counter', 'cpu_seconds_total', 's', 'cpu_seconds_total'],
  ['Gauge', 'speed', 'm/s', 'speed_meters_per_second'],
  ['Gauge', 'rate', '{packet}/min', 'rate_per_minute'],
  ['Gauge', 'load', '1', 'load'],
  ['Gauge', 'heat', 'Cel', 'heat_celsius'],
  ['Gauge', 'seconds', 's', 'seconds'],
  ['Gauge', 'odd', 'fur long\n', 'odd_fur_long'],
  ['Gauge', '2xx/é', '', '_2xx'],
])('a %s named %s, in %j, is %s', async (kind, name, unit, expected) => {
  const { meter, samples } = scraped();
  meter[`createObservable${kind}`](name, { unit }).addCallback((result) => result.observe(1));
  expect(await samples()).toEqual([`${expected} 1`]);
});

describe('labels', () => {
  test.each([
    [{ a: 'q"b\\n\nl' }, String.raw`a="q\"b\\n\nl"`],
    [{ list: ['"', 1], map: { k: '\n' } }, String.raw`list="[\"\\\"\",1]",map="{\"k\":\"\\n\"}"`],
    [{ n: 1.5, t: true, bytes: new Uint8Array([97]), none: null }, 'bytes="YQ==",n="1.5",t="true"'],
    [{ a_b: 'second', 'a.b': 'first' }, 'a_b="first;second"'],
    [{ '1st': 'x', __name__: 'y', le: 'z' }, '_1st="x",_name_="y",exported_le="z"'],
  ])('%j become %s', async (attributes, expected) => {
    const { meter, samples } = scraped();
    meter.createGauge('g').record(1, attributes);
    expect(await samples()).toEqual([`g{${expected}} 1`]);
  });

  test('series that Prometheus cannot tell apart are added up', async () => {
    const { meter, samples } = scraped(
      {},
      { views: [{ instrumentName: 'e', aggregation: { type: 'exponential-histogram' } }] },
    );
    for (const attributes of [{ 'a.b': 1 }, { a_b: '1' }, { a_b: 1, empty: '' }]) {
      meter.createCounter('c').add(2, attributes);
      for (const name of ['h', 'e']) meter.createHistogram(name).record(2, attributes);
    }
    expect((await samples()).filter((line) => /_total|_count|Inf/.test(line))).toEqual([
      'c_total{a_b="1"} 6',
      'h_bucket{a_b="1",le="+Inf"} 3',
      'h_count{a_b="1"} 3',
      'e_bucket{a_b="1",le="+Inf"} 3',
      'e_count{a_b="1"} 3',
    ]);
  });

  test('one name in two scopes is one family, told apart by scope labels', async () => {
    const { provider, body } = scraped({ withoutScopeInfo: false });
    provider.getMeter('a').createCounter('c').add(1, { otel_scope_name: 'own' });
    provider.getMeter('a').createGauge('between').record(0);
    provider
      .getMeter('b', '2', { schemaUrl: 'u', attributes: { name: 'dropped', 'x.y': 1 } })
      .createCounter('c')
      .add(2);
    expect((await body()).split('\n').slice(0, 4)).toEqual([
      '# HELP c_total c',
      '# TYPE c_total counter',
      'c_total{otel_scope_name="own;a"} 1',
      'c_total{otel_scope_name="b",otel_scope_schema_url="u",otel_scope_version="2",otel_scope_x_y="1"} 2',
    ]);
  });

  test("an exemplar's labels stay within OpenMetrics's limit", async () => {
    const { meter, samples } = scraped(
      {},
      { exemplarFilter: 'always-on', views: [{ attributeKeys: { include: [] } }] },
    );
    meter.createCounter('c').add(1, { long: 'x'.repeat(125), short: 'y' });
    expect((await samples(OPEN_METRICS))[0]).toMatch(/^c_total 1 # \{short="y"\} 1 /);
  });
});

describe('clashing names', () => {
  test('a metric whose samples would clash with another type is left out, with one warning', async () => {
    const { meter, samples } = scraped();
    meter.createGauge('x.count').record(1);
    meter.createHistogram('x').record(1);
    await samples();
    expect([await samples(), codes()]).toEqual([['x_count 1'], ['name-conflict']]);
    expect(messages()).toContain('the histogram "x" is left out');
  });

  test('in OpenMetrics, a counter and a gauge of one name are both kept', async () => {
    const { provider, body } = scraped();
    provider.getMeter('a').createCounter('x').add(1);
    provider.getMeter('b').createGauge('x').record(2);
    expect(await body(OPEN_METRICS)).toMatch(
      /# TYPE x_total unknown\nx_total 1\n.*\n# TYPE x gauge\nx 2\n# EOF\n$/,
    );
  });
});

test('exponential histograms become classic buckets, the same for the whole family, with every value in place', async () => {
  const value = fc.oneof(
    fc.double({ min: 0.001, max: 1000, noNaN: true }),
    fc.double({ noNaN: true, noDefaultInfinity: true }).filter((x) => Math.abs(x) > 1e-300),
    fc.integer({ min: 0, max: 4 }),
  );
  const property = fc.asyncProperty(
    fc.array(fc.array(value, { minLength: 1 }), { minLength: 1, maxLength: 3 }),
    async (series) => {
      const { meter, samples } = scraped({}, { views: [{ aggregation: { type: 'exponential-histogram' } }] });
      series.forEach((values, i) => values.forEach((number) => meter.createGauge('h').record(number, { i })));
      const buckets = (await samples()).flatMap((line) => [
        ...line.matchAll(/^h_bucket\{i="(\d)",le="(.*)"\} (\d+)$/g),
      ]);
      const bounds = buckets
        .filter(([, i]) => i === '0')
        .map(([, , le]) => Number(le.replace('Inf', 'Infinity')));
      // Below zero, an exponential bucket leaves out its upper bound.
      const expected = series.flatMap((values) =>
        bounds.map((le) => values.filter((number) => (le < 0 ? number < le : number <= le)).length),
      );
      expect(buckets.map((match) => Number(match[3]))).toEqual(expected);
      expect(bounds).toEqual([...new Set(bounds)].sort((a, b) => a - b));
      expect(bounds.length).toBeLessThan(105);
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 200 });
});
