import type { InstrumentationScope } from '../data.js';

/** Hotmeter makes these instruments by itself, in any process. The HTTP ones are made at the first request. */
function isAutomatic(scope: InstrumentationScope, instrument: string): boolean {
  if (scope.name === '@hotmeter/instrumentation') return !instrument.startsWith('http.');
  return scope.name === '@hotmeter/sdk';
}

/**
 * Whether a provider has anything of the application's to report. It is idle until the application makes an
 * instrument or gives a producer, an HTTP request is measured, or a worker joins. It never becomes idle again.
 */
export class Activity {
  isIdle = true;
  readonly #listeners = new Set<() => void>();

  /** Calls `listener` once, when the provider stops being idle, or at once if it has. Returns how to cancel. */
  whenActive(listener: () => void): () => void {
    if (this.isIdle) this.#listeners.add(listener);
    else listener();
    return () => void this.#listeners.delete(listener);
  }

  noteInstrument(scope: InstrumentationScope, name: string): void {
    if (!isAutomatic(scope, name)) this.markActive();
  }

  markActive(): void {
    this.isIdle = false;
    const listeners = [...this.#listeners];
    this.#listeners.clear();
    for (const listener of listeners) listener();
  }
}
