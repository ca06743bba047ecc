import { runInBackground } from '@hotmeter/sdk/exporter';
import type { Steps } from '@hotmeter/sdk/internal';
import { Books } from './books.js';
import { pidOf } from './ids.js';
import { type Collected, type Local, sleep, warnOfFolder } from './local.js';
import { LEDGER, type Snapshot } from './messages.js';
import { Peers } from './peers.js';

/** Once no peer has sent anything for this long, a scrape goes on with the previous reports of those that are late. */
const MAX_SILENCE_MILLIS = 1000;
const LINK_POLL_MILLIS = 20;

/** The other processes, by whether they are known to have ended. */
interface Census {
  readonly liveIds: readonly string[];
  readonly endedIds: readonly string[];
}

/**
 * The role of the process that has the port. Before a scrape shows a value, the next leader must be able to find
 * it: in a file, or else in every peer's memory. A leader without peers encodes nothing of its own.
 */
export class Leader {
  readonly peers: Peers;
  readonly #local: Local;
  readonly #hadLeader: boolean;
  #books: Promise<Books> | undefined;
  #hasResigned = false;

  constructor(local: Local, hadLeader: boolean) {
    this.#local = local;
    this.#hadLeader = hadLeader;
    this.peers = new Peers(
      (snapshot) => void local.jobs.run(this.#keep(snapshot)),
      // A newcomer must be able to carry on from what a lone leader has shown.
      () => void local.own.collect(MAX_SILENCE_MILLIS).then((own) => this.tidy(own)),
    );
  }

  /** The metrics of the whole service, given this process's. Rejects if they cannot be complete. */
  async gather(collecting: Promise<Collected>, timeoutMillis: number): Promise<Collected> {
    const { archive, history, jobs } = this.#local;
    const books = await this.#openBooks();
    const [own, census] = await Promise.all([collecting, this.#census(books, timeoutMillis)]);
    if (!own || this.#hasResigned) return undefined;
    const hasNeverShared =
      !history.latest && !archive.get(LEDGER) && census.liveIds.length + census.endedIds.length === 0;
    if (hasNeverShared) return own;
    // A newcomer has no previous report to stand in. One that is stuck is left out, or it would fail every scrape.
    const awaited = census.liveIds.find((id) => !archive.get(id) && this.peers.isAnswering(id));
    if (awaited) throw new Error(`process ${pidOf(awaited)} has yet to send its first report`);
    return jobs.run(this.#recordAndAddUp(books, census, own));
  }

  /** Keeps the files whole and few, even if nobody scrapes. A fault here comes up again in the next scrape. */
  async tidy(own?: Collected): Promise<void> {
    try {
      const books = await this.#openBooks();
      const census = await this.#census(books);
      await this.#local.jobs.run(this.#record(books, census, own));
    } catch {}
  }

  resign(): void {
    this.#hasResigned = true;
    this.peers.close();
  }

  /** If the earlier leader's files cannot be read, the next call tries again. */
  #openBooks(): Promise<Books> {
    this.#books ??= this.#takeOver().catch((thrown: unknown) => {
      this.#books = undefined;
      throw thrown;
    });
    return this.#books;
  }

  async #takeOver(): Promise<Books> {
    const { archive, jobs, presence } = this.#local;
    await jobs.run(this.#loadFiles());
    const ids = presence.others();
    const states = await Promise.all(ids.map((id) => presence.probe(id)));
    return new Books(
      archive,
      presence.id,
      ids.filter((_, i) => states[i] === 'alive'),
      this.#hadLeader,
    );
  }

  *#loadFiles(): Steps {
    const { archive, folder } = this.#local;
    if (this.#hasResigned) return;
    for (const id of folder.list(['report', 'final']))
      for (const kind of ['report', 'final'] as const) yield* archive.load(id, kind);
  }

  /** With `timeoutMillis`, the live processes are also asked for their values. */
  async #census(books: Books, timeoutMillis?: number): Promise<Census> {
    let listed: string[] = [];
    try {
      if (!this.#hasResigned) listed = this.#local.folder.list();
    } catch (thrown) {
      // Every process that a scrape has shown is in the books, so only a newcomer can be overlooked.
      warnOfFolder(thrown);
    }
    const candidates = [...this.peers.ids, ...books.expectedIds, ...listed];
    const ids = [...new Set(candidates)].filter((id) => id !== LEDGER && id !== this.#local.presence.id);
    const hasEnded = await Promise.all(
      ids.map((id) => (timeoutMillis === undefined ? this.#hasEnded(id) : this.#ask(id, timeoutMillis))),
    );
    const liveIds = ids.filter((_, i) => !hasEnded[i]);
    if (liveIds.length > 0) this.#local.onPeer();
    return { liveIds, endedIds: ids.filter((_, i) => hasEnded[i]) };
  }

  async #hasEnded(id: string): Promise<boolean> {
    return !this.peers.has(id) && (await this.#local.presence.probe(id)) === 'ended';
  }

  /** Waits a while for a process's values, and before that for its link. Resolves with whether it has ended. */
  #ask(id: string, timeoutMillis: number): Promise<boolean> {
    let isLate = false;
    const ask = async () => {
      for (;;) {
        if (isLate || (await this.peers.collect(id, timeoutMillis))) return false;
        if (await this.#hasEnded(id)) return true;
        await sleep(LINK_POLL_MILLIS);
      }
    };
    const began = performance.now();
    return new Promise((resolve, reject) => {
      let cancel: (() => void) | undefined;
      // Where processes outnumber cores, one peer's progress is what keeps another waiting.
      const watch = () => {
        const silenceEnd = Math.max(began, this.peers.lastHeard) + MAX_SILENCE_MILLIS;
        const millisLeft = Math.min(silenceEnd, began + timeoutMillis) - performance.now();
        isLate = millisLeft <= 0;
        if (isLate) resolve(false);
        else cancel = runInBackground(Math.ceil(millisLeft), watch);
      };
      void ask()
        .then(resolve, reject)
        .then(() => cancel?.());
      watch();
    });
  }

  /** A job of its own, or a scrape could show a report that came after the saving. */
  *#keep(snapshot: Snapshot): Steps {
    this.#local.archive.keep(snapshot);
    yield;
  }

  *#recordAndAddUp(books: Books, census: Census, own: Collected): Steps<Collected> {
    if (this.#hasResigned) return undefined;
    yield* this.#record(books, census, own);
    return yield* books.addUp(this.#local.history.latest!);
  }

  /** Brings the books up to date, and passes them on. Throws if the next leader could not carry on from them. */
  *#record(books: Books, { liveIds, endedIds }: Census, own: Collected): Steps {
    const { archive, folder, history, presence } = this.#local;
    // The next leader may be changing the files already.
    if (this.#hasResigned) return;
    if (own) {
      const report = yield* history.report(own, true);
      if (liveIds.length > 0) yield* archive.publish(presence.id, report);
    }
    for (const id of endedIds) yield* archive.load(id, 'final');
    yield* books.update(endedIds, history.latest);

    // A peer has its own values. With these two, it can take over from a folder that was emptied.
    const irreplaceable = archive.snapshots.filter(({ id }) => id === presence.id || id === LEDGER);
    try {
      yield* archive.save();
    } catch (thrown) {
      warnOfFolder(thrown);
      if (liveIds.map((id) => this.peers.backUp(id, archive.snapshots)).includes(false)) throw thrown;
      return;
    }
    for (const id of liveIds) this.peers.backUp(id, irreplaceable);
    for (const id of endedIds) folder.remove(id);
  }
}
