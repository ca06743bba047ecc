import { type MeterProvider, metrics } from '@hotmeter/api';
import { join, sharedState, uninstall } from '../shared.js';
import { watchEventLoop } from './event-loop.js';
import { watchProcess } from './process.js';
import { watchGarbageCollection, watchHeap, watchResources } from './v8.js';

/**
 * Records this thread's event loop, heap and garbage collections in the global provider, and in a main thread the
 * process's CPU time, memory and files. Returns how to stop. However often it is called, each is recorded once.
 * @example
 * ```ts
 * const stop = instrumentRuntime();
 * ```
 * @public
 */
export function instrumentRuntime(): () => void {
  const shared = sharedState<{ readonly provider: MeterProvider }>('runtime');
  const provider = metrics.getMeterProvider();
  // Callbacks stay with the provider that they were added to, so they move to one that has replaced it.
  if ([...shared.callers].some((caller) => caller.provider !== provider)) uninstall(shared);
  return join(shared, { provider }, [
    watchEventLoop,
    watchHeap,
    watchGarbageCollection,
    watchResources,
    watchProcess,
  ]);
}
