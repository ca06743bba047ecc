import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http2';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { metrics, setDiagnosticHandler } from '@hotmeter/api';
import { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
import { start } from '@hotmeter/node';
import { ManualMetricReader, MeterProvider } from '@hotmeter/sdk';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { freePort, receiver, serve, wireMetrics } from '../../../test/support/otlp.js';
import { launch, runSource, scratch } from '../../../test/support/programs.js';
import { certificate } from '../../exporter-otlp/test/support.js';

const FORMAT = 'file_format: "1.1"\n';
const fileOf = (content) => join(scratch({ 'otel.yaml': content }), 'otel.yaml');

/** The exporter's own keys begin on line 7. */
const sending = (keys, rest = '', exporter = 'otlp_http') => `${FORMAT}meter_provider:
  readers:
    - periodic:
        exporter:
          ${exporter}:
${keys.map((line) => `            ${line}`).join('\n')}
${rest}`;

function startAt(path, { env, ...options } = {}) {
  const messages = [];
  setDiagnosticHandler(({ message }) => messages.push(message.replace(`OTEL_CONFIG_FILE ${path}`, 'FILE')));
  for (const [name, value] of Object.entries({ OTEL_CONFIG_FILE: path, ...env })) vi.stubEnv(name, value);
  const provider = start(options);
  onTestFinished(async () => {
    await provider.shutdown();
    metrics.disable();
    vi.unstubAllEnvs();
    setDiagnosticHandler();
  });
  const meter = provider.getMeter('app', '1.10');
  // It makes no measurement, so a reader that should not exist would have nothing to send.
  const hasReader = () => meter.createCounter('probe').enabled();
  return { provider, meter, messages, hasReader };
}

const startWith = (content, options) => startAt(fileOf(content), options);

/** What a reader in code collects under a file. */
async function collected(content, { record = () => {}, ...options } = {}) {
  const reader = new ManualMetricReader();
  const { provider, meter, messages } = startWith(content, { ...options, readers: [reader] });
  record(meter, provider);
  const { resource, scopeMetrics } = (await reader.collect()).value;
  const byName = Object.fromEntries(scopeMetrics.flatMap((it) => it.metrics).map((it) => [it.name, it]));
  return { resource, byName, messages };
}

const CONSOLE = 'meter_provider:\n  readers: [{ periodic: { exporter: { console: } } }]\n';
const attribute = (value, type = 'string') =>
  `${FORMAT}resource:\n  attributes:\n    - name: it\n      type: ${type}\n      value: ${value}\n`;

describe('substitution', () => {
  const env = {
    CITY: 'Oslo',
    ON: 'TRUE',
    N: '0x1F',
    ZIP: '007',
    BLANK: '',
    NESTED: '${CITY}$$',
    MAP: 'a\nb: c',
  };

  test.each([
    ['${CITY}/${env:CITY}', 'string', 'Oslo/Oslo'],
    ['${ON}', 'bool', true],
    ['${N}', 'int', 31],
    ['${NONE:-2.5}', 'double', 2.5],
    ['${ZIP}', 'string', '007'],
    ['${BLANK:-else}', 'string', 'else'],
    ['${NONE}', 'string', undefined],
    ['"${NONE}"', 'string', ''],
    ['${constructor:-plain}', 'string', 'plain'],
    ['${NESTED}', 'string', '${CITY}$$'],
    ['${MAP}', 'string', 'a\nb: c'],
    ['$${CITY} $$${CITY} $ 5', 'string', '${CITY} $Oslo $ 5'],
    ['${NONE:-${CITY}}', 'string', '${CITY}'],
    ['${NONE:-$${CITY}}', 'string', '${NONE:-${CITY}}'],
    ['["${CITY}", 1.10]', 'string_array', ['Oslo', '1.10']],
    ['[1, 2]', 'int_array', [1, 2]],
  ])('%s as %s', async (value, type, expected) => {
    const { resource, messages } = await collected(attribute(value, type), { env });
    expect([resource.attributes.it, messages]).toEqual([expected, []]);
  });

  test('quotes keep a variable a string', async () => {
    const { resource, messages } = await collected(attribute('"${ON}"', 'bool'), { env });
    expect(resource.attributes).not.toHaveProperty('it');
    expect(messages).toEqual(['FILE, line 6: resource.attributes[0].value must be true or false.']);
  });
});

const ZURICH = attribute('Zürich');
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['a BOM and CRLF', `\ufeff${ZURICH.replaceAll('\n', '\r\n')}`],
  ['UTF-16 LE', utf16(`\ufeff${ZURICH}`)],
  ['UTF-16 BE', utf16(`\ufeff${ZURICH}`).swap16()],
  ['UTF-16 and no BOM', utf16(ZURICH)],
  ['JSON', JSON.stringify({ file_format: '1.0', resource: { attributes_list: 'it=Zürich' } }, null, '\t')],
  ['anchors', `${FORMAT}base: &base { attributes_list: it=Zürich }\nresource: { <<: *base }`],
  ["other signals' sections", `${ZURICH}tracer_provider: { anything: 1 }\nlogger_provider:\npropagator:`],
])('a file with %s reads the same', async (_, content) => {
  const { resource, messages } = await collected(content);
  expect([resource.attributes.it, messages]).toEqual(['Zürich', []]);
});

