import type { ResourceMetrics } from '@hotmeter/sdk';
import { failure, type ValueResult } from '@hotmeter/sdk/error';
import { runInBackground } from '@hotmeter/sdk/exporter';
import { Transfer } from './transfer.js';

/** Each transfer holds a collection, so this bounds the memory of scrapes. */
const MAX_TRANSFERS = 4;
const MAX_WAITING = 100;
/** For a scraper to read on, and for a scrape to get its turn. */
const MAX_WAIT_MILLIS = 30_000;
/** A transfer that has stalled for this long is evicted if another scrape is waiting. */
const EVICTION_MILLIS = 3000;
const MAX_TRANSFER_MILLIS = 300_000;
const CHECK_MILLIS = 250;

type Write = (metrics: ResourceMetrics) => AsyncIterable<Uint8Array>;

interface Waiter {
  readonly write: Write;
  readonly resolve: (result: ValueResult<Transfer>) => void;
  /** When its collection ended. */
  readySince?: number;
}

const busy = () => failure('timeout', 'Too many scrapes are under way.');

/** Bounds the scrapes of one exporter in number and in time, whichever server they come through. */
export class ScrapeQueue {
  readonly #transfers = new Set<Transfer>();
  /** In order of arrival. */
  readonly #waiting = new Set<Waiter>();
  /** All waiters are served from the newest collection, so that a long queue holds no more than a short one. */
  #newest: ResourceMetrics | undefined;
  #cancelCheck: (() => void) | undefined;

  /** Resolves once `collecting` has ended and it is this scrape's turn, or with the reason why it gets none. */
  enter(collecting: Promise<ValueResult<ResourceMetrics>>, write: Write): Promise<ValueResult<Transfer>> {
    return new Promise((resolve, reject) => {
      const waiter: Waiter = { write, resolve };
      this.#waiting.add(waiter);
      const [oldest] = this.#waiting;
      if (this.#waiting.size > MAX_WAITING) this.#answer(oldest!, busy());
      collecting
        .then((collected) => {
          if (!collected.ok) return this.#answer(waiter, collected);
          this.#newest = collected.value;
          waiter.readySince = performance.now();
          this.#advance();
        })
        .catch((thrown: unknown) => {
          this.#waiting.delete(waiter);
          reject(thrown as Error);
        });
    });
  }

  #answer(waiter: Waiter, result: ValueResult<Transfer>): void {
    this.#waiting.delete(waiter);
    waiter.resolve(result);
  }

  #ready(): Waiter[] {
    return [...this.#waiting].filter((waiter) => waiter.readySince !== undefined);
  }

  /** Last in, first out: a healthy scraper does not wait behind a backlog of stalled ones. */
  #advance(): void {
    const ready = this.#ready();
    while (ready.length > 0 && this.#transfers.size < MAX_TRANSFERS) this.#begin(ready.pop()!);
    if (ready.length === 0) this.#newest = undefined;
    this.#cancelCheck?.();
    if (this.#transfers.size > 0) this.#cancelCheck = runInBackground(CHECK_MILLIS, () => this.#check());
  }

  #begin(waiter: Waiter): void {
    const transfer = new Transfer(waiter.write(this.#newest!), () => {
      this.#transfers.delete(transfer);
      this.#advance();
    });
    this.#transfers.add(transfer);
    this.#answer(waiter, { ok: true, value: transfer });
  }

  #check(): void {
    const now = performance.now();
    for (const waiter of this.#ready())
      if (now - waiter.readySince! > MAX_WAIT_MILLIS) this.#answer(waiter, busy());
    const stallOf = (transfer: Transfer) => now - (transfer.stalledSince ?? now);
    for (const transfer of [...this.#transfers].sort((a, b) => stallOf(b) - stallOf(a))) {
      const patience = this.#ready().length > 0 ? EVICTION_MILLIS : MAX_WAIT_MILLIS;
      if (stallOf(transfer) > patience || now - transfer.startedAt > MAX_TRANSFER_MILLIS) transfer.abort();
    }
    this.#advance();
  }
}
