// Runs 100 million measurements, with attributes that churn, handles that are made and dropped, and a receiver
// that comes and goes. It fails unless the heap stays flat and every measurement is counted once.
import assert from 'node:assert/strict';
import { setDiagnosticHandler } from '@hotmeter/api';
import { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
import { PrometheusExporter } from '@hotmeter/exporter-prometheus';
import { MeterProvider, PeriodicExportingMetricReader } from '@hotmeter/sdk';
import { bytesHeld } from '../../scripts/heap.js';
import { Receiver } from './receiver.js';

const ROUNDS = 200;
const STEPS = 100_000;
/** Each step makes this many measurements. */
const CALLS = 5;
/** The receiver is away for the middle rounds of each cycle. The heap is measured at the end of one. */
const CYCLE = 20;
const MAX_GROWTH_BYTES = 2 * 2 ** 20;

const causes = new Set();
setDiagnosticHandler(({ code }) => causes.add(code));

const receiver = new Receiver();
const url = await receiver.open();
const exporter = new OTLPMetricExporter({ url, temporality: 'delta', timeoutMillis: 500 });
const prometheus = new PrometheusExporter();
const provider = new MeterProvider({
  readers: [new PeriodicExportingMetricReader({ exporter }), prometheus],
  views: [{ instrumentName: 'sizes', aggregation: { type: 'exponential-histogram', maxSize: 20 } }],
  experimental: { boundInstruments: true },
});
const meter = provider.getMeter('soak');
const [steady, churning, bound] = ['steady', 'churning', 'bound'].map((name) => meter.createCounter(name));
const [durations, sizes] = ['durations', 'sizes'].map((name) => meter.createHistogram(name));

function record(round) {
  let handle;
  for (let i = 0; i < STEPS; i++) {
    if (i % 200 === 0) {
      // Half are released, and half left to the garbage collector.
      if (i % 400 === 0) handle?.unbind();
      handle = bound.bind({ connection: `${round}:${i}` });
    }
    handle.add(1);
    steady.add(1, { route: i % 500, method: 'GET' });
    // Most of these fit the limit. Every tenth round has a flood of values that never come again.
    churning.add(1, { user: `user-${round}-${round % 10 === 0 ? i : i % 1000}` });
    durations.record(i % 3000, { session: round * 50 + (i % 50) });
    sizes.record(i + 0.5, { shard: (round + (i % 10)) % 100 });
  }
}

const held = [];
let failures = 0;
for (let round = 0; round < ROUNDS; round++) {
  if (round % CYCLE === 8) await receiver.close();
  if (round % CYCLE === 12) await receiver.open();
  record(round);
  if (!(await provider.forceFlush()).ok) failures++;
  if ((round + 1) % CYCLE > 0) continue;
  await prometheus.scrape();
  held.push(await bytesHeld());
  const millions = ((round + 1) * STEPS * CALLS) / 1e6;
  console.log(`${millions} million measurements: ${(held.at(-1) / 2 ** 20).toFixed(1)} MiB held`);
}

const { body } = (await prometheus.scrape()).value;
for (let tries = 0; tries < 20 && !(await provider.forceFlush()).ok;) tries++;
assert.deepEqual(await provider.shutdown(), { ok: true });
await receiver.close();

const names = ['steady', 'churning', 'bound', 'durations', 'sizes'];
const expected = Object.fromEntries(names.map((name) => [name, ROUNDS * STEPS]));
const scraped = (name) =>
  [...body.matchAll(new RegExp(`^${name}_(?:total|count)\\S* (\\d+)$`, 'gm'))].reduce(
    (total, [, value]) => total + Number(value),
    0,
  );
assert.deepEqual(receiver.totals, expected);
assert.deepEqual(Object.fromEntries(names.map((name) => [name, scraped(name)])), expected);
assert.ok(failures > 0, 'No export met an outage.');
assert.deepEqual(
  [...causes].filter((code) => code !== 'export-failed'),
  ['cardinality-limit'],
);
// The cumulative tables have reached their limits by the third cycle.
assert.ok(Math.max(...held.slice(2)) - held[2] < MAX_GROWTH_BYTES, 'The heap grew.');
console.log(`The heap stayed flat, and both readers' totals are exact after ${failures} failed exports.`);
