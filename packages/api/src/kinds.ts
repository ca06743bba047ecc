/**
 * Whether `value` is of this built-in class. `instanceof` would miss one from another realm, and under Jest all
 * that Node's own modules make is from another realm: a Buffer, a URL, a promise.
 */
export const isA = <Name extends keyof BuiltIns>(name: Name, value: unknown): value is BuiltIns[Name] =>
  (value as Record<symbol, unknown> | undefined)?.[Symbol.toStringTag] === name;

interface BuiltIns {
  AbortSignal: AbortSignal;
  Generator: Generator;
  Promise: Promise<unknown>;
  Uint8Array: Uint8Array;
}
