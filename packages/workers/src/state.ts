import type { MeterProvider } from '@hotmeter/sdk';

/** What every copy of this package in a thread shares. Other versions read it, so fields may only be added. */
interface State {
  /** What `connectToParent` made. A second link would wrap the process's exit again, and repeat its ids. */
  connected?: MeterProvider;
  /** What `collectFromWorkers` was given. A second listener would count each cluster worker's messages again. */
  collecting?: MeterProvider;
  /** Set while `collecting` was chosen by `start()` alone, so that the application's own call still decides. */
  byDefault?: { invite(intervalMillis: number): void; withdraw(): void } | undefined;
}

export const state = ((globalThis as Record<symbol, unknown>)[Symbol.for('hotmeter.workers')] ??=
  {}) as State;
