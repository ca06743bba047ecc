import { bytesHeld } from '../../scripts/heap.js';
import { ALL, CLIENTS, OURS, SDKS } from '../contenders.js';
import { totalIn } from '../libraries/prometheus-client.js';
import { listen, startFarEnd } from '../network.js';
import { median, millisOf } from '../timing.js';
import { manySeries } from '../workload.js';

const SCRAPED = { ...OURS, ...CLIENTS };

/** Times `work`. Every series takes a measurement before each run, which is not timed. */
function repeated(library, series, work, total, runs = 10) {
  const touch = manySeries(library, series);
  let calls = 0;
  return {
    round: async () => {
      const times = [];
      for (let i = 0; i < runs; i++) {
        calls = touch();
        times.push(await millisOf(work));
      }
      return times.reduce((a, b) => a + b) / runs;
    },
    totals: async () => [await total(), calls],
  };
}

const sending = {
  name: 'collect and send 10,000 series',
  unit: 'ms',
  contenders: SDKS,
  target: 3.5,
  async prepare() {
    const farEnd = await startFarEnd();
    return { otlpUrl: farEnd.url, farEnd };
  },
  start: (library, { farEnd }) =>
    repeated(library, 10_000, library.send, async () => {
      await farEnd.ask({ job: 'keep' });
      await library.send();
      return farEnd.ask({ job: 'total' });
    }),
};

const scraping = {
  name: 'scrape 10,000 series',
  unit: 'ms',
  contenders: SCRAPED,
  options: { scraped: true },
  target: 4,
  prepare: async () => ({ farEnd: await startFarEnd() }),
  async start(library, { farEnd }) {
    const port = await listen(library.handler);
    return repeated(
      library,
      10_000,
      () => farEnd.ask({ job: 'scrape', port }),
      async () => totalIn(await library.scrape()),
      3,
    );
  },
};

export const rendering = {
  name: 'scrape 10,000 series to a string, without HTTP',
  unit: 'ms',
  contenders: SCRAPED,
  options: { scraped: true },
  // With the length that a server would send, since a string may be returned before its parts are joined.
  start: (library) =>
    repeated(
      library,
      10_000,
      async () => Buffer.byteLength(await library.scrape()),
      async () => totalIn(await library.scrape()),
      3,
    ),
};

export const holding = (name, contenders, options, target) => ({
  name,
  unit: 'bytes',
  contenders,
  options,
  target,
  rounds: 1,
  start(library) {
    const read = options.scraped ? library.scrape : library.collect;
    // Neither the result, nor the text that a regular expression last ran on, may stay.
    const readAndForget = () => Promise.resolve(read()).then(() => /./.test('.'));
    // A service records to a series again and again, and a library may build its caches only then.
    async function settle(touch) {
      let made;
      for (let i = 0; i < 4; i++) {
        made = touch();
        await readAndForget();
      }
      return made;
    }
    let calls;
    return {
      async round() {
        // Compiled code and loaded modules are no cost of a series.
        await settle(manySeries(library, 10_000, 'other_'));
        const before = await bytesHeld();
        calls = await settle(manySeries(library, 10_000));
        return ((await bytesHeld()) - before) / 10_000;
      },
      totals: async () => [options.scraped ? totalIn(await read()) : await library.total(), calls],
    };
  },
});

export const HEADLINES = [
  sending,
  scraping,
  holding('bytes per series, when scraped', SCRAPED, { scraped: true }, 1.5),
];
export const TARGETS = [holding('bytes per series', ALL, {}, 1)];

const growing = (series) => ({
  name: `collect ${series.toLocaleString('en-US')} series, for each`,
  unit: 'ns',
  contenders: series > 100_000 ? OURS : SDKS,
  options: { limit: series },
  rounds: 3,
  start(library) {
    const { round, totals } = repeated(
      library,
      series,
      library.collect,
      library.total,
      Math.ceil(100_000 / series),
    );
    return {
      round: async () => median([await round(), await round(), await round()]) * (1e6 / series),
      totals,
    };
  },
});

export const VARIATIONS = [rendering, ...[1000, 10_000, 100_000, 1_000_000].map(growing)];
