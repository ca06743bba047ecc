import { join } from 'node:path';
import grpc from '@grpc/grpc-js';
import { buildSync } from 'esbuild';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { decode, receiver, wireMetrics, wireSums } from '../../../test/support/otlp.js';
import { launch, launchSource, runSource, scratch } from '../../../test/support/programs.js';
import { certificate } from '../../exporter-otlp/test/support.js';

const COUNTER = `import { metrics } from '@hotmeter/api';
  const meter = metrics.getMeter('app');
  const jobs = meter.createCounter('jobs');`;
const RECORD = `${COUNTER} jobs.add(5);`;
const STAY = `const timer = setTimeout(() => {}, 50_000); console.log('ready');`;
const START = `import { start } from '@hotmeter/node';`;
const NEVER = () => {};

const variables = ({ origin }, more) => ({
  OTEL_EXPORTER_OTLP_ENDPOINT: origin,
  OTEL_EXPORTER_OTLP_METRICS_TEMPORALITY_PREFERENCE: 'delta',
  HOTMETER_INSTRUMENTATIONS: 'none',
  ...more,
});
const sendingTo = (server, more) => ({
  flags: ['--import', '@hotmeter/node/register'],
  env: variables(server, more),
});
const total = (sums) => sums.reduce((a, b) => a + b, 0);
const until = (check) => vi.waitFor(check, { timeout: 20_000, interval: 10 });

/** Runs a program to its end. With a signal, that is sent once the program is ready. */
async function end(source, options, signal) {
  const { child, output, ended } = launchSource(source, options);
  if (!signal) return ended;
  await until(() => expect(output.stdout).toContain('ready'));
  child.kill(signal);
  return ended;
}

async function grpcReceiver(onCall = (done) => done()) {
  const sums = [];
  const server = new grpc.Server();
  const handle = ({ request }, done) => {
    sums.push(...wireSums(request));
    onCall(() => done(null, {}), sums.length);
  };
  const path = '/opentelemetry.proto.collector.metrics.v1.MetricsService/Export';
  server.register(path, handle, () => Buffer.alloc(0), decode, 'unary');
  const port = await new Promise((resolve) =>
    server.bindAsync('127.0.0.1:0', grpc.ServerCredentials.createInsecure(), (_, bound) => resolve(bound)),
  );
  onTestFinished(() => server.forceShutdown());
  return { origin: `http://127.0.0.1:${port}`, sums };
}

describe('process.exit() during an export', () => {
  const EXPORTING = `${START} const provider = start(); ${RECORD} void provider.forceFlush();`;
  const ON_INPUT = `process.stdin.once('data', () => { jobs.add(2); console.log('leaving'); process.exit(); });`;

  test('at any step before the request leaves', async () => {
    const server = await receiver();
    const steps = [0, 10, 15, 20, 25, 60];
    const run = (count) =>
      runSource(`${EXPORTING} for (let i = 0; i < ${count}; i++) await null; jobs.add(2); process.exit();`, {
        env: variables(server),
      });
    await Promise.all(steps.map(run));
    expect(total(server.sums())).toBe(7 * steps.length);
  });

  test.each([
    [200, [5, 2]],
    [503, [5, 5, 2]],
  ])('whose reply, %i, has yet to come', async (status, sent) => {
    let held;
    const server = await receiver([(response) => (held = response)]);
    const { child, output, ended } = launchSource(EXPORTING + ON_INPUT, { env: variables(server) });
    await until(() => expect(held).toBeDefined());
    child.stdin.write('\n');
    await until(() => expect(output.stdout).toContain('leaving'));
    held.writeHead(status).end();
    expect((await ended).stderr).toBe('');
    expect(server.requests.flatMap(({ body }) => wireSums(decode(body)))).toEqual(sent);
  });

  test('by gRPC', async () => {
    const server = await grpcReceiver((done, count) => count > 1 && done());
    const env = variables(server, { OTEL_EXPORTER_OTLP_PROTOCOL: 'grpc' });
    const { child, ended } = launchSource(EXPORTING + ON_INPUT, { env });
    await until(() => expect(server.sums).toEqual([5]));
    child.stdin.write('\n');
    expect([(await ended).stderr, server.sums]).toEqual(['', [5, 2]]);
  });

  test.each(['exit', 'signal'])('that waits to retry, by %s', async (way) => {
    const server = await receiver([(response) => response.writeHead(503, { 'retry-after': '8' }).end()]);
    const { child, ended } = launchSource(EXPORTING + ON_INPUT, { env: variables(server) });
    await until(() => expect(server.requests).toHaveLength(1));
    if (way === 'exit') child.stdin.write('\n');
    else child.kill();
    await ended;
    expect(server.sums()).toEqual(way === 'exit' ? [5, 2] : [5]);
  });
});

