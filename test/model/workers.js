// The parent's side of the two kinds of worker.
import cluster from 'node:cluster';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';

const FILE = fileURLToPath(new URL('worker.js', import.meta.url));

function control(worker, send, kill, ends) {
  const ended = Promise.all(ends.map((event) => once(worker, event)));
  const died = ended.then(() => Promise.reject(new Error('The worker ended before it answered.')));
  died.catch(() => {});
  return {
    async take(step) {
      const answered = once(worker, 'message');
      send(step);
      await Promise.race([answered, died]);
    },
    async end(how) {
      if (how === 'kill') kill();
      else send({ verb: 'end' });
      await ended;
    },
  };
}

export const START_WORKER = {
  threads() {
    const worker = new Worker(FILE, { execArgv: [] });
    return control(
      worker,
      (step) => worker.postMessage(step),
      () => void worker.terminate(),
      ['exit'],
    );
  },
  cluster() {
    cluster.setupPrimary({ exec: FILE, execArgv: [], args: [] });
    const worker = cluster.fork();
    return control(
      worker,
      (step) => worker.send(step),
      () => worker.process.kill('SIGKILL'),
      ['exit', 'disconnect'],
    );
  },
};
