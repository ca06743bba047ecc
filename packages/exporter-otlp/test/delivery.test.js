import { describe, expect, test, vi } from 'vitest';
import { codes, diagnostics, messages, needs } from '../../../test/support/harness.js';
import { freePort, OtlpResponse, receiver } from '../../../test/support/otlp.js';
import { runSource } from '../../../test/support/programs.js';
import { counted, open, send } from './support.js';

const reset = (response) => response.socket.resetAndDestroy();
const stall = () => {};
const redirect = (location) => (response) => response.writeHead(307, { location }).end();

describe('retries', () => {
  test.each([429, 502, 503, 504, reset])('%s is retried', async (reply) => {
    const { url, sums } = await receiver([reply]);
    expect([await send({ url }), sums(), codes()]).toEqual([{ ok: true }, [1], []]);
  });

  test.each([400, 401, 404, 413, 500])('%s is not', async (status) => {
    const { url, requests } = await receiver([status]);
    expect([(await send({ url })).error.message, requests.length]).toEqual([
      expect.stringContaining(`HTTP ${status}`),
      1,
    ]);
  });

  test('the wait doubles, and jitter scales it', async () => {
    vi.spyOn(Math, 'random').mockReturnValue(1);
    const { url, requests } = await receiver([503, 503, 503]);
    await send({ url });
    const waits = requests.slice(1).map(({ time }, i) => time - requests[i].time);
    waits.forEach((wait, i) => expect(wait).toBeGreaterThan(120 * 2 ** i));
    expect(waits).toHaveLength(3);
  });

  test.each([
    ['seconds', () => '1'],
    ['a date', () => new Date(Date.now() + 2000).toUTCString()],
  ])('Retry-After is heeded as %s', async (_, delay) => {
    const { url, requests } = await receiver([
      (response) => response.writeHead(429, { 'retry-after': delay() }).end(),
    ]);
    await send({ url });
    expect(requests[1].time - requests[0].time).toBeGreaterThan(990);
  });

  test('a delay beyond the timeout ends the export at once, and holds for the next', async () => {
    const { url, requests } = await receiver([
      (response) => response.writeHead(503, { 'retry-after': '120' }).end(),
    ]);
    const exporter = open({ url, timeoutMillis: 100_000 });
    for (let i = 0; i < 2; i++)
      expect((await exporter.export(await counted())).error).toMatchObject({
        kind: 'timeout',
        message: expect.stringContaining('503'),
      });
    expect(requests).toHaveLength(1);
  });

  test('a refused connection is retried until the receiver is up', async () => {
    const port = await freePort();
    const url = `http://127.0.0.1:${port}`;
    expect((await send({ url, timeoutMillis: 200 })).error).toMatchObject({
      kind: 'timeout',
      message: expect.stringContaining('ECONNREFUSED'),
    });
    const result = send({ url });
    await new Promise((resolve) => setTimeout(resolve, 50));
    const { sums } = await receiver([], { port });
    expect([await result, sums()]).toEqual([{ ok: true }, [1]]);
  });
});

describe('one deadline', () => {
  test('ends a stalled request, and its connection', async () => {
    const { url, requests } = await receiver([stall]);
    const exporter = open({ url, timeoutMillis: 300 });
    expect((await exporter.export(await counted())).error.kind).toBe('timeout');
    await vi.waitFor(() => expect(requests[0].socket.destroyed).toBe(true));
    expect(await exporter.export(await counted())).toEqual({ ok: true });
  });

  test("covers a headers function that hangs, and gives way to the caller's signal", async () => {
    const exporter = open({
      url: (await receiver()).url,
      headers: () => new Promise(() => {}),
      timeoutMillis: 100_000,
    });
    expect((await exporter.export(await counted(), { signal: AbortSignal.timeout(20) })).error.kind).toBe(
      'timeout',
    );
  });

  test('an unattended export to a stalled receiver does not keep a program alive', async () => {
    needs("Node's transports");
    const { url, requests } = await receiver([stall]);
    const result = await runSource(`
      import { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
      import { MeterProvider, PeriodicExportingMetricReader } from '@hotmeter/sdk';
      const exporter = new OTLPMetricExporter({ url: '${url}', timeoutMillis: 600_000 });
      new MeterProvider({ readers: [new PeriodicExportingMetricReader({ exporter, exportIntervalMillis: 10, exportTimeoutMillis: 600_000 })] }).getMeter('m').createCounter('c').add(1);
      setTimeout(() => {}, 1000);`);
    expect([result.code, result.stderr, requests.length]).toEqual([0, '', 1]);
  });
});