test('the blocking export has the headers, the compression and the certificates', async () => {
  const { cert, key, certFile } = certificate();
  const server = await receiver([], { tls: { cert, key } });
  await runSource(
    `${RECORD} process.exit();`,
    sendingTo(server, {
      OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json',
      OTEL_EXPORTER_OTLP_COMPRESSION: 'gzip',
      OTEL_EXPORTER_OTLP_HEADERS: 'tenant=a',
      OTEL_EXPORTER_OTLP_CERTIFICATE: certFile,
    }),
  );
  expect([server.sums(), server.requests]).toMatchObject([
    [5],
    [{ headers: { tenant: 'a', 'content-encoding': 'gzip', 'content-type': 'application/json' } }],
  ]);
});

test.each([
  ['process.exit()', 'process.exit();', undefined, ['jobs', 'plain']],
  ['a signal', STAY, 'SIGTERM', ['jobs', 'plain', 'awaited']],
])('callbacks are observed at %s', async (_, ending, signal, names) => {
  const server = await receiver();
  const source = `${RECORD} meter.createObservableGauge('plain').addCallback((it) => it.observe(1));
    meter.createObservableGauge('awaited').addCallback(async (it) => it.observe(await 1)); ${ending}`;
  expect((await end(source, sendingTo(server), signal)).stderr).toBe('');
  expect(server.accepted.flatMap(wireMetrics).map(({ name }) => name)).toEqual(names);
});

test.each(['', 'process.exit();'])('the console prints a total once, before "%s"', async (ending) => {
  const options = sendingTo({}, { OTEL_METRICS_EXPORTER: 'console' });
  expect((await runSource(RECORD + ending, options)).stdout.match(/jobs/g)).toHaveLength(1);
});

test.each([
  ['the end of its work', '', undefined, 'export\nexported\nshutdown\n'],
  ['a signal', STAY, 'SIGINT', 'ready\nexport\nexported\n'],
  ['process.exit()', 'process.exit();', undefined, 'export\nshutdown\n'],
])("the application's own exporter gets as far as it can at %s", async (_, ending, signal, stdout) => {
  const source = `${START} import { PeriodicExportingMetricReader } from '@hotmeter/sdk';
    const exporter = {
      async export() { console.log('export'); await new Promise((done) => setTimeout(done, 5)); console.log('exported'); },
      async shutdown() { console.log('shutdown'); },
    };
    start({ readers: [new PeriodicExportingMetricReader({ exporter })] }); ${RECORD} ${ending}`;
  expect(await end(source, {}, signal)).toMatchObject({ stdout, stderr: '' });
});

test.each([
  ['a signal sends', STAY, 'SIGTERM', [5], /^$/],
  ['process.exit() says why it cannot', 'process.exit();', undefined, [], /an agent needs the event loop/],
])('through an agent, %s', async (_, ending, signal, sums, stderr) => {
  const server = await receiver();
  const source = `${START} import { Agent } from 'node:http';
    import { PeriodicExportingMetricReader } from '@hotmeter/sdk';
    import { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
    const exporter = new OTLPMetricExporter({ agent: new Agent() });
    start({ readers: [new PeriodicExportingMetricReader({ exporter })] }); ${RECORD} ${ending}`;
  expect((await end(source, { env: variables(server) }, signal)).stderr).toMatch(stderr);
  expect(server.sums()).toEqual(sums);
});

test.each([
  ['gives them', `() => ({ tenant: 'a' })`, ''],
  ['has promised them before', `async () => ({ tenant: 'a' })`, 'jobs.add(1); await provider.forceFlush();'],
])('the blocking export has the headers of a function that %s', async (_, headers, before) => {
  const server = await receiver();
  const source = `${START} import { PeriodicExportingMetricReader } from '@hotmeter/sdk';
    import { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
    const exporter = new OTLPMetricExporter({ headers: ${headers} });
    const provider = start({ readers: [new PeriodicExportingMetricReader({ exporter })] });
    ${COUNTER} ${before} jobs.add(5); process.exit();`;
  await runSource(source, { env: variables(server) });
  expect([server.sums().at(-1), server.requests.at(-1).headers.tenant]).toEqual([5, 'a']);
});

test.each([
  ['process.exit(3);', undefined, { code: 3 }],
  [`setInterval(() => {}, 1); ${STAY}`, 'SIGTERM', { signal: 'SIGTERM' }],
])('a receiver that stalls is given up: %s', async (ending, signal, result) => {
  const server = await receiver([NEVER, NEVER]);
  const source = `${START} start({ exitTimeoutMillis: 300 }); ${RECORD} ${ending}`;
  const env = variables(server, { OTEL_EXPORTER_OTLP_TIMEOUT: '0' });
  expect(await end(source, { env }, signal)).toMatchObject({
    ...result,
    stderr: expect.stringMatching(/^.*export-failed.*\n$/),
  });
  expect(server.requests.length).toBeLessThan(2);
});

