import { randomBytes } from 'node:crypto';
import type { Server, Socket } from 'node:net';
import { attempt } from '@hotmeter/api/internal';
import type { ScopeMetrics } from '@hotmeter/sdk';
import { messageOf, runInBackground, warn } from '@hotmeter/sdk/exporter';
import { handOverOnSignals } from './endings.js';
import type { Folder } from './folder.js';
import { History, type Report } from './history.js';
import { LEDGER, Ledger } from './ledger.js';
import { fromTable, toTable } from './series.js';
import { ask, listen, type Request, watch } from './sockets.js';

/** After this, a scrape goes on with a process's previous report. */
const MAX_WAIT_MILLIS = 1000;
const UPKEEP_MILLIS = 5000;
const OPEN_ATTEMPTS = 3;

/** This process's own metrics. */
export interface Own {
  collect(timeoutMillis: number): Promise<readonly ScopeMetrics[] | undefined>;
  /** Without asynchronous callbacks, for when there may be no further turn of the event loop. */
  collectNow(): readonly ScopeMetrics[];
}

const newId = () => `${Date.now().toString(36)}-${randomBytes(5).toString('hex')}`;
/** A little early, since files are stamped by a coarser clock. */
const startOf = (id: string) => Number.parseInt(id, 36) - 10;

/**
 * One of the processes that share a port. All that a scrape shows of several processes was in a file first, so
 * whichever is killed, no total falls. A process that is alone writes nothing. See adr/0008-shared-port.md.
 */
export class Member {
  readonly #id = newId();
  readonly #folder: Folder;
  readonly #own: Own;
  readonly #history = new History();
  readonly #watchers = new Set<Socket>();
  readonly #unanswered = new Map<string, Promise<boolean>>();
  readonly #leaving = new AbortController();
  readonly #upkeep: NodeJS.Timeout;
  #server: Server;
  /** Set once this process has the port. */
  #ledger: Promise<Ledger> | undefined;
  #lastReport: Report | undefined;
  #hasWarned = false;

  /** Throws if there is no private place to meet in. */
  constructor(folder: Folder, own: Own) {
    this.#folder = folder;
    this.#own = own;
    this.#server = this.#open();
    this.#upkeep = setInterval(() => attempt(() => this.#keepFiles()), UPKEEP_MILLIS);
    this.#upkeep.unref?.();
  }

  get isAlone(): boolean {
    return this.#others().length === 0;
  }

  get isAwaited(): boolean {
    return this.#ledger !== undefined && !this.isAlone;
  }

