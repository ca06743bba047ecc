import * as fc from 'fast-check';

/** Few words, so that names often clash, and most of them special to some format. */
const suffix = fc.constantFrom('total', 'created', 'count', 'sum', 'bucket', 'info', 'seconds', 'a');
const stem = fc.constantFrom('a', 'a', 'a', 'target', 'total', 'seconds');
const plainName = fc
  .tuple(stem, fc.array(suffix, { maxLength: 2 }), fc.constantFrom('_', '_', '.'))
  .map(([first, rest, separator]) => [first, ...rest].join(separator));

const character = fc.constantFrom(...Array.from('aZ1_.-/: "\\\n\r\t#{}=,né😀\0'), '\ud800');
const oddText = fc.string({ unit: character, minLength: 1, maxLength: 5 });
const mostly = (usual, rare) => fc.oneof({ arbitrary: usual, weight: 3 }, { arbitrary: rare, weight: 1 });

const name = mostly(plainName, oddText);
const unit = mostly(
  fc.constantFrom('', '', '', '', 's', 'By/s', '1', '{a}', 'a', 'total', 'created', '%'),
  oddText,
);
const key = fc.oneof(
  fc.constantFrom('a.b', 'a_b', 'le', 'quantile', '__name__', '__x', 'otel_scope_name', 'trace_id', 'region'),
  oddText,
);
const attributes = fc
  .array(fc.tuple(key, fc.oneof(oddText, fc.constantFrom('', 1, '1', true, ['"', 'b']))), { maxLength: 3 })
  .map(Object.fromEntries);

/** Every sum of these is exact. */
const value = fc.constantFrom(0, 0.25, 1, 3, 1000, 2 ** 40, -2);

const aggregation = fc.oneof(
  fc.constantFrom({ type: 'default' }, { type: 'sum' }, { type: 'last-value' }),
  fc.record({
    type: fc.constant('explicit-bucket-histogram'),
    boundaries: fc.subarray([-5, 0, 1e-7, 1, 10, 1e21]),
  }),
  fc.record({
    type: fc.constant('exponential-histogram'),
    maxSize: fc.constantFrom(2, 160),
    maxScale: fc.constantFrom(-6, 0, 20),
  }),
);

const instrument = fc.record({
  kind: fc.constantFrom('Counter', 'UpDownCounter', 'Gauge', 'Histogram'),
  name,
  unit,
  description: fc.option(oddText, { nil: undefined }),
  scopeAttributes: mostly(fc.constant({}), attributes),
  view: fc.record(
    { name, aggregation, attributeKeys: fc.constant({ include: ['id'] }) },
    { requiredKeys: [] },
  ),
  measurements: fc.array(fc.tuple(value, attributes), { minLength: 1, maxLength: 4 }),
});

/** An application's metrics, its exporter's options, and the scheme that its scraper asks for. */
export const scenario = fc.record({
  instruments: fc.array(instrument, { minLength: 1, maxLength: 6 }),
  resource: attributes,
  options: fc.record(
    {
      translationStrategy: fc.constantFrom(
        'UnderscoreEscapingWithSuffixes',
        'UnderscoreEscapingWithoutSuffixes',
        'NoUTF8EscapingWithSuffixes',
        'NoTranslation',
      ),
      withResourceConstantLabels: fc.constantFrom(/./, { include: ['a*', 'le'] }),
      prefix: mostly(fc.constant('a'), oddText),
      withoutScopeInfo: fc.boolean(),
      withoutTargetInfo: fc.boolean(),
    },
    { requiredKeys: [] },
  ),
  escaping: fc.constantFrom('allow-utf-8', 'allow-utf-8', 'underscores', 'dots', 'values'),
});
