import { guarded } from './diagnostics.js';
import type { Stop } from './shared.js';

/** Subscribes to diagnostics channels, by name. One that this version of Node lacks stays silent. */
export function subscribe(listeners: Record<string, (message: never) => void>): Stop {
  const { channel } = process.getBuiltinModule('node:diagnostics_channel');
  // The channels are held, since some versions of Node collect one that only has subscribers.
  const subscriptions = Object.entries(listeners).map(
    ([name, listener]) => [channel(name), guarded(listener) as (message: unknown) => void] as const,
  );
  for (const [source, listener] of subscriptions) source.subscribe(listener);
  return () => {
    for (const [source, listener] of subscriptions) source.unsubscribe(listener);
  };
}
