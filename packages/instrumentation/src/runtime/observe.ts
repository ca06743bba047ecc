import type { Attributes, BatchObservableCallback, Observable } from '@hotmeter/api';
import { getMeter } from '../meter.js';
import { rivalsOf, unlessRivalRecords } from '../official.js';
import type { Stop } from '../shared.js';

type Kind = 'counter' | 'up-down-counter' | 'gauge';
type Definition = readonly [kind: Kind, unit: string, description: string];

/** Makes the defined instruments, and calls `read` at each collection. A value that is no number is left out. */
export function observe<Name extends string>(
  definitions: Record<Name, Definition>,
  read: (report: (name: Name, value: number | undefined, attributes?: Attributes) => void) => void,
): Stop {
  const meter = getMeter();
  const worker = workerAttributes();
  const instruments = new Map<string, Observable>();
  for (const [name, [kind, unit, description]] of Object.entries<Definition>(definitions)) {
    const options = { unit, description };
    if (kind === 'counter') instruments.set(name, meter.createObservableCounter(name, options));
    else if (kind === 'gauge') instruments.set(name, meter.createObservableGauge(name, options));
    else instruments.set(name, meter.createObservableUpDownCounter(name, options));
  }

  // A rival's gauges need a worker's attributes as much as ours do.
  for (const name of instruments.keys())
    rivalsOf(name, (_, given, { isGauge }) => (isGauge ? { ...given, ...worker } : given)).find();

  /** The values of metrics that have a rival. They wait until the rival's callbacks have run. */
  const held = new Map<Name, [value: number, Attributes | undefined][]>();
  const observeAtOnce: BatchObservableCallback = (result) => {
    held.clear();
    read((name, value, given) => {
      if (value === undefined || !Number.isFinite(value)) return;
      const attributes = definitions[name][0] === 'gauge' ? { ...given, ...worker } : given;
      if (!rivalsOf(name).find()) result.observe(instruments.get(name)!, value, attributes);
      else held.set(name, [...(held.get(name) ?? []), [value, attributes]]);
    });
  };
  // A callback of its own, since the collection at exit leaves out all values of one that returns a promise.
  const observeHeld: BatchObservableCallback = (result) => {
    const waits = [...held].map(([name, values]) =>
      unlessRivalRecords(name, () => {
        for (const [value, attributes] of values) result.observe(instruments.get(name)!, value, attributes);
      }),
    );
    return waits.length > 0 ? Promise.all(waits).then(() => {}) : undefined;
  };

  const callbacks = [observeAtOnce, observeHeld];
  const observables = [...instruments.values()];
  for (const callback of callbacks) meter.addBatchObservableCallback(callback, observables);
  return () => {
    for (const callback of callbacks) meter.removeBatchObservableCallback(callback, observables);
  };
}

/** A parent adds up its workers' sums, but of their gauges the last would win. These keep each worker's apart. */
function workerAttributes(): Attributes {
  const { isMainThread, threadId } = process.getBuiltinModule('node:worker_threads');
  if (!isMainThread) return { 'process.pid': process.pid, 'thread.id': threadId };
  // A process with no channel to a parent is no cluster worker, and need not load the module.
  const cluster = process.send && (process.getBuiltinModule('node:cluster') as { isWorker?: boolean });
  return cluster?.isWorker ? { 'process.pid': process.pid } : {};
}
