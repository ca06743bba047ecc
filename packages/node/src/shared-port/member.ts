import type { Socket } from 'node:net';
import { attempt } from '@hotmeter/api/internal';
import type { ScopeMetrics } from '@hotmeter/sdk';
import { messageOf } from '@hotmeter/sdk/exporter';
import { finishSlices, type Steps } from '@hotmeter/sdk/internal';
import { Archive } from './archive.js';
import type { Folder } from './folder.js';
import { History } from './history.js';
import { Leader } from './leader.js';
import { type Collected, type Local, type OwnMetrics, sleep, warnOfFolder } from './local.js';
import { encodeMessage } from './messages.js';
import { Peer } from './peer.js';
import { Presence } from './presence.js';
import { JobQueue } from './queue.js';

/** How soon the files come back after a cleaner, or move after a change of user. */
const UPKEEP_MILLIS = 1000;
const REGISTER_ATTEMPTS = 3;

/** One of the processes that share a port: a peer, until it gets the port and leads. See adr/0008-shared-port.md. */
export class Member {
  /** Why this process has no socket in the folder, if it has none. */
  obstacle: string | undefined;
  hasLeft = false;
  readonly #local: Local;
  readonly #peer: Peer;
  readonly #upkeep: NodeJS.Timeout;
  #leader: Leader | undefined;

  constructor(folder: Folder, own: OwnMetrics, onPeer: () => void) {
    const presence = new Presence(folder, (socket) => this.#accept(socket));
    const history = new History(own.isSynchronous);
    const archive = new Archive(folder, presence.id);
    this.#local = { own, onPeer, folder, presence, history, archive, jobs: new JobQueue() };
    this.#peer = new Peer(this.#local);
    this.#upkeep = setInterval(() => this.#keepUp(), UPKEEP_MILLIS);
    this.#upkeep.unref?.();
    this.register();
  }

  /** While the folder cannot be listed, a process that has met others assumes that they are still there. */
  get isAlone(): boolean {
    const { presence } = this.#local;
    if (this.#peer.leaderGone || this.#leader?.peers.ids.length) return false;
    const others = attempt(() => presence.others());
    return others ? others.length === 0 : !presence.hasMetOthers;
  }

  /** Whether others are waiting for this process's port. */
  get isAwaited(): boolean {
    return this.#leader !== undefined && !this.hasLeft && !this.isAlone;
  }

  /** Makes sure that this process has a socket in the folder, and returns whether it has. */
  register(): boolean {
    // The last process to leave may remove the folder just as this one enters.
    for (let attempts = 0; attempts < REGISTER_ATTEMPTS && !this.hasLeft; attempts++) {
      try {
        this.#local.presence.register();
        this.obstacle = undefined;
        return true;
      } catch (thrown) {
        this.obstacle = messageOf(thrown);
      }
    }
    return false;
  }

  /** Waits `millis` for a leader to answer, and then for as long as it leads. Resolves with whether one may have. */
  async follow(millis: number): Promise<boolean> {
    if (!this.hasLeft && !this.isAlone) {
      this.#local.onPeer();
      attempt(() => this.#peer.seekLeader(this.#local.presence.others()));
    }
    await sleep(millis);
    const { isLinked, leaderGone } = this.#peer;
    await leaderGone;
    return isLinked;
  }

  /** For when this process has got the port. */
  lead(): void {
    if (this.hasLeft) return;
    this.#peer.close();
    this.#leader = new Leader(this.#local, this.#peer.hadLeader);
    this.#keepUp();
  }

  /** The metrics of the whole service, given this process's. Rejects if they cannot be complete. */
  async gather(collecting: Promise<Collected>, timeoutMillis: number): Promise<Collected> {
    if (this.hasLeft) return undefined;
    const hasShared = this.#local.presence.hasMetOthers || this.#local.history.latest;
    // A lone process serves even where it can have no folder.
    if (!this.register() && !hasShared) return collecting;
    return this.#leader?.gather(collecting, timeoutMillis);
  }

  async handOver(timeoutMillis: number): Promise<void> {
    if (this.hasLeft || this.isAlone) return;
    const own = await this.#local.own.collect(timeoutMillis);
    if (own) await this.#local.jobs.run(this.#passOn(own, true));
  }

  handOverNow(): void {
    const { jobs, own } = this.#local;
    if (!this.hasLeft && !this.isAlone) jobs.runNow(this.#passOn(own.collectNow(), false));
  }

  leave(): void {
    if (this.hasLeft) return;
    // A job that has paused must not go on to write in a folder that the next leader has taken over.
    finishSlices();
    this.hasLeft = true;
    clearInterval(this.#upkeep);
    this.#local.presence.withdraw(this.isAlone);
    this.#leader?.resign();
    this.#peer.close();
  }

  #keepUp(): void {
    if (this.register()) void this.#leader?.tidy();
  }

  #accept(socket: Socket): void {
    this.#local.onPeer();
    if (this.#leader) this.#leader.peers.accept(socket);
    else socket.destroy();
  }

  /** Both ways, since without the event loop a link takes only so much, and the disk may be full. */
  *#passOn(own: readonly ScopeMetrics[], isComplete: boolean): Steps {
    if (this.hasLeft) return;
    const { archive, folder, history, presence } = this.#local;
    const snapshot = yield* archive.publish(presence.id, yield* history.report(own, isComplete));
    this.register();
    try {
      yield* folder.write(presence.id, presence.id, 'final', encodeMessage(snapshot));
    } catch (thrown) {
      warnOfFolder(thrown);
    }
    this.#peer.send(snapshot);
    for (const id of this.#leader?.peers.ids ?? []) this.#leader!.peers.backUp(id, [snapshot]);
  }
}
