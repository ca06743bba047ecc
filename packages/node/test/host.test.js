// The host's identity, and which process and settings are the application's.
import { mkdirSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join } from 'node:path';
import { metrics, setDiagnosticHandler } from '@hotmeter/api';
import { start } from '@hotmeter/node';
import { ManualMetricReader } from '@hotmeter/sdk';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { receiver, wireMetrics } from '../../../test/support/otlp.js';
import { launch, runSource, scratch } from '../../../test/support/programs.js';
import { REGISTER } from './support.js';

function folderWith(files) {
  const folder = scratch();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

describe('the resource', () => {
  async function resourceWith(env, options) {
    const messages = [];
    setDiagnosticHandler(({ message }) => messages.push(message));
    for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
    const reader = new ManualMetricReader();
    const provider = start({ ...options, readers: [reader] });
    onTestFinished(async () => {
      await provider.shutdown();
      metrics.disable();
      vi.unstubAllEnvs();
      setDiagnosticHandler();
    });
    const { attributes } = (await reader.collect()).value.resource;
    // Only some machines have a container's id.
    const detected = Object.keys(attributes).filter((key) => !/^(service|telemetry|container)\./.test(key));
    return { attributes, detected: detected.sort(), messages };
  }

  const RUNTIME = ['process.runtime.name', 'process.runtime.version'];
  const HOST = ['host.arch', 'host.name'];
  const OS = ['os.type', 'os.version'];
  const PROCESS = ['process.executable.name', 'process.executable.path', 'process.pid', ...RUNTIME];

  test.each([
    ['', ['host.name', ...RUNTIME]],
    ['env,host,process', [...HOST, ...PROCESS]],
    [' OS, container', OS],
    ['none,all', [...HOST, ...OS, ...PROCESS]],
    ['host,none', []],
    ['env,serviceinstance,aws,gcp,azure,alibaba', []],
  ])('OTEL_NODE_RESOURCE_DETECTORS=%s gives %j', async (OTEL_NODE_RESOURCE_DETECTORS, detected) => {
    expect(await resourceWith({ OTEL_NODE_RESOURCE_DETECTORS })).toMatchObject({
      attributes: { 'service.instance.id': expect.any(String) },
      detected,
      messages: [],
    });
  });

  test('an unknown detector is reported, and loses no other', async () => {
    expect(await resourceWith({ OTEL_NODE_RESOURCE_DETECTORS: 'hots,host' })).toMatchObject({
      attributes: { 'host.name': hostname() },
      detected: HOST,
      messages: [expect.stringMatching(/OTEL_NODE_RESOURCE_DETECTORS must be.*"hots"/)],
    });
  });

  test('the variables and detectors in code win over what is detected', async () => {
    const resourceDetectors = [{ detect: () => ({ attributes: { 'process.runtime.name': 'mine' } }) }];
    const { attributes } = await resourceWith(
      { OTEL_RESOURCE_ATTRIBUTES: 'host.name=node-7' },
      { resourceDetectors },
    );
    expect(attributes).toMatchObject({
      'host.name': 'node-7',
      'process.runtime.name': 'mine',
      'process.runtime.version': process.versions.node,
    });
  });

  test('with a configuration file, only its detectors run', async () => {
    const OTEL_CONFIG_FILE = join(scratch({ 'otel.yaml': 'file_format: "1.1"' }), 'otel.yaml');
    expect((await resourceWith({ OTEL_CONFIG_FILE, OTEL_NODE_RESOURCE_DETECTORS: 'all' })).detected).toEqual(
      [],
    );
  });
});

describe("the file's known methods", () => {
  const REQUEST = `const server = createServer((_, response) => response.end()).listen(0, '127.0.0.1', async () => {
    await (await fetch('http://127.0.0.1:' + server.address().port, { method: 'PROPFIND' })).text();
    server.close();
    process.disconnect?.();
  });`;
  const IN_A_WORKER = `if (cluster.isPrimary) cluster.fork(); else { ${REQUEST.replace('process.disconnect?.()', 'cluster.worker.disconnect()')} }`;

  test.each([
    ['{ server: { known_methods: [GET, PROPFIND] } }', REQUEST, ['PROPFIND', '_OTHER'], /^$/],
    [
      '{ server: { known_methods: [] }, client: { known_methods: [PROPFIND], other: 1 } }',
      REQUEST,
      ['_OTHER', 'PROPFIND'],
      /^$/,
    ],
    // A fault is reported by the primary alone.
    [
      '{ server: { known_methods: [PROPFIND] }, client: { known_methods: PROPFIND } }',
      IN_A_WORKER,
      ['PROPFIND', '_OTHER'],
      /^.*line 4: .*client.known_methods must be a list.\n$/,
    ],
  ])('%s', async (http, program, expected, printed) => {
    const { url, accepted } = await receiver();
    const file = `file_format: "1.1"
meter_provider:
  readers: [{ periodic: { exporter: { otlp_http: { endpoint: "${url}" } } } }]
instrumentation/development: { js: 1, general: { http: ${http} } }`;
    const { stderr } = await runSource(
      `import cluster from 'node:cluster'; import { createServer } from 'node:http'; ${program}`,
      { flags: REGISTER, env: { OTEL_CONFIG_FILE: join(scratch({ 'otel.yaml': file }), 'otel.yaml') } },
    );
    const methods = ['server', 'client'].map((side) => {
      const { histogram } = accepted
        .flatMap(wireMetrics)
        .findLast(({ name }) => name === `http.${side}.request.duration`);
      return histogram.dataPoints[0].attributes.find(({ key }) => key === 'http.request.method').value
        .stringValue;
    });
    expect({ methods, stderr }).toEqual({ methods: expected, stderr: expect.stringMatching(printed) });
  });
});

test('register starts nothing in a launcher, and starts in the scripts that run an application', async () => {
  const STARTS = {
    'node_modules/tsx/dist/cli.mjs watch': false,
    'node_modules/.pnpm/nodemon@3.1.14/node_modules/nodemon/bin/nodemon.js': false,
    'node_modules/@nestjs/cli/bin/nest.js': false,
    'node_modules/ts-node-dev/lib/bin.js': false,
    'node_modules/ts-node-dev/lib/wrap.js': true,
    'node_modules/ts-node/dist/bin.js --esm app.ts': false,
    'node_modules/ts-node/dist/bin.js app.ts --esm': true,
    'node_modules/turbo-shop/server.js': true,
    'turbo/server.js': true,
  };
  const source = `console.log(process.getBuiltinModule('node:diagnostics_channel').hasSubscribers('http.server.request.start'));`;
  const commands = Object.keys(STARTS).map((command) => command.split(' '));
  const cwd = folderWith(Object.fromEntries(commands.map(([script]) => [script, source])));
  const env = {
    NODE_OPTIONS: REGISTER.join(' '),
    OTEL_METRICS_EXPORTER: 'console',
    HOTMETER_INSTRUMENTATIONS: 'http',
  };
  const results = commands.map(async (args) => {
    const { stdout } = await launch(process.execPath, args, { cwd, env }).ended;
    return [args.join(' '), JSON.parse(stdout)];
  });
  expect(Object.fromEntries(await Promise.all(results))).toEqual(STARTS);
});

describe("before PM2's container has run", () => {
  const CONTAINER = `console.log(process.cwd(), JSON.parse(process.env.pm2_env).OTEL_METRICS_EXPORTER);
    const { metrics } = await import('@hotmeter/api');
    metrics.getMeter('app').createCounter('jobs').add(42);`;

  async function runInstance(flags, variables) {
    const cwd = folderWith({
      'pm2/lib/ProcessContainer.js': CONTAINER,
      'metrics.js': `import { start } from '@hotmeter/node'; start();`,
      'shop/otel.yaml':
        'file_format: "1.1"\nmeter_provider: { readers: [{ periodic: { exporter: { console: } } }] }',
    });
    const settings = { pm_cwd: join(cwd, 'shop'), pm_exec_path: join(cwd, 'shop/app.js'), ...variables };
    const env = { OTEL_METRICS_EXPORTER: 'none', pm2_env: JSON.stringify(settings) };
    return {
      cwd,
      ...(await launch(process.execPath, [...flags, 'pm2/lib/ProcessContainer.js'], { cwd, env }).ended),
    };
  }

  test.each(['@hotmeter/node/register', './metrics.js'])(
    "%s finds the file in the application's folder, and leaves the folder as it was",
    async (preload) => {
      const { cwd, stdout, stderr } = await runInstance(['--import', preload], {
        OTEL_CONFIG_FILE: 'otel.yaml',
      });
      expect([stdout.split(' ')[0], stderr]).toEqual([cwd, '']);
      expect(stdout).toMatch(/jobs[^]*42/);
    },
  );

  test('the Prometheus port stays reserved against an official SDK that starts later', async () => {
    const variables = { OTEL_METRICS_EXPORTER: 'prometheus', OTEL_EXPORTER_PROMETHEUS_PORT: 0 };
    expect((await runInstance(REGISTER, variables)).stdout).toMatch(/ prometheus,none\n$/);
  });
});