test('a gRPC receiver that stalls does not keep alive an application that has drained', async () => {
  const server = await grpcReceiver(NEVER);
  const source = `${START} start({ exitTimeoutMillis: 500 }); ${RECORD}
    process.on('SIGTERM', () => setTimeout(() => clearTimeout(timer), 400)); ${STAY}`;
  const env = variables(server, { OTEL_EXPORTER_OTLP_PROTOCOL: 'grpc', OTEL_EXPORTER_OTLP_TIMEOUT: '0' });
  expect(await end(source, { env }, 'SIGTERM')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('export-failed'),
  });
});

test('a second Ctrl-C ends the wait', async () => {
  const server = await receiver([NEVER]);
  const source = `${START} start({ exitTimeoutMillis: 600_000 }); ${RECORD} ${STAY}`;
  const env = variables(server, { OTEL_EXPORTER_OTLP_TIMEOUT: '0' });
  const { child, output, ended } = launchSource(source, { env });
  await until(() => expect(output.stdout).toContain('ready'));
  child.kill('SIGINT');
  await until(() => expect(server.requests).toHaveLength(1));
  await until(() => expect(child.kill('SIGINT')).toBe(false));
  expect(await ended).toMatchObject({ signal: 'SIGINT', stderr: '' });
});

test('the helper thread runs nothing that is preloaded', async () => {
  const server = await receiver();
  const cwd = scratch({
    'preload.cjs': `require('node:fs').writeSync(1, 'preloaded\\n');`,
    'app.cjs': `require('@hotmeter/api').metrics.getMeter('app').createCounter('jobs').add(5); process.exit();`,
  });
  const env = variables(server, {
    NODE_OPTIONS: '--require ./preload.cjs --require @hotmeter/node/register',
  });
  const { stdout } = await launch(process.execPath, ['app.cjs'], { cwd, env }).ended;
  expect([stdout, server.sums()]).toEqual(['preloaded\n', [5]]);
});

test.each(['esm', 'cjs'])('it works in a minified bundle of format %s', async (format) => {
  const server = await receiver();
  const cwd = scratch({ 'app.js': `${START} start(); ${RECORD} process.exit();` });
  const outfile = join(cwd, format === 'esm' ? 'out.mjs' : 'out.cjs');
  const options = { bundle: true, minify: true, platform: 'node', logLevel: 'silent' };
  buildSync({ ...options, entryPoints: [join(cwd, 'app.js')], outfile, format, external: ['@grpc/grpc-js'] });
  await launch(process.execPath, [outfile], { env: variables(server) }).ended;
  expect(server.sums()).toEqual([5]);
});

test.each([
  ['before', '() => start(options), connectToParent'],
  ['after', 'connectToParent, () => start(options)'],
])(
  'a cluster worker that also exports by itself, started %s it joins, ends by the signal',
  async (_, both) => {
    const server = await receiver();
    const source = `${START} import cluster from 'node:cluster'; import { metrics } from '@hotmeter/api';
    import { MeterProvider, PeriodicExportingMetricReader } from '@hotmeter/sdk';
    import { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
    import { collectFromWorkers, connectToParent } from '@hotmeter/workers';
    const options = { readers: [new PeriodicExportingMetricReader({ exporter: new OTLPMetricExporter() })] };
    if (cluster.isPrimary) {
      collectFromWorkers(start());
      const worker = cluster.fork().on('exit', (code, signal) => console.log(signal));
      worker.on('message', () => process.kill(worker.process.pid));
    } else {
      const providers = [];
      for (const make of [${both}]) { metrics.disable(); providers.push(make()); }
      for (const provider of providers) provider.getMeter('app').createCounter('jobs').add(5);
      process.send('');
    }`;
    const { stdout } = await runSource(source, { env: variables(server) });
    expect([stdout, server.sums()]).toEqual(['SIGTERM\n', [5, 5]]);
  },
);

test('what a running thread has recorded leaves with process.exit()', async () => {
  const server = await receiver();
  const source = `${START} import { isMainThread, parentPort, Worker } from 'node:worker_threads';
    import { collectFromWorkers, connectToParent } from '@hotmeter/workers';
    if (isMainThread) collectFromWorkers(start());
    else connectToParent();
    ${RECORD}
    if (isMainThread) new Worker(import.meta.filename).on('message', () => process.exit());
    else parentPort.on('message', () => {}).postMessage('');`;
  await runSource(source, { env: variables(server) });
  expect(server.sums()).toEqual([10]);
});
