import { attempt } from '@hotmeter/api/internal';
import type { LastExport } from './last-export.js';
import { wrapProcess } from './wrap.js';

/** Those that end a process by default, and that process managers and terminals send. */
const SIGNALS: readonly NodeJS.Signals[] = ['SIGTERM', 'SIGINT', 'SIGHUP'];
/** These too end a process that raises them and does not listen. nodemon restarts by SIGUSR2. */
const RAISED: readonly NodeJS.Signals[] = [...SIGNALS, 'SIGQUIT', 'SIGUSR2', 'SIGKILL'];
/** One Ctrl-C arrives twice under `npm start`: from the terminal, and from npm. A later one ends the wait. */
const ECHO_MILLIS = 100;
/** Many listeners end the process at once. An export that is cut off half way has an uncertain result. */
const HANDLED_DELAY_MILLIS = 100;
/** Marks the listener, so that two of its kind do not take the first place from each other for ever. */
const OURS = Symbol.for('hotmeter.signal-listener');

function nameOf(signal: unknown): NodeJS.Signals | undefined {
  const numbers = process.getBuiltinModule('node:os').constants.signals;
  return RAISED.find((name) => name === signal || numbers[name] === signal);
}

/** Node does this on a signal, but only if nobody has ever listened for it. */
function restoreTerminal(): void {
  if (process.getBuiltinModule('node:tty').isatty(0) && process.stdin.isRaw) process.stdin.setRawMode(false);
}

/** Exports before a signal ends the process, and then lets the signal do what it would have done. */
export function watchSignals(last: LastExport): { endIfSignalled: () => void; stop: () => void } {
  let isWatching = true;
  /** The signal that is ending the process. */
  let fatal: { readonly signal: NodeJS.Signals; readonly since: number } | undefined;

  const isHandled = (signal: NodeJS.Signals) => process.listeners(signal).some((it) => it !== onSignal);

  /** It goes first and steps aside, so that other listeners count each other as they would without it. */
  function onSignal(signal: NodeJS.Signals): void {
    // `process.emit('SIGINT')` passes no name, and ends no process.
    if (fatal || !SIGNALS.includes(signal)) return;
    if (!isHandled(signal)) return endAfterFlush(signal);
    process.off(signal, onSignal);
    // The application may live on, or be killed when its time to drain is over.
    last.exportInBackground(last.needsEventLoop ? 0 : HANDLED_DELAY_MILLIS);
  }
  Object.assign(onSignal, { [OURS]: true });

  function listenFirst(): void {
    if (!isWatching || fatal) return;
    for (const signal of SIGNALS) {
      const first = process.listeners(signal)[0];
      const isListening = process.listeners(signal).includes(onSignal);
      if (!isListening || !(OURS in first!)) process.off(signal, onSignal).prependListener(signal, onSignal);
    }
  }

  function onListenersChanged(event: unknown): void {
    if (SIGNALS.includes(event as NodeJS.Signals)) process.nextTick(listenFirst);
  }

  function stopListening(): void {
    for (const signal of SIGNALS) process.off(signal, onSignal);
  }

  /** With no listener, the system ends the process on the next signal, even while this thread is blocked. */
  function allowSecondSignal(): void {
    if (fatal && performance.now() - fatal.since >= ECHO_MILLIS) stopListening();
  }

  function beginToEnd(signal: NodeJS.Signals): void {
    listenFirst();
    fatal = { signal, since: performance.now() };
  }

  function endAfterFlush(signal: NodeJS.Signals): void {
    beginToEnd(signal);
    setTimeout(() => fatal && stopListening(), ECHO_MILLIS).unref?.();
    void last.flushBeforeSignal(allowSecondSignal).then(endIfSignalled);
  }

  function endIfSignalled(): void {
    if (!fatal) return;
    const { signal } = fatal;
    last.sendBlocking(allowSecondSignal);
    attempt(restoreTerminal);
    // Whoever listens by now began after the signal came.
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
    // Still here: the first process of a container ignores a signal that it does not listen for.
    fatal = undefined;
    last.applicationWentOn();
    listenFirst();
  }

  // signal-exit and many applications end by removing their listener and raising the signal again.
  const kill = wrapProcess('kill', (proceed, pid, given) => {
    const signal = Number(pid) === process.pid ? nameOf(given ?? 'SIGTERM') : undefined;
    if (!signal || fatal || isHandled(signal)) return proceed();
    if (last.needsEventLoop && SIGNALS.includes(signal)) {
      endAfterFlush(signal);
    } else {
      beginToEnd(signal);
      endIfSignalled();
    }
    return true;
  });
  listenFirst();
  process.on('newListener', onListenersChanged).on('removeListener', onListenersChanged);

  return {
    endIfSignalled,
    stop() {
      isWatching = false;
      process.off('newListener', onListenersChanged).off('removeListener', onListenersChanged);
      stopListening();
      kill.undo();
    },
  };
}
