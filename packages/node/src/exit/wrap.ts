type Method = (...args: unknown[]) => unknown;

export interface Wrapping {
  /** Wraps the method again if someone has replaced it, so that `around` is outermost. Its calls may then nest. */
  readonly renew: () => void;
  /** A wrapper that someone else has wrapped stays, and only passes calls on. */
  readonly undo: () => void;
}

/** Sends the calls of one of `process`'s methods through `around`. */
export function wrapProcess(
  name: 'emit' | 'kill' | 'reallyExit',
  around: (proceed: () => unknown, ...args: unknown[]) => unknown,
): Wrapping {
  const owner = process as unknown as Record<typeof name, Method>;
  /** By wrapper, the method that it wraps. */
  const originals = new WeakMap<Method, Method>();
  let isActive = true;
  const renew = () => {
    const original = owner[name];
    if (!isActive || typeof original !== 'function' || originals.has(original)) return;
    function wrapper(this: unknown, ...args: unknown[]) {
      const proceed = original.bind(this, ...args);
      return isActive ? around(proceed, ...args) : proceed();
    }
    originals.set(wrapper, original);
    Reflect.set(owner, name, wrapper);
  };
  const undo = () => {
    isActive = false;
    Reflect.set(owner, name, originals.get(owner[name]) ?? owner[name]);
  };
  renew();
  return { renew, undo };
}
