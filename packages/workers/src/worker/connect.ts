import cluster from 'node:cluster';
import { isMainThread } from 'node:worker_threads';
import { metrics } from '@hotmeter/api';
import { MeterProvider } from '@hotmeter/sdk';
import { pipelineOf, warn } from '@hotmeter/sdk/internal';
import { providerOptionsOf } from '../inheritance.js';
import { ThreadHub } from '../parent/threads.js';
import { linkToPrimary } from './cluster-link.js';
import type { Link } from './link.js';
import { linkToThreadParent } from './thread-link.js';
import { Uplink } from './uplink.js';

let connected: MeterProvider | undefined;

function findLink(): Link | string {
  if (!isMainThread) return linkToThreadParent();
  return cluster.isWorker
    ? linkToPrimary()
    : 'This is no thread or cluster worker. Call collectFromWorkers(provider) here, and connectToParent() in each worker.';
}

/**
 * Makes and registers a provider whose measurements the parent exports, with the parent's views and flags.
 * Call it in a thread or a cluster worker; calling it again gives the same provider. Without a parent that
 * called {@link collectFromWorkers}, it warns, and the provider records nothing.
 * @example
 * ```ts
 * connectToParent();
 * metrics.getMeter('resize').createCounter('images').add(1);
 * ```
 * @public
 */
export function connectToParent(): MeterProvider {
  if (connected) return connected;
  const link = findLink();
  if (typeof link === 'string') {
    warn(
      'worker-not-connected',
      `connectToParent() found no parent that collects, so nothing is recorded here. ${link}`,
    );
    return (connected = new MeterProvider({ experimental: { boundInstruments: true } }));
  }
  const uplink = new Uplink(link);
  connected = new MeterProvider({ ...providerOptionsOf(link.inheritance), readers: [uplink] });
  metrics.setGlobalMeterProvider(connected);
  const pipeline = pipelineOf(connected)!;

  const tick = () => uplink.tick();
  const timer = setInterval(tick, link.inheritance.intervalMillis).unref();
  pipeline.onShutdown.add(() => clearInterval(timer));
  // The first observations need not wait a whole interval.
  setImmediate(tick).unref();
  if (!isMainThread) process.once('beforeExit', tick);
  process.once('exit', () => {
    uplink.postStreams();
    link.leave();
  });

  if (isMainThread) {
    new ThreadHub(pipeline).start(link.inheritance);
    // Every graceful end of a cluster worker comes through here, and no event says so while the channel is open.
    const disconnect = process.disconnect?.bind(process);
    process.disconnect = () => {
      uplink.postStreams();
      void link.send();
      disconnect?.();
    };
  }
  return connected;
}
