// Collecting as a process ends. These are functions and not methods, so that a bundle for a page leaves them out.
import type { ScopeMetrics } from '../data.js';
import { runCallbacksNow } from '../observables/callbacks.js';
import { finishSlices } from '../platform/slices.js';
import { runWhole } from '../steps.js';
import type { Pipeline } from './pipeline.js';

/** Ends a reader's interval without waiting for anything. Callbacks run only if it `observes`. */
export function collectPipelineNow(pipeline: Pipeline, reader: number, observes: boolean): ScopeMetrics[] {
  // A collection that has paused must not go on after this one.
  finishSlices();
  pipeline.sources?.catchUp();
  if (observes) void pipeline.sources?.observe(undefined);
  const wanted = observes ? pipeline.wantedBy(reader) : [];
  const results = runCallbacksNow(
    pipeline.callbacks,
    wanted.map(({ observer }) => observer),
  );
  const observed = wanted.map(({ scope, observer }) => [scope, observer, results.get(observer)!] as const);
  return runWhole(pipeline.collect(reader, observed, Infinity));
}
