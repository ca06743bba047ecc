import { join } from 'node:path';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { freePort, receiver } from '../../../test/support/otlp.js';
import { launch, runSource, scratch } from '../../../test/support/programs.js';

const REGISTER = ['--import', '@hotmeter/node/register'];
const FILE = `file_format: "1.1"
meter_provider:
  readers: [{ periodic: { exporter: { console: } } }]`;

const OPTIONAL = {
  otlp: /exporter-otlp.dist/,
  console: /exporter-console.dist/,
  prometheus: /exporter-prometheus.dist/,
  config: /parts.config/,
  yaml: /node_modules.yaml/,
  officialApi: /@opentelemetry.api/,
};

/** The debugger tells of every script that is loaded, in either format. */
const PRINT_SCRIPTS = `import { Session } from 'node:inspector';
  const session = new Session();
  const urls = [];
  session.connect();
  session.on('Debugger.scriptParsed', ({ params }) => urls.push(params.url));
  session.post('Debugger.enable');
  session.disconnect();
  console.log(JSON.stringify(urls));`;

async function loopbackVariables() {
  return {
    OTEL_EXPORTER_OTLP_ENDPOINT: (await receiver()).origin,
    OTEL_EXPORTER_PROMETHEUS_HOST: '127.0.0.1',
    OTEL_EXPORTER_PROMETHEUS_PORT: `${await freePort()}`,
  };
}

test.each([
  ['otlp', ['otlp']],
  ['prometheus', ['prometheus']],
  ['none', []],
])('with the exporter %s, the optional code that is loaded is %j', async (name, expected) => {
  const env = { ...(await loopbackVariables()), OTEL_METRICS_EXPORTER: name };
  const { stdout, stderr } = await runSource(PRINT_SCRIPTS, { flags: REGISTER, env });
  const loaded = Object.keys(OPTIONAL).filter((part) => OPTIONAL[part].test(stdout));
  expect({ loaded, stderr }).toEqual({ loaded: expected, stderr: '' });
});

test.each(['await import', 'require'])(
  'the official API, loaded later by %s, has our provider and can still register tracing',
  async (load) => {
    const source = `import { createRequire } from 'node:module';
      import { metrics } from '@hotmeter/api';
      const require = createRequire(import.meta.url);
      const official = ${load}('@opentelemetry/api');
      const isTracingSet = official.trace.setGlobalTracerProvider(new official.ProxyTracerProvider());
      console.log(official.metrics.getMeterProvider() === metrics.getMeterProvider(), isTracingSet);`;
    const ended = await runSource(source, { flags: REGISTER, env: await loopbackVariables() });
    expect(ended).toMatchObject({ code: 0, stdout: 'true true\n', stderr: '' });
  },
);

test('start() works before an exporter that the application imports has run', async () => {
  const folder = scratch({
    'main.mjs': `import './metrics.mjs'; import '@hotmeter/exporter-console';`,
    'metrics.mjs': `import { start } from '@hotmeter/node';
      process.chdir('/');
      start().getMeter('app').createCounter('jobs').add(42);`,
  });
  const env = { OTEL_METRICS_EXPORTER: 'console' };
  const ended = await launch(process.execPath, [join(folder, 'main.mjs')], { env }).ended;
  expect(ended).toMatchObject({ code: 0, stdout: expect.stringMatching(/jobs[^]*42/), stderr: '' });
});

test('an exporter that cannot be loaded is reported, and loses no other', async () => {
  const source = `import Module from 'node:module';
    import { start } from '@hotmeter/node';
    const load = Module.prototype.require;
    Module.prototype.require = function (name) {
      if (name === '#prometheus') throw new Error('The file is gone.');
      return load.call(this, name);
    };
    start().getMeter('app').createCounter('jobs').add(42);`;
  const env = { ...(await loopbackVariables()), OTEL_METRICS_EXPORTER: 'prometheus,console' };
  expect(await runSource(source, { env })).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/jobs[^]*42/),
    stderr: expect.stringMatching(/could not load .* prometheus.*The file is gone/),
  });
});

describe.each([
  ['cjs', 'out.cjs'],
  ['esm', 'out.mjs'],
])('a bundle by esbuild in the format %s', (format, name) => {
  test('has every exporter, and the code for a file', async () => {
    const folder = scratch({
      'main.mjs': `import { start } from '@hotmeter/node';
        start().getMeter('app').createCounter('jobs').add(42);
        process.exit();`,
      'otel.yaml': FILE,
    });
    const outfile = join(folder, name);
    await build({
      entryPoints: [join(folder, 'main.mjs')],
      outfile,
      bundle: true,
      platform: 'node',
      logLevel: 'error',
      format,
    });
    const server = await receiver();
    const env = {
      ...(await loopbackVariables()),
      OTEL_EXPORTER_OTLP_ENDPOINT: server.origin,
      OTEL_METRICS_EXPORTER: 'otlp,prometheus,console',
    };
    const printed = { code: 0, stdout: expect.stringMatching(/jobs[^]*42/), stderr: '' };
    expect(await launch(process.execPath, [outfile], { env }).ended).toMatchObject(printed);
    expect(server.requests).toHaveLength(1);
    // An ES bundle needs an installed yaml beside it.
    if (format === 'esm') return;
    const withFile = { env: { OTEL_CONFIG_FILE: join(folder, 'otel.yaml') } };
    expect(await launch(process.execPath, [outfile], withFile).ended).toMatchObject(printed);
  });
});
