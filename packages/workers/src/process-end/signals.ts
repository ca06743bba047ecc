import { attempt } from '@hotmeter/api/internal';
import { EXIT_SIGNALS } from './exit-signals.js';
import type { Listeners } from './listeners.js';
import { type Notify, notifyOfEnd } from './subscriber.js';
import { type Call, wrapProcess } from './wrap.js';

/** One Ctrl-C arrives twice under `npm start`: from the terminal, and from npm. A later one ends the wait. */
const ECHO_MILLIS = 100;
/** STATUS_CONTROL_C_EXIT, with which Windows ends a process that does not handle Ctrl-C or its console's closing. */
const WINDOWS_INTERRUPTED = 0xc000013a | 0;

const numberOf = (signal: string) =>
  process.getBuiltinModule('node:os').constants.signals[signal as NodeJS.Signals];

/** Node does this on a signal, but only if nobody has ever listened for it. */
function restoreTerminal(): void {
  if (process.getBuiltinModule('node:tty').isatty(0) && process.stdin.isRaw) process.stdin.setRawMode(false);
}

/** Lets a signal take its course. Windows cannot raise what a console sends, so its exit code stands in there. */
function raise(signal: string): void {
  const isFromConsole = process.platform === 'win32' && signal !== 'SIGTERM';
  if (!isFromConsole && attempt(() => process.kill(process.pid, signal))) return;
  const { reallyExit } = process as unknown as { reallyExit(this: void, code: number): never };
  reallyExit(isFromConsole ? WINDOWS_INTERRUPTED : 128 + numberOf(signal));
}

/** Tells the subscribers before a signal ends the process, and then lets the signal do what it would have done. */
export class SignalWatch {
  readonly #signals: readonly string[];
  readonly #listeners: Listeners;
  readonly #notify: Notify;
  readonly #kill = wrapProcess('kill', (call) => this.#aroundKill(call));
  /** The signal that is ending the process. */
  #fatal: { readonly signal: string; readonly since: number } | undefined;
  #isStopped = false;

  constructor(signals: readonly string[], listeners: Listeners, notify: Notify) {
    this.#signals = signals;
    this.#listeners = listeners;
    this.#notify = notify;
    this.#listen();
  }

  /** The signals that only we listen for, once the application's listener for `added` is there. */
  fatalSignals(added?: string): string[] {
    return this.#signals.filter(
      (signal) => signal !== added && !this.#listeners.applicationListensFor(signal),
    );
  }

  /** If a signal is waiting for the subscribers, it ends the process now. */
  endIfSignalled(): void {
    const signal = this.#fatal?.signal;
    if (signal) this.#end(signal, () => raise(signal));
  }

  stop(): void {
    this.#isStopped = true;
    this.#stopListening();
    this.#kill.undo();
  }

  #listen(): void {
    if (this.#isStopped) return;
    for (const signal of this.#signals)
      this.#listeners.set(signal, (_name: unknown, number: unknown) => this.#onSignal(signal, number));
  }

  #stopListening(): void {
    for (const signal of this.#signals) this.#listeners.delete(signal);
  }

  #onSignal(signal: string, number: unknown): void {
    if (this.#fatal) return;
    // Node passes a real signal's name and number. `process.emit('SIGINT')` does not, and ends no process.
    const isReal = number === numberOf(signal);
    if (this.#listeners.applicationListensFor(signal)) {
      this.#listeners.stepAside(signal);
      if (isReal) this.#notify((subscriber) => subscriber.onHandledSignal?.());
    } else if (isReal) {
      this.#flushAndEnd(signal);
    }
  }

  /** signal-exit and many applications end by removing their listener and raising the signal again. */
  #aroundKill({ args: [pid, given = 'SIGTERM'], proceed }: Call): unknown {
    if (Number(pid) !== process.pid || this.#fatal) return proceed();
    const signal = [...EXIT_SIGNALS, 'SIGKILL'].find((name) => name === given || numberOf(name) === given);
    if (!signal || this.#listeners.applicationListensFor(signal)) return proceed();
    if (this.#signals.includes(signal) && this.#notify((it) => it.needsEventLoop?.()).includes(true)) {
      this.#flushAndEnd(signal);
      return true;
    }
    this.#fatal = { signal, since: performance.now() };
    return this.#end(signal, proceed);
  }

  #flushAndEnd(signal: string): void {
    this.#fatal = { signal, since: performance.now() };
    setTimeout(() => this.#fatal && this.#stopListening(), ECHO_MILLIS).unref?.();
    const flushes = this.#notify((subscriber) => subscriber.beforeFatalSignal?.());
    void Promise.allSettled(flushes.filter((flush) => flush !== undefined)).then(() => this.endIfSignalled());
  }

  #end(signal: string, sendSignal: () => unknown): unknown {
    const { since } = this.#fatal!;
    // With no listener, the system ends the process on the next signal, even while this thread is blocked.
    const whileBlocked = () => performance.now() - since >= ECHO_MILLIS && this.#stopListening();
    notifyOfEnd(this.#notify, { isCertain: false, whileBlocked });
    attempt(restoreTerminal);
    this.#stopListening();
    // Whoever listens by now began after the signal came.
    process.removeAllListeners(signal);
    try {
      return sendSignal();
    } finally {
      // Still here: the first process of a container ignores a signal that it does not listen for.
      this.#fatal = undefined;
      this.#notify((subscriber) => subscriber.onResume?.());
      this.#listen();
    }
  }
}
