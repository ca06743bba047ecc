/** What has a `collect`, which may be set or replaced at any time. */
export interface Collecting {
  collect?: unknown;
}

/** While a `collect()` is on the stack: the runs of its metric, and of each other metric that it has emptied. */
let filledByCaller: Set<CollectRuns> | undefined;
/** Of all metrics together. */
let unsettledRuns = 0;
let isOfProvider = false;

export const isAnyCollectRunning = (): boolean => filledByCaller !== undefined || unsettledRuns > 0;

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
  /** How many runs are on the stack or unsettled. One that a provider has given up on counts, since it may yet refill. */
  #underWay = 0;
  /** The runs to wait for, each with whether it is of this metric's own `collect`. */
  readonly #pending = new Map<Promise<unknown>, boolean>();
  /** A provider's run. It resolves to false if the provider gave up waiting. */
  #ofProvider: Promise<boolean> | undefined = undefined;

  get isRunning(): boolean {
    return this.#underWay > 0;
  }

  /** Returns a promise only if the caller has to wait. It throws or rejects as `collect` does. */
  forApplication(metric: Collecting): Promise<unknown> | undefined {
    return this.#ofProvider?.then((hasEnded) => hasEnded || this.#start(metric)) ?? this.#start(metric);
  }

  /** As `forApplication`, but the promise tells whether `collect` ended before `expired` resolved. */
  forProvider(metric: Collecting, expired: Promise<unknown>): Promise<boolean> | undefined {
    const isUnderWay = [...this.#pending.values()].includes(true);
    if (isUnderWay || !this.#start(metric, true))
      return this.#pending.size > 0 ? this.#waitUntil(expired) : undefined;
    const run = this.#waitUntil(expired).finally(() => {
      if (this.#ofProvider === run) this.#ofProvider = undefined;
    });
    this.#ofProvider = run;
    return run;
  }

  /** Comes before the metric is emptied. A `collect()` that is on the stack then counts as a run of this metric too. */
  joinCaller(): void {
    if (!filledByCaller || filledByCaller.has(this)) return;
    filledByCaller.add(this);
    this.#underWay++;
  }

  #start(metric: Collecting, forProvider = false): Promise<unknown> | undefined {
    if (!metric.collect) return undefined;
    const outer = filledByCaller;
    const filled = (filledByCaller = new Set<CollectRuns>());
    this.joinCaller();
    isOfProvider = forProvider;
    try {
      const result = (metric as { collect(): unknown }).collect();
      if (!(result instanceof Promise)) return undefined;
      for (const runs of filled) runs.#follow(result, runs === this);
      return result;
    } finally {
      filledByCaller = outer;
      isOfProvider = false;
      for (const runs of filled) runs.#leave();
    }
  }

  #follow(run: Promise<unknown>, isOwn: boolean): void {
    const end = () => {
      this.#pending.delete(run);
      unsettledRuns--;
      this.#leave();
    };
    this.#pending.set(run, isOwn);
    unsettledRuns++;
    this.#underWay++;
    run.then(end, end);
  }

  #leave(): void {
    if (--this.#underWay === 0) this.onIdle?.();
  }

  async #waitUntil(expired: Promise<unknown>): Promise<boolean> {
    const late = expired.then(() => false);
    while (this.#pending.size > 0) {
      const runs = [...this.#pending.keys()];
      if (await Promise.race([Promise.all(runs), late])) continue;
      // A run that hangs must not hold up every later one.
      for (const run of runs) this.#pending.delete(run);
      return false;
    }
    return true;
  }
}
