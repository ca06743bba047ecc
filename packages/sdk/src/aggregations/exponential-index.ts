const bits = new DataView(new ArrayBuffer(8));

// Up to this scale, a table takes the place of a logarithm (benchmark: "exponential histogram").
const TABLE_SCALE = 8;
/** The mantissas at which the steps of that scale end. */
const ENDS = /* @__PURE__ */ Float64Array.from({ length: 256 }, (_, step) => 2 ** ((step + 1) / 256));
/** By a mantissa's first nine bits: the lowest step that it can be in. It is in that one or the next. */
const STEPS = /* @__PURE__ */ Uint8Array.from({ length: 512 }, (_, top) => Math.log2(1 + top / 512) * 256);

/** The exponent field of a value's bits. */
export function exponentOf(value: number): number {
  bits.setFloat64(0, value, true);
  return bits.getInt32(4, true) >> 20;
}

/** The exact index of the bucket that holds a positive, finite value. Buckets include their upper bound. */
export function exponentialIndex(value: number, scale: number): number {
  const subnormal = value < 2 ** -1022;
  bits.setFloat64(0, subnormal ? value * 2 ** 64 : value, true);
  const high = bits.getInt32(4, true);
  const exponent = (high >> 20) - (subnormal ? 1023 + 64 : 1023);
  const mantissa = 1 + ((high & 0xfffff) * 2 ** 32 + bits.getUint32(0, true)) * 2 ** -52;
  if (scale <= 0) return (mantissa === 1 ? exponent - 1 : exponent) >> -scale;
  if (mantissa === 1) return (exponent << scale) - 1;
  if (scale > TABLE_SCALE) return (exponent << scale) + fineStep(mantissa, scale);

  const step = STEPS[(high >> 11) & 511]!;
  const beyond = mantissa - ENDS[step]!;
  // The table's ends are rounded, so a near miss needs settling.
  return (
    (exponent << scale) +
    (Math.abs(beyond) < 2 ** -44
      ? exactStep(mantissa, scale)
      : (step + +(beyond > 0)) >> (TABLE_SCALE - scale))
  );
}

function fineStep(mantissa: number, scale: number): number {
  const position = Math.log2(mantissa) * (1 << scale);
  const step = Math.floor(position);
  // The logarithm is off by about 2^-32 of a bucket at most.
  return Math.abs(position - step - 0.5) > 0.5 - 2 ** -26 ? exactStep(mantissa, scale) : step;
}

/** The first `scale` binary digits of the mantissa's logarithm, by squaring in 200-bit fixed point. */
function exactStep(mantissa: number, scale: number): number {
  let power = BigInt(mantissa * 2 ** 52) << 148n;
  let step = 0;
  for (let digit = 0; digit < scale; digit++) {
    power = (power * power) >> 200n;
    const carry = power >> 201n;
    power >>= carry;
    step = step * 2 + Number(carry);
  }
  return step;
}
