import { expect, test } from 'vitest';
import { typeErrors } from './support/programs.js';

// An @ts-expect-error above a line that compiles is itself an error.

test('bind compiles only where the gate allows it', async () => {
  const binds = (meter, marker = '') =>
    ['Counter', 'UpDownCounter', 'Histogram', 'Gauge']
      .map((kind) => `${marker}\n${meter}.create${kind}('i').bind({ a: 1 }).unbind();`)
      .join('\n');
  const refuses = (meter) => binds(meter, '// @ts-expect-error');
  const sdk = `import { MeterProvider } from '@hotmeter/sdk';`;
  const provider = (options) => `new MeterProvider(${options}).getMeter('m')`;
  const on = '{ experimental: { boundInstruments: true } }';
  expect(
    await typeErrors({
      'neither.ts': `import { metrics } from '@hotmeter/api'; ${sdk}
        ${[`metrics.getMeter('m')`, ...['', '{}', '{ experimental: { boundInstruments: false } }', '{ experimental: { boundInstruments: Date.now() > 0 } }'].map(provider)].map(refuses).join('\n')}
        // @ts-expect-error
        import type { BoundCounter } from '@hotmeter/api';`,
      'api-half.ts': `import { type BoundCounter, metrics } from '@hotmeter/api/experimental'; ${sdk}
        ${binds(`metrics.getMeter('m')`)}
        using handle: BoundCounter = metrics.getMeter('m').createCounter('c').bind();
        metrics.getMeter('m').createGauge('g').remove({ a: 1 });
        metrics.setGlobalMeterProvider(new MeterProvider());`,
      'sdk-half.ts': `import { type Counter, metrics, type MeterProvider as Api } from '@hotmeter/api'; ${sdk}
        ${binds(provider(on))}
        const general: MeterProvider & Api = new MeterProvider(${on});
        const counter: Counter = ${provider(on)}.createCounter('c');
        metrics.setGlobalMeterProvider(general);`,
    }),
  ).toBe('');
});

test('instruments are generic over their attributes, and results are closed unions', async () => {
  expect(
    await typeErrors({
      'main.ts': `import { metrics } from '@hotmeter/api';
        import type { SdkResult } from '@hotmeter/sdk/error';
        const counter = metrics.getMeter('m').createCounter<{ route: string }>('c');
        metrics.getMeter('m').createGauge('g', { advice: { attributeKeys: ['route'] } });
        counter.add(1, { route: '/' });
        counter.add(1, [['route', '/']]);
        // @ts-expect-error
        counter.add(1, { route: 1 });
        // @ts-expect-error
        counter.record(1);
        export function describe(result: SdkResult): number {
          if (result.ok) return 0;
          switch (result.error.kind) {
            case 'already-shutdown': return 1;
            case 'timeout': return 2;
            case 'internal-failure': return 3;
          }
        }`,
    }),
  ).toBe('');
});

test('a switch over all three kinds compiles for every reader and exporter', async () => {
  const cases = `{ case 'already-shutdown': case 'timeout': case 'internal-failure': }`;
  const switches = ['ManualMetricReader', 'InMemoryMetricExporter', 'PrometheusExporter'].flatMap((name) =>
    ['forceFlush', 'shutdown'].map(
      (method) =>
        `{ const result = await new ${name}().${method}(); if (!result.ok) switch (result.error.kind) ${cases} }`,
    ),
  );
  expect(
    await typeErrors({
      'main.ts': `import { InMemoryMetricExporter } from '@hotmeter/exporter-in-memory';
        import { PrometheusExporter } from '@hotmeter/exporter-prometheus';
        import { ManualMetricReader } from '@hotmeter/sdk';
        import type { SdkError } from '@hotmeter/sdk/error';
        ${switches.join('\n')}
        declare const narrowed: SdkError<'already-shutdown'>;
        // @ts-expect-error: this is why those signatures cannot be narrowed.
        switch (narrowed.kind) ${cases}`,
    }),
  ).toBe('');
});
