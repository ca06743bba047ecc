type Method = (...args: unknown[]) => unknown;

export interface Call {
  readonly args: readonly unknown[];
  /** The function of ours that was called. */
  readonly wrapper: Method;
  proceed(this: void): unknown;
}

export interface Wrapping {
  /** Wraps the method again if someone has replaced it, so that `around` is outermost. Its calls may then nest. */
  renew(): void;
  /** Whether someone else has replaced the method since it was first wrapped. */
  isShared(): boolean;
  /** A wrapper that someone else has wrapped stays, and only passes calls on. */
  undo(): void;
}

/** Sends the calls of one of `process`'s methods through `around`. */
export function wrapProcess(
  name: 'emit' | 'kill' | 'reallyExit' | 'disconnect',
  around: (call: Call) => unknown,
): Wrapping {
  const methods = process as unknown as Record<typeof name, Method>;
  /** By wrapper, the own property that it replaced, or `undefined` for an inherited method. */
  const replaced = new Map<Method, Method | undefined>();
  let isActive = true;

  function renew(): void {
    if (!isActive || typeof methods[name] !== 'function' || replaced.has(methods[name])) return;
    const own = Object.hasOwn(methods, name) ? methods[name] : undefined;
    function wrapper(this: unknown, ...args: unknown[]) {
      // An inherited method is looked up for each call, because `node:domain` replaces `emit` when it is loaded.
      const original = own ?? (Object.getPrototypeOf(methods) as typeof methods)[name];
      const proceed = original.bind(this, ...args);
      return isActive ? around({ args, wrapper, proceed }) : proceed();
    }
    replaced.set(wrapper, own);
    Reflect.set(methods, name, wrapper);
  }

  renew();
  const [first] = replaced.keys();
  return {
    renew,
    isShared: () => methods[name] !== first,
    undo() {
      isActive = false;
      if (!replaced.has(methods[name])) return;
      const own = replaced.get(methods[name]);
      if (own) Reflect.set(methods, name, own);
      else Reflect.deleteProperty(methods, name);
    },
  };
}
