// The real frameworks are in test/install.
import { createServer } from 'node:http';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { codes, messages, setEnv } from '../../../test/support/harness.js';
import { serve } from '../../../test/support/otlp.js';
import { OPEN_METRICS, PROTOBUF, scraped } from './support.js';

function counted() {
  const all = scraped();
  all.meter.createCounter('c').add(1);
  const { fetch: unbound } = all.prometheus;
  return { ...all, ask: (init) => unbound(new Request('http://localhost/metrics', init)) };
}

const mount = async (listener) => `http://127.0.0.1:${await serve(createServer(listener))}`;

test.each(['*/*', OPEN_METRICS, PROTOBUF])('fetch answers Accept: %s as scrape does', async (accept) => {
  const { ask, prometheus } = counted();
  const { contentType, body } = (await prometheus.scrape({ accept })).value;
  const plain = await ask({ headers: { accept } });
  expect(plain.headers.get('content-type')).toBe(contentType);
  expect(Buffer.from(await plain.arrayBuffer())).toEqual(Buffer.from(body));
  const zipped = await ask({ headers: { accept, 'accept-encoding': 'gzip' } });
  expect(zipped.headers.get('content-encoding')).toBe('gzip');
  expect(gunzipSync(await zipped.arrayBuffer())).toEqual(Buffer.from(body));
});

test('fetch leaves compression to Next.js', async () => {
  setEnv({ NEXT_RUNTIME: 'nodejs' });
  const response = await counted().ask({ headers: { 'accept-encoding': 'gzip' } });
  expect(response.headers.get('content-encoding')).toBe(null);
  expect(await response.text()).toContain('c_total 1\n');
});

test('fetch answers HEAD without a body, other methods with 405, and 503 after shutdown', async () => {
  const { ask, provider } = counted();
  expect(await ask({ method: 'HEAD' })).toMatchObject({ status: 200, body: null });
  const refused = await ask({ method: 'POST' });
  expect([refused.status, refused.headers.get('allow')]).toEqual([405, 'GET, HEAD']);
  await provider.shutdown();
  const late = await ask();
  expect([late.status, await late.text()]).toEqual([503, expect.stringMatching(/shut/)]);
});

test("fetch gives up on a callback within the scraper's timeout", async () => {
  const { ask, meter } = counted();
  meter.createObservableGauge('g').addCallback(() => new Promise(() => {}));
  const response = await ask({ headers: { 'x-prometheus-scrape-timeout-seconds': '0.1' } });
  expect(await response.text()).toContain('c_total 1\n');
  expect(codes()).toEqual(['callback-failed']);
});

test.each(['gzip', 'identity'])('a %s response that is dropped harms no other', async (encoding) => {
  const { ask, meter } = counted();
  const wide = meter.createCounter('wide');
  for (let i = 0; i < 1500; i++) wide.add(1, { id: `${i}`.padStart(200, '0') });
  const init = { headers: { 'accept-encoding': encoding } };
  await ask(init);
  const reader = (await ask(init)).body.getReader();
  await reader.read();
  await Promise.all([reader.read(), reader.cancel()]);
  expect((await (await ask()).text()).match(/^wide_total/gm)).toHaveLength(1500);
});

test.each([undefined, null, '/metrics', { method: 'GET', headers: {} }])(
  'given %j, fetch and the handler say what they take',
  async (junk) => {
    const { prometheus } = counted();
    const response = await prometheus.fetch(junk);
    expect([response.status, await response.text()]).toEqual([
      500,
      expect.stringContaining('takes a Request'),
    ]);
    await prometheus.handler(junk, junk);
    expect(codes()).toEqual(['export-failed', 'export-failed']);
    expect(messages()).toContain('use prometheus.fetch');
  },
);

test('the handler ends a response that came without its request', async () => {
  const { prometheus } = counted();
  const url = await mount((_, response) => prometheus.handler(undefined, response));
  expect((await fetch(url)).status).toBe(500);
  expect(codes()).toEqual(['export-failed']);
});

test('the handler adds to Vary', async () => {
  const { prometheus } = counted();
  const url = await mount((request, response) =>
    prometheus.handler(request, response.setHeader('vary', 'Origin')),
  );
  expect((await fetch(url)).headers.get('vary')).toBe('Origin, Accept, Accept-Encoding');
});

test('the handler leaves alone a response that something else has begun', async () => {
  const { prometheus } = counted();
  const url = await mount(async (request, response) => {
    const handled = prometheus.handler(request, response);
    response.writeHead(504).write('too ');
    await handled;
    response.end('late');
  });
  expect(await (await fetch(url)).text()).toBe('too late');
});
