import type { Bytes } from '../transport.js';
import { writeUtf8 } from './utf8.js';

const VARINT = 0;
const FIXED64 = 1;
const DELIMITED = 2;
/** A tag, and the longest number or length after it. */
const FIELD_BYTES = 11;

/** The part of protobuf's wire format that OTLP needs, for fields 1 to 15. See adr/0004-protobuf-writer.md. */
export class Writer {
  bytes: Bytes;
  view: DataView;
  length = 0;

  constructor(buffer: ArrayBuffer) {
    this.bytes = new Uint8Array(buffer);
    this.view = new DataView(buffer);
  }

  /** Makes room for `count` more bytes. It may replace `bytes` and `view`. */
  reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const bytes = new Uint8Array(2 * (this.length + count));
    bytes.set(this.bytes);
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }

  private tag(field: number, type: number): void {
    this.reserve(FIELD_BYTES);
    this.bytes[this.length++] = (field << 3) | type;
  }

  /** A whole number from 0 to 2^53, as a varint without a tag. */
  digits(value: number): void {
    this.reserve(8);
    for (; value > 127; value = Math.floor(value / 128)) this.bytes[this.length++] = (value & 127) | 128;
    this.bytes[this.length++] = value;
  }

  uint(field: number, value: number): void {
    this.tag(field, VARINT);
    this.digits(value);
  }

  sint32(field: number, value: number): void {
    this.uint(field, ((value << 1) ^ (value >> 31)) >>> 0);
  }

  int64(field: number, value: bigint): void {
    this.tag(field, VARINT);
    let rest = BigInt.asUintN(64, value);
    for (; rest > 127n; rest >>= 7n) this.bytes[this.length++] = Number(rest & 127n) | 128;
    this.bytes[this.length++] = Number(rest);
  }

  double(field: number, value: number): void {
    this.tag(field, FIXED64);
    this.view.setFloat64(this.length, value, true);
    this.length += 8;
  }

  time(field: number, nanos: bigint): void {
    this.tag(field, FIXED64);
    this.view.setBigUint64(this.length, nanos, true);
    this.length += 8;
  }

  /** Any whole number that fits 64 bits, signed or not. */
  fixed64(field: number, value: number): void {
    this.tag(field, FIXED64);
    this.halves(value);
  }

  private halves(value: number): void {
    this.view.setInt32(this.length, value, true);
    this.view.setInt32(this.length + 4, Math.floor(value / 2 ** 32), true);
    this.length += 8;
  }

  packedFixed64(field: number, values: readonly number[]): void {
    this.header(field, 8 * values.length);
    this.reserve(8 * values.length);
    for (let i = 0; i < values.length; i++) this.halves(values[i]!);
  }

  blob(field: number, bytes: Uint8Array): void {
    this.header(field, bytes.length);
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** The tag and the length of a field whose bytes follow. */
  header(field: number, length: number): void {
    this.tag(field, DELIMITED);
    this.digits(length);
  }

  string(field: number, text: string): void {
    const start = this.begin(field);
    this.reserve(3 * text.length);
    const { bytes } = this;
    let i = 0;
    // For short ASCII, a loop beats a call into the runtime (benchmarks/protobuf-writers.js).
    for (let unit; i < text.length && (unit = text.charCodeAt(i)) < 128; i++) bytes[start + i] = unit;
    this.length += i < text.length ? writeUtf8(text, bytes.subarray(start)) : i;
    this.end(start);
  }

  /** Opens a nested message, and returns what `end` needs. */
  begin(field: number): number {
    this.tag(field, DELIMITED);
    return ++this.length;
  }

  /** One byte was left for the length. A message that needs more is moved along. */
  end(start: number): void {
    const size = this.length - start;
    if (size < 128) return void (this.bytes[start - 1] = size);
    const extra = ((31 - Math.clz32(size)) / 7) | 0;
    this.reserve(extra);
    this.bytes.copyWithin(start + extra, start, start + size);
    this.length = start - 1;
    this.digits(size);
    this.length += size;
  }

  message<T>(field: number, write: (value: T, out: Writer) => void, value: T): void {
    const start = this.begin(field);
    write(value, this);
    this.end(start);
  }
}
