// A step is a bucket at the finest scale. Its index, shifted right, is the index at any lower scale.
export const FINEST_SCALE = 20;
const STEPS_PER_DOUBLING = 0x100000;
const EXPONENT_BITS = 0x7ff00000;
const EXPONENT_OF_ONE = 0x3ff00000;
/** How many steps an estimate can be too low: 3 for the curve, 2 for rounding and 2 for the bits that it ignores. */
const MAX_SHORTFALL = 7;

/**
 * Holds the value that is being recorded. V8 allocates a fraction that is passed to a call that it does not inline, so
 * the functions that need the value read it here (benchmark: "exponential histogram").
 */
export const pending: DataView = new DataView(new ArrayBuffer(8));

/** By a mantissa's first eight bits: their logarithm, in whole steps. */
const LOGARITHMS = /* @__PURE__ */ Int32Array.from(
  { length: 257 },
  (_, top) => Math.log2(1 + top / 256) * STEPS_PER_DOUBLING,
);

/**
 * The exact index of the bucket that holds the magnitude of the pending value, which is finite and not zero, at a
 * scale that is `shift` below the finest. Buckets include their upper bound. An estimate from a table decides, unless
 * a bound is within its error (benchmark: "exponential histogram").
 */
export function indexOfPending(shift: number): number {
  const high = pending.getInt32(4, true);
  const exponent = high & EXPONENT_BITS;
  const top = (high >> 12) & 255;
  const below = LOGARITHMS[top]!;
  const between = Math.imul(LOGARITHMS[top + 1]! - below, high & 0xfff) >> 12;
  const estimate = (exponent - EXPONENT_OF_ONE + below + between) | 0;
  const index = (estimate - 1) >> shift;
  const isSure = index === (estimate + MAX_SHORTFALL) >> shift && exponent > 0;
  return isSure ? index : stepOfPending() >> shift;
}

function stepOfPending(): number {
  const high = pending.getInt32(4, true);
  if ((high & EXPONENT_BITS) === 0) {
    // A subnormal value is scaled up until it has an exponent.
    pending.setFloat64(0, pending.getFloat64(0, true) * 2 ** 64, true);
    return stepOfPending() - 64 * STEPS_PER_DOUBLING;
  }
  const first = (high & EXPONENT_BITS) - EXPONENT_OF_ONE;
  const mantissa = 1 + ((high & 0xfffff) * 2 ** 32 + pending.getUint32(0, true)) * 2 ** -52;
  if (mantissa === 1) return first - 1;
  const position = Math.log2(mantissa) * STEPS_PER_DOUBLING;
  const step = Math.floor(position);
  // The logarithm is off by about 2^-32 of a step at most.
  return first + (Math.abs(position - step - 0.5) > 0.5 - 2 ** -26 ? exactStep(mantissa) : step);
}

/** The first binary digits of the mantissa's logarithm, by squaring in 200-bit fixed point. */
function exactStep(mantissa: number): number {
  let power = BigInt(mantissa * 2 ** 52) << 148n;
  let step = 0;
  for (let digit = 0; digit < FINEST_SCALE; digit++) {
    power = (power * power) >> 200n;
    const carry = power >> 201n;
    power >>= carry;
    step = step * 2 + Number(carry);
  }
  return step;
}
