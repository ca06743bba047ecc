import { isMainThread } from 'node:worker_threads';
import { metrics } from '@hotmeter/api';
import { MeterProvider } from '@hotmeter/sdk';
import { pipelineOf, warn, type WorkerPort } from '@hotmeter/sdk/internal';
import { isClusterWorker } from '../cluster-role.js';
import { providerOptionsOf } from '../inheritance.js';
import { ThreadHub } from '../parent/threads.js';
import { subscribeToEnd } from '../process-end/index.js';
import type { Subscriber } from '../process-end/subscriber.js';
import { state } from '../state.js';
import { ClusterLink, linkToPrimary } from './cluster-link.js';
import type { Link } from './link.js';
import { linkToThreadParent } from './thread-link.js';
import { CALLBACK_MILLIS, Uplink } from './uplink.js';

function findLink(): Link | string {
  if (!isMainThread) return linkToThreadParent();
  return isClusterWorker()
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
  // Unlike the one-line start, which reaches every process, this call says that the worker has something to report.
  pipelineOf(state.connected)!.activity.markActive();
  return state.connected;
}

/** As {@link connectToParent}, but where no parent collects, it gives `undefined` and says nothing. */
export function joinParent(): MeterProvider | undefined {
  if (state.connected) {
    const port: WorkerPort = pipelineOf(state.connected)!;
    return port.isWorker && !port.stopped ? state.connected : undefined;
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
  const hasPrimary = link instanceof ClusterLink;
  if (hasPrimary) {
    const threads = new ThreadHub(port);
    threads.start();
    threads.invite(link.inheritance);
  }
  const subscription = subscribeToEnd(hasPrimary ? clusterWorkerEnd(link, uplink) : threadEnd(uplink));
  port.activity.whenActive(subscription.listenForSignals);
  port.onShutdown.add(subscription.unsubscribe).add(() => link.close());
  return provider;
}

function clusterWorkerEnd(link: ClusterLink, uplink: Uplink): Subscriber {
  return {
    stage: 'workers',
    onEnd: () => uplink.sendNow(),
    onHandledSignal: () => uplink.sendNow(),
    onFatalSignals: (signals) => link.reportFatalSignals(signals),
    // Every graceful end of a cluster worker comes through here, and no event says so while the channel is open.
    beforeDisconnect() {
      uplink.postStreams();
      void link.send();
    },
  };
}

function threadEnd(uplink: Uplink): Subscriber {
  let hasObserved = false;
  return {
    stage: 'workers',
    onEnd: ({ isCertain }) => (isCertain ? uplink.sendNow() : uplink.postStreams()),
    onLoopEmpty(_, endWithin) {
      if (hasObserved) return false;
      hasObserved = true;
      uplink.tickWhole();
      endWithin(CALLBACK_MILLIS);
      return false;
    },
  };
}
