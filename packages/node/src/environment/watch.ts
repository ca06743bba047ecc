// Nothing tells of a change to `process.env`, and a proxy in its place would change the application. So it is polled.
import { attempt } from '@hotmeter/api/internal';
import { forgetVariableLookups, pipelineOf, pushPortsOf } from '@hotmeter/sdk/internal';
import { subscribeToEnd } from '@hotmeter/workers/internal';
import type { Setup } from '../provider.js';
import { LateVariables } from './late.js';
import { reportMisspeltVariables } from './misspelt.js';

/** Most applications load their settings as they start, so the first minute has the most polls. */
const EARLY_POLLS = 120;
const EARLY_MILLIS = 500;
const LATER_MILLIS = 30_000;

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
    timer = setTimeout(pollAgain, polls++ < EARLY_POLLS ? EARLY_MILLIS : LATER_MILLIS).unref();
  }

  const children = process.getBuiltinModule('node:diagnostics_channel').channel('child_process');
  const onChild = () => (late.hasChild = true);

  attempt(reportMisspelt);
  schedule();
  children.subscribe(onChild);
  // A script may end before the first poll. The last export watches for the end anyway, so this adds nothing to `process`.
  const end =
    pushPortsOf(pipeline).length > 0 ? subscribeToEnd({ stage: 'last-export', onEnd: poll }) : undefined;
  pipeline.onShutdown.add(() => {
    clearTimeout(timer);
    attempt(() => late.report());
    children.unsubscribe(onChild);
    end?.unsubscribe();
    forgetVariableLookups();
  });
}