test('the resource: code, attributes, the list and the detectors, in that order', async () => {
  const { resource, messages } = await collected(
    `${FORMAT}resource:
  schema_url: https://example.com/1
  attributes_list: a=list,b=list,c=list,os.type=list
  attributes: [{ name: b, value: file }, { name: c, value: file }, { name: __proto__, value: text }]
  detection/development:
    attributes: { excluded: [process.executable.*] }
    detectors: [service: , process: , host: , container: ]`,
    { resource: { attributes: { c: 'code' } }, env: { OTEL_SERVICE_NAME: 'shop' } },
  );
  expect(resource).toMatchObject({
    schemaUrl: 'https://example.com/1',
    attributes: { a: 'list', b: 'file', c: 'code', 'os.type': 'list', 'service.name': 'shop' },
  });
  expect(Object.entries(resource.attributes)).toEqual(
    expect.arrayContaining([
      ['__proto__', 'text'],
      ['process.pid', process.pid],
    ]),
  );
  expect([resource.attributes['process.executable.path'], messages]).toEqual([undefined, []]);
});

test('views select, rename, aggregate and keep keys by pattern, and meters can be turned off', async () => {
  const { byName, messages } = await collected(
    `${FORMAT}${CONSOLE}  views:
    - selector: { instrument_name: "t?me", instrument_type: histogram, unit: s, meter_name: app, meter_version: 1.10 }
      stream:
        name: wait
        aggregation: { explicit_bucket_histogram: { boundaries: [1, 5], record_min_max: false } }
        attribute_keys: { included: [http.*], excluded: ["*.url"] }
    - selector: { instrument_type: up_down_counter }
      stream: { aggregation: { drop: } }
    - selector: { instrument_name: size }
      stream: { aggregation: { base2_exponential_bucket_histogram: { max_scale: 3 } } }
    - selector: { instrument_name: jobs, meter_schema_url: other }
      stream: { name: never }
  meter_configurator/development:
    default_config: { enabled: false }
    meters: [{ name: "a*", config: { enabled: true } }]`,
    {
      record(meter, provider) {
        meter
          .createHistogram('time', { unit: 's' })
          .record(2, { 'http.method': 'GET', 'http.url': '/', user: 1 });
        meter.createUpDownCounter('open').add(1);
        meter.createHistogram('size').record(2);
        meter.createCounter('jobs').add(1);
        provider.getMeter('library').createCounter('noise').add(1);
      },
    },
  );
  expect([Object.keys(byName), messages]).toEqual([['wait', 'size', 'jobs'], []]);
  expect(byName.wait.dataPoints[0].attributes).toEqual({ 'http.method': 'GET' });
  expect(byName.wait.dataPoints[0]).toMatchObject({ explicitBounds: [1, 5], min: undefined });
  expect(byName.size.dataPoints[0]).toMatchObject({ scale: 3 });
});

