/** `instanceof` would miss bytes from another realm, as every Buffer is under Jest's jsdom. */
export const isBytes = (value: unknown): value is Uint8Array => ArrayBuffer.isView(value);
