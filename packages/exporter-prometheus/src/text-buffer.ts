/** About a millisecond of writing. Each chunk costs a trip through the streams (benchmark: "scrape 10,000 series"). */
export const CHUNK_BYTES = 250_000;

export const formatNumber = (value: number): string =>
  value === Infinity ? '+Inf' : value === -Infinity ? '-Inf' : `${value}`;

/**
 * Text is copied as doubles, eight bytes at a time. Only a NaN may lose bits that way, and UTF-8 never spells one:
 * that takes a byte from 0xF0 up, and then 0x7F or 0xFF, where UTF-8 has a continuation byte.
 */
const WORD = 8;

/** Text that is written many times, in UTF-8. Its last word is filled up with zeros. */
export interface Encoded {
  readonly length: number;
  readonly words: readonly number[];
}

export function encode(text: string): Encoded {
  const bytes = Buffer.from(text + '\0'.repeat(WORD - 1));
  const words: number[] = [];
  for (let at = 0; at + WORD <= bytes.length; at += WORD) words.push(bytes.readDoubleLE(at));
  return { length: bytes.length - (WORD - 1), words };
}

/**
 * Builds text as bytes. Joining a scrape from strings makes several objects for each line, and for so few bytes a
 * loop beats a call into the runtime (benchmark: "scrape").
 */
export class TextBuffer {
  length = 0;
  private capacity = 4096;
  private bytes = Buffer.allocUnsafeSlow(this.capacity);
  private view = new DataView(this.bytes.buffer);

  private reserve(count: number): void {
    if (this.length + count > this.capacity) this.grow(count);
  }

  private grow(count: number): void {
    const bytes = Buffer.allocUnsafeSlow(2 * (this.length + count));
    bytes.set(this.bytes);
    this.bytes = bytes;
    this.capacity = bytes.length;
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

  newline(): void {
    this.reserve(1);
    this.bytes[this.length++] = 10;
  }

  /** Puts one ASCII character in the place of another. */
  replace(at: number, character: string): void {
    this.bytes[at] = character.charCodeAt(0);
  }

  encoded({ length, words }: Encoded): void {
    this.reserve(length + WORD);
    const { view, length: start } = this;
    for (let i = 0; i < words.length; i++) view.setFloat64(start + WORD * i, words[i]!, true);
    this.length += length;
  }

  number(value: number): void {
    if ((value & 0x7fffffff) !== value) return this.ascii(formatNumber(value));
    this.reserve(10);
    const { bytes } = this;
    let rest = value | 0;
    let at = this.length;
    for (let left = rest; left > 9; left = (left / 10) | 0) at++;
    this.length = at + 1;
    do {
      const tens = (rest / 10) | 0;
      bytes[at--] = 48 + rest - tens * 10;
      rest = tens;
    } while (rest > 0);
  }

  /** Writes again what stands between two earlier lengths. A word of text must have been written since `to`. */
  repeat(from: number, to: number): void {
    this.reserve(to - from + WORD);
    const { view, length: start } = this;
    for (let i = 0; i < to - from; i += WORD)
      view.setFloat64(start + i, view.getFloat64(from + i, true), true);
    this.length += to - from;
  }

  /** Empties the buffer. The result is valid until the next write. */
  take(): Uint8Array {
    const written = this.bytes.subarray(0, this.length);
    this.length = 0;
    return written;
  }
}
