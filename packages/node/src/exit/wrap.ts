type Method = (...args: unknown[]) => unknown;

/**
 * Sends the calls of one of `process`'s methods through `around`. Returns how to undo that. If someone has wrapped
 * it again by then, the wrapper stays and only passes calls on.
 */
export function wrapProcess(
  name: 'emit' | 'kill' | 'reallyExit',
  around: (proceed: () => unknown, ...args: unknown[]) => unknown,
): () => void {
  const owner = process as unknown as Record<typeof name, Method>;
  const original = owner[name];
  let isActive = true;
  function wrapper(this: unknown, ...args: unknown[]) {
    const proceed = original.bind(this, ...args);
    return isActive ? around(proceed, ...args) : proceed();
  }
  Reflect.set(owner, name, wrapper);
  return () => {
    isActive = false;
    if (owner[name] === wrapper) owner[name] = original;
  };
}
