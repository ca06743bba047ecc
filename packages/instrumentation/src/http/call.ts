import type { Readable } from 'node:stream';
import { guarded } from '../diagnostics.js';
import { isTimeout, TIMED_OUT } from './errors.js';
import type { Measurements } from './measurement.js';
import type { Overlap } from './overlap.js';
import type { Peer } from './peer.js';

/** How often a response that has not ended is asked whether its caller reads it. */
export const READ_CHECK_MILLIS = 500;

/** An outgoing request of any client. It is recorded once, by the first of its endings. */
export class Call {
  status: number | undefined;
  version: string | undefined;
  hasEnded = false;
  readonly #measurements: Measurements;
  readonly #method: string | undefined;
  readonly #peer: () => Peer;
  readonly #overlap: Overlap | undefined;
  readonly #start: number;
  #answeredAt: number | undefined;
  #readCheck: NodeJS.Timeout | undefined;

  constructor(measurements: Measurements, method: string | undefined, peer: () => Peer, overlap?: Overlap) {
    this.#measurements = measurements;
    this.#method = method;
    this.#peer = peer;
    this.#overlap = overlap;
    this.#start = measurements.now();
  }

  /** The response's headers have arrived. `checkReading` is called at intervals until the call ends. */
  answer(status: number | undefined, checkReading: () => void): void {
    if (this.hasEnded || this.#readCheck) return;
    this.status = status;
    this.#answeredAt = this.#measurements.now();
    this.#readCheck = this.#measurements.timers.setInterval(guarded(checkReading), READ_CHECK_MILLIS).unref();
  }

  complete(): void {
    this.#record(undefined, undefined);
  }

  fail(errorType: string): void {
    this.#record(errorType, undefined);
  }

  /** The caller does not want the rest. That is no error, and the time after the headers is not the server's. */
  abandon(reason?: unknown): void {
    if (isTimeout(reason)) this.fail(TIMED_OUT);
    else this.#record(undefined, this.#answeredAt);
  }

  #record(error: string | undefined, end: number | undefined): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.#measurements.timers.clearInterval(this.#readCheck);
    const { status, version } = this;
    this.#measurements.recordSent(
      { start: this.#start, end, method: this.#method, version, status, error, overlap: this.#overlap },
      this.#peer(),
    );
  }
}

/** Whether nobody has read from a response, or is waiting to. */
export function isUnread(body: Readable): boolean {
  return !body.readableDidRead && !body.readableFlowing && body.listenerCount('readable') === 0;
}
