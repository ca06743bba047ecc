import type { MeterProvider } from '@hotmeter/sdk';
import type { Subscriber, Subscription } from './process-end/subscriber.js';

/** What every copy of this package in a thread shares. Other versions read it, so fields may only be added. */
interface State {
  /** What `connectToParent` made. A second link would repeat its ids. */
  connected?: MeterProvider;
  /** What `collectFromWorkers` was given. A second listener would count each cluster worker's messages again. */
  collecting?: MeterProvider;
  /** Set while `collecting` was chosen by `start()` alone, so that the application's own call still decides. */
  byDefault?: { invite(intervalMillis: number): void; withdraw(): void } | undefined;
  /** The one watcher of the end of this process or thread, while it has subscribers. */
  processEnd?: { subscribe(subscriber: Subscriber): Subscription } | undefined;
  /** The signals that `start()` was told to listen for, here or in the primary. */
  exitSignals?: readonly string[] | undefined;
}

export const state = ((globalThis as Record<symbol, unknown>)[Symbol.for('hotmeter.workers')] ??=
  {}) as State;
