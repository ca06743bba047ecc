import { join } from 'node:path';
import { registerWithOpenTelemetry } from '@hotmeter/bridge-otel';
import { PrometheusExporter } from '@hotmeter/exporter-prometheus';
import { MeterProvider } from '@hotmeter/sdk';
import * as otel from '@opentelemetry/api';
import { expect, onTestFinished, test, vi } from 'vitest';
import { findProgram } from '../support/debian.js';
import { freePort } from '../support/otlp.js';
import { launch, scratch } from '../support/programs.js';

const [prometheus, promtool] = ['prometheus', 'promtool'].map(
  (program) => findProgram(program, { name: 'prometheus', suite: 'bookworm' }).command,
);

const TRACE_ID = '5b8efff798038103d269b633813fc60c';
const AWKWARD = 'quote " slash \\ line \n é😀';

function application() {
  const exporter = new PrometheusExporter({ port: 0 });
  const provider = new MeterProvider({
    resource: { attributes: { 'service.name': 'shop' } },
    readers: [exporter],
    views: [{ instrumentName: 'exponential', aggregation: { type: 'exponential-histogram' } }],
  });
  registerWithOpenTelemetry(provider);
  onTestFinished(() => {
    otel.metrics.disable();
    return provider.shutdown();
  });
  const traced = otel.trace.setSpanContext(otel.ROOT_CONTEXT, {
    traceId: TRACE_ID,
    spanId: 'eee19b7ec3c1b174',
    traceFlags: 1,
  });
  const meter = provider.getMeter('shop', '1.0');
  const explicitBucketBoundaries = [100, 250, 500, 750, 1000];
  for (let i = 1; i <= 1000; i++) {
    provider
      .getMeter(`library-${i % 2}`)
      .createCounter('orders.placed')
      .add(i, { shard: i % 7 }, traced);
    meter
      .createHistogram('explicit', { unit: 's', advice: { explicitBucketBoundaries } })
      .record(i, { le: 'mine' }, traced);
    // Two series whose ranges, and so whose scales, differ.
    meter.createHistogram('exponential', { unit: 's' }).record(i, { slow: i > 600 });
  }
  meter.createGauge('awkward/name-1', { description: AWKWARD }).record(-2.5, {
    text: AWKWARD,
    list: [AWKWARD],
    'a.b': 1,
    a_b: 2,
    '9lives': true,
    le: 1,
    quantile: 1,
    __name__: 'x',
  });
  for (const name of ['one.two', 'one_two', '5xx'])
    meter.createCounter(name).add(1, { same: name === 'one.two' ? 1 : '1' });
  return exporter;
}

test('promtool accepts the text format, awkward names included', async () => {
  const { child, ended } = launch(promtool, ['check', 'metrics']);
  child.stdin.end((await application().scrape()).value.body);
  expect(await ended).toMatchObject({ code: 0, stderr: '' });
});

test.each([
  ['OpenMetrics', 'exemplar-storage', 'sum by (le) (exponential_seconds_bucket)', 0.05],
  ['protobuf', 'exemplar-storage,native-histograms', 'sum(exponential_seconds)', 0.02],
])(
  'Prometheus scrapes us by %s, and PromQL gives the exact totals and the right quantiles',
  async (_, features, exponential, tolerance) => {
    const target = (await application().start()).value.port;
    const folder = scratch({
      'config.yml': JSON.stringify({
        scrape_configs: [
          { job_name: 'shop', scrape_interval: '1s', static_configs: [{ targets: [`127.0.0.1:${target}`] }] },
        ],
      }),
    });
    const address = `127.0.0.1:${await freePort()}`;
    launch(prometheus, [
      `--config.file=${join(folder, 'config.yml')}`,
      `--storage.tsdb.path=${folder}/data`,
      `--web.listen-address=${address}`,
      `--enable-feature=${features}`,
    ]);
    const ask = async (path, query = '') =>
      (await (await fetch(`http://${address}/api/v1/${path}?${new URLSearchParams({ query })}`)).json()).data;
    const value = async (query) => Number((await ask('query', query)).result[0]?.value[1]);

    await vi.waitFor(
      async () =>
        expect((await ask('targets')).activeTargets).toMatchObject([{ health: 'up', lastError: '' }]),
      { timeout: 45_000, interval: 250 },
    );
    await vi.waitFor(async () => expect(await value('up')).toBe(1), 5000);
    expect(await value('sum(orders_placed_total)')).toBe(500_500);
    expect(await value('sum(orders_placed_total{otel_scope_name="library-1"})')).toBe(250_000);
    expect(await value('explicit_seconds_sum{exported_le="mine"}')).toBe(500_500);
    expect(await value('histogram_quantile(0.9, explicit_seconds_bucket)')).toBeCloseTo(900, 6);
    for (const rank of [0.3, 0.9])
      expect(
        Math.abs((await value(`histogram_quantile(${rank}, ${exponential})`)) / (1000 * rank) - 1),
      ).toBeLessThan(tolerance);
    expect([await value('one_two_total'), await value('target_info{service_name="shop"}')]).toEqual([2, 1]);
    expect((await ask('query', 'awkward_name_1')).result).toMatchObject([
      {
        metric: { text: AWKWARD, list: JSON.stringify([AWKWARD]), a_b: '1;2' },
        value: [expect.any(Number), '-2.5'],
      },
    ]);
    expect((await ask('query_exemplars', 'orders_placed_total'))[0].exemplars[0].labels.trace_id).toBe(
      TRACE_ID,
    );
  },
);
