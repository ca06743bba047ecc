import type { LastExport } from './last-export.js';
import { wrapProcess } from './wrap.js';

const ENDINGS = new Set<unknown>(['beforeExit', 'exit', 'uncaughtException']);

/**
 * Watches for an event loop that runs dry, `process.exit()` and uncaught errors. The application's `exit`
 * listeners may still record, and Node has no event after them, so the ways out of them are wrapped.
 * `endIfSignalled` is called before the application can see an end that a signal would have forestalled.
 */
export function watchExit(last: LastExport, endIfSignalled: () => void): () => void {
  /** The event that is passing through the outermost wrapper. */
  let emitting: unknown;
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

  const aroundEmit = (proceed: () => unknown, event: unknown) => {
    if (!ENDINGS.has(event) || event === emitting) return proceed();
    endIfSignalled();
    renew();
    // The event is held back until the flush is over, so the application sees it as often as it would have.
    if (event === 'beforeExit' && flushWhenIdle()) return false;
    const outer = emitting;
    let hasThrown = true;
    emitting = event;
    try {
      const result = proceed();
      hasThrown = false;
      return result;
    } finally {
      emitting = outer;
      // Node emits no `exit` after a handler of uncaught exceptions has thrown.
      if (event === 'exit' || (event === 'uncaughtException' && hasThrown)) last.sendAndClose();
    }
  };
  const emit = wrapProcess('emit', aroundEmit);
  const reallyExit = wrapProcess('reallyExit', (proceed) => {
    last.sendAndClose();
    return proceed();
  });

  // signal-exit wraps these methods as it found them when it was loaded, which may drop our wrappers, and runs its
  // handlers last. It adds its listeners just before.
  function renew(): void {
    emit.renew();
    reallyExit.renew();
  }
  const onNewListener = (event: unknown) => event === 'SIGTERM' && process.nextTick(renew);
  const onIdle = () => {
    if (emitting === 'beforeExit') return;
    renew();
    flushWhenIdle();
  };
  const onExit = () => {
    if (emitting === 'exit') return;
    renew();
    last.sendBlocking();
  };
  process.on('newListener', onNewListener).on('beforeExit', onIdle).on('exit', onExit);

  return () => {
    emit.undo();
    reallyExit.undo();
    process.off('newListener', onNewListener).off('beforeExit', onIdle).off('exit', onExit);
  };
}
