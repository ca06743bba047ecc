import type { MeterProvider, TimeoutOptions } from '@hotmeter/sdk';
import { timeoutOf } from '@hotmeter/sdk/internal';

/** A worker that is stuck in a loop delays its parent's flush by this much. */
export const MAX_FLUSH_WAIT_MILLIS = 500;

/** The parent's requests that one worker send what it has. An answer also settles all earlier requests. */
export class FlushRequests {
  readonly #waiting = new Map<number, () => void>();
  #count = 0;

  /** Resolves with the answer, or after `millis`. */
  ask(send: (request: number) => void, millis: number): Promise<void> {
    const request = ++this.#count;
    return new Promise((resolve) => {
      const timer = setTimeout(() => this.settle(request), millis);
      this.#waiting.set(request, () => {
        clearTimeout(timer);
        resolve();
      });
      send(request);
    });
  }

  settle(upTo = Infinity): void {
    for (const [request, resolve] of this.#waiting) {
      if (request > upTo) break;
      this.#waiting.delete(request);
      resolve();
    }
  }
}

/** Workers of one kind. */
export interface Flushable {
  /** One promise for each worker that may hold values back. */
  askToFlush(millis: number): Promise<void>[];
}

/** Makes the provider's `forceFlush` and `shutdown` wait for its workers first, within their own timeout. */
export function flushWorkersFirst(provider: MeterProvider, hubs: readonly Flushable[]): void {
  for (const method of ['forceFlush', 'shutdown'] as const) {
    const original = provider[method].bind(provider);
    const value = async (options?: TimeoutOptions) => {
      const timeoutMillis = timeoutOf(options);
      const waitMillis = Math.min(timeoutMillis / 2, MAX_FLUSH_WAIT_MILLIS);
      const answers = hubs.flatMap((hub) => hub.askToFlush(waitMillis));
      if (answers.length === 0) return original({ timeoutMillis });
      const began = performance.now();
      await Promise.allSettled(answers);
      const waited = Math.min(performance.now() - began, waitMillis);
      return original({ timeoutMillis: Math.ceil(timeoutMillis - waited) });
    };
    Reflect.defineProperty(provider, method, { value, writable: true, configurable: true });
  }
}
