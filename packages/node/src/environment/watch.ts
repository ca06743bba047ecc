// Nothing tells of a change to `process.env`, and a proxy in its place would change the application. So it is polled.
import { attempt } from '@hotmeter/api/internal';
import { forgetVariableLookups, pipelineOf, pushPortsOf } from '@hotmeter/sdk/internal';
import { subscribeToEnd } from '@hotmeter/workers/internal';
import { isSharedPort } from '../destinations.js';
import type { Setup } from '../provider.js';
import { LateVariables } from './late.js';
import { reportMisspeltVariables } from './misspelt.js';

/** Most applications load their settings as they start, so the polls begin quickly, and are rare after a minute. */
function delayBefore(poll: number): number {
  return poll < 120 ? Math.min(50 * 2 ** poll, 500) : 30_000;
}

/** Whether an exporter watches for the end of the process anyway, so that a last poll adds nothing to `process`. */
function isEndWatched({ provider, readers }: Setup): boolean {
  const sharesPort = readers.some((reader) => isSharedPort(reader) && reader.address.port !== 0);
  return sharesPort || pushPortsOf(pipelineOf(provider)!).length > 0;
}

/** Node's own, which fake timers leave alone. */
const { clearTimeout, setTimeout } = process.getBuiltinModule('node:timers');

/** Reports misspelt and late variables until the provider is shut down. `onPoll` runs before each look. */
export function watchEnvironment(setup: Setup, onPoll: () => void): void {
  const pipeline = pipelineOf(setup.provider)!;
  const reported = new Set<string>();
  const late = new LateVariables(setup, reported);
  // A worker inherits its parent's variables, and the parent reports those.
  const reportMisspelt = () => (pipeline.isWorker ? undefined : reportMisspeltVariables(reported));
  const poll = () => {
    for (const step of [onPoll, reportMisspelt, () => late.report()]) attempt(step);
  };

  let polls = 0;
  let timer: NodeJS.Timeout;
  function schedule(): void {
    const pollAgain = () => {
      schedule();
      poll();
    };
    timer = setTimeout(pollAgain, delayBefore(polls++)).unref();
  }

  const children = process.getBuiltinModule('node:diagnostics_channel').channel('child_process');
  const onChild = () => (late.hasChild = true);

  attempt(reportMisspelt);
  schedule();
  children.subscribe(onChild);
  const end = isEndWatched(setup) ? subscribeToEnd({ stage: 'last-export', onEnd: poll }) : undefined;
  pipeline.onShutdown.add(() => {
    clearTimeout(timer);
    attempt(() => late.report());
    children.unsubscribe(onChild);
    end?.unsubscribe();
    forgetVariableLookups();
  });
}
