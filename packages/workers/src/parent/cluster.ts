import type { ChildProcess } from 'node:child_process';
import cluster, { type Worker } from 'node:cluster';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { attempt } from '@hotmeter/api/internal';
import type { Source, WorkerPort } from '@hotmeter/sdk/internal';
import { CLUSTER_VARIABLE, type ClusterInvitation, type Inheritance } from '../inheritance.js';
import { type Batch, CLUSTER_COMMAND, type ClusterMessage, type Message } from '../messages.js';
import { pack, unpack } from '../packing.js';
import { subscribeToEnd } from '../process-end/index.js';
import { state } from '../state.js';
import { FlushRequests } from './flush.js';
import { Peer } from './peer.js';
import { uniqueName } from './unique-name.js';

/** Every child process gets the variable, and a system may refuse to start one with much more. */
const MAX_VARIABLE_LENGTH = 16_384;
const KILL_GRACE_MILLIS = 3000;

/** Puts a worker's batches in order, and drops those that came both by the channel and by a file. */
class Inbox {
  readonly #peer: Peer;
  readonly #early = new Map<number, readonly Message[]>();
  #next = 1;

  constructor(peer: Peer) {
    this.#peer = peer;
  }

  receive(text: string): void {
    for (const [number, messages] of attempt(() => unpack(text) as Batch[]) ?? [])
      if (number >= this.#next) this.#early.set(number, messages);
    while (this.#early.has(this.#next)) this.#deliver(this.#next);
  }

  /** For when no more can come, so that a batch that is missing holds up no other. */
  finish(): void {
    for (const number of [...this.#early.keys()].sort((a, b) => a - b)) this.#deliver(number);
  }

  #deliver(number: number): void {
    const messages = this.#early.get(number)!;
    this.#early.delete(number);
    this.#next = number + 1;
    for (const message of messages) this.#peer.receive(message);
  }
}

/**
 * A worker that listens for a signal in order to report first cannot end by it while it is stuck in a loop. Where
 * the signal alone would have ended the worker, `kill()` must still do so, and follows up with SIGKILL.
 */
class KillFollowUp {
  readonly #child: ChildProcess;
  readonly #timers = new Map<string, NodeJS.Timeout>();
  #fatalSignals: readonly string[] = [];
  #isWrapped = false;

  constructor(child: ChildProcess) {
    this.#child = child;
  }

  /** A signal that the application has begun to listen for is the application's to handle, however long it takes. */
  setFatalSignals(signals: readonly string[]): void {
    this.#fatalSignals = signals;
    for (const [signal, timer] of this.#timers) {
      if (signals.includes(signal)) continue;
      clearTimeout(timer);
      this.#timers.delete(signal);
    }
    if (signals.length > 0 && !this.#isWrapped) this.#wrapKill();
  }

  #wrapKill(): void {
    this.#isWrapped = true;
    const kill = this.#child.kill.bind(this.#child);
    this.#child.kill = (given = 'SIGTERM') => {
      const signal = this.#fatalSignals.find(
        (name) => name === given || constants.signals[name as NodeJS.Signals] === given,
      );
      if (signal && !this.#timers.has(signal))
        this.#timers.set(signal, setTimeout(() => kill('SIGKILL'), KILL_GRACE_MILLIS).unref());
      return kill(given);
    };
  }
}

const currentWorkers = () => Object.values(cluster.workers ?? {}) as Worker[];

/** Collects from the cluster workers that are forked while it invites them. */
export class ClusterHub implements Source {
  readonly #port: WorkerPort;
  /** The workers that have connected, and may still send. */
  readonly #live = new Map<ChildProcess, FlushRequests>();
  #withdraw: (() => void) | undefined;

  constructor(port: WorkerPort) {
    this.#port = port;
    port.onShutdown.add(port.sources.add(this)).add(() => this.withdraw());
  }

  /** The workers that are forked from now on can connect, and get these settings. */
  invite(inheritance: Inheritance): void {
    this.withdraw();
    const filePrefix = join(tmpdir(), `hotmeter-${uniqueName()}-`);
    const { exitSignals } = state;
    process.env[CLUSTER_VARIABLE] = this.#pack({ inheritance, pid: process.pid, filePrefix, exitSignals });
    // Node announces a fork a tick late, so the event alone does not tell whose invitation a worker has.
    const earlier = new WeakSet(currentWorkers());
    let isInvited = (worker: Worker) => !earlier.has(worker);
    const onFork = (worker: Worker) => isInvited(worker) && this.#follow(worker.process, filePrefix);
    cluster.on('fork', onFork);
    this.#withdraw = () => {
      const invited = currentWorkers().filter(isInvited);
      isInvited = (worker) => invited.includes(worker);
      if (invited.length === 0) cluster.off('fork', onFork);
      else process.nextTick(() => cluster.off('fork', onFork));
      delete process.env[CLUSTER_VARIABLE];
    };
  }

  /** No further worker finds this hub. Those that have are still collected from. */
  withdraw(): void {
    this.#withdraw?.();
    this.#withdraw = undefined;
  }

  askToFlush(millis: number): Promise<void>[] {
    // One that cannot be asked is about to end, and may have left a file.
    return [...this.#live].map(([child, flushes]) =>
      flushes.ask(
        (flush) => child.connected && child.send({ cmd: CLUSTER_COMMAND, flush }, () => {}),
        millis,
      ),
    );
  }

  #pack(invitation: ClusterInvitation): string {
    const variable = pack(invitation);
    if (variable.length <= MAX_VARIABLE_LENGTH) return variable;
    const file = `${invitation.filePrefix}settings`;
    const removeFile = () => attempt(() => rmSync(file));
    // If this fails, each worker says so.
    attempt(() => writeFileSync(file, pack(invitation.inheritance), { flag: 'wx', mode: 0o600 }));
    const { unsubscribe } = subscribeToEnd({
      stage: 'workers',
      onEnd: ({ isCertain }) => isCertain && removeFile(),
    });
    this.#port.onShutdown.add(removeFile).add(unsubscribe);
    return pack({ ...invitation, inheritance: undefined });
  }

