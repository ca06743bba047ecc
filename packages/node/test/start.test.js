import { expect, test, vi } from 'vitest';
import { freePort, receiver, wireMetrics } from '../../../test/support/otlp.js';
import { launchSource, runSource } from '../../../test/support/programs.js';

const RECORD = `import { metrics } from '@hotmeter/api';
  const jobs = metrics.getMeter('app').createCounter('jobs');
  jobs.add(1);`;
const STAY = `const timer = setTimeout(() => {}, 50_000); console.log('ready');`;

const registered = (env) => ({ flags: ['--import', '@hotmeter/node/register'], env });
const sendingTo = ({ origin }, env) =>
  registered({
    OTEL_EXPORTER_OTLP_ENDPOINT: origin,
    OTEL_EXPORTER_OTLP_METRICS_TEMPORALITY_PREFERENCE: 'delta',
    HOTMETER_INSTRUMENTATIONS: 'none',
    ...env,
  });
const resourceOf = (request) =>
  Object.fromEntries(
    request.resourceMetrics[0].resource.attributes.map(({ key, value }) => [key, value.stringValue]),
  );

async function ready(source, options) {
  const program = launchSource(source, options);
  await vi.waitFor(() => expect(program.output.stdout).toContain('ready'), 20_000);
  return program;
}

test('exports by OTLP at a normal exit, keeps the exit code, and gives each process its own id', async () => {
  const server = await receiver();
  for (const OTEL_RESOURCE_ATTRIBUTES of ['', '', 'service.instance.id=given']) {
    const result = await runSource(
      `${RECORD} process.exitCode = 3;`,
      sendingTo(server, { OTEL_SERVICE_NAME: 'shop', OTEL_RESOURCE_ATTRIBUTES }),
    );
    expect(result).toMatchObject({ code: 3, stdout: '', stderr: '' });
  }
  const [first, second, third] = server.accepted.map(resourceOf);
  expect([server.sums(), first['service.name'], third['service.instance.id']]).toEqual([
    [1, 1, 1],
    'shop',
    'given',
  ]);
  expect(first['service.instance.id']).not.toBe(second['service.instance.id']);
});

test("work that the application's own beforeExit listener starts is exported too", async () => {
  const server = await receiver();
  await runSource(
    `${RECORD} process.once('beforeExit', () => setTimeout(() => jobs.add(2), 300));`,
    sendingTo(server),
  );
  expect(server.sums()).toEqual([1, 2]);
});

test.each([
  ['has no listener', '', { signal: 'SIGTERM' }, [1]],
  [
    'drains and ends',
    `process.once('SIGTERM', () => setTimeout(() => { jobs.add(2); clearTimeout(timer); }, 300));`,
    { code: 0 },
    [1, 2],
  ],
  [
    'exits with its own code',
    `process.on('SIGTERM', () => setTimeout(() => process.exit(7), 1000));`,
    { code: 7 },
    [1],
  ],
])(
  'on SIGTERM it flushes, and an application that %s ends as it would have',
  async (_, listener, ending, sums) => {
    const server = await receiver();
    const { child, ended } = await ready(`${RECORD} ${listener} ${STAY}`, sendingTo(server));
    child.kill('SIGTERM');
    expect([await ended, server.sums()]).toMatchObject([ending, sums]);
  },
);

test('a listener that ends the process only if it is the last one still does', async () => {
  const polite = `process.on('SIGTERM', function last() {
    if (process.listenerCount('SIGTERM') === 1) process.off('SIGTERM', last).kill(process.pid, 'SIGTERM');
  });`;
  const { child, ended } = await ready(`${RECORD} ${polite} ${STAY}`, sendingTo(await receiver()));
  child.kill('SIGTERM');
  expect((await ended).signal).toBe('SIGTERM');
});

test('a receiver that never answers delays the end only by exitTimeoutMillis, and is reported', async () => {
  const { origin } = await receiver([() => {}, () => {}]);
  const { env } = sendingTo({ origin }, { OTEL_EXPORTER_OTLP_TIMEOUT: '0' });
  const result = await runSource(
    `import { start } from '@hotmeter/node'; start({ exitTimeoutMillis: 200 }); ${RECORD}`,
    { env },
  );
  expect(result).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/export-failed.*timed out after 200 ms/),
  });
});

