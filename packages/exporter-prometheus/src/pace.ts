import { MessageChannel } from 'node:worker_threads';

/** How long a scrape may hold the event loop at a time (benchmark: "scrape stall"). */
const SLICE_MILLIS = 4;

/** What scrapes together may have of this turn of the event loop. */
let slice: { readonly end: number; readonly nextTurn: Promise<void> } | undefined;

/** By a message, since fake timers can hold back `setImmediate` for ever. */
function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.once('message', () => {
      port1.close();
      slice = undefined;
      resolve();
    });
    port2.postMessage(undefined);
  });
}

/** A promise to wait for, once the slice is used up. */
export function pause(): Promise<void> | undefined {
  slice ??= { end: performance.now() + SLICE_MILLIS, nextTurn: nextTurn() };
  return performance.now() < slice.end ? undefined : slice.nextTurn;
}
