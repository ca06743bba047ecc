import cluster from 'node:cluster';
import { isMainThread } from 'node:worker_threads';
import { metrics } from '@hotmeter/api';
import { MeterProvider } from '@hotmeter/sdk';
import { pipelineOf, warn, type WorkerPort } from '@hotmeter/sdk/internal';
import { providerOptionsOf } from '../inheritance.js';
import { flushWorkersFirst, MAX_FLUSH_WAIT_MILLIS } from '../parent/flush.js';
import { ThreadHub } from '../parent/threads.js';
import { state } from '../state.js';
import { ClusterLink, linkToPrimary } from './cluster-link.js';
import { afterExitListeners, beforeSignals } from './endings.js';
import type { Link } from './link.js';
import { linkToThreadParent } from './thread-link.js';
import { Uplink } from './uplink.js';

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
  state.connected ??= connect(findLink());
  return state.connected;
}

/** As {@link connectToParent}, but where no parent collects, it gives `undefined` and says nothing. */
export function joinParent(): MeterProvider | undefined {
  if (state.connected) {
    const port: WorkerPort = pipelineOf(state.connected)!;
    return port.createStream && !port.stopped ? state.connected : undefined;
  }
  const link = findLink();
  if (typeof link === 'string') return undefined;
  state.connected = connect(link);
  return state.connected;
}

function connect(link: Link | string): MeterProvider {
  if (typeof link === 'string') {
    warn(
      'worker-not-connected',
      `connectToParent() found no parent that collects, so nothing is recorded here. ${link}`,
    );
    return new MeterProvider({ experimental: { boundInstruments: true } });
  }
  const uplink = new Uplink(link);
  const provider = new MeterProvider({ ...providerOptionsOf(link.inheritance), readers: [uplink] });
  metrics.setGlobalMeterProvider(provider);
  const port: WorkerPort = pipelineOf(provider)!;

  const tick = () => uplink.tick();
  const timer = setInterval(tick, link.inheritance.intervalMillis).unref();
  port.onShutdown.add(() => clearInterval(timer));
  // The first observations need not wait a whole interval.
  setImmediate(tick).unref();
  afterExitListeners(() => uplink.sendNow());
  if (link instanceof ClusterLink) watchClusterWorker(link, uplink, provider);
  else process.once('beforeExit', tick);
  return provider;
}

function watchClusterWorker(link: ClusterLink, uplink: Uplink, provider: MeterProvider): void {
  const port: WorkerPort = pipelineOf(provider)!;
  const threads = new ThreadHub(port);
  threads.start();
  threads.invite(link.inheritance);
  flushWorkersFirst(provider, [threads]);
  uplink.answerFlushRequests(() => Promise.allSettled(threads.askToFlush(MAX_FLUSH_WAIT_MILLIS / 2)));
  port.onShutdown.add(
    beforeSignals(
      () => uplink.sendNow(),
      (fatal) => link.reportFatalSignals(fatal),
    ),
  );
  // Every graceful end of a cluster worker comes through here, and no event says so while the channel is open.
  const disconnect = process.disconnect?.bind(process);
  process.disconnect = () => {
    uplink.postStreams();
    void link.send();
    disconnect?.();
  };
}
