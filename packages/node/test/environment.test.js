import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { metrics } from '@hotmeter/api';
import { start } from '@hotmeter/node';
import { describe, expect, onTestFinished, test } from 'vitest';
import { diagnostics, messages, setEnv } from '../../../test/support/harness.js';
import { freePort, receiver } from '../../../test/support/otlp.js';
import { launchSource, ROOT, runSource, scratch } from '../../../test/support/programs.js';
import { eventually, METER, REGISTER } from './support.js';

/** Starts in this process with `early`, sets `late`, and shuts down. */
async function startThenSet(early, late, options) {
  onTestFinished(() => metrics.disable());
  setEnv({ OTEL_EXPORTER_OTLP_ENDPOINT: (await receiver()).origin, ...early });
  const provider = start(options);
  setEnv(late);
  await provider.shutdown();
}

describe('a misspelt variable', () => {
  test.each([
    ['HOTMETER_INSTRUMENTATION', 'HOTMETER_INSTRUMENTATIONS'],
    ['HOTMETER_EXIT_SINGALS', 'HOTMETER_EXIT_SIGNALS'],
    ['HOTMETER_BOUND_INSTRUMENTS', 'HOTMETER_EXPERIMENTAL_BOUND_INSTRUMENTS'],
    ['HOTMETER_IGNORE_HTTP_PATH', 'HOTMETER_HTTP_IGNORE_PATHS'],
    ['hotmeter_experimental_self_metrics', 'HOTMETER_EXPERIMENTAL_SELF_METRICS'],
    ['HOTMETER_LOG_LEVEL', 'OTEL_LOG_LEVEL'],
  ])('%s is taken for %s', async (name, nearest) => {
    await startThenSet({ [name]: 'secret' }, {});
    const message = `${name} is not a variable of Hotmeter, and is ignored. Did you mean ${nearest}?`;
    expect(diagnostics).toEqual([{ level: 'warn', code: 'invalid-option', message }]);
  });

  test('that is like no other gets the list of all that the source reads', async () => {
    await startThenSet({ HOTMETER_ZZZ: '1' }, {});
    const files = globSync('packages/*/src/**/*.ts', { cwd: ROOT }).filter((it) => !it.includes('misspelt'));
    const read = files.flatMap((it) => readFileSync(join(ROOT, it), 'utf8').match(/HOTMETER_[A-Z_]+/g) ?? []);
    const listed = messages()
      .match(/HOTMETER_\w+/g)
      .slice(1);
    expect(new Set([...listed, 'HOTMETER_CLUSTER_PRIMARY'])).toEqual(new Set(read));
  });

  test("is not one of Kubernetes's for a Service named hotmeter", async () => {
    const links = {
      HOTMETER_SERVICE_HOST: '10.0.0.1',
      HOTMETER_DEMO_SERVICE_PORT_METRICS: '9464',
      HOTMETER_PORT: 'tcp://10.0.0.1:9464',
      HOTMETER_PORT_9464_TCP_ADDR: '10.0.0.1',
    };
    await startThenSet(links, {});
    expect(diagnostics).toEqual([]);
  });
});