test('a view with a bad criterion is left out, and the others apply', async () => {
  const { byName, messages } = await collected(
    `${FORMAT}${CONSOLE}  views:
    - { selector: { instrument_nam: other }, stream: { aggregation: { drop: } } }
    - { selector: { instrument_name: jobs }, stream: { name: work } }`,
    { record: (meter) => meter.createCounter('jobs').add(1) },
  );
  expect(Object.keys(byName)).toEqual(['work']);
  expect(messages[0]).toContain('line 5: meter_provider.views[0].selector.instrument_nam is not a known key');
});

test('OTLP over HTTP follows the file, and no variable leaks in', async () => {
  const [wanted, unwanted] = [await receiver(), await receiver()];
  const { provider, meter, messages } = startWith(
    sending(
      [
        'endpoint: ${TO}/custom',
        'encoding: json',
        'temporality_preference: delta',
        'default_histogram_aggregation: base2_exponential_bucket_histogram',
        'timeout: 0',
        'headers_list: a=list,b=list',
        'headers: [{ name: B, value: 007 }, { name: c, value: }]',
      ],
      '        cardinality_limits: { up_down_counter: 1 }',
    ),
    {
      env: {
        TO: wanted.origin,
        OTEL_EXPORTER_OTLP_ENDPOINT: unwanted.origin,
        OTEL_EXPORTER_OTLP_HEADERS: 'c=leak',
        OTEL_EXPORTER_OTLP_COMPRESSION: 'gzip',
        OTEL_EXPORTER_OTLP_CLIENT_KEY: '/leak',
        OTEL_METRIC_EXPORT_INTERVAL: 'leak',
        OTEL_METRICS_EXEMPLAR_FILTER: 'leak',
        OTEL_RESOURCE_ATTRIBUTES: 'a=leak',
        OTEL_SERVICE_NAME: 'leak',
        OTEL_SDK_DISABLED: 'true',
      },
    },
  );
  meter.createHistogram('time').record(1);
  for (const id of [1, 2, 3]) meter.createUpDownCounter('open').add(1, { id });
  await provider.shutdown();
  const [{ url, headers, body }] = wanted.requests;
  const [time, open] = wireMetrics(JSON.parse(body));
  expect([url, headers.a, headers.b, headers.c]).toEqual(['/custom', 'list', '007', undefined]);
  expect([time.exponentialHistogram.aggregationTemporality, headers['content-encoding']]).toEqual([
    1,
    undefined,
  ]);
  expect(JSON.stringify(open)).toContain('otel.metric.overflow');
  expect(String(body)).not.toContain('leak');
  expect([unwanted.requests, messages]).toEqual([[], [expect.stringContaining('more than 1 attribute')]]);
  // A provider that the application makes itself still reads the variables.
  const own = new MeterProvider({ readers: [new ManualMetricReader()] });
  expect(own.getMeter('app').createCounter('jobs').enabled()).toBe(false);
});

test('OTLP with an authority of its own and a client certificate', async () => {
  const [server, client] = [certificate(), certificate()];
  const { url, sums } = await receiver([], { tls: { ...server, ca: client.cert, requestCert: true } });
  const tls = { ca_file: server.certFile, cert_file: client.certFile, key_file: client.keyFile };
  const { provider, meter, messages } = startWith(
    sending([`endpoint: ${url}`, `tls: ${JSON.stringify(tls)}`]),
  );
  meter.createCounter('jobs').add(3);
  await provider.shutdown();
  expect([sums(), messages]).toEqual([[3], []]);
});

test('OTLP over gRPC, in plaintext', async () => {
  const calls = [];
  const server = createServer(async (request, response) => {
    calls.push([request.headers.token, String(await buffer(request))]);
    response.writeHead(200, { 'content-type': 'application/grpc' }).addTrailers({ 'grpc-status': '0' });
    response.end(Buffer.alloc(5));
  });
  const keys = [
    `endpoint: 127.0.0.1:${await serve(server)}`,
    'tls: { insecure: true }',
    'headers_list: token=a',
  ];
  const { provider, meter, messages } = startWith(sending(keys, '', 'otlp_grpc'));
  meter.createCounter('jobs').add(1);
  await provider.shutdown();
  expect([calls, messages]).toEqual([[['a', expect.stringContaining('jobs')]], []]);
});

