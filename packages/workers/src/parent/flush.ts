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
