import type { ChildProcess } from 'node:child_process';
import type { Worker } from 'node:cluster';
import { attempt } from '@hotmeter/api/internal';
import { runWhole, type Source, sourcesOf, type Steps, type WorkerPort } from '@hotmeter/sdk/internal';
import { loadCluster } from '../cluster-role.js';
import { CLUSTER_VARIABLE, type ClusterInvitation, type Inheritance } from '../inheritance.js';
import { type Batch, CLUSTER_COMMAND, type ClusterMessage, type Message } from '../messages.js';
import { pack, unpack } from '../packing.js';
import { subscribeToEnd } from '../process-end/index.js';
import { state } from '../state.js';
import { Backlog } from './backlog.js';
import { onFirstStart } from './first-start.js';
import { FlushRequests } from './flush.js';
import { Peer } from './peer.js';
import { uniqueName } from './unique-name.js';

/** Every child process gets the variable, and a system may refuse to start one with much more. */
const MAX_VARIABLE_LENGTH = 16_384;
const KILL_GRACE_MILLIS = 3000;

const fs = () => process.getBuiltinModule('node:fs');
const os = () => process.getBuiltinModule('node:os');

/** Puts a worker's batches in order, and drops those that came both by the channel and by a file. */
class Inbox {
  readonly #peer: Peer;
  readonly #early = new Map<number, readonly Message[]>();
  #next = 1;

  constructor(peer: Peer) {
    this.#peer = peer;
  }

  receive(text: string): void {
    const batch = attempt(() => unpack(text) as Batch);
    if (batch && batch[0] >= this.#next) this.#early.set(...batch);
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
        (name) => name === given || os().constants.signals[name as NodeJS.Signals] === given,
      );
      if (signal && !this.#timers.has(signal))
        this.#timers.set(signal, setTimeout(() => kill('SIGKILL'), KILL_GRACE_MILLIS).unref());
      return kill(given);
    };
  }
}

const currentWorkers = () => Object.values(loadCluster().workers ?? {}) as Worker[];

/** Collects from the cluster workers that are forked while it invites them. */
export class ClusterHub implements Source {
  readonly #port: WorkerPort;
  /** The workers that have connected, and may still send. */
  readonly #live = new Map<ChildProcess, FlushRequests>();
  readonly #backlog = new Backlog();
  #withdraw: (() => void) | undefined;

  constructor(port: WorkerPort) {
    this.#port = port;
    port.onShutdown.add(sourcesOf(port).add(this)).add(() => this.withdraw());
  }

  /** The workers that are forked from now on can connect, and get these settings. */
  invite(inheritance: Inheritance): void {
    this.withdraw();
    const filePrefix = process.getBuiltinModule('node:path').join(os().tmpdir(), `hotmeter-${uniqueName()}-`);
    const { exitSignals } = state;
    process.env[CLUSTER_VARIABLE] = this.#pack({ inheritance, pid: process.pid, filePrefix, exitSignals });
    let unwatchForks: (() => void) | undefined;
    const stopWaiting = onFirstStart('child_process', () => (unwatchForks = this.#watchForks(filePrefix)));
    this.#withdraw = () => {
      stopWaiting();
      unwatchForks?.();
      delete process.env[CLUSTER_VARIABLE];
    };
  }

  /** No further worker finds this hub. Those that have are still collected from. */
  withdraw(): void {
    this.#withdraw?.();
    this.#withdraw = undefined;
  }

  catchUp(): void {
    runWhole(this.#backlog.catchUp());
  }

  catchUpInSteps(): Steps {
    return this.#backlog.catchUp();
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

  /** Follows the workers that are forked from now on. Returns how to stop. */
  #watchForks(filePrefix: string): () => void {
    const cluster = loadCluster();
    // Node announces a fork a tick late, so the event alone does not tell whose invitation a worker has.
    const earlier = new WeakSet(currentWorkers());
    let isInvited = (worker: Worker) => !earlier.has(worker);
    const onFork = (worker: Worker) => isInvited(worker) && this.#follow(worker.process, filePrefix);
    cluster.on('fork', onFork);
    return () => {
      const invited = currentWorkers().filter(isInvited);
      isInvited = (worker) => invited.includes(worker);
      if (invited.length === 0) cluster.off('fork', onFork);
      else process.nextTick(() => cluster.off('fork', onFork));
    };
  }

  #pack(invitation: ClusterInvitation): string {
    const variable = pack(invitation);
    if (variable.length <= MAX_VARIABLE_LENGTH) return variable;
    const file = `${invitation.filePrefix}settings`;
    const removeFile = () => attempt(() => fs().rmSync(file));
    // If this fails, each worker says so.
    attempt(() => fs().writeFileSync(file, pack(invitation.inheritance), { flag: 'wx', mode: 0o600 }));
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
    const receive = (text: string) => this.#backlog.add(() => inbox.receive(text), text.length);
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
      if (message.text) {
        receive(message.text);
        flushes.noteProgress();
      }
      // A collection merges the backlog first, so a flush need not wait for that.
      if (message.flushed) flushes.settle(message.flushed);
      if (message.fatalSignals && child.connected) followUp.setFatalSignals(message.fatalSignals);
      if (message.hasLeft) forget();
    });
    // Once it has disconnected, the worker cannot say that the application has begun to listen.
    child.once('disconnect', () => followUp.setFatalSignals([]));
    // First, so that the application's own listeners find the worker's last measurements counted.
    child.prependOnceListener('exit', () => {
      for (const text of takeLeftBatches(`${filePrefix}${child.pid}-`)) receive(text);
      this.#backlog.add(() => peer.end());
      hasExited = true;
      forgetIfGone();
    });
    child.once('disconnect', forgetIfGone);
    child.once('close', () => {
      this.#backlog.add(() => inbox.finish());
      forgetIfGone();
    });
  }
}

function* takeLeftBatches(prefix: string): Generator<string> {
  for (let count = 0; ; count++) {
    const text = attempt(() => fs().readFileSync(prefix + count, 'utf8'));
    if (text === undefined) return;
    attempt(() => fs().rmSync(prefix + count));
    yield* text.split('\n');
  }
}
