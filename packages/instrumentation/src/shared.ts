import { attempt } from '@hotmeter/api/internal';
import { messageOf, warn } from './diagnostics.js';

export type Stop = () => void;

/** One instrumentation of this thread, for all installed copies. Other versions read it, so fields may only be added. */
export interface Shared<Caller> {
  readonly callers: Set<Caller>;
  /** How to undo what is installed. */
  readonly stops: Stop[];
}

export function sharedState<Caller>(name: string): Shared<Caller> {
  const globals = globalThis as Record<symbol, Shared<Caller> | undefined>;
  return (globals[Symbol.for(`hotmeter.instrumentation.${name}`)] ??= { callers: new Set(), stops: [] });
}

export function uninstall({ stops }: Shared<unknown>): void {
  for (const stop of stops.splice(0)) attempt(stop);
}

/** Installs the parts unless they are running, and undoes them when the last caller stops. */
export function join<Caller>(shared: Shared<Caller>, caller: Caller, parts: readonly (() => Stop)[]): Stop {
  shared.callers.add(caller);
  if (shared.stops.length === 0) {
    for (const install of parts) {
      try {
        shared.stops.push(install());
      } catch (thrown) {
        warn('callback-failed', `Some built-in metrics are not available here: ${messageOf(thrown)}`);
      }
    }
  }
  return () => {
    shared.callers.delete(caller);
    if (shared.callers.size === 0) uninstall(shared);
  };
}
