import cluster from 'node:cluster';
import { isMainThread } from 'node:worker_threads';
import type { MeterProvider } from '@hotmeter/sdk';
import { failure, type SdkFailure, type SdkSuccess } from '@hotmeter/sdk/error';
import { pipelineOf, readOptions, rules, warn, type WorkerPort } from '@hotmeter/sdk/internal';
import { serializeSettings } from '../inheritance.js';
import { state } from '../state.js';
import { collectFromCluster } from './cluster.js';
import { ThreadHub } from './threads.js';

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
  const { intervalMillis = 1000 } = readOptions('collectFromWorkers', options, {
    intervalMillis: rules.interval,
  });
  if (!port) return refuse('collectFromWorkers() needs a MeterProvider from @hotmeter/sdk.');
  // A connected worker passes its own threads' metrics on already.
  if (provider === state.collecting || port.createStream) return { ok: true };
  if (pipelineOf(state.collecting)?.stopped === false)
    return refuse('collectFromWorkers() was already called with another provider. Shut that one down first.');
  state.collecting = provider;
  const inheritance = serializeSettings(port, intervalMillis);
  new ThreadHub(port).start(inheritance);
  if (isMainThread && cluster.isPrimary) collectFromCluster(port, inheritance);
  return { ok: true };
}

function refuse(message: string): SdkFailure<'internal-failure'> {
  warn('invalid-option', message);
  return failure('internal-failure', message);
}
