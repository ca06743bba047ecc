import type { ScopeMetrics } from '@hotmeter/sdk';
import { warn } from '@hotmeter/sdk/exporter';
import type { Steps } from '@hotmeter/sdk/internal';
import type { Archive } from './archive.js';
import { pidOf, startOf } from './ids.js';
import { absorb, addUp, type LiveReport } from './ledger.js';
import { LEDGER, type Roster } from './messages.js';
import type { Report } from './series.js';

/** A copy of a report could count twice only if its holder was stuck while this many processes ended. */
const MAX_ABSORBED_IDS = 1000;

/** The leader's accounts: which reports count as live, which go into the ledger, and what they add up to. */
export class Books {
  readonly #archive: Archive;
  readonly #ownId: string;
  #roster: Roster;

  /** Carries on from the archive, unless all of it is older than every live process and so of an earlier run. */
  constructor(archive: Archive, ownId: string, liveIds: readonly string[], hadLeader: boolean) {
    const runStart = Math.min(...[ownId, ...liveIds].map(startOf));
    if (!hadLeader && archive.snapshots.every(({ time }) => time < runStart))
      for (const { id } of archive.snapshots) archive.forget(id);
    this.#archive = archive;
    this.#ownId = ownId;
    this.#roster = archive.get(LEDGER)?.roster ?? { runStart, live: [], absorbed: [] };
  }

  /** The processes that must be accounted for, even if the folder has nothing of them. */
  get expectedIds(): string[] {
    return [...this.#roster.live, ...this.#archive.ids];
  }

  /** Moves the totals of ended processes into the ledger, and enters newcomers in the roster. */
  *update(endedIds: readonly string[], own: Report | undefined): Steps {
    const archive = this.#archive;
    const { runStart, live: before, absorbed } = this.#roster;
    const ended = new Map<string, Report>();
    for (const id of endedIds) {
      const wasShown = before.includes(id);
      const snapshot = archive.get(id);
      if (snapshot && (wasShown || snapshot.time >= runStart)) ended.set(id, (yield* archive.reportOf(id))!);
      else if (snapshot) archive.forget(id);
      else if (wasShown)
        warn(
          'data-dropped',
          `Process ${pidOf(id)} has ended, and every copy of its totals on the shared Prometheus port is lost.`,
        );
    }
    const live = [...new Set(this.expectedIds)].filter((id) => !endedIds.includes(id));
    if (ended.size === 0 && live.join() === before.join()) return;

    let totals = yield* this.#totals();
    if (ended.size > 0) {
      const reports = (yield* this.#reportsOf(live, own)).map(({ report }) => report);
      totals = yield* absorb(totals, [...ended.values()], reports);
    }
    this.#roster = { runStart, live, absorbed: [...absorbed, ...ended.keys()].slice(-MAX_ABSORBED_IDS) };
    yield* archive.publish(LEDGER, totals, this.#roster);
  }

  /** Throws if a process that earlier scrapes have shown is missing. */
  *addUp(own: Report): Steps<ScopeMetrics[]> {
    const { live } = this.#roster;
    const missing = live.find((id) => !this.#archive.get(id));
    if (missing) throw new Error(`process ${pidOf(missing)} has not reported, and its file is gone`);
    return yield* addUp(yield* this.#totals(), yield* this.#reportsOf(live, own));
  }

  *#totals(): Steps<Report> {
    return (yield* this.#archive.reportOf(LEDGER)) ?? [];
  }

  /** A leader without peers encodes nothing, so its own report is not taken from the archive. */
  *#reportsOf(ids: readonly string[], own: Report | undefined): Steps<LiveReport[]> {
    const reports = own ? [{ report: own, pid: process.pid }] : [];
    for (const id of ids) {
      const report = id === this.#ownId ? undefined : yield* this.#archive.reportOf(id);
      if (report) reports.push({ report, pid: pidOf(id) });
    }
    return reports;
  }
}
