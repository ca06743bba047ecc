/** What has a `collect`, which may be set or replaced at any time. */
export interface Collecting {
  collect?: unknown;
}

/** The runs of all metrics that have begun and not ended. */
let runsUnderWay = 0;
let isOfProvider = false;

export const isAnyCollectRunning = (): boolean => runsUnderWay > 0;

/** For a `collect()` to ask as it begins: whether it runs for a provider, and not for a page of the application's. */
export const isCollectingForProvider = (): boolean => isOfProvider;

/**
 * Runs a metric's `collect()`, for the application's own reads and for a provider's.
 *
 * Two runs at once would go wrong where one does not: both reset a counter, both wait, and both add the total. So a
 * provider never runs beside the application. Whichever comes second shares the run that is under way.
 */
export class CollectRuns {
  /** Called when the last run has ended. */
  onIdle: (() => void) | undefined = undefined;
  /** How many calls of `collect` are on the stack. */
  #depth = 0;
  readonly #pending = new Set<Promise<unknown>>();
  /** A provider's run. It resolves to false if the provider gave up waiting. */
  #ofProvider: Promise<boolean> | undefined = undefined;

  get isRunning(): boolean {
    return this.#depth > 0 || this.#pending.size > 0;
  }

  /** Returns a promise only if the caller has to wait. It throws or rejects as `collect` does. */
  forApplication(metric: Collecting): Promise<unknown> | undefined {
    return this.#ofProvider?.then((hasEnded) => hasEnded || this.#start(metric)) ?? this.#start(metric);
  }

  /** As `forApplication`, but the promise tells whether `collect` ended before `expired` resolved. */
  forProvider(metric: Collecting, expired: Promise<unknown>): Promise<boolean> | undefined {
    if (this.#pending.size > 0) return this.#waitUntil(expired);
    if (!this.#start(metric, true)) return undefined;
    const run = this.#waitUntil(expired).finally(() => {
      if (this.#ofProvider === run) this.#ofProvider = undefined;
    });
    this.#ofProvider = run;
    return run;
  }

  #start(metric: Collecting, forProvider = false): Promise<unknown> | undefined {
    if (!metric.collect) return undefined;
    this.#depth++;
    runsUnderWay++;
    isOfProvider = forProvider;
    try {
      const result = (metric as { collect(): unknown }).collect();
      if (!(result instanceof Promise)) return undefined;
      const forget = () => this.#forget(result);
      if (!this.#pending.has(result)) runsUnderWay++;
      this.#pending.add(result);
      result.then(forget, forget);
      return result;
    } finally {
      this.#depth--;
      runsUnderWay--;
      isOfProvider = false;
      if (!this.isRunning) this.onIdle?.();
    }
  }

  async #waitUntil(expired: Promise<unknown>): Promise<boolean> {
    const late = expired.then(() => false);
    while (this.#pending.size > 0) {
      const runs = [...this.#pending];
      if (await Promise.race([Promise.all(runs), late])) continue;
      // A run that hangs must not hold up every later one.
      for (const run of runs) this.#forget(run);
      return false;
    }
    return true;
  }

  #forget(run: Promise<unknown>): void {
    if (!this.#pending.delete(run)) return;
    runsUnderWay--;
    if (!this.isRunning) this.onIdle?.();
  }
}
