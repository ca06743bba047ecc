import { ManualMetricReader, MeterProvider } from '@hotmeter/sdk';
import { describe, expect, test } from 'vitest';
import { isPage } from '../../../test/support/builds.js';
import { codes, messages, setEnv, setUp } from '../../../test/support/harness.js';

const resourceOf = async (options) => (await setUp(options).collect()).resource;

test('any number of providers keep their own configuration and series', async () => {
  const [a, b] = [setUp(), setUp({ views: [{ attributeKeys: { include: [] } }] })];
  a.meter.createCounter('c').add(1, { k: 1 });
  b.meter.createCounter('c').add(2, { k: 1 });
  expect([await a.values(), await b.values()]).toEqual([[[{ k: 1 }, 1]], [[{}, 2]]]);
});

describe('meters', () => {
  test('name, version, schema URL and attributes make the scope', async () => {
    const { provider, collect } = setUp();
    const scopes = [
      { name: 'm', version: '', attributes: {} },
      { name: 'm', version: '1', attributes: {} },
      { name: 'm', version: '1', schemaUrl: 'https://example.com/1', attributes: {} },
      { name: 'm', version: '1', attributes: { shard: 1 } },
    ];
    for (const { name, version, ...options } of [...scopes, ...scopes])
      provider.getMeter(name, version, options).createCounter('c').add(1);
    expect((await collect()).scopeMetrics).toMatchObject(
      scopes.map((scope) => ({ scope, metrics: [{ dataPoints: [{ value: 2 }] }] })),
    );
  });

  test('a meter with an invalid name works, and keeps that name', async () => {
    const { provider, collect } = setUp();
    provider.getMeter('').createCounter('c').add(1);
    expect([(await collect()).scopeMetrics[0].scope.name, codes()]).toEqual(['', ['invalid-name']]);
  });

  test('a configurator disables meters, and an update reaches those that exist', async () => {
    const { provider, meter, values } = setUp({
      meterConfigurator: ({ name }) => ({ enabled: name !== 'test' }),
    });
    const counter = meter.createCounter('c');
    const handle = counter.bind();
    let runs = 0;
    meter.createObservableGauge('g').addCallback((result) => result.observe(++runs));
    const round = async () => {
      counter.add(1);
      handle.add(10);
      return [counter.enabled(), await values()];
    };
    expect(await round()).toEqual([false, []]);
    provider.setMeterConfigurator(undefined);
    expect(await round()).toEqual([
      true,
      [
        [{}, 11],
        [{}, 1],
      ],
    ]);
    provider.setMeterConfigurator(() => ({ enabled: false }));
    expect([await round(), runs]).toEqual([[false, []], 1]);
  });
});

describe('the resource', () => {
  test('is given with every collection, over the defaults', async () => {
    expect(
      await resourceOf({ resource: { attributes: { zone: 'a' }, schemaUrl: 'https://example.com/1' } }),
    ).toEqual({
      attributes: {
        zone: 'a',
        'service.name': expect.stringMatching(isPage ? /^unknown_service$/ : /^unknown_service:/),
        'telemetry.sdk.language': isPage ? 'webjs' : 'nodejs',
        'telemetry.sdk.name': 'hotmeter',
        'telemetry.sdk.version': (await import('../package.json')).version,
      },
      schemaUrl: 'https://example.com/1',
    });
  });

  test.each([
    [['a'], undefined, 'a', []],
    [['a', '', undefined, 'a'], 'a', 'a', []],
    [[undefined], 'a', 'a', []],
    [['a', 'b', 'a'], undefined, undefined, ['invalid-option']],
    [['a'], 'b', 'b', ['invalid-option']],
  ])('merges the schema URLs %j of detectors with %s', async (detected, given, expected, reported) => {
    const resourceDetectors = detected.map((schemaUrl) => ({ detect: () => ({ schemaUrl }) }));
    const { schemaUrl } = await resourceOf({ resourceDetectors, resource: { schemaUrl: given } });
    expect([schemaUrl, codes()]).toEqual([expected, reported]);
  });

  test('code wins over OTEL_SERVICE_NAME, which wins over OTEL_RESOURCE_ATTRIBUTES', async () => {
    setEnv({
      OTEL_SERVICE_NAME: 'named\r',
      OTEL_RESOURCE_ATTRIBUTES: ' service.name=listed, a = x%2Cy=z ,b=env,',
    });
    expect((await resourceOf({ resource: { attributes: { b: 'code' } } })).attributes).toMatchObject({
      'service.name': 'named',
      a: 'x,y=z',
      b: 'code',
    });
    expect(codes()).toEqual([]);
  });

  test('a detector that fails loses only its own attributes', async () => {
    const resourceDetectors = [
      { detect: () => JSON.parse('{') },
      { detect: () => ({ attributes: { late: Promise.resolve(1), lost: Promise.reject(new Error('no')) } }) },
    ];
    expect((await resourceOf({ resourceDetectors })).attributes.late).toBe(1);
    expect(codes()).toEqual(['callback-failed', 'callback-failed']);
  });
});

