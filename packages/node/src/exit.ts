import type { MeterProvider } from '@hotmeter/sdk';
import { LastExport } from './exit/last-export.js';
import { watchExit } from './exit/process-exit.js';
import { watchSignals } from './exit/signals.js';

/**
 * Exports the last measurements however the process ends, and delays the end by at most `timeoutMillis`.
 * Returns how to stop watching for that. See docs/shutdown.md.
 */
export function flushOnExit(provider: MeterProvider, timeoutMillis: number): () => void {
  const last = new LastExport(provider, timeoutMillis);
  // With nothing to push, as when Prometheus scrapes, signals and exits are left alone.
  if (!last.isNeeded) return () => {};
  const signals = watchSignals(last);
  const unwatchExit = watchExit(last, signals.endIfSignalled);
  return () => {
    signals.stop();
    unwatchExit();
  };
}
