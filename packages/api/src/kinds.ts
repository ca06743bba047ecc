/**
 * Whether `value` is of this built-in class. `instanceof` would miss one from another realm, and under Jest all
 * that Node's own modules make is from another realm: a Buffer, a URL, a promise.
 */
export const isA = <Name extends keyof BuiltIns>(name: Name, value: unknown): value is BuiltIns[Name] =>
  (value as Record<symbol, unknown> | undefined)?.[Symbol.toStringTag] === name;

/** A page has no Buffer to miss, and its bundle no room for `isA`. */
export const isBytes = (value: unknown): value is Uint8Array =>
  IN_BROWSER ? value instanceof Uint8Array : isA('Uint8Array', value);

interface BuiltIns {
  AbortSignal: AbortSignal;
  Promise: Promise<unknown>;
  Uint8Array: Uint8Array;
}
