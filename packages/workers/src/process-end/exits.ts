import { EXIT_SIGNALS, type ExitSignal } from './exit-signals.js';
import type { Listeners } from './listeners.js';
import type { SignalWatch } from './signals.js';
import { type Notify, notifyOfEnd } from './subscriber.js';
import { type Call, wrapProcess } from './wrap.js';

/** A stack frame other than those beneath Node's own `beforeExit` and `uncaughtException`. */
const FOREIGN_FRAME = /\n\s+at (?!.*node:internal\/(async_hooks|process\/|modules\/run_main))/;

/** Whether the application called `process.emit`. In doubt, as under another's wrapper, Node did. */
function isEmittedByApplication({ wrapper }: Call): boolean {
  const trace: { stack?: unknown } = {};
  Error.captureStackTrace(trace, wrapper);
  return process.emit === wrapper && FOREIGN_FRAME.test(String(trace.stack));
}

/** Node sets this before it emits `exit`, and `process.emit('exit')` does not. */
const isExiting = () => Reflect.get(process, '_exiting') !== false;

/** Taken at the start, since a test may leave fake timers on. */
const { setImmediate, setTimeout } = process.getBuiltinModule('node:timers');
/** Node emits `beforeExit` again after this turn. */
const turnLoop = () => void setImmediate(() => {});

/**
 * Watches for an event loop that runs dry, `process.exit()` and uncaught errors. The application's `exit`
 * listeners may still record, and Node has no event after them, so the ways out of them are wrapped.
 */
export class ExitWatch {
  readonly #listeners: Listeners;
  readonly #notify: Notify;
  readonly #signals: () => SignalWatch | undefined;
  readonly #emit = wrapProcess('emit', (call) => this.#aroundEmit(call));
  readonly #reallyExit = wrapProcess('reallyExit', ({ proceed }) => {
    this.#end(true);
    return proceed();
  });
  /** The event that is passing through the outermost wrapper. */
  #emitting: unknown;
  #hasPolledSignals = false;
  #hasFlushedThisRound = false;
  #hasEnded = false;
  /** Counts the times that the event loop has run dry. */
  #emptyLoops = 0;

  constructor(listeners: Listeners, notify: Notify, signals: () => SignalWatch | undefined) {
    this.#listeners = listeners;
    this.#notify = notify;
    this.#signals = signals;
    // These two serve when the wrappers have been dropped, and on runtimes that do not call `process.emit`.
    listeners.set('beforeExit', () => {
      if (this.#emitting === 'beforeExit') return;
      this.renew();
      this.#holdsBeforeExitBack(false);
    });
    listeners.set('exit', () => {
      if (this.#emitting === 'exit' || !isExiting()) return;
      this.renew();
      this.#resumeIfAwaited();
      notifyOfEnd(this.#notify, { isCertain: false });
    });
  }

  /** signal-exit wraps these methods as it found them when it was loaded, which may drop our wrappers. */
  renew(): void {
    this.#emit.renew();
    this.#reallyExit.renew();
  }

  stop(): void {
    this.#emit.undo();
    this.#reallyExit.undo();
  }

  #aroundEmit(call: Call): unknown {
    const { args, wrapper, proceed } = call;
    const [event] = args;
    if (event === this.#emitting) return proceed();
    if (EXIT_SIGNALS.includes(event as ExitSignal)) {
      // The result tells whether anyone listened, and our listener must not count.
      const isHeard = this.#listeners.applicationListensFor(event as string);
      return proceed() && isHeard;
    }
    const isExit = event === 'exit' && isExiting();
    if (!isExit && event !== 'beforeExit' && event !== 'uncaughtException') return proceed();
    const isOutermost = process.emit === wrapper;
    const isReal = isExit || !isEmittedByApplication(call);
    if (isReal) {
      // The application must not see an end that a signal would have forestalled.
      this.#signals()?.endIfSignalled();
      this.renew();
    }
    if (isReal && event === 'beforeExit' && (this.#pollsSignals() || this.#holdsBeforeExitBack(isOutermost)))
      return false;
    const outer = this.#emitting;
    let hasThrown = true;
    this.#emitting = event;
    try {
      this.#resumeIfAwaited();
      const result = proceed();
      hasThrown = false;
      return result;
    } finally {
      this.#emitting = outer;
      // Node emits no `exit` after a handler of uncaught exceptions has thrown.
      if (isExit || (event === 'uncaughtException' && hasThrown && isReal)) this.#end(isOutermost);
    }
  }

  /** One more turn of the event loop delivers a fatal signal that came while a script was computing. */
  #pollsSignals(): boolean {
    if (this.#hasPolledSignals || !this.#signals()?.fatalSignals().length) return false;
    this.#hasPolledSignals = true;
    turnLoop();
    return true;
  }

  /**
   * The event waits until the subscribers' work is over, so the application sees it as often as it would have.
   * With no listener to wait, the loop is not turned, since that would run the timers that have become due.
   * `isFirstToHear` says that no other code can have had the event, and begun new work.
   */
  #holdsBeforeExitBack(isFirstToHear: boolean): boolean {
    const round = ++this.#emptyLoops;
    if (this.#hasFlushedThisRound) {
      this.#hasFlushedThisRound = false;
      return false;
    }
    const isLast = !this.#applicationAwaitsExit();
    const wouldHaveEnded = isFirstToHear && !this.#mayGoOn();
    const endWithin = (millis: number) => {
      if (wouldHaveEnded) setTimeout(() => round === this.#emptyLoops && process.exit(), millis).unref();
    };
    this.#hasFlushedThisRound = this.#notify((it) => it.onLoopEmpty?.(isLast, endWithin)).includes(true);
    if (!this.#hasFlushedThisRound || !this.#listeners.applicationListensFor('beforeExit')) return false;
    turnLoop();
    return true;
  }

  /** Whether anything hears of `beforeExit` after us, and so could give the event loop new work. */
  #mayGoOn(): boolean {
    return this.#listeners.applicationListensFor('beforeExit') || this.#emit.isShared();
  }

  #applicationAwaitsExit(): boolean {
    const listens = ['beforeExit', 'exit'].some((event) => this.#listeners.applicationListensFor(event));
    return listens || this.#emit.isShared() || this.#reallyExit.isShared();
  }

  #resumeIfAwaited(): void {
    if (this.#applicationAwaitsExit()) this.#notify((subscriber) => subscriber.onResume?.());
  }

  /** Unless this `isLast`, a wrapper outside ours may still record, and `reallyExit` tells the subscribers again. */
  #end(isLast: boolean): void {
    if (this.#hasEnded) return;
    this.#hasEnded = isLast;
    this.#resumeIfAwaited();
    notifyOfEnd(this.#notify, { isCertain: true });
  }
}