describe('a variable that is set after the start', () => {
  const fileWith = (text) => join(scratch({ 'otel.yaml': `file_format: "1.1"\n${text}` }), 'otel.yaml');

  test.each([
    'OTEL_SERVICE_NAME',
    'OTEL_EXPORTER_OTLP_ENDPOINT',
    'OTEL_EXPORTER_OTLP_METRICS_HEADERS',
    'OTEL_METRICS_EXPORTER',
    'OTEL_CONFIG_FILE',
    'OTEL_SDK_DISABLED',
    'HOTMETER_HTTP_IGNORE_PATHS',
  ])('is reported without its value: %s', async (name) => {
    await startThenSet({}, { [name]: 'secret' }, { instrumentations: ['http'] });
    expect(messages()).toMatch(new RegExp(`^${name} was set too late.*--env-file`));
    expect(messages()).not.toContain('secret');
  });

  test.each([
    ['is for tracing', {}, { OTEL_TRACES_EXPORTER: 'otlp', OTEL_EXPORTER_OTLP_TRACES_HEADERS: 'a=b' }],
    ['has the same value', { OTEL_SERVICE_NAME: 'shop' }, { OTEL_SERVICE_NAME: '"shop"' }],
    ['is emptied', { OTEL_EXPORTER_OTLP_HEADERS: 'a=b' }, { OTEL_EXPORTER_OTLP_HEADERS: undefined }],
    ['still counts', {}, { OTEL_LOG_LEVEL: 'error', HOTMETER_EXIT_SIGNALS: 'none' }],
    [
      'is for an unused exporter',
      { OTEL_METRICS_EXPORTER: 'console' },
      { OTEL_EXPORTER_OTLP_HEADERS: 'a=b' },
    ],
    ['has no exporter to change', { OTEL_METRICS_EXPORTER: 'none' }, { OTEL_SERVICE_NAME: 'shop' }],
    [
      'loses to the one for metrics',
      { OTEL_EXPORTER_OTLP_METRICS_TIMEOUT: '9' },
      { OTEL_EXPORTER_OTLP_TIMEOUT: '8' },
    ],
    ['loses to code', {}, { OTEL_SERVICE_NAME: 'a' }, { resource: { attributes: { 'service.name': 'b' } } }],
  ])('is no fault if it %s', async (_, early, late, options) => {
    await startThenSet(early, late, options);
    expect(diagnostics).toEqual([]);
  });

  test('is no fault if it only undoes the reservation of the Prometheus port', async () => {
    const exporter = { OTEL_METRICS_EXPORTER: 'prometheus' };
    await startThenSet({ ...exporter, OTEL_EXPORTER_PROMETHEUS_PORT: `${await freePort()}` }, exporter);
    expect(diagnostics).toEqual([]);
  });

  test("under a file, is reported only if the file's settings for metrics refer to it", async () => {
    const OTEL_CONFIG_FILE = fileWith(`tracer_provider: { key: "\${TRACE_KEY}" }
meter_provider: { readers: [{ periodic: { interval: 5000, exporter: { console: } } }] }
resource: { attributes_list: "\${LABELS}" }`);
    await startThenSet({ OTEL_CONFIG_FILE }, { LABELS: 'a=b', TRACE_KEY: 'k', OTEL_SERVICE_NAME: 'shop' });
    expect(messages()).toMatch(/^LABELS was set too late[^\n]*$/);
  });

  async function options(more) {
    const env = { OTEL_EXPORTER_OTLP_ENDPOINT: (await receiver()).origin, HOTMETER_INSTRUMENTATIONS: 'none' };
    const cwd = scratch({ '.env': 'OTEL_SERVICE_NAME=shop\nOTEL_EXPORTER_OTLP_HEADERS=key=abc\n' });
    return { flags: REGISTER, cwd, env: { ...env, ...more } };
  }

  test.each(['otlp', 'otlp,prometheus'])(
    'is reported once by a script that exits at once: %s',
    async (names) => {
      const env = { OTEL_METRICS_EXPORTER: names, OTEL_EXPORTER_PROMETHEUS_PORT: await freePort() };
      const ended = await runSource('process.loadEnvFile(); process.exit(7);', await options(env));
      const warning =
        /^\[hotmeter] invalid-option: OTEL_EXPORTER_OTLP_HEADERS, OTEL_SERVICE_NAME were set too late.*\n$/;
      expect(ended).toMatchObject({ code: 7, stdout: '', stderr: expect.stringMatching(warning) });
    },
  );

  test('is reported by a script that only serves Prometheus', async () => {
    const env = { OTEL_METRICS_EXPORTER: 'prometheus', OTEL_EXPORTER_PROMETHEUS_PORT: await freePort() };
    const { stderr } = await runSource('process.loadEnvFile(); process.exit();', await options(env));
    expect(stderr).toMatch(/^\S+ invalid-option: OTEL_SERVICE_NAME was set too late.*\n$/);
  });

  test('is reported if another copy of the SDK has read it', async () => {
    const given = await options();
    const flags = ['--no-experimental-require-module', ...REGISTER];
    const { stderr } = await runSource('process.loadEnvFile();', { ...given, flags });
    expect(stderr).toContain('OTEL_EXPORTER_OTLP_HEADERS, OTEL_SERVICE_NAME were set too late');
  });

  test('is reported while a service runs, and a late log level or misspelling is noticed too', async () => {
    const source = `${METER} process.stdin.resume();
      setTimeout(() => Object.assign(process.env, { OTEL_SERVICE_NAME: 'shop', OTEL_LOG_LEVEL: 'info', HOTMETER_EXIT: 'x' }), 600);`;
    const { child, output, ended } = launchSource(source, await options());
    await eventually(() =>
      expect(output.stderr).toMatch(/info: It exports[^]*HOTMETER_EXIT is not[^]*too late/),
    );
    child.stdin.end();
    expect((await ended).stderr.match(/too late/g)).toHaveLength(1);
  });

  test('is no fault in a launcher that sets it for its child', async () => {
    const source = `import { spawn } from 'node:child_process';
      process.loadEnvFile();
      spawn(process.execPath, ['-p', 'process.env.OTEL_SERVICE_NAME'], { stdio: 'inherit' });`;
    expect(await runSource(source, await options())).toMatchObject({ stdout: 'shop\n', stderr: '' });
  });
});
