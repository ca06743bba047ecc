// The primary's side: it asks each worker for its readings.
import type { Worker } from 'node:cluster';
import { loadCluster } from '../node-modules.js';
import type { Reading } from './aggregators.js';
import { decodeReadings, isReply, type Reply, REQUEST, type Request } from './messages.js';

const TIMEOUT_MILLIS = 5000;

/** For each open request, the workers that have yet to answer, and what takes each one's reply. */
const openRequests = new Map<number, Map<Worker, (reply?: Reply) => void>>();
let nextRequestId = 0;

function settle(requestId: number, worker: Worker, reply?: Reply): void {
  const awaited = openRequests.get(requestId);
  awaited?.get(worker)?.(reply);
  awaited?.delete(worker);
}

export function listenToWorkers(): void {
  const cluster = loadCluster();
  cluster.on('message', (worker, message) => {
    if (isReply(message)) settle(message.requestId, worker, message);
  });
  cluster.on('disconnect', (worker) => {
    for (const requestId of openRequests.keys()) settle(requestId, worker);
  });
}

/** A worker that ends before it answers has no readings, as it will have none at the next request. */
async function ask(worker: Worker, requestId: number): Promise<Reading[][]> {
  const reply = await new Promise<Reply | undefined>((resolve) => {
    openRequests.get(requestId)!.set(worker, resolve);
    worker.send({ type: REQUEST, requestId } satisfies Request, (error) => {
      if (error) settle(requestId, worker);
    });
  });
  if (reply?.error !== undefined) throw new Error(reply.error);
  return reply?.metrics?.map(decodeReadings) ?? [];
}

function timeoutError(requestId: number): Error {
  const ids = [...openRequests.get(requestId)!.keys()].map((worker) => worker.id);
  return new Error(
    `Operation timed out. No metrics came from worker ${ids.join(', ')} in ${TIMEOUT_MILLIS} ms. ` +
      'A worker answers only if it has called new AggregatorRegistry(), and is not blocked.',
  );
}

/** The readings of every registry of every connected worker, in the order of the workers' ids. */
export async function askWorkers(): Promise<Reading[][]> {
  const workers = Object.values(loadCluster().workers ?? {}).filter(
    (worker): worker is Worker => worker?.isConnected() === true,
  );
  const requestId = nextRequestId++;
  openRequests.set(requestId, new Map());
  let timer: NodeJS.Timeout | undefined;
  const timeout = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(timeoutError(requestId)), TIMEOUT_MILLIS);
  });
  try {
    const answers = Promise.all(workers.map((worker) => ask(worker, requestId)));
    return (await Promise.race([answers, timeout])).flat();
  } finally {
    clearTimeout(timer);
    openRequests.delete(requestId);
  }
}