  get #hasLeft(): boolean {
    return this.#leaving.signal.aborted;
  }

  /** Resolves with true when the member that has the port gives it up, and with false if none has it. */
  waitForPort(): Promise<boolean> {
    handOverOnSignals();
    return new Promise((resolve) => {
      const watches = this.#others().map(async (id) => {
        if (await watch(this.#folder.pathOf(id, 'sock'), this.#leaving.signal)) resolve(true);
      });
      void Promise.allSettled(watches).then(() => resolve(false));
    });
  }

  /** For when this process has got the port. */
  serve(): void {
    const folder = this.#folder;
    const reportIds = folder.list('report');
    const lastChange = Math.max(
      folder.changedAt(LEDGER, 'ledger'),
      ...reportIds.map((id) => folder.changedAt(id, 'report')),
    );
    this.#ledger = this.#askOthers({ type: 'ping' }, MAX_WAIT_MILLIS).then(({ liveIds }) => {
      if (liveIds.length > 0) handOverOnSignals();
      // Files from before any live process began are of an earlier run of the service.
      if (!this.#hasLeft && [this.#id, ...liveIds].every((id) => startOf(id) > lastChange)) {
        folder.remove(LEDGER, 'ledger');
        for (const id of reportIds) folder.remove(id, 'report');
      }
      return new Ledger(folder);
    });
  }

  /** The metrics of the whole service, given this process's. The others are asked at once. */
  async gather(
    collecting: Promise<readonly ScopeMetrics[] | undefined>,
    timeoutMillis: number,
  ): Promise<readonly ScopeMetrics[] | undefined> {
    const asking = this.#askOthers(
      { type: 'report', timeoutMillis },
      Math.min(timeoutMillis, MAX_WAIT_MILLIS),
    );
    const [own, ledger, { endedIds }] = await Promise.all([collecting, this.#ledger, asking]);
    // The next to have the port may be changing the files already.
    if (!own || !ledger || this.#hasLeft) return undefined;
    const hasHadCompany = this.#lastReport || !ledger.isEmpty || this.#folder.list('report').length > 0;
    if (!hasHadCompany && this.isAlone) return own;
    this.#report(own, true);
    const { live, ended } = this.#readReports(ledger, endedIds);
    return fromTable(ledger.addUp(live, ended));
  }

  /** Writes this process's report, if there is anyone to read it. */
  async handOver(timeoutMillis: number): Promise<void> {
    if (this.#hasLeft || this.isAlone) return;
    const own = await this.#own.collect(timeoutMillis);
    if (own && !this.#hasLeft) this.#report(own, true);
  }

  handOverNow(): void {
    if (!this.#hasLeft && !this.isAlone) this.#report(this.#own.collectNow(), false);
  }

  leave(): void {
    if (this.#hasLeft) return;
    this.#leaving.abort();
    clearInterval(this.#upkeep);
    this.#folder.remove(this.#id, 'sock');
    this.#server.close();
    for (const watcher of this.#watchers) watcher.destroy();
    if (this.isAlone) this.#folder.clear();
  }

  #others(): string[] {
    return this.#folder.list('sock').filter((id) => id !== this.#id);
  }

  #open(): Server {
    for (let attempts = 1; ; attempts++) {
      try {
        this.#folder.open();
        return listen(this.#folder, this.#id, (request, socket) => this.#answer(request, socket));
      } catch (thrown) {
        // The last one to leave may have removed the folder just now.
        if (attempts === OPEN_ATTEMPTS) throw thrown;
      }
    }
  }

  #keepFiles(): void {
    if (this.#ledger) this.#folder.touch(LEDGER, 'ledger');
    if (this.#folder.touch(this.#id, 'sock')) return;
    this.#server.close();
    this.#server = this.#open();
  }

  #answer(request: Request, socket: Socket): void {
    handOverOnSignals();
    if (request.type === 'report') {
      void Promise.allSettled([this.handOver(request.timeoutMillis)]).then(() => socket.destroy());
    } else if (request.type === 'watch' && this.#ledger) {
      this.#watchers.add(socket);
      socket.on('close', () => this.#watchers.delete(socket)).write('serving');
      this.#welcome().catch(() => {});
    } else {
      socket.destroy();
    }
  }

  /** Gives a newcomer files to carry on from, and keeps their number down even if nobody scrapes. */
  async #welcome(): Promise<void> {
    this.handOverNow();
    const [ledger, { endedIds }] = await Promise.all([
      this.#ledger!,
      this.#askOthers({ type: 'ping' }, MAX_WAIT_MILLIS),
    ]);
    if (!this.#hasLeft && endedIds.length > 0) this.#readReports(ledger, endedIds);
  }

  /** Those of ended processes go into the ledger, and are returned only if that fails. */
  #readReports(ledger: Ledger, endedIds: readonly string[]): { live: Report[]; ended: Report[] } {
    const live = this.#lastReport ? [this.#lastReport] : [];
    const ended = new Map<string, Report>();
    for (const id of this.#folder.list('report')) {
      const report = id === this.#id ? undefined : (this.#folder.read(id, 'report') as Report | undefined);
      if (report && endedIds.includes(id)) ended.set(id, report);
      else if (report) live.push(report);
    }
    if (ended.size > 0 && this.#write(() => ledger.absorb(ended, live))) ended.clear();
    return { live, ended: [...ended.values()] };
  }

  async #askOthers(request: Request, millis: number): Promise<{ liveIds: string[]; endedIds: string[] }> {
    const ids = new Set([...this.#folder.list('report'), ...this.#others()]);
    ids.delete(this.#id);
    const liveIds: string[] = [];
    const endedIds: string[] = [];
    await Promise.allSettled(
      [...ids].map(async (id) => {
        const isAlive = await this.#ask(id, request, millis);
        (isAlive ? liveIds : endedIds).push(id);
        if (!isAlive) for (const kind of ['sock', 'new'] as const) this.#folder.remove(id, kind);
      }),
    );
    return { liveIds, endedIds };
  }

  /** Whether that process lives. One that does not answer within `millis` does. */
  #ask(id: string, request: Request, millis: number): Promise<boolean> {
    // Requests must not pile up before a stuck process: on macOS, a full queue looks like a closed socket.
    const key = `${id} ${request.type}`;
    const answer =
      this.#unanswered.get(key) ??
      ask(this.#folder.pathOf(id, 'sock'), request).finally(() => this.#unanswered.delete(key));
    this.#unanswered.set(key, answer);
    return new Promise((resolve) => {
      const cancel = runInBackground(millis, () => resolve(true));
      void answer.then(resolve, () => resolve(true)).then(cancel);
    });
  }

  #report(own: readonly ScopeMetrics[], isComplete: boolean): void {
    const report = this.#history.report(toTable(own), isComplete);
    this.#lastReport = report;
    this.#write(() => this.#folder.write(this.#id, 'report', report));
  }

  #write(write: () => void): boolean {
    try {
      write();
      return true;
    } catch (thrown) {
      if (!this.#hasWarned)
        warn(
          'export-failed',
          `Metrics cannot be passed to the processes that share the Prometheus port: ${messageOf(thrown)}`,
        );
      this.#hasWarned = true;
      return false;
    }
  }
}