describe('the environment', () => {
  test.each(['true', ' TRUE\r', '"true"'])('OTEL_SDK_DISABLED=%j turns everything off', async (value) => {
    setEnv({ OTEL_SDK_DISABLED: value });
    const { meter, values } = setUp();
    meter.createCounter('c').add(1);
    meter.createCounter('c').bind().add(1);
    meter.createObservableGauge('g').addCallback((result) => result.observe(1));
    expect([await values(), codes()]).toEqual([[], []]);
  });

  test.each([
    ['OTEL_SDK_DISABLED', 'yes'],
    ['OTEL_RESOURCE_ATTRIBUTES', 'a=1,b'],
    ['OTEL_RESOURCE_ATTRIBUTES', 'a=100%'],
    ['OTEL_METRICS_EXEMPLAR_FILTER', 'often'],
    ['OTEL_LOG_LEVEL', 'loud'],
  ])('%s=%s gets one warning that names it, and then the default', async (name, value) => {
    setEnv({ [name]: value });
    const { meter, values } = setUp();
    meter.createCounter('c').add(1);
    expect([await values(), codes()]).toEqual([[[{}, 1]], ['invalid-option']]);
    expect(messages()).toContain(name);
  });
});

describe('bad options', () => {
  test('each is reported by name, and loses nothing else', async () => {
    const reader = new ManualMetricReader();
    const provider = new MeterProvider({
      readers: [null, reader],
      views: 'all',
      exemplarFilter: 3,
      redaers: [],
    });
    provider.getMeter('m').createCounter('c').add(1);
    expect((await reader.collect()).value.scopeMetrics).toHaveLength(1);
    expect(messages()).toMatch(
      /no option "redaers"[^]*views must be[^]*exemplarFilter must be[^]*readers\[0\] must be/,
    );
  });

  test('a reader serves one provider, and collects only while it has one', async () => {
    const reader = new ManualMetricReader();
    expect((await reader.collect()).error.message).toContain('has no provider');
    const [first] = [0, 1].map(() => new MeterProvider({ readers: [reader] }));
    expect(messages()).toContain('only one provider');
    await first.shutdown();
    expect((await reader.collect()).error.kind).toBe('already-shutdown');
  });
});

test('an async function where an answer is needed at once is reported, and its rejection ends nothing', async () => {
  const rejects = () => Promise.reject(new Error('late'));
  const { meter, values } = setUp({
    meterConfigurator: rejects,
    resourceDetectors: [{ detect: rejects }],
    reader: { cardinalitySelector: (type) => (type === 'counter' ? rejects() : 10) },
  });
  meter.createCounter('c').add(1);
  expect(await values()).toEqual([[{}, 1]]);
  expect(messages().match(/must not be async/g)).toHaveLength(3);
});
