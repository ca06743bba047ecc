import { finishSlices } from '@hotmeter/sdk/internal';

/** Subscribers are told in this order: the quick ones first, so that a receiver that stalls cannot hold them up. */
export const STAGES = ['workers', 'shared-port', 'last-export'] as const;

export interface End {
  /** True for an exit. A process may survive a signal, as the first process of a container does. */
  readonly isCertain: boolean;
  /** To be called often by a subscriber that blocks the thread. */
  readonly whileBlocked?: () => void;
}

/** Something that has work to do as the process or thread ends. */
export interface Subscriber {
  readonly stage: (typeof STAGES)[number];
  /** Nothing asynchronous may run again. It is called once more if the application may have recorded since. */
  onEnd(end: End): void;
  /** A signal has come that the application does not listen for. `onEnd` follows when all have resolved. */
  beforeFatalSignal?(): Promise<unknown>;
  /** Whether `beforeFatalSignal` is needed even for a signal that the process sends to itself. */
  needsEventLoop?(): boolean;
  /** A signal has come that the application listens for. The process may live on, or be killed at any time. */
  onHandledSignal?(): void;
  /** Told which signals only Hotmeter listens for, at the start and after each change. */
  onFatalSignals?(signals: readonly string[]): void;
  /**
   * The event loop has run dry. `isLast` says that no code of the application's is waiting for that or for the exit.
   * A subscriber that begins a flush returns true, and the application's `beforeExit` waits for that.
   *
   * The application's callbacks may bring the loop back to life for good, as when a closed client reconnects. So a
   * subscriber that runs them calls `endWithin`, which ends the process then, if it would have ended by now.
   */
  onLoopEmpty?(isLast: boolean, endWithin: (millis: number) => void): boolean;
  /** The application's code is about to run, after what looked like the end. */
  onResume?(): void;
  /** The IPC channel is about to close. */
  beforeDisconnect?(): void;
}

export interface Subscription {
  /** With a listener, a signal cannot end a blocked process. So call this only once there is something to lose. */
  listenForSignals(this: void): void;
  unsubscribe(this: void): void;
}

/** Calls `tell` for each subscriber in order, and gives the answers. One that throws gives `undefined`. */
export type Notify = <T>(tell: (subscriber: Subscriber) => T) => (T | undefined)[];

/** Work that has paused gets no further turn, so it is finished first, and no subscriber finds it half done. */
export function notifyOfEnd(notify: Notify, end: End): void {
  finishSlices();
  notify((subscriber) => subscriber.onEnd(end));
}
