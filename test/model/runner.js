// Runs a program on the packages and on the model, side by side.
import { metrics, setDiagnosticHandler } from '@hotmeter/api';
import { ManualMetricReader, MeterProvider } from '@hotmeter/sdk';
import { collectFromWorkers } from '@hotmeter/workers';
import assert from 'node:assert/strict';
import { Actor } from './actor.js';
import { compare } from './comparison.js';
import { History } from './history.js';
import { Model } from './model.js';
import { PARENT } from './vocabulary.js';
import { START_WORKER } from './workers.js';

const WORKERS = [1, 2];
/** Workers then send only when a program says so. */
const AN_HOUR = 3_600_000;
/** A callback that is not late needs no timer, so it wins against the shortest one. */
const CALLBACK_MILLIS = 1;
const FLUSH_MILLIS = 40;

/** Brings in what is under way. A series that started afresh may need a second collection. */
function closingSteps(program, workers) {
  const collections = program.readers.map((_, reader) => ({ verb: 'collect', reader }));
  return [
    ...[...workers.keys()].map((thread) => ({ verb: 'flush', thread })),
    ...collections,
    ...collections,
  ];
}

/** Throws at the first difference. `spread` is 'threads', 'cluster', or undefined for no workers. */
export async function run(program, spread) {
  const codes = new Set();
  setDiagnosticHandler(({ code }) => codes.add(code));
  const readers = program.readers.map(
    ({ temporality, limit }) =>
      new ManualMetricReader({ temporality: () => temporality, cardinalityLimits: { default: limit } }),
  );
  const provider = new MeterProvider({
    readers,
    views: program.views,
    experimental: { boundInstruments: true },
  });
  if (spread) assert.deepEqual(collectFromWorkers(provider, { intervalMillis: AN_HOUR }), { ok: true });
  const workers = new Map(spread ? WORKERS.map((thread) => [thread, START_WORKER[spread]()]) : []);
  const actor = new Actor(program.callbacks);
  const model = new Model(program, spread);
  const histories = readers.map(() => new History());
  const tellWorkers = (step) => Promise.all([...workers.values()].map((worker) => worker.take(step)));
  // A thread may send a removed exponential histogram before it is asked to. A flush settles what has arrived.
  const maySendEarly =
    spread === 'threads' && program.views.some((view) => view.aggregation?.type === 'exponential-histogram');

  async function collect(reader) {
    const result = await readers[reader].collect({ timeoutMillis: CALLBACK_MILLIS });
    assert.ok(result.ok, result.error?.message);
    const actual = result.value.scopeMetrics.flatMap((scope) => scope.metrics);
    const expected = model.collect(reader);
    compare(actual, expected);
    histories[reader].add(actual, expected);
  }

  async function take(step) {
    const { verb, thread = PARENT } = step;
    if (verb === 'collect') return collect(step.reader);
    if (verb === 'register') {
      metrics.setGlobalMeterProvider(provider);
      await tellWorkers({ verb, timeoutMillis: FLUSH_MILLIS });
    } else if (thread === PARENT) {
      actor[verb](step);
    } else if (!workers.has(thread)) {
      return;
    } else if (verb === 'end') {
      await workers.get(thread).end(step.how);
      workers.delete(thread);
    } else {
      await workers.get(thread).take({ ...step, timeoutMillis: FLUSH_MILLIS });
    }
    model[verb]({ ...step, thread });
    if (verb === 'remove' && thread !== PARENT && model.isRegistered && maySendEarly)
      await take({ verb: 'flush', thread });
  }

  try {
    await tellWorkers({ verb: 'start', callbacks: program.callbacks });
    for (const [i, step] of [...program.steps, ...closingSteps(program, workers)].entries()) {
      await take(step).catch((error) => {
        throw new Error(`Step ${i}, ${JSON.stringify(step)}: ${error.message}`, { cause: error });
      });
    }
    for (const [reader, history] of histories.entries()) history.checkTotals(model.totals(reader));
    assert.equal(codes.has('remove-ignored'), model.hasIgnoredRemove, 'The warning about remove() is wrong.');
  } finally {
    actor.cleanUp();
    metrics.disable();
    await Promise.all([...workers.values()].map((worker) => worker.end('exit')));
    await provider.shutdown();
  }
}
