import { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
import { MeterProvider, PeriodicExportingMetricReader } from '@hotmeter/sdk';
import { describe, expect, onTestFinished, test } from 'vitest';
import { codes, diagnostics, metricsOf } from '../support/harness.js';
import { freePort, receiver } from '../support/otlp.js';
import { patiently } from '../support/waiting.js';
import { readOtlp } from './read-otlp.js';
import { collectorUrl, relay, startCollector } from './support.js';

const SERIES = 50;

/** Records all the time, and exports deltas. `stop` delivers the rest, and gives the totals that were recorded. */
function startLoad(protocol, port) {
  const url = collectorUrl(protocol, port);
  const exporter = new OTLPMetricExporter({ protocol, url, temporality: 'delta', timeoutMillis: 2000 });
  const provider = new MeterProvider({
    readers: [new PeriodicExportingMetricReader({ exporter, exportIntervalMillis: 25 })],
  });
  const meter = provider.getMeter('load');
  const [jobs, size] = [meter.createCounter('jobs'), meter.createHistogram('size')];
  const totals = {};
  const timer = setInterval(() => {
    for (let queue = 1; queue <= SERIES; queue++) {
      jobs.add(queue, { queue });
      size.record(3, { queue });
      add(totals, `jobs ${queue}`, queue);
      add(totals, `size ${queue}`, 3);
    }
  }, 1);
  onTestFinished(() => {
    clearInterval(timer);
    return provider.shutdown({ signal: AbortSignal.timeout(100) });
  });
  return {
    async stop() {
      clearInterval(timer);
      await patiently(async () => expect(await provider.forceFlush()).toEqual({ ok: true }));
      return totals;
    },
  };
}

function add(totals, series, amount) {
  totals[series] = (totals[series] ?? 0) + amount;
}

const deltasIn = (requests) =>
  requests
    .flatMap(readOtlp)
    .flatMap(metricsOf)
    .flatMap(({ name, dataPoints }) =>
      dataPoints.map((point) => ({
        series: `${name} ${point.attributes.queue}`,
        interval: `${point.startTimeUnixNano} ${point.timeUnixNano}`,
        amount: point.value ?? point.sum,
      })),
    );

const withoutRepeats = (deltas) => [
  ...new Map(deltas.map((it) => [`${it.series} ${it.interval}`, it])).values(),
];

function totalsOf(deltas) {
  const totals = {};
  for (const { series, amount } of deltas) add(totals, series, amount);
  return totals;
}

async function moreArrives(backend) {
  const before = backend.accepted.length;
  await patiently(() => expect(backend.accepted.length).toBeGreaterThan(before + 1));
}

/** Waits until an export has run out of retries, so that its deltas are in the backlog. */
async function anExportFails() {
  diagnostics.length = 0;
  await patiently(() => expect(codes()).toContain('export-failed'));
}

describe.each(['http/protobuf', 'http/json', 'grpc'])('delta totals by %s, under load', (protocol) => {
  test('are exact when a Collector that batches and queues is stopped and started', async () => {
    const [backend, port] = [await receiver(), await freePort()];
    const config = relay({ protocol, port, backend: backend.origin, buffers: true });
    const stop = async ({ child, ended }) => {
      child.kill('SIGTERM');
      expect((await ended).code).toBe(0);
    };
    const first = await startCollector(config);
    const load = startLoad(protocol, port);
    await moreArrives(backend);
    await stop(first);
    await anExportFails();
    const second = await startCollector(config);
    await moreArrives(backend);
    const recorded = await load.stop();
    await stop(second);

    expect(totalsOf(deltasIn(backend.accepted))).toEqual(recorded);
  });

  test('are exact, once repeats are dropped, when a Collector that holds nothing is killed mid-request', async () => {
    const replies = [];
    const [backend, port] = [await receiver(replies), await freePort()];
    const config = relay({ protocol, port, backend: backend.origin });
    let collector = await startCollector(config);
    const load = startLoad(protocol, port);

    /** Kills the Collector while it waits for the backend's answer, and gives the request that it had sent. */
    async function killMidRequest() {
      await moreArrives(backend);
      const next = backend.requests.length;
      replies[next] = () => collector.child.kill('SIGKILL');
      await collector.ended;
      return JSON.parse(backend.requests[next].body);
    }

    // The backend keeps the first of these requests, and not the second.
    const keptUnanswered = await killMidRequest();
    await anExportFails();
    collector = await startCollector(config);
    await killMidRequest();
    collector = await startCollector(config);
    await moreArrives(backend);
    const recorded = await load.stop();

    const deltas = deltasIn([keptUnanswered, ...backend.accepted]);
    expect(totalsOf(withoutRepeats(deltas))).toEqual(recorded);
    expect(deltas.length - withoutRepeats(deltas).length).toBeGreaterThanOrEqual(2 * SERIES);
  });
});
