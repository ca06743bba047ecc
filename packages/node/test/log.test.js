import { join } from 'node:path';
import { expect, test } from 'vitest';
import { freePort, receiver } from '../../../test/support/otlp.js';
import { launchSource, runSource, scratch } from '../../../test/support/programs.js';
import { eventually, METER, REGISTER } from './support.js';

const run = (source, env) =>
  runSource(`${METER} ${source}`, { flags: REGISTER, env: { HOTMETER_INSTRUMENTATIONS: 'none', ...env } });
const linesOf = ({ stderr }) => stderr.split('\n').filter(Boolean);
const FLUSH = 'await metrics.getMeterProvider().forceFlush();';

test('at info, says what it measures and where it sends before the application runs, with no secret', async () => {
  const { origin } = await receiver();
  const port = await freePort();
  const ended = await run(`console.error('application'); jobs.add(1); ${FLUSH}`, {
    OTEL_LOG_LEVEL: 'INFO',
    OTEL_SERVICE_NAME: 'shop\u009b',
    OTEL_METRICS_EXPORTER: 'otlp,prometheus',
    OTEL_EXPORTER_PROMETHEUS_PORT: port,
    OTEL_EXPORTER_OTLP_ENDPOINT: `${origin.replace('//', '//user:secret1@')}?key=secret2`,
    OTEL_EXPORTER_OTLP_HEADERS: 'api-key=secret3,secret4==',
    HOTMETER_INSTRUMENTATIONS: 'http',
  });
  expect(linesOf(ended)).toEqual([
    expect.stringMatching(
      /^\[hotmeter] info: Hotmeter \S+ in process \d+ .* "shop%C2%9B". Built-in metrics: http.$/,
    ),
    `[hotmeter] info: It exports by OTLP (http/protobuf) to ${origin}/v1/metrics every 60 s, and as the process ends. Headers: api-key, ***, authorization.`,
    `[hotmeter] info: It serves Prometheus at http://127.0.0.1:${port}/metrics`,
    'application',
  ]);
  expect(ended.stdout).toBe('');
});

test('at debug, says how each export went, the last one too, and tells a handler of none of it', async () => {
  const { origin, url } = await receiver([200, (response) => response.writeHead(401).end('bad key secret')]);
  const ended = await run(
    `(await import('@hotmeter/api')).setDiagnosticHandler(({ level }) => console.log(level));
    jobs.add(1); ${FLUSH} ${FLUSH} process.exit();`,
    {
      OTEL_LOG_LEVEL: 'debug',
      OTEL_EXPORTER_OTLP_ENDPOINT: origin,
      OTEL_EXPORTER_OTLP_HEADERS: 'key=secret',
    },
  );
  expect(
    linesOf(ended)
      .slice(2)
      .map((line) => line.replace(/\d+ ms/, 'N ms')),
  ).toEqual([
    `[hotmeter] debug: An export of 1 data point to ${url} succeeded in N ms.`,
    `[hotmeter] debug: An export of 1 data point to ${url} failed after N ms. The OTLP export to ${url} failed: it answered HTTP 401 bad key ***`,
    `[hotmeter] debug: The last export of 1 data point to ${url} succeeded in N ms.`,
  ]);
  expect(ended.stdout).toBe('');
});

test.each([
  [{ OTEL_SDK_DISABLED: 'true' }, 'is turned off by OTEL_SDK_DISABLED'],
  [{ OTEL_METRICS_EXPORTER: 'none' }, 'It has no exporter'],
])('says why nothing is exported with %j', async (env, expected) => {
  expect((await run('', { OTEL_LOG_LEVEL: 'info', ...env })).stderr).toContain(expected);
});

test('names the port that was picked for Prometheus', async () => {
  const env = {
    OTEL_LOG_LEVEL: 'info',
    OTEL_METRICS_EXPORTER: 'prometheus',
    OTEL_EXPORTER_PROMETHEUS_PORT: '0',
  };
  const { output } = launchSource('process.stdin.resume();', { flags: REGISTER, env });
  const url = await eventually(() => /http:\S+/.exec(output.stderr)[0]);
  expect((await fetch(url)).status).toBe(200);
});

test.each([
  ['', 'debug', []],
  ['log_level: info', 'none', ['info']],
  ['log_level: trace2', '', ['info', 'debug']],
])('a file with %j takes the place of OTEL_LOG_LEVEL=%s', async (line, OTEL_LOG_LEVEL, levels) => {
  const yaml = `file_format: "1.1"\n${line}\nmeter_provider: { readers: [{ periodic: { exporter: { console: } } }] }`;
  const OTEL_CONFIG_FILE = join(scratch({ 'otel.yaml': yaml }), 'otel.yaml');
  const ended = await run('jobs.add(1);', { OTEL_CONFIG_FILE, OTEL_LOG_LEVEL });
  expect([...new Set(linesOf(ended).map((it) => /] (\w+)/.exec(it)[1]))]).toEqual(levels);
});
