import type { Attributes, BatchObservableCallback, Observable } from '@hotmeter/api';
import { getMeter } from '../meter.js';
import { isRecordedByOfficial } from '../official.js';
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

  const callback: BatchObservableCallback = (result) =>
    read((name, value, attributes) => {
      if (value === undefined || !Number.isFinite(value) || isRecordedByOfficial(name)) return;
      const isGauge = definitions[name][0] === 'gauge';
      result.observe(instruments.get(name)!, value, isGauge ? { ...attributes, ...worker } : attributes);
    });
  const observables = [...instruments.values()];
  meter.addBatchObservableCallback(callback, observables);
  return () => meter.removeBatchObservableCallback(callback, observables);
}

/** A parent adds up its workers' sums, but of their gauges the last would win. These keep each worker's apart. */
function workerAttributes(): Attributes {
  const { isMainThread, threadId } = process.getBuiltinModule('node:worker_threads');
  if (!isMainThread) return { 'process.pid': process.pid, 'thread.id': threadId };
  // A process with no channel to a parent is no cluster worker, and need not load the module.
  const cluster = process.send && (process.getBuiltinModule('node:cluster') as { isWorker?: boolean });
  return cluster?.isWorker ? { 'process.pid': process.pid } : {};
}
