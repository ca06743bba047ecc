import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { installWith, manifestIn, outside, publicEntries, run } from './support.js';

const app = outside();

const APPLICATION = `${publicEntries()
  .map((entry, i) => `export * as entry${i} from '${entry}';`)
  .join('\n')}
  import { metrics as stable } from '@hotmeter/api';
  import { metrics } from '@hotmeter/api/experimental';
  import { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
  import { PrometheusExporter } from '@hotmeter/exporter-prometheus';
  import { ManualMetricReader, MeterProvider, PeriodicExportingMetricReader } from '@hotmeter/sdk';
  import { collectFromWorkers } from '@hotmeter/workers';
  import * as other from 'other-sdk';

  metrics.getMeter('m').createCounter('c').bind({ a: 1 }).add(1);
  new MeterProvider({ experimental: { boundInstruments: true } }).getMeter('m').createCounter('c').bind();
  // @ts-expect-error
  stable.getMeter('m').createCounter('c').bind({ a: 1 });
  // @ts-expect-error
  new MeterProvider().getMeter('m').createCounter('c').bind({ a: 1 });
  // @ts-expect-error
  new MeterProvider({ experimental: { boundInstruments: false } }).getMeter('m').createCounter('c').bind();

  export async function main() {
    const readers = [new PeriodicExportingMetricReader({ exporter: new OTLPMetricExporter() }), new PrometheusExporter()];
    const result = await new MeterProvider({ readers }).shutdown();
    if (!result.ok) console.error(result.error.message);
    if ('error' in result) console.error(result.error.message);

    const collecting = collectFromWorkers(new other.MeterProvider({ readers }));
    if (!collecting.ok) console.error(collecting.error.message);

    const collected = await new ManualMetricReader().collect();
    if (!collected.ok) return collected.error.kind;
    return collected.value.scopeMetrics.length;
  }`;

const LIBRARY = `import { metrics } from '@hotmeter/api/experimental';
  metrics.getMeter('m').createCounter('c').bind({ a: 1 }).add(1);`;

beforeAll(async () => {
  const compilers = ['typescript-5.2@npm:typescript@5.2.2', 'typescript-5.9@npm:typescript@5.9.3'];
  await installWith(app, [...compilers, '@types/node@20.19.0']);
  for (const extension of ['ts', 'cts', 'mts']) writeFileSync(join(app, `main.${extension}`), APPLICATION);
  writeFileSync(join(app, 'library.ts'), LIBRARY);

  // Under the same name and version, TypeScript would take the two copies for one.
  const copy = join(app, 'node_modules/other-sdk');
  cpSync(join(app, 'node_modules/@hotmeter/sdk'), copy, { recursive: true });
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifestIn(copy), name: 'other-sdk' }));
});

describe.each(['5.2', '5.9'])('TypeScript %s, without skipLibCheck', (version) => {
  test.each([
    '--module commonjs --moduleResolution node --target es5 main.ts',
    '--module commonjs --moduleResolution node --target es2017 --strict main.ts',
    '--module node16 --target es2022 --strict --exactOptionalPropertyTypes main.cts main.mts',
    '--module esnext --moduleResolution bundler --target es2020 main.ts',
    '--module commonjs --target es5 --typeRoots none library.ts',
  ])('compiles with %s', async (flags) => {
    const tsc = `node_modules/typescript-${version}/bin/tsc`;
    expect(await run(app, process.execPath, [tsc, '--noEmit', ...flags.split(' ')])).toBe('');
  });
});
