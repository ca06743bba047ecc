import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { serve } from '../../../test/support/otlp.js';
import { scraped } from './support.js';

const REQUEST = 'GET /metrics HTTP/1.1\r\nHost: a\r\n\r\n';
const LAST_REQUEST = 'GET /metrics HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n';

/** An exporter whose page has about so many megabytes, and does not compress well. Its clock is the test's. */
function exporterOf(megabytes) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  onTestFinished(() => vi.useRealTimers());
  const { prometheus, meter } = scraped();
  const counter = meter.createCounter('jobs');
  let seed = 1;
  const word = () => (seed = (seed * 48_271) % 2_147_483_647).toString(36);
  for (let i = 0; i < megabytes * 100; i++)
    counter.add(1, { id: Array.from({ length: 1700 }, word).join('') });
  return prometheus;
}

const samplesIn = (page) => page.match(/^jobs_total.* 1$/gm).length;

/** Lets the exporter's clock run, a second at a time, until `promise` settles. */
async function whileTimePasses(promise) {
  const pending = Symbol('pending');
  while ((await Promise.race([promise, sleep(50, pending)])) === pending) vi.advanceTimersByTime(1000);
  return promise;
}

function open(port, request) {
  const socket = connect(port, '127.0.0.1').on('error', () => {});
  onTestFinished(() => socket.destroy());
  if (request) socket.write(request);
  return socket;
}

const closing = (socket) => new Promise((resolve) => socket.resume().once('close', resolve));

describe.each(['identity', 'gzip'])('fetch, with %s', (encoding) => {
  const ask = (prometheus) =>
    prometheus.fetch(new Request('http://localhost/metrics', { headers: { 'accept-encoding': encoding } }));
  const askMany = (prometheus, length) => Array.from({ length }, () => ask(prometheus));
  const read = ({ body }) =>
    text(encoding === 'gzip' ? body.pipeThrough(new DecompressionStream('gzip')) : body);

  test('a stalled scraper gives way to a new one, and its page does not pass for whole', async () => {
    const prometheus = exporterOf(1);
    const stalled = await Promise.all(askMany(prometheus, 4));
    expect(samplesIn(await read(await whileTimePasses(ask(prometheus))))).toBe(100);
    const results = await Promise.allSettled(stalled.map(read));
    expect(results.filter(({ status }) => status === 'rejected')).toHaveLength(1);
  });

  test('a stalled scraper is dropped in time, and one that keeps reading is served', async () => {
    const prometheus = exporterOf(1);
    const [stalled, slow] = await Promise.all(askMany(prometheus, 2));
    const started = performance.now();
    const chunks = [];
    for await (const chunk of slow.body) {
      chunks.push(chunk);
      // Compressed chunks are smaller, and so more.
      vi.advanceTimersByTime(encoding === 'gzip' ? 4000 : 8000);
    }
    expect(performance.now() - started).toBeGreaterThan(31_000);
    expect(samplesIn(await read(new Response(Buffer.concat(chunks))))).toBe(100);
    await expect(read(stalled)).rejects.toThrow('too slow');
    expect(vi.getTimerCount()).toBe(0);
  });

  test('small pages wait for no scraper, and the oldest of too many scrapes are refused', async () => {
    const responses = await Promise.all(askMany(exporterOf(0.01), 110));
    expect(responses.map(({ status }) => status)).toEqual([...Array(10).fill(503), ...Array(100).fill(200)]);
    expect(samplesIn(await read(responses.at(-1)))).toBe(1);
  });
});

describe.each([
  ['its own server', async (prometheus) => (await prometheus.start()).value.port],
  ['the handler', (prometheus) => serve(createServer(prometheus.handler))],
])('%s', (_, listen) => {
  test('resets a connection that is not read, and serves the next', async () => {
    const port = await listen(exporterOf(12));
    const stalled = Array.from({ length: 4 }, () => open(port, LAST_REQUEST));
    await Promise.all(stalled.map((socket) => once(socket, 'readable')));
    const response = await whileTimePasses(fetch(`http://127.0.0.1:${port}/metrics`));
    expect(samplesIn(await response.text())).toBe(1200);
    const pages = await Promise.all(stalled.map((socket) => text(socket).catch(() => '')));
    expect(pages.filter((page) => !page.endsWith('\r\n0\r\n\r\n'))).toHaveLength(1);
  });

  test('answers pipelined requests in turn, and closes a connection with too many', async () => {
    const port = await listen(exporterOf(1));
    const answers = await text(open(port, REQUEST.repeat(7) + LAST_REQUEST));
    expect(answers.match(/\r\n0\r\n\r\n/g)).toHaveLength(8);
    const flooding = open(port, REQUEST.repeat(1000));
    await closing(flooding);
    expect(flooding.bytesRead).toBe(0);
  });
});

test('idle connections do not lock a scraper out of its own server', async () => {
  const { port } = (await exporterOf(0.01).start()).value;
  const oldest = open(port);
  const evicted = closing(oldest);
  await once(oldest, 'connect');
  await Promise.all(Array.from({ length: 128 }, () => once(open(port), 'connect')));
  await evicted;
  expect(await text(open(port, LAST_REQUEST))).toContain('jobs_total');
});
