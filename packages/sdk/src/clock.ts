const NANOS_PER_MILLI = 1_000_000n;
/** Backends refuse points from much further in the future than this. */
const MAX_LEAD = 600_000n * NANOS_PER_MILLI;

/**
 * A provider's time, in Unix nanoseconds. When the wall clock is set back a little, this one runs at half
 * speed until the two meet, so that intervals neither overlap nor run backwards. A larger step is followed.
 */
export class Clock {
  #millis = 0;
  #nanos = 0n;

  /** Series that start in one millisecond share one bigint (benchmark: "bytes per series"). */
  now(): bigint {
    const millis = Math.floor(Date.now());
    if (millis === this.#millis || !Number.isFinite(millis)) return this.#nanos;
    const wall = BigInt(millis) * NANOS_PER_MILLI;
    if (wall > this.#nanos || this.#nanos - wall > MAX_LEAD) this.#nanos = wall;
    else if (millis > this.#millis) this.#nanos += (BigInt(millis - this.#millis) * NANOS_PER_MILLI) / 2n;
    this.#millis = millis;
    return this.#nanos;
  }

  /** Like `now`, but later than the time handed out before it, so that no interval is empty. */
  tick(): bigint {
    this.#nanos = this.now() + 1000n;
    return this.#nanos;
  }
}
