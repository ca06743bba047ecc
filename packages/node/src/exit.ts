import type { MeterProvider } from '@hotmeter/sdk';
import { warn } from '@hotmeter/sdk/exporter';

/** Exports once more when the process is about to end. Returns how to stop watching for that. */
export function flushOnExit(provider: MeterProvider, timeoutMillis: number): () => void {
  const finish = async (method: 'forceFlush' | 'shutdown') => {
    const result = await provider[method]({ timeoutMillis });
    if (!result.ok && result.error.kind !== 'already-shutdown') warn('export-failed', result.error.message);
  };

  // Both listeners go first and are removed before they run. The others then count as they would without us.

  const onSignal = () => {
    const handledByApplication = process.listenerCount('SIGTERM') > 0;
    // No shutdown: the application may live on, and a container's first process ignores the second signal.
    void finish('forceFlush').then(() => {
      if (!handledByApplication) process.kill(process.pid, 'SIGTERM');
      else if (watching) process.prependOnceListener('SIGTERM', onSignal);
    });
  };

  let lastChance = false;
  const onIdle = () => {
    if (lastChance || process.listenerCount('beforeExit') === 0) return void finish('shutdown');
    // The application's own listeners may start more work, so the end is not certain until the next time.
    lastChance = true;
    setImmediate(() => void finish('forceFlush'));
    process.prependOnceListener('beforeExit', onIdle);
  };

  let watching = true;
  process.prependOnceListener('SIGTERM', onSignal).prependOnceListener('beforeExit', onIdle);
  return () => {
    watching = false;
    process.off('SIGTERM', onSignal).off('beforeExit', onIdle);
  };
}
