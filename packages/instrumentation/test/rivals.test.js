import { expect, test } from 'vitest';
import { runSource } from '../../../test/support/programs.js';

const SERVER = 'http.server.request.duration';
const CLIENT = 'http.client.request.duration';
const US = '@hotmeter/instrumentation';
const HTTP = '@opentelemetry/instrumentation-http';
const UNDICI = '@opentelemetry/instrumentation-undici';
const RUNTIME = '@opentelemetry/instrumentation-runtime-node';

const PROVIDERS = {
  Hotmeter: `
    const sdk = require('@hotmeter/sdk');
    const readers = [new sdk.ManualMetricReader(), new sdk.ManualMetricReader()];
    require('@hotmeter/bridge-otel').registerWithOpenTelemetry(new sdk.MeterProvider({ readers, views }));
    const collect = async (reader) => (await reader.collect()).value.scopeMetrics;`,
  'the official SDK': `
    const sdk = require('@opentelemetry/sdk-metrics');
    const readers = [0, 1].map(() => new (class extends sdk.MetricReader {})());
    require('@opentelemetry/api').metrics.setGlobalMeterProvider(new sdk.MeterProvider({ readers }));
    const collect = async (reader) => (await reader.collect()).resourceMetrics.scopeMetrics;`,
};

/**
 * Runs `setUp`, starts a server whose route is the request's path, and runs `scenario`. That calls `note(metric)`
 * for each result, which is the count for each scope and route. Both readers must agree on it.
 */
