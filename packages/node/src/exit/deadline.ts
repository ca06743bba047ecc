import type { Ending } from '@hotmeter/sdk';

const POLL_MILLIS = 2;

/** Not the wall clock, which may be set back, nor the global, which a test may leave faked. */
const now = () => process.getBuiltinModule('node:perf_hooks').performance.now();

/** The time by which we may delay the end of the process. It passes only between `start` and `pause`. */
export class Deadline {
  readonly timeoutMillis: number;
  #at = 0;
  #pausedAt: number | undefined = -Infinity;

  constructor(timeoutMillis: number) {
    this.timeoutMillis = timeoutMillis;
  }

  get millisLeft(): number {
    return Math.max(this.#at - now(), 0);
  }

  /** An application that has run on for a whole timeout since the pause gets a new one. */
  start(): void {
    if (this.#pausedAt === undefined) return;
    const paused = now() - this.#pausedAt;
    this.#at = paused > this.timeoutMillis ? now() + this.timeoutMillis : this.#at + paused;
    this.#pausedAt = undefined;
  }

  pause(): void {
    this.#pausedAt = now();
  }

  /** The next `start` has the whole timeout. */
  reset(): void {
    this.#pausedAt = -Infinity;
  }

  /** Lets an exporter block the thread for one of `shares` equal parts of the time that is left. */
  share(shares: number, whileBlocked: (() => void) | undefined): Ending {
    const until = now() + this.millisLeft / shares;
    return {
      canAwait: false,
      timeoutMillis: Math.round(this.timeoutMillis),
      millisLeft: () => Math.max(until - now(), 0),
      blockUntil(isDone) {
        const neverSet = new Int32Array(new SharedArrayBuffer(4));
        while (!isDone()) {
          if (now() >= until) return false;
          whileBlocked?.();
          Atomics.wait(neverSet, 0, 0, POLL_MILLIS);
        }
        return true;
      },
    };
  }
}
