import { TDigest } from 'tdigest';

/** How a summary forgets. Without both, it never does. */
export interface SlidingWindow {
  readonly maxAgeSeconds: number | undefined;
  readonly ageBuckets: number | undefined;
}

/**
 * Estimates quantiles over a sliding window. Every value goes into each of several digests, which are begun at
 * even steps of time. The oldest gives the answers, and is replaced when it reaches the maximum age.
 */
export class SlidingDigest {
  /** Oldest first. */
  readonly #digests: TDigest[];
  /** Infinite if the window does not slide. */
  readonly #stepMillis: number;
  /** When the window last slid. */
  lastStep = Date.now();

  constructor({ maxAgeSeconds, ageBuckets }: SlidingWindow) {
    const steps = maxAgeSeconds && ageBuckets ? Math.max(Math.floor(ageBuckets), 1) : 0;
    this.#digests = Array.from({ length: steps || 1 }, () => new TDigest());
    this.#stepMillis = steps > 0 && maxAgeSeconds! > 0 ? (maxAgeSeconds! * 1000) / steps : Infinity;
  }

  get isEmpty(): boolean {
    return this.#oldest().size() === 0;
  }

  push(value: number): void {
    this.#oldest();
    for (const digest of this.#digests) digest.push(value);
  }

  /** Undefined for an empty window. */
  quantile(share: number): number | undefined {
    return this.#oldest().percentile(share);
  }

  compress(): void {
    for (const digest of this.#digests) digest.compress();
  }

  #oldest(): TDigest {
    const digests = this.#digests;
    if (this.#stepMillis === Infinity) return digests[0]!;
    const steps = Math.ceil((Date.now() - this.lastStep) / this.#stepMillis) - 1;
    if (steps > 0) this.lastStep += steps * this.#stepMillis;
    for (let left = Math.min(steps, digests.length); left > 0; left--) {
      digests.shift();
      digests.push(new TDigest());
    }
    return digests[0]!;
  }
}
