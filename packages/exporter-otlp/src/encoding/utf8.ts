// Jest's jsdom has no TextEncoder or TextDecoder, but it has Buffer.
const isStandard = () => typeof TextEncoder === 'function';

let encoder: InstanceType<typeof TextEncoder> | undefined;

/** The bytes have their memory to themselves. A small Buffer shares the application's pool, and its `slice` is no copy. */
export function toUtf8(text: string): Uint8Array<ArrayBuffer> {
  return isStandard() ? new TextEncoder().encode(text) : new Uint8Array(Buffer.from(text));
}

/** Writes `text` at the start of `bytes`, and returns how many it took. */
export function writeUtf8(text: string, bytes: Uint8Array): number {
  if (!isStandard()) return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).write(text);
  encoder ??= new TextEncoder();
  return encoder.encodeInto(text, bytes).written;
}

export function fromUtf8(bytes: Uint8Array): string {
  return typeof TextDecoder === 'function' ? new TextDecoder().decode(bytes) : Buffer.from(bytes).toString();
}
