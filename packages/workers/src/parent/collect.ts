import { getEnvironmentData, isMainThread } from 'node:worker_threads';
import type { MeterProvider } from '@hotmeter/sdk';
import { failure, type SdkFailure, type SdkSuccess } from '@hotmeter/sdk/error';
import { pipelineOf, readOptions, rules, warn, type WorkerPort } from '@hotmeter/sdk/internal';
import { isClusterWorker } from '../cluster-role.js';
import { serializeSettings, THREAD_KEY } from '../inheritance.js';
import { state } from '../state.js';
import { ClusterHub } from './cluster.js';
import { ThreadHub } from './threads.js';

const DEFAULT_INTERVAL_MILLIS = 1000;

/**
 * Configures {@link collectFromWorkers}.
 * @public
 */
export interface CollectFromWorkersOptions {
  /** How often workers send what is not in shared memory, and run their callbacks. The default is 1 second. */
  readonly intervalMillis?: number | undefined;
}

/**
 * Makes `provider` export what workers record too. Call it in the main thread or the cluster's primary,
 * before any worker starts. Each worker then calls {@link connectToParent}.
 * @example
 * ```ts
 * collectFromWorkers(provider);
 * const pool = new Piscina({ filename: 'task.js' });
 * ```
 * @public
 */
export function collectFromWorkers(
  provider: MeterProvider,
  options?: CollectFromWorkersOptions,
): SdkSuccess | SdkFailure<'internal-failure'> {
  const port: WorkerPort | undefined = pipelineOf(provider);
  const { intervalMillis = DEFAULT_INTERVAL_MILLIS } = readOptions('collectFromWorkers', options, {
    intervalMillis: rules.interval,
  });
  if (!port) return refuse('collectFromWorkers() needs a MeterProvider from @hotmeter/sdk.');
  // A connected worker passes its own threads' metrics on already.
  if (port.isWorker) return { ok: true };
  const { byDefault } = state;
  state.byDefault = undefined;
  if (provider === state.collecting) {
    if (!port.stopped) byDefault?.invite(intervalMillis);
    return { ok: true };
  }
  if (byDefault) byDefault.withdraw();
  else if (isCollecting())
    return refuse('collectFromWorkers() was already called with another provider. Shut that one down first.');
  openHubs(provider, port).invite(intervalMillis);
  return { ok: true };
}

/** What `start()` does. It leaves alone the workers that already have someone to report to. */
export function collectByDefault(provider: MeterProvider): void {
  if (isCollecting() || getEnvironmentData(THREAD_KEY)) return;
  state.byDefault = openHubs(provider, pipelineOf(provider)!);
  state.byDefault.invite(DEFAULT_INTERVAL_MILLIS);
}

const isCollecting = () => pipelineOf(state.collecting)?.stopped === false;

function openHubs(provider: MeterProvider, port: WorkerPort) {
  const threads = new ThreadHub(port);
  threads.start();
  const hubs = isMainThread && !isClusterWorker() ? [threads, new ClusterHub(port)] : [threads];
  state.collecting = provider;
  return {
    invite(intervalMillis: number) {
      for (const hub of hubs) hub.invite(serializeSettings(port, intervalMillis));
    },
    withdraw() {
      for (const hub of hubs) hub.withdraw();
    },
  };
}

function refuse(message: string): SdkFailure<'internal-failure'> {
  warn('invalid-option', message);
  return failure('internal-failure', message);
}
