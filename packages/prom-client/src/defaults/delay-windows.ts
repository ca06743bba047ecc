import type { IntervalHistogram } from 'node:perf_hooks';
import { loadPerfHooks } from '../node-modules.js';

/** Just under the default export interval, so that a timer's jitter does not skip a turn. */
const PROVIDER_WINDOW_MILLIS = 59_000;

type Read = (window: IntervalHistogram) => void;

/**
 * Samples of the event loop's delay. The application's page and a provider have separate windows, so that neither
 * hides a stall from the other. No monitor's timer keeps the process alive.
 */
export class DelayWindows {
  readonly #resolution: number | undefined;
  readonly #ofPage: IntervalHistogram;
  #ofProvider: { older: IntervalHistogram; newer: IntervalHistogram; turnedAt: number } | undefined;

  constructor(resolution: number | undefined) {
    this.#resolution = resolution;
    this.#ofPage = this.#open();
  }

  /** A page covers the time since the page before it. */
  readForPage(read: Read): void {
    read(this.#ofPage);
    // A reset would also discard the sample that is being taken.
    if (this.#ofPage.max > 0) this.#ofPage.reset();
  }

  /** A provider reads the older of two overlapping windows, since it may collect far more often than it exports. */
  readForProvider(read: Read): void {
    read(this.#ofProvider?.older ?? this.#ofPage);
    const now = performance.now();
    this.#ofProvider ??= { older: this.#open(), newer: this.#open(), turnedAt: now };
    const { older, newer, turnedAt } = this.#ofProvider;
    if (now - turnedAt < PROVIDER_WINDOW_MILLIS) return;
    older.reset();
    this.#ofProvider = { older: newer, newer: older, turnedAt: now };
  }

  #open(): IntervalHistogram {
    const resolution = this.#resolution;
    const window = loadPerfHooks().monitorEventLoopDelay(resolution === undefined ? {} : { resolution });
    window.enable();
    return window;
  }
}
