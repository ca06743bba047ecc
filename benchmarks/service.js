// A service with many series, under the one-line start. It is driven over HTTP, and prints its port when it is ready.
// Its arguments are the number of series, and the number of cluster workers that hold them in its place.
import cluster from 'node:cluster';
import { metrics } from '@hotmeter/api';
import { start } from '@hotmeter/node';
import { callsOn } from './libraries/opentelemetry-calls.js';
import { listen } from './network.js';
import { watchStalls } from './timing.js';
import { manySeries } from './workload.js';

const [series, workers = 0] = process.argv.slice(2).map(Number);
const provider = start({ views: [{ instrumentName: '*', aggregationCardinalityLimit: series }] });
const records = workers === 0 || cluster.isWorker;
const touch = records ? manySeries(callsOn(metrics.getMeter('bench')), series) : () => 0;
if (!records) for (let i = 0; i < workers; i++) cluster.fork();

let stopWatching;
const JOBS = {
  /** Records to every series, and gives the calls so far. */
  record: touch,
  /** Records to every series, and then begins to watch the event loop. Gives the calls so far. */
  touch() {
    const calls = touch();
    stopWatching?.();
    stopWatching = watchStalls();
    return calls;
  },
  stall: () => stopWatching(),
  flush: async () => (await provider.forceFlush()).ok,
  cpu: () => Object.values(process.cpuUsage()).reduce((a, b) => a + b) / 1000,
};

console.log(
  await listen(async (request, response) => response.end(JSON.stringify(await JOBS[request.url.slice(1)]()))),
);
// Its standard input closes when the benchmark ends.
if (cluster.isPrimary) process.stdin.on('end', () => process.kill(process.pid, 'SIGKILL')).resume();
