import { describe, expect, test } from 'vitest';
import { codes, messages } from '../../../test/support/harness.js';
import { OPEN_METRICS, scraped } from './support.js';

const TEXT_1 = 'text/plain;version=1.0.0';
const UTF_8 = `${TEXT_1};escaping=allow-utf-8`;
const UNTRANSLATED = { translationStrategy: 'NoTranslation' };

test.each([
  [undefined, 'allow-utf-8', 'foo_bar_bytes_total{a_b="x"}'],
  [undefined, 'dots', 'foo_bar_bytes_total{a_b="x"}'],
  ['UnderscoreEscapingWithoutSuffixes', 'allow-utf-8', 'foo_bar{a_b="x"}'],
  ['NoUTF8EscapingWithSuffixes', 'allow-utf-8', '{"foo.bar_bytes_total","a.b"="x"}'],
  ['NoUTF8EscapingWithSuffixes', 'underscores', 'foo_bar_bytes_total{a_b="x"}'],
  ['NoUTF8EscapingWithSuffixes', 'dots', 'foo_dot_bar__bytes__total{a_dot_b="x"}'],
  ['NoUTF8EscapingWithSuffixes', 'values', 'U__foo_2e_bar__bytes__total{U__a_2e_b="x"}'],
  ['NoTranslation', 'allow-utf-8', '{"foo.bar","a.b"="x"}'],
  ['NoTranslation', 'underscores', 'foo_bar{a_b="x"}'],
])('the strategy %s and the scheme %s give %s', async (translationStrategy, escaping, expected) => {
  const { meter, samples } = scraped({ translationStrategy });
  meter.createCounter('foo.bar', { unit: 'By' }).add(1, { 'a.b': 'x' });
  for (const format of [TEXT_1, OPEN_METRICS])
    expect(await samples(`${format};escaping=${escaping}`)).toEqual([`${expected} 1`]);
});

test.each([
  [undefined, 'text/plain; version=0.0.4; charset=utf-8'],
  [TEXT_1, 'text/plain; version=1.0.0; charset=utf-8; escaping=underscores'],
  [`${TEXT_1};escaping=other`, 'text/plain; version=1.0.0; charset=utf-8; escaping=underscores'],
  [`${UTF_8};q=0.1,${OPEN_METRICS}`, `${OPEN_METRICS}; charset=utf-8; escaping=underscores`],
])('Accept: %s gets underscores, as %s', async (accept, contentType) => {
  const { meter, prometheus } = scraped(UNTRANSLATED);
  meter.createGauge('a.b').record(1);
  expect((await prometheus.scrape({ accept })).value).toEqual({
    contentType,
    body: expect.stringContaining('\na_b 1\n'),
  });
});

test('a name in quotes keeps its text, in every line of a histogram', async () => {
  const { meter, body } = scraped(UNTRANSLATED);
  meter.createHistogram('é"\n', { description: 'Help', advice: { explicitBucketBoundaries: [] } }).record(2);
  expect(await body(UTF_8)).toBe(String.raw`# HELP "é\"\n" Help
# TYPE "é\"\n" histogram
{"é\"\n_bucket",le="+Inf"} 1
{"é\"\n_sum"} 2
{"é\"\n_count"} 1
`);
});

test('series that are apart in UTF-8 are added up for a scraper that wants underscores', async () => {
  const { meter, samples } = scraped(UNTRANSLATED);
  meter.createCounter('a.b').add(1, { 'c.d': 'x' });
  meter.createCounter('a_b').add(2, { c_d: 'x' });
  expect(await samples(UTF_8)).toEqual(['{"a.b","c.d"="x"} 1', 'a_b{c_d="x"} 2']);
  expect(await samples()).toEqual(['a_b{c_d="x"} 3']);
});

test("without translation, prom-client's names stay, and only Prometheus's own labels are set aside", async () => {
  const { meter, samples } = scraped(UNTRANSLATED);
  meter.createGauge('job:a__b_', { unit: 's' }).record(1, { quantile: 0.5, le: 1, __name__: 'x' });
  meter.createHistogram('h', { advice: { explicitBucketBoundaries: [] } }).record(1, { le: 'own' });
  expect((await samples()).slice(0, 2)).toEqual([
    'job:a__b_{exported___name__="x",le="1",quantile="0.5"} 1',
    'h_bucket{exported_le="own",le="+Inf"} 1',
  ]);
});

test('a counter is never named by its suffix alone', async () => {
  const { meter, samples } = scraped(UNTRANSLATED);
  meter.createCounter('.total').add(1);
  expect(await samples()).toEqual(['__total 1']);
});

test.each([
  [{ prefix: 'my.shop' }, 'my_shop_jobs_total 1'],
  [{ prefix: 'shop_', ...UNTRANSLATED }, 'shop_jobs 1'],
])('%j goes before every name but target_info', async (options, expected) => {
  const { meter, samples } = scraped({ ...options, withoutTargetInfo: false });
  meter.createCounter('jobs').add(1);
  expect(await samples()).toEqual([expect.stringMatching(/^target_info\{/), expected]);
});

describe('withResourceConstantLabels', () => {
  const resource = { attributes: { 'k.pod': 'p', 'k.uid': 'u', kxpod: 'x' } };

  test.each([
    [/^k\./g, 'k_pod="p",k_uid="u"'],
    [{ include: ['k.*'], exclude: ['*.ui?'] }, 'k_pod="p"'],
    [{ exclude: ['telemetry.*', 'service.*', 'k.*'] }, 'kxpod="x"'],
  ])('%o copies %s, and leaves target_info whole', async (withResourceConstantLabels, labels) => {
    const { meter, samples } = scraped(
      { withResourceConstantLabels, withoutTargetInfo: false },
      { resource },
    );
    meter.createGauge('g').record(1);
    expect(await samples()).toEqual([
      expect.stringContaining('{k_pod="p",k_uid="u",kxpod="x",'),
      `g{${labels}} 1`,
    ]);
  });

  test.each([['k.pod'], [['k.pod']], [{ included: ['k.pod'] }], [{ include: [1] }]])(
    '%j is reported',
    async (value) => {
      const { meter, samples } = scraped({ withResourceConstantLabels: value }, { resource });
      meter.createGauge('g').record(1);
      expect([await samples(), codes()]).toEqual([['g 1'], ['invalid-option']]);
      expect(messages()).toContain('withResourceConstantLabels');
    },
  );
});
