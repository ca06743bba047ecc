import { OURS } from '../contenders.js';
import { totalIn } from '../libraries/prometheus-client.js';
import { sharedPort, startService } from '../services.js';

const SERIES_PER_PROCESS = 10_000;

const sum = (numbers) => numbers.reduce((a, b) => a + b);

/** Starts a service. Returns how to measure one scrape, as the CPU time of all its processes for each of their series. */
async function startProcesses(count) {
  const { port, env } = await sharedPort();
  const processes = [];
  for (let i = 0; i < count; i++) processes.push(...(await startService(env, SERIES_PER_PROCESS)));
  const sumOfAll = async (job) => sum(await Promise.all(processes.map((ask) => ask(job))));
  return async () => {
    const calls = await sumOfAll('record');
    const before = await sumOfAll('cpu');
    const page = await (await fetch(`http://127.0.0.1:${port}/metrics`)).text();
    const millis = (await sumOfAll('cpu')) - before;
    const counted = totalIn(page);
    if (counted !== calls)
      throw new Error(`A scrape of ${count} processes had ${counted} of ${calls} calls.`);
    return millis / (count * SERIES_PER_PROCESS);
  };
}

export const CASES = [
  {
    // At 1 or less, the cost grows no faster than the series. Every scrape must have each process's latest values.
    name: 'shared port: CPU time of a scrape for each series, with 16 processes over that with 4',
    unit: 'x',
    contenders: OURS,
    rounds: 5,
    warmUpRounds: 2,
    spawns: true,
    async start() {
      const [few, many] = [await startProcesses(4), await startProcesses(16)];
      return { round: async () => (await many()) / (await few()) };
    },
  },
];
