import type { ChildProcess } from 'node:child_process';
import cluster, { type Worker } from 'node:cluster';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { attempt } from '@hotmeter/api/internal';
import type { WorkerPort } from '@hotmeter/sdk/internal';
import { CLUSTER_VARIABLE, type ClusterInvitation, type Inheritance } from '../inheritance.js';
import { type Batch, CLUSTER_COMMAND, type ClusterMessage, type Message } from '../messages.js';
import { pack, unpack } from '../packing.js';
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
 * A worker listens for signals in order to report first, and so no longer ends by one while it is stuck in a
 * loop. Where the signal alone would have ended it, `kill()` must still do so.
 */
function ensureKill(child: ChildProcess, isFatal: (signal: string) => boolean): void {
  const kill = child.kill.bind(child);
  child.kill = (signal = 'SIGTERM') => {
    const name = Object.entries(constants.signals).find((entry) => entry.includes(signal))?.[0];
    if (name && isFatal(name))
      setTimeout(() => isFatal(name) && kill('SIGKILL'), KILL_GRACE_MILLIS).unref?.();
    return kill(signal);
  };
}

function follow({ process: child }: Worker, port: WorkerPort, filePrefix: string): void {
  const peer = new Peer(port);
  const inbox = new Inbox(peer);
  let fatalSignals: readonly string[] = [];
  child.on('internalMessage', (message: ClusterMessage | undefined) => {
    if (message?.cmd !== CLUSTER_COMMAND) return;
    if (message.text) inbox.receive(message.text);
    fatalSignals = message.fatalSignals ?? fatalSignals;
  });
  // Once it has disconnected, the worker cannot say that the application has begun to listen.
  ensureKill(child, (signal) => child.connected && fatalSignals.includes(signal));
  // First, so that the application's own listeners find the worker's last measurements counted.
  child.prependOnceListener('exit', () => {
    for (let count = 0; ; count++) {
      const file = `${filePrefix}${child.pid}-${count}`;
      const text = attempt(() => readFileSync(file, 'utf8'));
      if (text === undefined) break;
      inbox.receive(text);
      attempt(() => rmSync(file));
    }
    peer.end();
  });
  child.once('close', () => inbox.finish());
}

/** Collects from the cluster workers that are forked from now on. They send; the primary never asks. */
export function collectFromCluster(port: WorkerPort, inheritance: Inheritance): void {
  const filePrefix = join(tmpdir(), `hotmeter-${uniqueName()}-`);
  const invitation: ClusterInvitation = { inheritance, pid: process.pid, filePrefix };
  let variable = pack(invitation);
  if (variable.length > MAX_VARIABLE_LENGTH) {
    const file = `${filePrefix}settings`;
    const removeFile = () => attempt(() => rmSync(file));
    // If this fails, each worker says so.
    attempt(() => writeFileSync(file, pack(inheritance), { flag: 'wx', mode: 0o600 }));
    process.once('exit', removeFile);
    port.onShutdown.add(removeFile).add(() => process.off('exit', removeFile));
    variable = pack({ ...invitation, inheritance: undefined });
  }
  process.env[CLUSTER_VARIABLE] = variable;
  const onFork = (worker: Worker) => follow(worker, port, filePrefix);
  cluster.on('fork', onFork);
  port.onShutdown.add(() => {
    cluster.off('fork', onFork);
    delete process.env[CLUSTER_VARIABLE];
  });
}
