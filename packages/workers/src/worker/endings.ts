import { attempt } from '@hotmeter/api/internal';

/** Those that end a process by default, and that process managers and terminals send. */
const SIGNALS = ['SIGTERM', 'SIGINT', 'SIGHUP'] as const;

/**
 * Calls `last` after the `exit` listeners, which may still record. Node has no event for that, so the two ways
 * out of them are wrapped: the return from `emit`, and `process.exit()` inside one.
 */
export function afterExitListeners(last: () => void): void {
  const owner = process as unknown as Record<'emit' | 'reallyExit', (...args: unknown[]) => unknown>;
  const { emit, reallyExit } = owner;
  owner.emit = function (...args) {
    if (args[0] !== 'exit') return emit.apply(this, args);
    try {
      return emit.apply(this, args);
    } finally {
      attempt(last);
    }
  };
  owner.reallyExit = function (...args) {
    attempt(last);
    return reallyExit.apply(this, args);
  };
}

/**
 * Calls `last` on a signal that may end the process, and then lets the signal do what it would have done.
 * `onChange` is told which signals have no other listener. Returns how to stop.
 */
export function beforeSignals(last: () => void, onChange: (fatal: readonly string[]) => void): () => void {
  let isWatching = true;
  const onSignal = (signal: NodeJS.Signals) => {
    attempt(last);
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
    process.nextTick(watch, signal);
  };
  // It goes first and is removed before it runs. Other listeners then count each other as they would without it.
  const watch = (signal: NodeJS.Signals) => isWatching && process.prependOnceListener(signal, onSignal);
  for (const signal of SIGNALS) watch(signal);

  const others = (signal: NodeJS.Signals) => process.listeners(signal).filter((it) => it !== onSignal);
  const report = (adding?: unknown) =>
    onChange(SIGNALS.filter((signal) => signal !== adding && others(signal).length === 0));
  const concerns = (event: unknown, listener: unknown) =>
    listener !== onSignal && SIGNALS.includes(event as never);
  const onAdd = (event: unknown, listener: unknown) => concerns(event, listener) && report(event);
  const onRemove = (event: unknown, listener: unknown) => concerns(event, listener) && report();
  process.on('newListener', onAdd).on('removeListener', onRemove);
  report();
  return () => {
    isWatching = false;
    process.off('newListener', onAdd).off('removeListener', onRemove);
    for (const signal of SIGNALS) process.off(signal, onSignal);
    onChange([]);
  };
}

/**
 * Calls `last` before the process sends itself a signal, which is how a listener lets one take its course. This adds
 * no listener, so the others count each other as they would without it.
 */
export function beforeOwnSignal(last: () => void): void {
  const kill = process.kill.bind(process);
  process.kill = (pid, signal) => {
    if (pid === process.pid && signal !== 0) attempt(last);
    return kill(pid, signal);
  };
}
