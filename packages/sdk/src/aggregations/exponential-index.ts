const bits = new DataView(new ArrayBuffer(8));

/** The exact index of the bucket that holds a positive, finite value. Buckets include their upper bound. */
export function exponentialIndex(value: number, scale: number): number {
  const subnormal = value < 2 ** -1022;
  bits.setFloat64(0, subnormal ? value * 2 ** 64 : value);
  const high = bits.getInt32(0);
  const exponent = (high >> 20) - (subnormal ? 1023 + 64 : 1023);
  bits.setInt32(0, (high & 0xfffff) | 0x3ff00000);
  const mantissa = bits.getFloat64(0);
  if (scale <= 0) return (mantissa === 1 ? exponent - 1 : exponent) >> -scale;
  if (mantissa === 1) return (exponent << scale) - 1;

  const position = Math.log2(mantissa) * (1 << scale);
  const step = Math.floor(position);
  // The logarithm is off by about 2^-32 of a bucket at most, so only a near miss needs settling.
  const doubtful = Math.abs(position - step - 0.5) > 0.5 - 2 ** -26;
  return (exponent << scale) + (doubtful ? exactStep(mantissa, scale) : step);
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