describe('replies', () => {
  const partialSuccess = { rejectedDataPoints: '2', errorMessage: 'too\nold' };

  test.each([
    ['protobuf', OtlpResponse.encode({ partialSuccess }).finish()],
    ['JSON', JSON.stringify({ partialSuccess })],
  ])('a partial success in %s gives one warning and no retry', async (_, body) => {
    const { url, requests } = await receiver([(response) => response.end(body)]);
    expect([await send({ url }), requests.length]).toEqual([{ ok: true }, 1]);
    expect(diagnostics).toMatchObject([
      { code: 'partial-success', message: expect.stringContaining('rejected 2 data points: too old') },
    ]);
  });

  test.each(['', '{}', '{"partialSuccess":{}}', '\n\0'])('a full success, %j, is silent', async (body) => {
    expect([await send({ url: (await receiver([(response) => response.end(body)])).url }), codes()]).toEqual([
      { ok: true },
      [],
    ]);
  });

  test('a success that is no OTLP is pointed out', async () => {
    expect(
      await send({ url: (await receiver([(response) => response.end('<html>Sign in</html>')])).url }),
    ).toEqual({ ok: true });
    expect(messages()).toContain('not in OTLP');
  });

  function endless(response) {
    let left = 2000;
    const more = () => left-- > 0 && !response.destroyed && response.write(Buffer.alloc(65_536), more);
    more();
  }

  test.each([
    ['is not HTTP', (response) => response.socket.end('garbage\r\n\r\n')],
    ['is over maxResponseBytes', endless],
  ])('one that %s fails the export, with no retry', async (cause, reply) => {
    // fetch does not tell such a reply from a lost connection.
    if (cause === 'is not HTTP') needs("Node's transports");
    const { url, requests } = await receiver([reply]);
    expect([(await send({ url })).error.message, requests.length]).toEqual([
      expect.stringContaining(cause),
      1,
    ]);
  });

  test('a redirect is followed within the origin, and nothing goes to another', async () => {
    needs('redirects');
    const other = await receiver();
    const { url, requests } = await receiver([redirect('/moved'), redirect(other.url)]);
    expect((await send({ url, headers: { key: 'k' } })).error.message).toContain(
      `another origin, ${other.origin}`,
    );
    expect([requests.map((request) => [request.url, request.headers.key]), other.requests]).toEqual([
      [
        ['/v1/metrics', 'k'],
        ['/moved', 'k'],
      ],
      [],
    ]);
  });
});

test('many gzipped exports in a row all decompress, over one connection', async () => {
  const { url, requests, sums } = await receiver();
  const exporter = open({ url, compression: 'gzip' });
  const values = Array.from({ length: 30 }, (_, i) => i);
  for (const value of values) await exporter.export(await counted([value]));
  expect([
    sums(),
    new Set(requests.map(({ socket }) => socket)).size,
    requests[0].headers['content-encoding'],
  ]).toEqual([values, 1, 'gzip']);
});

test('a batch over the size limit is split, and all of it is sent', async () => {
  const { url, requests, sums } = await receiver();
  const values = Array.from({ length: 500 }, (_, i) => i);
  expect([await open({ url, maxRequestBytes: 2000 }).export(await counted(values)), sums()]).toEqual([
    { ok: true },
    values,
  ]);
  expect(Math.max(...requests.map(({ body }) => body.length))).toBeLessThanOrEqual(2000);
  expect((await send({ url, maxRequestBytes: 10 })).error.message).toContain('over maxRequestBytes');
});

describe('an outage', () => {
  async function failThree(temporality, options) {
    const port = await freePort();
    const exporter = open({ url: `http://127.0.0.1:${port}`, timeoutMillis: 1000, ...options });
    for (const value of [1, 2, 3])
      expect(
        (await exporter.export(await counted([value], temporality), { signal: AbortSignal.timeout(30) })).ok,
      ).toBe(false);
    await exporter.forceFlush();
    return { exporter, port };
  }

  test.each([
    ['delta', [1, 2, 3, 4]],
    ['cumulative', [4]],
  ])(
    'of %s batches, those that are not repeated anyway arrive afterwards, in order',
    async (temporality, expected) => {
      const { exporter, port } = await failThree(temporality);
      const { sums } = await receiver([], { port });
      expect([await exporter.export(await counted([4], temporality)), sums(), codes()]).toEqual([
        { ok: true },
        expected,
        [],
      ]);
    },
  );

  test('the backlog goes out by itself, even if nothing more is exported', async () => {
    const { sums } = await receiver([], { port: (await failThree('delta')).port });
    await vi.waitFor(() => expect(sums()).toEqual([1, 2, 3]), { timeout: 30_000, interval: 200 });
  });

  test('past the bound, the oldest goes, and a warning counts it', async () => {
    const { exporter, port } = await failThree('delta', { maxBacklogBytes: 600 });
    const { sums } = await receiver([], { port });
    expect([await exporter.shutdown(), sums()]).toEqual([{ ok: true }, [2, 3]]);
    expect(diagnostics).toMatchObject([
      { code: 'data-dropped', message: expect.stringMatching(/^1 delta data points.*maxBacklogBytes/) },
    ]);
  });

  test('a kept batch that is then refused does not block the rest', async () => {
    const { exporter, port } = await failThree('delta');
    const { sums } = await receiver([400], { port });
    expect([await exporter.forceFlush(), sums(), codes()]).toEqual([{ ok: true }, [2, 3], ['data-dropped']]);
  });

  test('what is still kept at shutdown is counted', async () => {
    expect((await (await failThree('delta')).exporter.shutdown()).ok).toBe(false);
    expect(messages()).toMatch(/^3 delta data points/);
  });
});
