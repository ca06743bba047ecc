export const formatNumber = (value: number): string =>
  value === Infinity ? '+Inf' : value === -Infinity ? '-Inf' : `${value}`;

/** Text that is written many times, in UTF-8, ready to be copied four bytes at a time. */
export interface Encoded {
  readonly length: number;
  readonly words: readonly number[];
}

export function encode(text: string): Encoded {
  const bytes = Buffer.from(`${text}\0\0\0`);
  const words: number[] = [];
  for (let at = 0; at + 4 <= bytes.length; at += 4) words.push(bytes.readInt32LE(at));
  return { length: bytes.length - 3, words };
}

/**
 * Builds text as bytes. Joining a scrape from strings makes several objects for each line, and for so few bytes a
 * loop beats a call into the runtime (benchmark: "scrape").
 */
export class TextBuffer {
  length = 0;
  private bytes = Buffer.allocUnsafeSlow(4096);
  private view = new DataView(this.bytes.buffer);

  private reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const bytes = Buffer.allocUnsafeSlow(2 * (this.length + count));
    bytes.set(this.bytes);
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }

  text(text: string): void {
    this.reserve(3 * text.length);
    this.length += this.bytes.write(text, this.length);
  }

  ascii(text: string): void {
    this.reserve(text.length);
    const { bytes, length } = this;
    for (let i = 0; i < text.length; i++) bytes[length + i] = text.charCodeAt(i);
    this.length += text.length;
  }

  encoded({ length, words }: Encoded): void {
    this.reserve(length + 3);
    const { view, length: start } = this;
    for (let i = 0; i < words.length; i++) view.setInt32(start + 4 * i, words[i]!, true);
    this.length += length;
  }

  number(value: number): void {
    if ((value & 0x7fffffff) !== value) return this.ascii(formatNumber(value));
    this.reserve(10);
    let rest = value | 0;
    for (let power = 10; power <= rest; power *= 10) this.length++;
    let at = this.length++;
    do {
      this.bytes[at--] = 48 + (rest % 10);
      rest = (rest / 10) | 0;
    } while (rest > 0);
  }

  /** Writes again what stands between two earlier lengths. */
  repeat(from: number, to: number): void {
    this.reserve(to - from + 3);
    const { view, length: start } = this;
    for (let i = 0; i < to - from; i += 4) view.setInt32(start + i, view.getInt32(from + i, true), true);
    this.length += to - from;
  }

  /** Empties the buffer. The result is valid until the next write. */
  take(): Uint8Array {
    const written = this.bytes.subarray(0, this.length);
    this.length = 0;
    return written;
  }
}