async function observe({ provider = 'Hotmeter', views = '[]', setUp = '', scenario }) {
  const { stdout, stderr } = await runSource(`
    const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);
    const { setTimeout: sleep } = require('node:timers/promises');
    const views = ${views};
    ${PROVIDERS[provider]}
    const { instrumentHttp, instrumentRuntime, setRoute } = require('@hotmeter/instrumentation');
    const officialHttp = (config) => new (require('${HTTP}').HttpInstrumentation)(config);
    const officialUndici = (config) => new (require('${UNDICI}').UndiciInstrumentation)(config);
    const meter = require('@opentelemetry/api').metrics.getMeter('mine');
    let handle = (request, response) => response.end();
    ${setUp}
    const http = require('node:http');
    const server = http.createServer((request, response) => {
      setRoute(request, request.url);
      handle(request, response);
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const url = 'http://127.0.0.1:' + server.address().port;
    const get = (path) => new Promise((resolve) =>
      http.get(url + path, (response) => response.resume().on('close', resolve)).on('error', resolve));
    const fetchText = async (path) => (await fetch(url + path)).text();
    const notes = [];
    const note = async (wanted) => {
      const [first, second] = (await Promise.all(readers.map(collect))).map((scopes) => {
        const counts = {};
        for (const { scope, metrics } of scopes)
          for (const { name, descriptor, dataPoints } of metrics)
            for (const { attributes, count, value } of (name ?? descriptor.name) === wanted ? dataPoints : []) {
              const key = [scope.name, attributes['http.route']].join(' ').trim();
              counts[key] = (counts[key] ?? 0) + (count ?? value.count ?? 1);
            }
        return counts;
      });
      require('node:assert').deepStrictEqual(second, first);
      notes.push(first);
    };
    ${scenario}
    server.close().closeAllConnections();
    console.log(JSON.stringify(notes));`);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

const NOTE_BOTH = `await sleep(20); await note('${SERVER}'); await note('${CLIENT}');`;

test.each(Object.keys(PROVIDERS))(
  'in %s, each request counts once and has its route, whichever tool ignores it',
  async (provider) => {
    const setUp = `
      officialHttp({
        ignoreIncomingRequestHook: ({ url }) => url === '/not-theirs',
        ignoreOutgoingRequestHook: ({ path }) => path === '/not-theirs',
      });
      officialUndici({ ignoreRequestHook: ({ path }) => path === '/not-theirs' });
      instrumentHttp({ ignore: ({ url }) => url === '/not-ours' });
      const waiting = [];
      handle = (request, response) => waiting.push(response) === 12 && waiting.forEach((it) => it.end());`;
    const scenario = `
      const paths = ['/a', '/not-theirs', '/not-ours', '/b', '/a', '/not-theirs'];
      await Promise.all(paths.flatMap((path) => [get(path), fetchText(path)]));
      ${NOTE_BOTH}`;
    expect(await observe({ provider, setUp, scenario })).toEqual([
      { [`${HTTP} /a`]: 4, [`${HTTP} /b`]: 2, [HTTP]: 2, [`${US} /not-theirs`]: 4 },
      { [HTTP]: 4, [UNDICI]: 4, [US]: 4 },
    ]);
  },
);

test('official instrumentations may start late, and be disabled and enabled again', async () => {
  const scenario = `
    const both = async (path) => { await get(path); await fetchText(path); await sleep(20); };
    await both('/before');
    const official = [officialHttp(), officialUndici()];
    require('http');
    await both('/enabled');
    official.forEach((it) => it.disable());
    await both('/disabled');
    official.forEach((it) => it.enable());
    await both('/enabled');
    ${NOTE_BOTH}`;
  expect(await observe({ setUp: 'instrumentHttp();', scenario })).toEqual([
    { [`${US} /before`]: 2, [`${US} /disabled`]: 2, [`${HTTP} /enabled`]: 4 },
    { [US]: 4, [HTTP]: 2, [UNDICI]: 2 },
  ]);
});

test('a request counts once that is cut off, or whose body is read late', async () => {
  const setUp = `
    instrumentHttp(); officialHttp(); officialUndici();
    handle = (request, response) =>
      request.url === '/cut' ? response.write('a', () => response.destroy()) : response.end('whole');`;
  const scenario = `
    await get('/cut');
    await fetchText('/cut').catch(() => {});
    const response = await new Promise((resolve) => http.get(url + '/late', resolve));
    const fetched = await fetch(url + '/late');
    await sleep(50);
    response.resume();
    await fetched.text();
    ${NOTE_BOTH}`;
  const [served, sent] = await observe({ setUp, scenario });
  expect(served).toEqual({ [`${HTTP} /cut`]: 2, [`${HTTP} /late`]: 2 });
  expect(Object.values(sent).reduce((sum, count) => sum + count)).toBe(4);
});

test('a redirected fetch counts once, though the official instrumentation ends it only with its body', async () => {
  const setUp = `
    officialUndici(); instrumentHttp();
    handle = (request, response) => {
      response.writeHead(302, { location: '/elsewhere' }).write('moved');
      setTimeout(() => response.end(), 30);
    };`;
  const scenario = `
    await (await fetch(url + '/a', { redirect: 'manual' })).text();
    await sleep(50);
    await note('${CLIENT}');`;
  expect(await observe({ setUp, scenario })).toEqual([{ '@hotmeter/instrumentation': 1 }]);
});

test('an official instrumentation under a name of the user has its requests, with our routes', async () => {
  const setUp = `
    instrumentHttp();
    for (const it of [officialHttp(), officialUndici()]) 
      it.setMeterProvider({ getMeter: (name) => require('@opentelemetry/api').metrics.getMeter('my-' + name.split('-')[1]) });`;
  expect(await observe({ setUp, scenario: `await get('/a'); await fetchText('/a'); ${NOTE_BOTH}` })).toEqual([
    { 'my-http /a': 2 },
    { 'my-http': 1, 'my-undici': 1 },
  ]);
});

test("the application's own middleware has the requests that it records, before or after their end", async () => {
  const setUp = `
    instrumentHttp();
    const durations = meter.createHistogram('${SERVER}');
    const active = meter.createUpDownCounter('http.server.active_requests');
    handle = (request, response) => {
      const record = () => durations.record(0, { 'http.request.method': request.method });
      active.add(1);
      response.on('close', () => active.add(-1));
      if (request.url === '/early') record();
      if (request.url === '/finish') response.on('finish', record);
      response.end();
    };`;
  const scenario = `
    for (const path of ['/early', '/finish', '/never']) await get(path);
    ${NOTE_BOTH}
    await note('http.server.active_requests');`;
  expect(await observe({ setUp, scenario })).toEqual([
    { mine: 1, 'mine /finish': 1, [`${US} /never`]: 1 },
    { [US]: 3 },
    { mine: 1 },
  ]);
});

test('ours are recorded where a view drops the official ones, in time for a collection in the same turn', async () => {
  const views = `[{ meterName: '${UNDICI}', aggregation: { type: 'drop' } }]`;
  const scenario = `await fetchText('/a'); await note('${CLIENT}');`;
  expect(await observe({ views, setUp: 'instrumentHttp(); officialUndici();', scenario })).toEqual([
    { [US]: 1 },
  ]);
});

const OFFICIAL_RUNTIME = `
  const runtime = new (require('${RUNTIME}').RuntimeNodeInstrumentation)();
  require('@opentelemetry/instrumentation').registerInstrumentations({ instrumentations: [runtime] });`;

test.each([
  ['before', `${OFFICIAL_RUNTIME} instrumentRuntime();`],
  ['after', `instrumentRuntime(); ${OFFICIAL_RUNTIME}`],
])('a runtime metric is ours just while an official one that started %s is disabled', async (_, setUp) => {
  const scenario = `
    for (const step of ['enable', 'disable', 'enable']) {
      runtime[step]();
      await note('nodejs.eventloop.time');
    }`;
  expect(await observe({ setUp, scenario })).toEqual([{ [RUNTIME]: 2 }, { [US]: 2 }, { [RUNTIME]: 2 }]);
});