  #follow(child: ChildProcess, filePrefix: string): void {
    const peer = new Peer(this.#port);
    const inbox = new Inbox(peer);
    const flushes = new FlushRequests();
    const followUp = new KillFollowUp(child);
    let hasExited = false;
    const forget = () => {
      this.#live.delete(child);
      flushes.settle();
    };
    const forgetIfGone = () => hasExited && !child.connected && forget();
    child.on('internalMessage', (message: ClusterMessage | undefined) => {
      if (message?.cmd !== CLUSTER_COMMAND) return;
      this.#port.activity.markActive();
      if (!hasExited) this.#live.set(child, flushes);
      if (message.text) inbox.receive(message.text);
      if (message.flushed) flushes.settle(message.flushed);
      if (message.fatalSignals && child.connected) followUp.setFatalSignals(message.fatalSignals);
      if (message.hasLeft) forget();
    });
    // Once it has disconnected, the worker cannot say that the application has begun to listen.
    child.once('disconnect', () => followUp.setFatalSignals([]));
    // First, so that the application's own listeners find the worker's last measurements counted.
    child.prependOnceListener('exit', () => {
      readLeftFiles(`${filePrefix}${child.pid}-`, inbox);
      peer.end();
      hasExited = true;
      forgetIfGone();
    });
    child.once('disconnect', forgetIfGone);
    child.once('close', () => {
      inbox.finish();
      forgetIfGone();
    });
  }
}

function readLeftFiles(prefix: string, inbox: Inbox): void {
  for (let count = 0; ; count++) {
    const text = attempt(() => readFileSync(prefix + count, 'utf8'));
    if (text === undefined) return;
    inbox.receive(text);
    attempt(() => rmSync(prefix + count));
  }
}