test('Prometheus serves on the port of the file, with its names and labels', async () => {
  const port = await freePort();
  const { meter, messages } = startWith(`${FORMAT}resource: { attributes_list: "zone=a,zoo=b,team=c" }
meter_provider:
  readers:
    - pull:
        exporter:
          prometheus/development:
            host: 127.0.0.1
            port: ${port}
            scope_info_enabled: false
            target_info_enabled/development: false
            translation_strategy: underscore_escaping_without_suffixes/development
            resource_constant_labels: { included: [zo*], excluded: [zoo] }`);
  meter.createCounter('jobs.done').add(2);
  const page = await vi.waitFor(async () => (await fetch(`http://127.0.0.1:${port}/metrics`)).text(), 10_000);
  expect([page.match(/^\w.*/gm), messages]).toEqual([['jobs_done{zone="a"} 2'], []]);
});

test('options in code win, and readers in code keep those of the file from being made', () => {
  const { hasReader, messages } = startWith(FORMAT + CONSOLE, { readers: [] });
  expect([hasReader(), messages]).toEqual([false, []]);
});

test('disabled stops a reader in code too', () => {
  const { hasReader } = startWith(`${FORMAT}disabled: true`, { readers: [new ManualMetricReader()] });
  expect(hasReader()).toBe(false);
});

test('a bad value that is no destination is reported, and loses nothing else', async () => {
  const server = await receiver();
  const { provider, meter, messages } = startWith(sending([`endpoint: ${server.url}`, 'compression: zip']));
  meter.createCounter('jobs').add(4);
  await provider.shutdown();
  expect([server.sums(), messages]).toEqual([[4], [expect.stringMatching(/line 8: \S+compression must be/)]]);
});

const HERE = 'endpoint: ${HERE}';
const tenOf = (item) => `[${Array(10).fill(item).join(',')}]`;
const LAUGHS = [1, 2, 3, 4, 5, 6, 7, 8].map((i) => `a${i}: &a${i} ${tenOf(`*a${i - 1}`)}`).join('\n');

test.each([
  ['a mistyped endpoint key', sending(['endpont: http://SECRET']), /line 7: \S+endpont is not a known key/],
  [
    'an endpoint indented wrongly',
    sending([], '        endpoint: SECRET'),
    /line 8: \S+periodic.endpoint is not/,
  ],
  ['an unset endpoint', sending(['endpoint: ${NONE}']), /line 7: \S+endpoint needs NONE/],
  ['an unset host', sending(['endpoint: http://${NONE}/v1/metrics']), /line 7: \S+endpoint needs NONE/],
  ['an empty default', sending(['endpoint: ${NONE:-}']), /line 7: \S+endpoint is empty/],
  ['a bad endpoint', sending(['endpoint: user:SECRET@host']), /line 7: \S+endpoint must be a URL/],
  ['a bad header', sending([HERE, 'headers: [{ name: a, value: b,SECRET }]']), /line 8: \S+headers\[0\]/],
  ['a bad list of headers', sending([HERE, 'headers_list: SECRET']), /line 8: \S+headers_list must be/],
  ['a missing certificate', sending([HERE, 'tls: { ca_file: /SECRET }']), /line 8: \S+ca_file .*ENOENT/],
  ['a __proto__ key', sending(['__proto__: { endpoint: SECRET }']), /line 7: \S+__proto__ is not a known/],
  ['a key twice', sending([HERE, HERE]), /line 8: the file has \S+endpoint twice/],
  ['a bad reference', sending(['endpoint: ${A:?SECRET}']), /line 7: the file has a reference at \S+endpoint/],
  ['bad YAML', sending(['endpoint: a: SECRET']), /line 7: the file is not valid YAML/],
  ['no format', CONSOLE, /has no file_format/],
  ['another format', `file_format: "2.0"\n${CONSOLE}`, /line 1: .*other than 1.x/],
  ['nothing', '', /has no file_format/],
  ['two documents', `${FORMAT}${CONSOLE}---\na: 1`, /line 4: .*more than one/],
  ['a legacy code page', Buffer.from(ZURICH + CONSOLE, 'latin1'), /line 6: .*neither UTF-8 nor UTF-16/],
  ['too many bytes', FORMAT + CONSOLE + '#'.repeat(2 ** 19), /512 KiB/],
  ['too many levels', `${FORMAT}${CONSOLE}a: ${'['.repeat(400_000)}`, /line 4: .*64 levels/],
  ['too many aliases', `${FORMAT}${CONSOLE}a: &a 1\nb: [${'*a,'.repeat(101)}]`, /line 5: .*100 aliases/],
  ['aliases that multiply', `${FORMAT}${CONSOLE}a0: &a0 1\n${LAUGHS}`, /1 MiB/],
  ['an alias of itself', `${FORMAT}${CONSOLE}a: &a [*a]`, /line 4: .*no finished anchor/],
])('a file with %s is reported, and starts no reader', async (_, content, expected) => {
  const { hasReader, messages } = startWith(content, { env: { HERE: (await receiver()).url } });
  expect([hasReader(), messages[0]]).toEqual([false, expect.stringMatching(expected)]);
  expect(messages.join()).not.toContain('SECRET');
});

