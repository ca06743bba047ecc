// The CLI's parser of Prometheus pages, and all that shows its results.
import { PrometheusExporter } from '@hotmeter/exporter-prometheus';
import { MeterProvider } from '@hotmeter/sdk';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Failure } from '../../packages/cli/dist/failure.js';
import { parseAddress } from '../../packages/cli/dist/page/address.js';
import { identify } from '../../packages/cli/dist/page/identify.js';
import { countSeries } from '../../packages/cli/dist/series/count.js';
import { plainFrame } from '../../packages/cli/dist/top/view/plain.js';
import { CONTROL_CODE, parse, watch } from '../../packages/cli/test/pages.js';
import { asIs, fuzz } from '../support/junk.js';

const joined = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((it) => it.join(''));
const SIGNS = [
  ...'{}",=\\# \t\r\n'.split(''),
  '\x1b[2J',
  '\x00',
  '\x9b',
  '\u202e',
  '\u2028',
  '語',
  '👩‍👩‍👧',
  'n',
  'a',
];
const awkward = joined(SIGNS, 8);

function outcomeOf(action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof Failure) return error.message;
    throw error;
  }
}

test('labels and values come back as the exporter was given them', () => {
  const accept = fc.constantFrom(
    'text/plain',
    'text/plain;version=1.0.0;escaping=allow-utf-8',
    'application/openmetrics-text;version=1.0.0',
  );
  return fuzz(
    150,
    [asIs(awkward), asIs(fc.double({ noNaN: true, noDefaultInfinity: true })), asIs(accept)],
    async (text, value, accept) => {
      const reader = new PrometheusExporter({
        translationStrategy: 'NoTranslation',
        withoutScopeInfo: true,
        withoutTargetInfo: true,
      });
      new MeterProvider({ readers: [reader] })
        .getMeter('m')
        .createGauge('a.b', { description: text })
        .record(value, { 'c.d': `x${text}` });
      const { samples, types } = parse((await reader.scrape({ accept })).value.body);
      const [[key, parsed]] = samples;
      const { metric, type, labels } = identify(key, types);
      expect([metric.replace('.', '_'), type, [...labels.values()], parsed + 0]).toEqual([
        'a_b',
        'gauge',
        [`x${text}`],
        value + 0,
      ]);
    },
  );
});

test('any text is a page or a failure, wherever its pieces are cut', () => {
  const text = joined(
    [...SIGNS, 'a{b="c"}', ' 1\n', '1e', '+Inf', '# TYPE a ', '# HELP ', 'counter', '{"a"'],
    12,
  );
  return fuzz(2000, [asIs(text), asIs(fc.nat(40))], (text, cut) => {
    expect(outcomeOf(() => parse(text.slice(0, cut), text.slice(cut)))).toEqual(outcomeOf(() => parse(text)));
  });
});

test.each([
  ['an open quote', `a{b="${'\\"'.repeat(400_000)}`],
  ['labels without an end', `a{${'b="c" , '.repeat(100_000)}`],
  ['blanks', `a${' '.repeat(300_000)}{${' '.repeat(300_000)}x`],
  ['digits', `a ${'1'.repeat(400_000)} ${'1'.repeat(400_000)}x`],
  ['a name', 'a1'.repeat(400_000)],
])('a long line of %s is refused', (_, line) => {
  expect(() => parse(line)).toThrow('line 1 is not');
});

test('a line past the limit is refused before it ends', () => {
  expect(() => parse(...Array(17).fill('a'.repeat(2 ** 16)))).toThrow('over a million characters');
});

test('any pages can be shown, under any keys, with no control code', () => {
  const quoted = awkward.map((text) => `"${text.replace(/[\\"]/g, '\\$&').replaceAll('\n', '\\n')}"`);
  const name = fc.constantFrom(
    'a',
    'http_request_duration_seconds',
    'http_client_duration',
    'process_uptime',
    'process_cpu_seconds',
    'target_info',
    'x_bytes',
  );
  const value = fc.constantFrom(
    '0',
    '1',
    '0.5',
    '7',
    '-3',
    '1e308',
    '5e-324',
    '1700000000',
    'NaN',
    '+Inf',
    '-Inf',
  );
  const label = fc.oneof(
    fc.tuple(
      fc.oneof(fc.constantFrom('route', 'status', 'host', 'service_name', '__proto__'), quoted),
      quoted,
    ),
    fc.tuple(
      fc.constantFrom('le', 'quantile'),
      value.map((it) => `"${it}"`),
    ),
  );
  const labels = fc.array(label, { maxLength: 2 }).map((pairs) => pairs.map((pair) => pair.join('=')).join());
  const suffix = fc.constantFrom('', '_bucket', '_bucket', '_sum', '_count', '_total', '_created');
  const type = fc.constantFrom('counter', 'gauge', 'histogram', 'histogram', 'summary', 'other');
  const line = fc.oneof(
    {
      weight: 4,
      arbitrary: fc.tuple(name, suffix, labels, value).map(([n, s, l, v]) => `${n}${s}{${l}} ${v}`),
    },
    { weight: 2, arbitrary: fc.tuple(name, type).map(([n, t]) => `# TYPE ${n} ${t}`) },
    { weight: 1, arbitrary: fc.tuple(name, quoted).map(([n, text]) => `# HELP ${n} ${text}`) },
    { weight: 1, arbitrary: fc.tuple(quoted, value).map(([n, v]) => `{${n}} ${v}`) },
  );
  const page = fc.array(line, { maxLength: 25, size: 'max' }).map((lines) => lines.join('\n'));
  const key = fc.constantFrom(
    ...'srawo?/a\x07'.split(''),
    'down',
    'end',
    'pageup',
    'return',
    'left',
    'escape',
    'backspace',
  );
  const arbitraries = [
    fc.array(page, { minLength: 1, maxLength: 3 }),
    fc.array(key),
    fc.integer({ min: 1, max: 220 }),
  ];
  return fuzz(150, arbitraries.map(asIs), async (pages, keys, width) => {
    const top = await watch(pages);
    top.press(...keys);
    expect(top.screen(width, 30) + plainFrame(top.state.overview, '', top.state.span)).not.toMatch(
      CONTROL_CODE,
    );
    expect(top.json().windowSeconds).toBe(pages.length - 1);
    const last = parse(pages.at(-1));
    expect(countSeries(last).reduce((sum, { series }) => sum + series, 0)).toBe(last.samples.size);
  });
});

test('no form of an address shows its password', () => {
  const signs = joined([...'/?#@:%\\ 1'.split(''), '%2F'], 3);
  return fuzz(
    1000,
    [fc.constantFrom('', 'http://', 'https://', 'x://', 'http:/'), signs, signs].map(asIs),
    (scheme, before, after) => {
      expect(
        outcomeOf(() => parseAddress(`${scheme}me:${before}secret${after}@host/metrics`).shown),
      ).not.toContain('secret');
    },
  );
});
