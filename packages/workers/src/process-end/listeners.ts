import type { EventEmitter } from 'node:events';

type Listener = (...args: never[]) => void;

const emitter: EventEmitter = process;

/** Whether one more listener for `event` would make Node warn of a leak. */
function isFull(event: string): boolean {
  const limit = process.getMaxListeners();
  return limit > 0 && emitter.listenerCount(event) >= limit;
}

/**
 * Our listeners on `process`, one for each event. Each is kept in first place, and is put back if it is removed.
 * It gives its place up while the application needs all that `getMaxListeners()` allows.
 */
export class Listeners {
  readonly #wanted = new Map<string, (...args: unknown[]) => void>();
  readonly #onChange: (added?: string) => void;
  #isArranging = false;

  /** `onChange` is called just before the application adds a listener, and just after it has removed one. */
  constructor(onChange: (added?: string) => void) {
    this.#onChange = onChange;
    this.set('newListener', (event: string) => this.#noteChange(event, true));
    this.set('removeListener', (event: string) => this.#noteChange(event, false));
  }

  set(event: string, listener: Listener): void {
    this.#wanted.set(event, listener as (...args: unknown[]) => void);
    this.#arrange();
  }

  delete(event: string): void {
    this.#remove(event);
    this.#wanted.delete(event);
  }

  /** Leaves until the next tick, so that the application's listeners count each other as they would without us. */
  stepAside(event: string): void {
    this.#remove(event);
    process.nextTick(() => this.#arrange());
  }

  applicationListensFor(event: string): boolean {
    return emitter.listeners(event).some((listener) => listener !== this.#wanted.get(event));
  }

  clear(): void {
    for (const event of this.#wanted.keys()) this.delete(event);
  }

  #noteChange(event: string, isAdding: boolean): void {
    if (this.#isArranging) return;
    if (isAdding && isFull(event)) this.#remove(event);
    // signal-exit adds its listeners just before it wraps the exit, whether or not we listen for signals.
    if (!this.#wanted.has(event) && event !== 'SIGTERM') return;
    this.#onChange(isAdding ? event : undefined);
    process.nextTick(() => this.#arrange());
  }

  #remove(event: string): void {
    const listener = this.#wanted.get(event);
    if (listener) this.#unnoticed(() => emitter.off(event, listener));
  }

  #arrange(): void {
    for (const [event, listener] of this.#wanted) {
      if (emitter.listeners(event)[0] === listener) continue;
      this.#remove(event);
      if (!isFull(event)) this.#unnoticed(() => emitter.prependListener(event, listener));
    }
  }

  #unnoticed(change: () => void): void {
    this.#isArranging = true;
    try {
      change();
    } finally {
      this.#isArranging = false;
    }
  }
}
