import { isTotal, type Series, type SeriesTable, sum, withoutExemplars } from './series.js';

/** What one process contributes to a scrape. */
export interface Report {
  readonly pid: number;
  readonly present: SeriesTable;
  /** Totals that it has removed, or no longer observes. They count wherever another process has the series. */
  readonly absent: SeriesTable;
}

interface Lives {
  readonly last: Series;
  /** The sum of those before the last. */
  readonly earlier: Series | undefined;
}

const MAX_ABSENT_SERIES = 10_000;

const totalOf = ({ last, earlier }: Lives) => (earlier ? sum(last, earlier) : last);

/**
 * Keeps one process's totals from falling when a series is removed or restarts. In a sum over processes,
 * Prometheus would take that for a reset, and count the others' shares again.
 */
export class History {
  /** Those that were present longest ago come first. */
  readonly #totals = new Map<string, Lives>();
  #lastPresent: SeriesTable = new Map();

  /** Without `isComplete`, some callbacks have not run, so a metric that is missing altogether keeps its last values. */
  report(collected: SeriesTable, isComplete: boolean): Report {
    const present: SeriesTable = new Map();
    for (const [key, series] of collected)
      present.set(key, isTotal(series) ? this.#follow(key, series) : series);
    if (!isComplete) {
      const streams = new Set([...collected.values()].map(({ stream }) => stream.key));
      for (const [key, series] of this.#lastPresent)
        if (!streams.has(series.stream.key)) present.set(key, series);
    }
    this.#lastPresent = present;

    const absent = [...this.#totals].filter(([key]) => !present.has(key));
    for (const [key] of absent.splice(0, absent.length - MAX_ABSENT_SERIES)) this.#totals.delete(key);
    return {
      pid: process.pid,
      present,
      absent: new Map(absent.map(([key, lives]) => [key, totalOf(lives)])),
    };
  }

  #follow(key: string, series: Series): Series {
    const known = this.#totals.get(key);
    // A collection that paused may arrive after a later one.
    if (known && series.point.timeUnixNano < known.last.point.timeUnixNano && hasFallen(known.last, series))
      return totalOf(known);
    const hasRestarted = known && series.point.startTimeUnixNano > known.last.point.startTimeUnixNano;
    const lives = { last: series, earlier: hasRestarted ? withoutExemplars(totalOf(known)) : known?.earlier };
    this.#totals.delete(key);
    this.#totals.set(key, lives);
    return totalOf(lives);
  }
}

function hasFallen({ point: before }: Series, { point: after }: Series): boolean {
  const size = (point: Series['point']) => ('value' in point ? point.value : point.count);
  return size(after) < size(before);
}
