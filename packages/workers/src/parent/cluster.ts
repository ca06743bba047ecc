import cluster, { type Worker } from 'node:cluster';
import { readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { attempt, type Pipeline } from '@hotmeter/sdk/internal';
import {
  CLUSTER_COMMAND,
  CLUSTER_VARIABLE,
  type ClusterInvitation,
  type Inheritance,
} from '../inheritance.js';
import type { Batch } from '../messages.js';
import { pack, unpack } from '../packing.js';
import { Peer } from './peer.js';

function follow({ process: child }: Worker, pipeline: Pipeline, filePrefix: string): void {
  const peer = new Peer(pipeline);
  const fromFile = new Set<number>();
  let latest = 0;
  const receive = (text: string, isFile: boolean) => {
    for (const [number, messages] of attempt(() => unpack(text) as Batch[]) ?? []) {
      if (isFile ? number <= latest : fromFile.has(number)) continue;
      if (isFile) fromFile.add(number);
      else latest = number;
      for (const message of messages) peer.receive(message);
    }
  };
  child.on(
    'internalMessage',
    (message: { cmd?: string; text: string }) =>
      message?.cmd === CLUSTER_COMMAND && receive(message.text, false),
  );
  // First, so that the application's own listeners find the worker's last measurements counted.
  child.prependOnceListener('exit', () => {
    attempt(() => {
      receive(readFileSync(filePrefix + child.pid, 'utf8'), true);
      rmSync(filePrefix + child.pid);
    });
    peer.end();
  });
}

/** Collects from the cluster workers that are forked from now on. They send; the primary never asks. */
export function collectFromCluster(pipeline: Pipeline, inheritance: Inheritance): void {
  const filePrefix = join(tmpdir(), `hotmeter-${crypto.randomUUID()}-`);
  process.env[CLUSTER_VARIABLE] = pack({
    inheritance,
    pid: process.pid,
    filePrefix,
  } satisfies ClusterInvitation);
  const onFork = (worker: Worker) => follow(worker, pipeline, filePrefix);
  cluster.on('fork', onFork);
  pipeline.onShutdown.add(() => {
    cluster.off('fork', onFork);
    delete process.env[CLUSTER_VARIABLE];
  });
}
