export const formatNumber = (value: number): string =>
  value === Infinity ? '+Inf' : value === -Infinity ? '-Inf' : `${value}`;

/** Builds text as bytes. Joining a scrape from strings makes several objects for each line (benchmark: "scrape"). */
export class TextBuffer {
  length = 0;
  private bytes = Buffer.allocUnsafeSlow(4096);

  private reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const bytes = Buffer.allocUnsafeSlow(2 * (this.length + count));
    bytes.set(this.bytes);
    this.bytes = bytes;
  }

  text(text: string): void {
    this.reserve(3 * text.length);
    this.length += this.bytes.write(text, this.length);
  }

  /** The same for a few ASCII characters, where a loop beats a call into the runtime. */
  ascii(text: string): void {
    this.reserve(text.length);
    const { bytes, length } = this;
    for (let i = 0; i < text.length; i++) bytes[length + i] = text.charCodeAt(i);
    this.length += text.length;
  }

  number(value: number): void {
    if ((value & 0x7fffffff) !== value) return this.ascii(formatNumber(value));
    this.reserve(10);
    let rest = value | 0;
    for (let power = 10; power <= rest; power *= 10) this.length++;
    let at = this.length++;
    do this.bytes[at--] = 48 + (rest % 10);
    while ((rest = (rest / 10) | 0) > 0);
  }

  /** Writes again what stands between two earlier lengths. */
  repeat(from: number, to: number): void {
    this.reserve(to - from);
    this.bytes.copyWithin(this.length, from, to);
    this.length += to - from;
  }

  /** Empties the buffer. The result is valid until the next write. */
  take(): Uint8Array {
    const written = this.bytes.subarray(0, this.length);
    this.length = 0;
    return written;
  }
}
