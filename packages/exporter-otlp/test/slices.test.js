import { MeterProvider, PeriodicExportingMetricReader } from '@hotmeter/sdk';
import { describe, expect, test } from 'vitest';
import { OtlpRequest, receiver } from '../../../test/support/otlp.js';
import { CAN_PAUSE, duringTurns, pauseAtEveryStep } from '../../../test/support/slices.js';
import { counted, open } from './support.js';

const VALUES = Array.from({ length: 1500 }, (_, i) => i + 1);

describe.each(['http/protobuf', 'http/json'])('an export of many series by %s', (protocol) => {
  test('is one request with every point, also when two are encoded side by side', async () => {
    pauseAtEveryStep();
    const [server, metrics] = [await receiver(), await counted(VALUES)];
    const exporters = [open({ url: server.url, protocol }), open({ url: server.url, protocol })];
    await Promise.all(exporters.map((exporter) => exporter.export(metrics)));
    expect(server.requests).toHaveLength(2);
    expect(server.sums()).toEqual([...VALUES, ...VALUES]);
  });

  test('is split in order to fit maxRequestBytes', async () => {
    pauseAtEveryStep();
    const server = await receiver();
    await open({ url: server.url, protocol, maxRequestBytes: 30_000 }).export(await counted(VALUES));
    expect(Math.max(...server.requests.map(({ body }) => body.length))).toBeLessThanOrEqual(30_000);
    expect(server.sums()).toEqual(VALUES);
  });
});

test('a long protobuf request has the length that the reference encoder gives it', async () => {
  const server = await receiver();
  await open({ url: server.url }).export(await counted(VALUES));
  const [{ body }] = server.requests;
  expect(body.length).toBe(OtlpRequest.encode(OtlpRequest.decode(body)).finish().length);
});

describe.runIf(CAN_PAUSE)('while an encoding pauses', () => {
  async function begin(options) {
    pauseAtEveryStep();
    const [server, many, one] = [
      await receiver(),
      await counted(VALUES, 'delta'),
      await counted([7], 'delta'),
    ];
    const exporter = open({ url: server.url });
    return { server, exporter, one, exported: exporter.export(many, options) };
  }

  test('a later export does not overtake it', async () => {
    const { server, exporter, one, exported } = await begin();
    expect(await Promise.all([exported, exporter.export(one)])).toEqual([{ ok: true }, { ok: true }]);
    expect(server.sums()).toEqual([...VALUES, 7]);
  });

  test.each(['forceFlush', 'shutdown'])('%s() delivers it', async (method) => {
    const { server, exporter } = await begin();
    expect(await exporter[method]()).toEqual({ ok: true });
    expect(server.sums()).toEqual(VALUES);
  });

  test('a timeout keeps its deltas for the next export', async () => {
    const controller = new AbortController();
    const { server, exporter, one, exported } = await begin({ signal: controller.signal });
    controller.abort();
    expect([(await exported).error.kind, server.requests]).toEqual(['timeout', []]);
    await exporter.export(one);
    expect(server.sums()).toEqual([...VALUES, 7]);
  });
});

test.runIf(CAN_PAUSE)(
  'a shutdown between any two slices of a flush sends each delta once, in order',
  async () => {
    pauseAtEveryStep();
    for (let last = 0; last < 10; last++) {
      const server = await receiver();
      const exporter = open({ url: server.url, temporality: 'delta' });
      const provider = new MeterProvider({ readers: [new PeriodicExportingMetricReader({ exporter })] });
      const meter = provider.getMeter('app');
      for (const id of VALUES) meter.createCounter('early').add(id, { id });
      const closing = [];
      await duringTurns(provider.forceFlush(), (turn) => {
        if (turn !== last) return;
        meter.createCounter('late').add(7);
        closing.push(provider.shutdown());
      });
      expect(await Promise.all(closing)).toEqual([{ ok: true }]);
      expect(server.sums()).toEqual([...VALUES, 7]);
    }
  },
);
