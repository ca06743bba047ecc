// Programs that record, remove and bind while a collection pauses. Which collection gets a measurement depends on
// where the pause fell, so the model is a ledger: a backend must end up with each measurement exactly once.
import assert from 'node:assert/strict';
import { MeterProvider, PeriodicExportingMetricReader } from '@hotmeter/sdk';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CAN_PAUSE, duringTurns, pauseAtEveryStep } from '../support/slices.js';
import { sum } from './aggregations.js';

const SEED = Number(process.env.MODEL_SEED ?? 1);
const SETS = 2400;
const COLLECTIONS = 6;
const STEPS_PER_TURN = 250;
const NAMES = ['counter', 'explicit', 'exponential'];
/** One for each explicit bucket, so that the counts tell the sum. */
const VALUES = [1, 10, 100];
const VIEWS = [
  { instrumentName: 'explicit', aggregation: { type: 'explicit-bucket-histogram', boundaries: [1, 10] } },
  { instrumentName: 'exponential', aggregation: { type: 'exponential-histogram' } },
];

const step = fc.record({
  verb: fc.constantFrom('record', 'record', 'remove', 'replace', 'bind', 'use', 'unbind'),
  name: fc.constantFrom(...NAMES),
  id: fc.nat(SETS - 1),
  value: fc.constantFrom(...VALUES),
});

class Application {
  /** By instrument and set. */
  ledger = new Map();
  #instruments;
  #handles = [];

  constructor(meter) {
    const create = (name) => (name === 'counter' ? meter.createCounter(name) : meter.createHistogram(name));
    this.#instruments = Object.fromEntries(NAMES.map((name) => [name, create(name)]));
  }

  record({ name, id, value }, handle) {
    const method = name === 'counter' ? 'add' : 'record';
    if (handle) handle[method](value);
    else this.#instruments[name][method](value, { id });
    this.ledger.set(`${name} ${id}`, (this.ledger.get(`${name} ${id}`) ?? 0) + value);
  }

  remove({ name, id }) {
    this.#instruments[name].remove({ id });
  }

  /** Records to a run of sets, some of which have just been collected and evicted. */
  replace(step) {
    for (let i = 0; i < 4; i++) this.record({ ...step, id: (step.id + i) % SETS });
    this.remove(step);
  }

  bind({ name, id }) {
    this.#handles.push({ name, id, handle: this.#instruments[name].bind({ id }) });
  }

  use({ id, value }) {
    const bound = this.#handles[id % this.#handles.length];
    if (bound) this.record({ ...bound, value }, bound.handle);
  }

  unbind() {
    this.#handles.shift()?.handle.unbind();
  }
}

function checkParts({ bucketCounts, positive, count, sum: total }) {
  if (positive) assert.equal(sum(positive.bucketCounts), count);
  if (!bucketCounts) return;
  assert.deepEqual([sum(bucketCounts), sum(bucketCounts.map((n, i) => n * VALUES[i]))], [count, total]);
}

/** What a backend has that keeps the last value of each series and start time. */
function received(collections) {
  const lives = new Map();
  const metrics = collections.flatMap(({ scopeMetrics }) => scopeMetrics.flatMap((it) => it.metrics));
  for (const { name, dataPoints } of metrics) {
    const ids = new Set(dataPoints.map(({ attributes }) => attributes.id));
    assert.equal(ids.size, dataPoints.length, `A collection has a series of ${name} twice.`);
    for (const point of dataPoints) {
      checkParts(point);
      assert.ok(point.startTimeUnixNano <= point.timeUnixNano);
      const series = `${name} ${point.attributes.id}`;
      lives.set(`${series} ${point.startTimeUnixNano}`, [series, point.value ?? point.sum]);
    }
  }
  const totals = new Map();
  for (const [series, amount] of lives.values()) totals.set(series, (totals.get(series) ?? 0) + amount);
  return totals;
}

async function run(temporality, limit) {
  pauseAtEveryStep();
  const collections = [];
  const reader = new PeriodicExportingMetricReader({
    exporter: { export: async (metrics) => void collections.push(metrics) },
    temporality,
    cardinalityLimits: { default: limit },
  });
  const provider = new MeterProvider({
    readers: [reader],
    views: VIEWS,
    experimental: { boundInstruments: true },
  });
  const application = new Application(provider.getMeter('app'));
  const steps = await fc.sample(step, { seed: SEED, numRuns: 5003, unbiased: true });
  let taken = 0;
  const act = () => {
    for (let i = 0; i < STEPS_PER_TURN; i++) {
      const next = steps[taken++ % steps.length];
      application[next.verb](next);
    }
  };
  for (let i = 0; i < COLLECTIONS; i++) {
    for (const name of NAMES)
      for (let id = i % 2; id < SETS; id += 2) application.record({ name, id, value: 1 });
    const { result, turns } = await duringTurns(provider.forceFlush(), act);
    expect([result, turns > NAMES.length]).toEqual([{ ok: true }, true]);
  }
  await provider.shutdown();
  return [received(collections), application.ledger];
}

const byInstrument = (totals) =>
  NAMES.map((name) => sum([...totals].filter(([key]) => key.startsWith(name)).map(([, amount]) => amount)));

describe.runIf(CAN_PAUSE).each(['cumulative', 'delta'])(
  'between the slices of a %s collection',
  (temporality) => {
    test('each series keeps every measurement once', async () => {
      const [actual, expected] = await run(temporality, SETS);
      expect(Object.fromEntries(actual)).toEqual(Object.fromEntries(expected));
    });

    test('a stream at its limit keeps every measurement once', async () => {
      const [actual, expected] = await run(temporality, 700);
      expect(byInstrument(actual)).toEqual(byInstrument(expected));
    });
  },
);
