import { setTimeout as sleep } from 'node:timers/promises';
import { Failure } from '../failure.js';
import type { Address } from '../page/address.js';
import { now, scrape } from '../page/scrape.js';
import { type Overview, overviewOf } from './figures/overview.js';
import { History } from './history/history.js';

const INTERVAL_SECONDS = 1;
const MAX_INTERVAL_SECONDS = 15;
/** The interval is at least this many times what a scrape takes, so that a large page does not keep its service busy. */
const REST_FACTOR = 4;
const STARTUP_POLL_SECONDS = 0.1;

/** Scrapes one address again and again. Once `cancel` is aborted, each call rejects. */
export class Watcher {
  readonly address: Address;
  readonly #history = new History();
  readonly #cancel: AbortSignal;
  #hasFailed = false;
  #dueAt = 0;

  constructor(address: Address, cancel: AbortSignal) {
    this.address = address;
    this.#cancel = cancel;
  }

  /** Scrapes when the next scrape is due, and no sooner than `minSeconds` after the last page. */
  async next(minSeconds = 0): Promise<Overview> {
    await this.#sleep(
      Math.max(this.#dueAt, (this.#history.frames.at(-1)?.time ?? -Infinity) + minSeconds) - now(),
    );
    const start = now();
    this.#dueAt = start + INTERVAL_SECONDS;
    const result = await scrape(this.address, this.#cancel).catch((error: unknown) => {
      this.#hasFailed = true;
      throw error;
    });
    this.#dueAt = Math.max(
      this.#dueAt,
      start + Math.min(MAX_INTERVAL_SECONDS, REST_FACTOR * (now() - start)),
    );
    await this.#history.record(result, this.#hasFailed);
    this.#hasFailed = false;
    return overviewOf(this.#history);
  }

  /** The first page of a service that is still starting. */
  async first(timeoutSeconds: number): Promise<Overview> {
    const deadline = now() + timeoutSeconds;
    for (;;) {
      try {
        return await this.next();
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        if (now() > deadline)
          throw new Failure(
            `No Node.js process of the command served its metrics in ${timeoutSeconds} seconds.`,
          );
        this.#dueAt = now() + STARTUP_POLL_SECONDS;
      }
    }
  }

  async #sleep(seconds: number): Promise<void> {
    await sleep(Math.max(0, seconds * 1000), undefined, { signal: this.#cancel });
  }
}
