import { runInBackground } from '@hotmeter/sdk/exporter';
import { runWhole, type Steps } from '@hotmeter/sdk/internal';
import { Books } from './books.js';
import { type Collected, type Local, sleep, warnOfFolder } from './local.js';
import { LEDGER } from './messages.js';
import { Peers } from './peers.js';
import { toScopes } from './series.js';

/** After this, a scrape goes on with a process's previous report. */
const MAX_WAIT_MILLIS = 1000;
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
      (snapshot) => local.archive.keep(snapshot),
      // A newcomer must be able to carry on from what a lone leader has shown.
      () => void local.own.collect(MAX_WAIT_MILLIS).then((own) => this.tidy(own)),
    );
  }

  /** The metrics of the whole service, given this process's. Rejects if they cannot be complete. */
  async gather(collecting: Promise<Collected>, timeoutMillis: number): Promise<Collected> {
    const { archive, history } = this.#local;
    const books = await this.#openBooks();
    const [own, census] = await Promise.all([collecting, this.#census(books, timeoutMillis)]);
    // The next leader may be changing the files already.
    if (!own || this.#hasResigned) return undefined;
    const hasNeverShared =
      !history.latest && !archive.get(LEDGER) && census.liveIds.length + census.endedIds.length === 0;
    if (hasNeverShared) return own;
    runWhole(this.#record(books, census, own));
    return toScopes(runWhole(books.addUp(history.latest!)));
  }

  /** Keeps the files whole and few, even if nobody scrapes. A fault here comes up again in the next scrape. */
  async tidy(own?: Collected): Promise<void> {
    try {
      const books = await this.#openBooks();
      const census = await this.#census(books);
      if (!this.#hasResigned) runWhole(this.#record(books, census, own));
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
    const { archive, folder, presence } = this.#local;
    for (const id of folder.list(['report', 'final']))
      for (const kind of ['report', 'final'] as const) archive.load(id, kind);
    const ids = presence.others();
    const states = await Promise.all(ids.map((id) => presence.probe(id)));
    return new Books(
      archive,
      presence.id,
      ids.filter((_, i) => states[i] === 'alive'),
      this.#hadLeader,
    );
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
    return new Promise((resolve, reject) => {
      const cancel = runInBackground(Math.min(timeoutMillis, MAX_WAIT_MILLIS), () => {
        isLate = true;
        resolve(false);
      });
      void ask().then(resolve, reject).then(cancel);
    });
  }

  /** Brings the books up to date, and passes them on. Throws if the next leader could not carry on from them. */
  *#record(books: Books, { liveIds, endedIds }: Census, own: Collected): Steps {
    const { archive, folder, history, presence } = this.#local;
    if (own) {
      const report = yield* history.report(own, true);
      if (liveIds.length > 0) yield* archive.publish(presence.id, report);
    }
    for (const id of endedIds) archive.load(id, 'final');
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
