let lastMillis = 0;
let lastNanos = 0n;

/** Unix nanoseconds. Series that start in one millisecond share one bigint. */
export function now(): bigint {
  const millis = Math.floor(Date.now());
  if (millis !== lastMillis) {
    const nanos = BigInt(millis) * 1_000_000n;
    // A wall clock that was set back is followed; one that tick() has merely overtaken is not.
    if (nanos > lastNanos || millis < lastMillis) lastNanos = nanos;
    lastMillis = millis;
  }
  return lastNanos;
}

/** Like `now`, but later than the time handed out before it, so that no interval is empty. */
export function tick(): bigint {
  return (lastNanos = now() + 1000n);
}
