import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import ours from '@hotmeter/prom-client';
import original from 'prom-client-original';
import { describe, expect, test, vi } from 'vitest';
import { serve } from '../../../test/support/otlp.js';
import { certificate } from '../../exporter-otlp/test/support.js';

const PAGE = '# HELP jobs h\n# TYPE jobs counter\njobs 7\n';
const JOB = { jobName: 'nightly' };

/** Answers with what it was sent. A job named after a status gets that status, and the job `silent` no answer. */
async function echo(request, response) {
  const { method, url, headers } = request;
  const raw = await buffer(request).catch(() => undefined);
  if (!raw || url.endsWith('/silent')) return;
  const page = (raw[0] === 0x1f ? gunzipSync(raw) : raw).toString();
  response.statusCode = Number(/\/(\d{3})$/.exec(url)?.[1] ?? 200);
  response.end(JSON.stringify({ method, url, headers, page, isCompressed: raw[0] === 0x1f }));
}

const startGateway = async (listener = echo) => `127.0.0.1:${await serve(createServer(listener))}`;

function gatewayOf(client, url, options) {
  const registry = new client.Registry();
  new client.Counter({ name: 'jobs', help: 'h', registers: [registry] }).inc(7);
  return new client.Pushgateway(url, options, registry);
}

const sentBy = async (pushing) => JSON.parse((await pushing).body);

async function outcomeOf(call) {
  let pushing;
  try {
    pushing = call();
  } catch (error) {
    return { threw: error.name };
  }
  return pushing.then(
    ({ resp, body }) => ({ status: resp.statusCode, sent: JSON.parse(body) }),
    (error) => ({
      rejected: error.name,
      phrase: /timed out|failed with status \d+/.exec(error.message)?.[0],
    }),
  );
}

describe.each(['push', 'pushAdd', 'delete'])('%s does as the original does', (method) => {
  test.each([
    ['a job', 'http://HOST', undefined, JOB],
    ['groupings', 'http://HOST/', null, { jobName: 'a&b', groupings: { zone: 'é ?#%', shard: 5 } }],
    [
      'a value that is in base64 already',
      'http://HOST',
      {},
      { ...JOB, groupings: { 'path@base64': 'YS9i' } },
    ],
    ['a path and a query', 'http://HOST/a b/c?d=1', {}, JOB],
    ['a user and a password', 'http://us%40er:p%3Aw@HOST', {}, JOB],
    [
      'options of a request',
      'http://a:b@HOST',
      { auth: 'c:d', headers: { 'x-team': '1' }, method: 'GET' },
      JOB,
    ],
    ['gzip', 'http://HOST', { headers: { 'Content-Encoding': 'gzip' } }, JOB],
    ['no job', 'http://HOST', {}, undefined],
    ['an empty job', 'http://HOST', {}, { jobName: '' }],
    ['null for the job', 'http://HOST', {}, null],
    ['a gateway without jobs', 'http://HOST', { requireJobName: false }, undefined],
    ['groupings without a job', 'http://HOST', { requireJobName: false }, { groupings: { a: 'b' } }],
    ['a redirect', 'http://HOST', {}, { jobName: '302' }],
    ['a refusal', 'http://HOST', {}, { jobName: '400' }],
    ['no answer', 'http://HOST', { timeout: 20 }, { jobName: 'silent' }],
    ['a bad option', 'http://HOST', { timeout: 'soon' }, JOB],
    ['another scheme', 'ftp://HOST', {}, JOB],
    ['half a character', 'http://HOST', {}, { jobName: '\ud800' }],
  ])('with %s', async (_, template, options, params) => {
    const url = template.replace('HOST', await startGateway());
    const push = (client) => outcomeOf(() => gatewayOf(client, url, options)[method](params));
    expect(await push(ours)).toEqual(await push(original));
  });
});

test('pushes the global registry by default, over TLS too', async () => {
  const tls = certificate();
  const url = `https://127.0.0.1:${await serve(createSecureServer(tls, echo))}`;
  new ours.Counter({ name: 'jobs', help: 'h' }).inc(7);
  const { page } = await sentBy(new ours.Pushgateway(url, { ca: tls.cert }).push(JOB));
  ours.register.clear();
  expect(page).toBe(PAGE);
});

test.each([
  ['a/b', 'YS9i'],
  ['..', 'Li4'],
  ['', '='],
])('the value %j, which a path cannot hold, goes in base64', async (path, encoded) => {
  const gateway = gatewayOf(ours, `http://${await startGateway()}/base/`);
  const { url } = await sentBy(gateway.delete({ ...JOB, groupings: { path } }));
  expect(url).toBe(`/base/metrics/job/nightly/path@base64/${encoded}`);
});

test("a grouping's name cannot change the path, and a bad URL's password is not shown", async () => {
  const host = await startGateway();
  await expect(
    gatewayOf(ours, `http://${host}`).delete({ ...JOB, groupings: { '..': 'x' } }),
  ).rejects.toThrow("'..' cannot be the name of a label");
  await expect(gatewayOf(ours, `user:secret@${host}`).push(JOB)).rejects.toThrow(/^(?!.*secret).*http:\/\//);
});

test("compresses whatever the case of the header's name", async () => {
  const gateway = gatewayOf(ours, `http://${await startGateway()}`, {
    headers: { 'content-encoding': 'gzip' },
  });
  expect(await sentBy(gateway.push(JOB))).toMatchObject({ page: PAGE, isCompressed: true });
});

test('rejects if the answer breaks off', async () => {
  const host = await startGateway((_, response) => response.write('half', () => response.destroy()));
  await expect(gatewayOf(ours, `http://${host}`).delete(JOB)).rejects.toMatchObject({ code: 'ECONNRESET' });
});

test('rejects and closes its connection if a collect() fails', async () => {
  const server = createServer(echo);
  const sockets = [];
  server.on('connection', (socket) => sockets.push(socket));
  const gateway = gatewayOf(ours, `http://127.0.0.1:${await serve(server)}`);
  gateway.registry.getSingleMetric('jobs').collect = async () => {
    await vi.waitUntil(() => sockets.length > 0);
    throw new RangeError('no database');
  };
  await expect(gateway.push(JOB)).rejects.toThrow(RangeError);
  await vi.waitUntil(() => sockets[0].closed, { timeout: 10_000 });
});
