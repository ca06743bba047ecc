import type { Socket } from 'node:net';
import { Link } from './link.js';
import type { Snapshot } from './messages.js';

/** A peer that leaves a request unanswered and sends nothing for this long counts as stuck. */
const STUCK_AFTER_MILLIS = 5000;

interface Peer {
  readonly link: Link;
  /** The backups that it has. */
  readonly sent: WeakSet<Snapshot>;
  /** A request that it has yet to answer. A stuck peer is not asked twice. */
  request: { readonly answered: Promise<boolean>; readonly answer: (isLinked: boolean) => void } | undefined;
  /** When it was last asked or heard, by `performance.now()`. */
  silentSince: number;
}

/** The leader's ends of the links to its peers. */
export class Peers {
  /** When bytes last came from any peer, by `performance.now()`. */
  lastHeard = 0;
  readonly #peers = new Map<string, Peer>();
  readonly #onSnapshot: (snapshot: Snapshot) => void;
  readonly #onJoin: () => void;

  constructor(onSnapshot: (snapshot: Snapshot) => void, onJoin: () => void) {
    this.#onSnapshot = onSnapshot;
    this.#onJoin = onJoin;
  }

  get ids(): string[] {
    return [...this.#peers.keys()];
  }

  has(id: string): boolean {
    return this.#peers.has(id);
  }

  /** Whether it has yet to answer a request, and is not stuck. */
  isAnswering(id: string): boolean {
    const peer = this.#peers.get(id);
    return peer?.request !== undefined && performance.now() - peer.silentSince < STUCK_AFTER_MILLIS;
  }

  accept(socket: Socket): void {
    socket.on('data', () => (this.lastHeard = peer.silentSince = performance.now()));
    const link = new Link(socket, (message) => {
      if (message.type === 'hello') this.#add(message.id, peer);
      else if (message.type === 'snapshot') this.#onSnapshot(message);
      else if (message.type === 'collected') settle(peer, true);
    });
    const peer: Peer = { link, sent: new WeakSet(), request: undefined, silentSince: 0 };
  }

  /** Asks for a snapshot. Resolves with false if there is no link, or if it closes before the answer. */
  async collect(id: string, timeoutMillis: number): Promise<boolean> {
    const peer = this.#peers.get(id);
    if (!peer) return false;
    if (!peer.request) {
      let answer!: (isLinked: boolean) => void;
      const answered = new Promise<boolean>((resolve) => (answer = resolve));
      peer.request = { answered, answer };
      peer.silentSince = performance.now();
      peer.link.send({ type: 'collect', timeoutMillis });
    }
    return peer.request.answered;
  }

  /** Sends a peer the snapshots that it lacks. Returns false if it is not reading, or has no link. */
  backUp(id: string, snapshots: readonly Snapshot[]): boolean {
    const peer = this.#peers.get(id);
    if (!peer || peer.link.isCongested) return false;
    const lacking = snapshots.filter((snapshot) => snapshot.id !== id && !peer.sent.has(snapshot));
    for (const snapshot of lacking) peer.sent.add(snapshot);
    peer.link.send(...lacking);
    return true;
  }

  close(): void {
    for (const { link } of this.#peers.values()) link.close();
  }

  #add(id: string, peer: Peer): void {
    this.#peers.set(id, peer);
    void peer.link.closed.then(() => {
      if (this.#peers.get(id) === peer) this.#peers.delete(id);
      settle(peer, false);
    });
    peer.link.send({ type: 'welcome' });
    this.#onJoin();
  }
}

function settle(peer: Peer, isLinked: boolean): void {
  peer.request?.answer(isLinked);
  peer.request = undefined;
}
