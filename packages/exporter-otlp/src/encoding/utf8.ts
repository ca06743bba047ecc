// Jest's jsdom has no TextEncoder or TextDecoder, but it has Buffer.
const isStandard = () => typeof TextEncoder === 'function';

let encoder: InstanceType<typeof TextEncoder> | undefined;

export function toUtf8(text: string): Uint8Array<ArrayBuffer> {
  return (isStandard() ? new TextEncoder().encode(text) : Buffer.from(text)) as Uint8Array<ArrayBuffer>;
}

/** Writes `text` at the start of `bytes`, and returns how many it took. */
export function writeUtf8(text: string, bytes: Uint8Array): number {
  if (!isStandard()) return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).write(text);
  encoder ??= new TextEncoder();
  return encoder.encodeInto(text, bytes).written;
}

export function fromUtf8(bytes: Uint8Array): string {
  return isStandard() ? new TextDecoder().decode(bytes) : Buffer.from(bytes).toString();
}
