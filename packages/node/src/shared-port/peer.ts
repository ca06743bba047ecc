import type { ScopeMetrics } from '@hotmeter/sdk';
import type { Steps } from '@hotmeter/sdk/internal';
import { Link } from './link.js';
import type { Local } from './local.js';
import type { Message, Snapshot } from './messages.js';

const { connect } = process.getBuiltinModule('node:net');

/** Well within the silence after which the leader stops waiting. */
const HEARTBEAT_MILLIS = 200;

/** The role of a process while another has the port: it answers the leader, and keeps the leader's backups. */
export class Peer {
  hadLeader = false;
  readonly #local: Local;
  /** By id: the leader, and the processes that have yet to say whether they lead. */
  readonly #links = new Map<string, Link>();
  #leader: Link | undefined;

  constructor(local: Local) {
    this.#local = local;
  }

  /** Resolves when the leader has gone. It is `undefined` if there is no link to a leader. */
  get leaderGone(): Promise<void> | undefined {
    return this.#leader?.closed;
  }

  /** Whether it has a link to the leader, or to a process that has not answered and may be a leader that is stuck. */
  get isLinked(): boolean {
    return this.#links.size > 0;
  }

  /** Greets these processes. Only the leader does not hang up. */
  seekLeader(ids: readonly string[]): void {
    const { folder, presence } = this.#local;
    for (const id of ids.filter((other) => !this.#links.has(other))) {
      const link: Link = new Link(connect(folder.pathOf(id, 'sock')), (message) =>
        this.#receive(link, message),
      );
      this.#links.set(id, link);
      void link.closed.then(() => {
        this.#links.delete(id);
        if (this.#leader === link) this.#leader = undefined;
      });
      link.send({ type: 'hello', id: presence.id });
    }
  }

  send(snapshot: Snapshot): void {
    if (this.#leader?.isCongested === false) this.#leader.send(snapshot);
  }

  close(): void {
    for (const link of this.#links.values()) link.close();
  }

  #receive(link: Link, message: Message): void {
    if (message.type === 'welcome') {
      this.#leader = link;
      this.hadLeader = true;
    } else if (message.type === 'snapshot') {
      this.#local.archive.keep(message);
    } else if (message.type === 'collect') {
      void Promise.allSettled([this.#report(link, message.timeoutMillis)]).then(() =>
        link.send({ type: 'collected' }),
      );
    }
  }

  async #report(link: Link, timeoutMillis: number): Promise<void> {
    const collected = await this.#local.own.collect(timeoutMillis);
    if (!collected) return;
    const heartbeat = setInterval(() => link.send({ type: 'busy' }), HEARTBEAT_MILLIS);
    try {
      await this.#local.jobs.run(this.#sendSnapshot(link, collected));
    } finally {
      clearInterval(heartbeat);
    }
  }

  *#sendSnapshot(link: Link, collected: readonly ScopeMetrics[]): Steps {
    const { archive, history, presence } = this.#local;
    link.send(yield* archive.publish(presence.id, yield* history.report(collected, true)));
  }
}
