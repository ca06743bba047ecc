// Collecting as a process ends. These are functions and not methods, so that a bundle for a page leaves them out.
import type { ScopeMetrics } from '../data.js';
import { runCallbacksNow } from '../observables/callbacks.js';
import { runWhole } from '../steps.js';
import type { Pipeline } from './pipeline.js';

/** Ends a reader's interval without waiting for anything. Callbacks run only if it `observes`. */
export function collectPipelineNow(pipeline: Pipeline, reader: number, observes: boolean): ScopeMetrics[] {
  pipeline.sources.catchUp();
  const wanted = observes ? pipeline.wantedBy(reader).map(({ observer }) => observer) : [];
  for (const [observer, observations] of runCallbacksNow(pipeline.callbacks, wanted))
    observer.commit(reader, observations);
  return runWhole(pipeline.read(reader, []));
}
