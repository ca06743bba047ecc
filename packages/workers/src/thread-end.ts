import type { Worker } from 'node:worker_threads';

/** Reports the end of each thread that this one starts from now on. Returns how to stop. */
export function onThreadEnd(ended: (threadId: number) => void): () => void {
  const watch = (worker: Worker) => {
    // An ended worker forgets its id.
    const { threadId } = worker;
    worker.prependOnceListener('exit', () => ended(threadId));
  };
  process.on('worker', watch);
  return () => process.off('worker', watch);
}
