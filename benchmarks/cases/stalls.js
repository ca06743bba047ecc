import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { CLIENTS, DROP_IN, OURS } from '../contenders.js';
import { totalIn } from '../libraries/prometheus-client.js';
import { listen, startFarEnd } from '../network.js';
import { sharedPort, startService } from '../services.js';
import { watchStalls } from '../timing.js';
import { manySeries } from '../workload.js';

const SERIES = 100_000;
/** A cluster worker sends once a second. */
const WORKER_MILLIS = 2000;

const sum = (numbers) => numbers.reduce((a, b) => a + b);
const askAll = (processes, job) => Promise.all(processes.map((ask) => ask(job)));

/** The yardstick of every case: the longest stall while one process of a client is scraped. */
async function clientScrape(library, farEnd) {
  const touch = manySeries(library, SERIES);
  const port = await listen(library.handler);
  let calls;
  return {
    async round() {
      calls = touch();
      const stopWatching = watchStalls();
      await farEnd.ask({ job: 'scrape', port });
      return stopWatching();
    },
    totals: async () => [totalIn(await library.scrape()), calls],
  };
}

/** The longest stall of any process during `work`. Every series takes a measurement before each round. */
function longestStall(processes, work, total) {
  let calls;
  return {
    async round() {
      calls = sum(await askAll(processes, 'touch'));
      await work();
      return Math.max(...(await askAll(processes, 'stall')));
    },
    totals: async () => [await total(), calls],
  };
}

const stalling = (name, startOurs) => ({
  name: `stall: ${name}`,
  unit: 'ms',
  contenders: { ...OURS, 'prom-client': CLIENTS['prom-client'] },
  target: 25,
  rounds: 5,
  warmUpRounds: 2,
  spawns: true,
  prepare: async () => ({ farEnd: await startFarEnd() }),
  start: (library, { farEnd, module }) => (module ? clientScrape(library, farEnd) : startOurs(farEnd)),
});

const exporting = (name, protocol, compression = 'none') =>
  stalling(name, async (farEnd) => {
    const env = {
      OTEL_EXPORTER_OTLP_ENDPOINT: protocol === 'grpc' ? await farEnd.ask({ job: 'grpc' }) : farEnd.url,
      OTEL_EXPORTER_OTLP_PROTOCOL: protocol,
      OTEL_EXPORTER_OTLP_COMPRESSION: compression,
    };
    const processes = await startService(env, SERIES);
    const send = () => askAll(processes, 'flush');
    return longestStall(processes, send, async () => {
      await farEnd.ask({ job: 'keep' });
      await send();
      return farEnd.ask({ job: 'total', protocol, compression });
    });
  });

const scraping = (name, { count = 1, workers = 0, before }) =>
  stalling(name, async (farEnd) => {
    const { port, env } = await sharedPort();
    const processes = [];
    for (let i = 0; i < count; i++) processes.push(...(await startService(env, SERIES, workers)));
    await before?.(env);
    const scrape = async () => {
      if (workers > 0) await sleep(WORKER_MILLIS);
      await farEnd.ask({ job: 'scrape', port });
    };
    const total = async () => totalIn(await (await fetch(`http://127.0.0.1:${port}/metrics`)).text());
    return longestStall(processes, scrape, total);
  });

/** A script that inherits the one line, counts something, and ends. */
function runChild(env) {
  const script = `require('@hotmeter/api').metrics.getMeter('child').createCounter('runs').add(1);
    setTimeout(() => {}, 300);`;
  execFileSync(process.execPath, ['--import', '@hotmeter/node/register', '-e', script], {
    cwd: new URL('..', import.meta.url),
    env: { ...process.env, ...env },
  });
}

export const CASES = [
  scraping('a scrape', {}),
  scraping('a scrape, after a child process has come and gone', { before: runChild }),
  scraping('a scrape of three processes on a shared port', { count: 3 }),
  scraping("a cluster's worker and primary", { workers: 1 }),
  exporting('an export by protobuf', 'http/protobuf'),
  exporting('an export by JSON', 'http/json'),
  exporting('an export with gzip', 'http/protobuf', 'gzip'),
  exporting('an export by gRPC', 'grpc'),
  {
    ...stalling("the drop-in's own page"),
    contenders: { ...DROP_IN, 'prom-client': CLIENTS['prom-client'] },
    target: undefined,
  },
];
