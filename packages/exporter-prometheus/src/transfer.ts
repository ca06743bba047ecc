/** A page up to this size is written whole before it is sent, so it never waits for its scraper. */
const READ_AHEAD_BYTES = 256 * 1024;

/** The body of one scrape on its way to the scraper. It holds a whole collection until it ends. */
export class Transfer implements AsyncIterableIterator<Uint8Array> {
  readonly startedAt = performance.now();
  /** Since when the scraper has not asked for the next chunk. It is `undefined` while we write one. */
  stalledSince: number | undefined;
  /** Tells the server that the body will not be completed. */
  onAbort: ((reason: Error) => void) | undefined;
  readonly #ahead: Uint8Array[] = [];
  readonly #onEnd: () => void;
  #chunks: AsyncIterator<Uint8Array> | undefined;
  #abortReason: Error | undefined;

  constructor(chunks: AsyncIterable<Uint8Array>, onEnd: () => void) {
    this.#chunks = chunks[Symbol.asyncIterator]();
    this.#onEnd = onEnd;
  }

  /** The whole body if it is small, or else this transfer. */
  async readAhead(): Promise<readonly Uint8Array[] | this> {
    for (let bytes = 0; bytes <= READ_AHEAD_BYTES;) {
      const next = await this.#write();
      if (next.done) return this.#ahead;
      bytes += next.value.length;
      this.#ahead.push(next.value);
    }
    return this;
  }

  async next(): Promise<IteratorResult<Uint8Array>> {
    this.stalledSince = performance.now();
    const value = this.#ahead.shift();
    return value ? { value } : this.#write();
  }

  async return(): Promise<IteratorResult<Uint8Array>> {
    this.#end();
    return { done: true, value: undefined };
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  /** Ends with an error, since a page that is cut short must not pass for a whole one. */
  abort(): void {
    this.#abortReason = new Error('The scrape was dropped, because its scraper was too slow to read it.');
    this.#end();
    this.onAbort?.(this.#abortReason);
  }

  async #write(): Promise<IteratorResult<Uint8Array>> {
    this.stalledSince = undefined;
    try {
      const next = await this.#chunks?.next();
      if (this.#abortReason) throw this.#abortReason;
      this.stalledSince = performance.now();
      return next && !next.done ? next : await this.return();
    } catch (thrown) {
      this.#end();
      throw thrown;
    }
  }

  #end(): void {
    const chunks = this.#chunks;
    if (!chunks) return;
    this.#chunks = undefined;
    void Promise.allSettled([chunks.return?.()]);
    this.#onEnd();
  }
}
