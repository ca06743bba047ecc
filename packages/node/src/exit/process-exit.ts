import type { LastExport } from './last-export.js';
import { wrapProcess } from './wrap.js';

/**
 * Watches for an event loop that runs dry, `process.exit()` and uncaught errors. The application's `exit`
 * listeners may still record, and Node has no event after them, so the ways out of them are wrapped.
 * `endIfSignalled` is called before the application can see an end that a signal would have forestalled.
 */
export function watchExit(last: LastExport, endIfSignalled: () => void): () => void {
  let isEmitting = false;
  let idleRounds = 0;
  let hasFlushedThisRound = false;

  /** Whether it gave the event loop work, after which Node emits `beforeExit` again. */
  const flushWhenIdle = (): boolean => {
    if (hasFlushedThisRound) {
      hasFlushedThisRound = false;
      return false;
    }
    const isFirstRound = idleRounds++ === 0;
    if (!isFirstRound && !last.needsEventLoop) {
      last.applicationWentOn();
      return false;
    }
    hasFlushedThisRound = true;
    // Only with no listener but ours is it certain that nothing more will be recorded.
    const isCertain = process.listenerCount('beforeExit') + process.listenerCount('exit') <= 2;
    const method = isCertain && last.needsEventLoop ? 'shutdown' : 'forceFlush';
    // The turn of the loop also delivers a signal that came while a script was computing.
    setImmediate(() => void last.flush(isFirstRound, method));
    return true;
  };

  const emit = (proceed: () => unknown, event: unknown) => {
    if (event !== 'beforeExit' && event !== 'exit' && event !== 'uncaughtException') return proceed();
    endIfSignalled();
    // The event is held back until the flush is over, so the application sees it as often as it would have.
    if (event === 'beforeExit' && flushWhenIdle()) return false;
    const wasEmitting = isEmitting;
    let hasThrown = true;
    isEmitting = true;
    try {
      const result = proceed();
      hasThrown = false;
      return result;
    } finally {
      isEmitting = wasEmitting;
      // Node emits no `exit` after a handler of uncaught exceptions has thrown.
      if (event === 'exit' || (event === 'uncaughtException' && hasThrown)) last.sendAndClose();
    }
  };
  const unwrapEmit = wrapProcess('emit', emit);
  const unwrapExit = wrapProcess('reallyExit', (proceed) => {
    last.sendAndClose();
    return proceed();
  });

  // A signal-exit that was loaded first puts back the methods that it found, which drops the wrappers.
  const onIdle = () => isEmitting || flushWhenIdle();
  const onExit = () => isEmitting || last.sendBlocking();
  process.on('beforeExit', onIdle).on('exit', onExit);

  return () => {
    unwrapEmit();
    unwrapExit();
    process.off('beforeExit', onIdle).off('exit', onExit);
  };
}