test.for([
  ['nothing', () => {}, 'cannot be read (ENOENT)'],
  ['a folder', (path) => execFileSync('mkdir', [path]), 'is not a regular file'],
  ['a pipe', (path) => execFileSync('mkfifo', [path]), 'is not a regular file'],
])('a path to %s is reported, and starts no reader', ([, make, expected], { skip }) => {
  skip(process.platform === 'win32');
  const path = join(scratch(), 'otel.yaml');
  make(path);
  const { hasReader, messages } = startAt(path);
  expect([hasReader(), messages]).toEqual([false, [expect.stringContaining(expected)]]);
});

test.each([
  ['error', 'warn', false],
  ['info', 'none', true],
])('log_level %s wins over OTEL_LOG_LEVEL=%s', async (level, OTEL_LOG_LEVEL, isPrinted) => {
  const { stdout, stderr } = await runSource(
    `import { metrics } from '@hotmeter/api';
    const jobs = metrics.getMeter('app').createCounter('jobs');
    jobs.add(-1);
    jobs.add(1);`,
    {
      flags: ['--import', '@hotmeter/node/register'],
      env: { OTEL_CONFIG_FILE: fileOf(`${FORMAT}${CONSOLE}log_level: ${level}`), OTEL_LOG_LEVEL },
    },
  );
  expect([stdout.includes('jobs'), stderr.includes('invalid-value')]).toEqual([true, isPrinted]);
});

test.each([
  ['without a file', () => '', 'false'],
  ['with one', () => fileOf(FORMAT), 'true'],
])('the CommonJS build %s: yaml is loaded only if it is needed', async (_, file, loaded) => {
  const main = join(scratch(), 'main.cjs');
  writeFileSync(
    main,
    `require('@hotmeter/node').start({ readers: [] });
    console.log(Object.keys(require.cache).some((path) => /node_modules.yaml/.test(path)));`,
  );
  const flags = ['--no-experimental-require-module'];
  const ended = await launch(process.execPath, [...flags, main], { env: { OTEL_CONFIG_FILE: file() } }).ended;
  expect(ended).toMatchObject({ stdout: `${loaded}\n`, stderr: '' });
});

test.each([
  ['http://127.0.0.1:1/v1/metrics', true],
  ['http:///v1/metrics', false],
  ['http://user:100%@127.0.0.1:1', false],
  ['127.0.0.1:1', false],
])('the endpoint %s is judged alike in code, in a variable and in the file', async (url, isGood) => {
  const messages = [];
  setDiagnosticHandler(({ message }) => messages.push(message));
  await new OTLPMetricExporter({ url }).shutdown();
  vi.stubEnv('OTEL_EXPORTER_OTLP_ENDPOINT', url);
  await new OTLPMetricExporter().shutdown();
  const inFile = startWith(sending([`endpoint: ${url}`]), { readers: [] }).messages;
  const refusals = [...messages, ...inFile].filter((message) => message.includes('URL that starts with'));
  expect(refusals).toHaveLength(isGood ? 0 : 3);
});