test.each(['', 'process.exit()'])('with no receiver, the last export names the cause: %s', async (end) => {
  const origin = `http://127.0.0.1:${await freePort()}`;
  const source = `import { start } from '@hotmeter/node'; start({ exitTimeoutMillis: 600 }); ${RECORD} ${end}`;
  const { stderr } = await runSource(source, { env: sendingTo({ origin }).env });
  expect(stderr).toMatch(new RegExp(`export-failed.*${origin}.*ECONNREFUSED`));
});

test('OTEL_METRICS_EXPORTER may list several, and a wrong name loses no other', async () => {
  const port = await freePort();
  const { child, output, ended } = await ready(
    `${RECORD} ${STAY}`,
    registered({
      OTEL_METRICS_EXPORTER: ' Console,zipkin, PROMETHEUS,\r',
      OTEL_EXPORTER_PROMETHEUS_PORT: port,
    }),
  );
  await vi.waitFor(
    async () =>
      expect(await (await fetch(`http://127.0.0.1:${port}/metrics`)).text()).toMatch(/jobs_total\{.*\} 1/),
    20_000,
  );
  child.kill('SIGTERM');
  await ended;
  expect(output).toEqual({
    stdout: expect.stringContaining('jobs (cumulative sum)'),
    stderr: expect.stringMatching(/^.*OTEL_METRICS_EXPORTER must be.*"zipkin".*\n$/),
  });
});

test('a busy Prometheus port is reported, and the program lives', async () => {
  const env = {
    OTEL_METRICS_EXPORTER: 'prometheus',
    OTEL_EXPORTER_PROMETHEUS_PORT: new URL((await receiver()).url).port,
  };
  expect(await runSource(`setTimeout(() => console.log('alive'), 100);`, registered(env))).toMatchObject({
    code: 0,
    stdout: 'alive\n',
    stderr: expect.stringContaining('EADDRINUSE'),
  });
});

test.each([{ OTEL_METRICS_EXPORTER: 'none' }, { OTEL_SDK_DISABLED: 'true' }])(
  '%j sends nothing',
  async (env) => {
    const server = await receiver();
    expect([await runSource(RECORD, sendingTo(server, env)), server.requests]).toMatchObject([
      { code: 0, stderr: '' },
      [],
    ]);
  },
);

test('serves @opentelemetry/api too, and a second start gives the running provider', async () => {
  const server = await receiver();
  const source = `import { start } from '@hotmeter/node'; import { metrics } from '@opentelemetry/api';
    metrics.getMeter('official').createCounter('theirs').add(1);
    console.log(start() === metrics.getMeterProvider(), (await start().shutdown()).ok);`;
  expect(await runSource(source, sendingTo(server))).toMatchObject({ stdout: 'true true\n', stderr: '' });
  expect(server.accepted.flatMap(wireMetrics)).toMatchObject([{ name: 'theirs' }]);
});

test('with no exporter, it leaves @opentelemetry/api free for another SDK', async () => {
  const source = `import { metrics } from '@opentelemetry/api';
    console.log(metrics.setGlobalMeterProvider({ getMeter() {} }));`;
  expect(await runSource(source, registered({ OTEL_METRICS_EXPORTER: 'none' }))).toMatchObject({
    stdout: 'true\n',
    stderr: '',
  });
});

test.each([
  [undefined, [true, true]],
  ['http', [true, false]],
  [' "Runtime", disk', [false, true]],
  ['none', [false, false]],
])('with HOTMETER_INSTRUMENTATIONS=%s, the HTTP and runtime metrics are on: %j', async (listed, expected) => {
  const server = await receiver();
  const source = `${RECORD} import { createServer } from 'node:http';
    const own = createServer((request, response) => response.end()).listen(0, '127.0.0.1', async () => {
      await (await fetch('http://127.0.0.1:' + own.address().port)).text();
      process.exit();
    });`;
  await runSource(source, sendingTo(server, { HOTMETER_INSTRUMENTATIONS: listed }));
  const names = server.accepted.flatMap(wireMetrics).map(({ name }) => name);
  expect(names).toContain('jobs');
  expect(['http.server.request.duration', 'v8js.memory.heap.used'].map((it) => names.includes(it))).toEqual(
    expected,
  );
});
