/**
 * Text that is equal for two pieces of plain data only if they are equal, whatever the order of their keys.
 * JSON alone would take `NaN` for `null`, and bytes for an object.
 */
export function keyOf(data: unknown): string {
  if (!data || typeof data !== 'object') return `${typeof data}${String(data).length}:${String(data)}`;
  if (Array.isArray(data)) return `[${data.map(keyOf).join()}]`;
  const fields = Object.entries(data).filter(([, value]) => value !== undefined);
  const texts = fields.map(([key, value]) => keyOf(key) + keyOf(value));
  return `${data instanceof Uint8Array}{${texts.sort().join()}}`;
}

const ids = new WeakMap<object, number>();
let count = 0;

function idOf(value: unknown): number | undefined {
  if (Object(value) === value && !ids.has(value as object)) ids.set(value as object, count++);
  return ids.get(value as object);
}

/** Adding a callback again changes nothing, and removing it needs the same instruments, in any order. */
export function registrationKey(
  kind: 'single' | 'batch',
  callback: unknown,
  instruments: readonly unknown[],
): string {
  return `${kind} ${idOf(callback)} ${[...new Set(instruments.map(idOf))].map(String).sort().join()}`;
}

/** A further argument to the SDK's ways to add a callback. It is called when the callback is removed, by anyone. */
export type OnRemove = () => void;
