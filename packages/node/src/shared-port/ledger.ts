import { keyOf } from '@hotmeter/api/internal';
import type { Folder } from './folder.js';
import type { Report } from './history.js';
import { addSeries, isTotal, type SeriesTable, sum, withoutExemplars } from './series.js';

export const LEDGER = 'ended';
/** Of the series that no live process has. Beyond it, those that were added to longest ago are dropped. */
const MAX_ORPHANED_SERIES = 10_000;

interface Stored {
  readonly totals: SeriesTable;
  /** Whose reports were added last. If the writer was killed before it deleted them, they must not count again. */
  readonly added: readonly string[];
}

/** The totals of the processes that have ended. Only the process that has the port keeps it. */
export class Ledger {
  readonly #folder: Folder;
  #totals: SeriesTable;

  constructor(folder: Folder) {
    const stored = folder.read(LEDGER, 'ledger') as Stored | undefined;
    for (const id of stored?.added ?? []) folder.remove(id, 'report');
    this.#folder = folder;
    this.#totals = stored?.totals ?? new Map();
  }

  get isEmpty(): boolean {
    return this.#totals.size === 0;
  }

  /** Moves the reports of ended processes into the ledger. If that throws, nothing has changed. */
  absorb(ended: ReadonlyMap<string, Report>, live: readonly Report[]): void {
    const reports = [...live, ...ended.values()];
    const isHeld = (key: string) => reports.some(({ present }) => present.has(key));
    const totals = new Map(this.#totals);
    const orphans = [...totals.keys()].filter((key) => !isHeld(key));
    for (const key of orphans.slice(0, -MAX_ORPHANED_SERIES)) totals.delete(key);

    for (const { present, absent } of ended.values()) {
      for (const [key, series] of [...present, ...absent]) {
        const before = totals.get(key);
        if (!isTotal(series) || !(before || isHeld(key))) continue;
        totals.delete(key);
        totals.set(key, withoutExemplars(before ? sum(series, before) : series));
      }
    }
    this.#folder.write(LEDGER, 'ledger', { totals, added: [...ended.keys()] } satisfies Stored);
    this.#totals = totals;
    for (const id of ended.keys()) this.#folder.remove(id, 'report');
  }

  /** All of the service's series. A gauge cannot be added up, so beside other processes it gets a label. */
  addUp(live: readonly Report[], ended: Iterable<Report>): SeriesTable {
    const table: SeriesTable = new Map();
    for (const { pid, present } of live) {
      for (const [key, { stream, point }] of present) {
        if (stream.metric.type === 'gauge' && live.length > 1) {
          const attributes = { 'process.pid': pid, ...point.attributes };
          table.set(stream.key + keyOf(attributes), { stream, point: { ...point, attributes } });
        } else addSeries(table, key, { stream, point });
      }
    }
    for (const { present } of ended)
      for (const [key, series] of present) if (isTotal(series)) addSeries(table, key, series);
    for (const [key, series] of this.#totals) addSeries(table, key, series);
    for (const { absent } of live)
      for (const [key, series] of absent) if (table.has(key)) addSeries(table, key, series);
    return table;
  }
}
