import { MAX_SOURCE_WAIT_MILLIS } from '@hotmeter/sdk/internal';

/** The parent's requests that one worker send what it has. An answer also settles all earlier requests. */
export class FlushRequests {
  readonly #waiting = new Map<number, { readonly silence: NodeJS.Timeout; resolve(): void }>();
  #count = 0;

  /** Resolves with the answer, when the worker has been silent for too long, or after `millis`. */
  ask(send: (request: number) => void, millis: number): Promise<void> {
    const request = ++this.#count;
    return new Promise((resolve) => {
      const giveUp = () => this.#resolve(request);
      const deadline = setTimeout(giveUp, millis);
      this.#waiting.set(request, {
        silence: setTimeout(giveUp, MAX_SOURCE_WAIT_MILLIS),
        resolve() {
          clearTimeout(deadline);
          resolve();
        },
      });
      send(request);
    });
  }

  /** A worker with many series answers in many messages. */
  noteProgress(): void {
    for (const { silence } of this.#waiting.values()) silence.refresh();
  }

  settle(upTo = Infinity): void {
    for (const request of this.#waiting.keys()) if (request <= upTo) this.#resolve(request);
  }

  #resolve(request: number): void {
    const waiting = this.#waiting.get(request);
    this.#waiting.delete(request);
    clearTimeout(waiting?.silence);
    waiting?.resolve();
  }
}
