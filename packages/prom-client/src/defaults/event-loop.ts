import type { IntervalHistogram } from 'node:perf_hooks';
// Not the global one, which Jest's jsdom takes away.
import { setImmediate } from 'node:timers';
import type { Aggregator } from '../metrics/types.js';
import { isCollectingForProvider } from '../store/collect-runs.js';
import { DelayWindows } from './delay-windows.js';
import { createGauge, ifImplemented, setGauge, type Setup } from './setup.js';

type Statistic = readonly [
  name: string,
  words: string,
  aggregator: Aggregator,
  nanosOf: (delays: IntervalHistogram) => number,
];

const STATISTICS: readonly Statistic[] = [
  ['min', 'Shortest', 'min', (delays) => delays.min],
  ['max', 'Longest', 'max', (delays) => delays.max],
  ['mean', 'Mean', 'average', (delays) => delays.mean],
  ['stddev', 'Standard deviation of the', 'average', (delays) => delays.stddev],
  ['p50', 'Median', 'average', (delays) => delays.percentile(50)],
  ['p90', '0.9 quantile of the', 'average', (delays) => delays.percentile(90)],
  ['p99', '0.99 quantile of the', 'average', (delays) => delays.percentile(99)],
];

export function addEventLoopLag(setup: Setup): void {
  const delays = ifImplemented(() => new DelayWindows(setup.eventLoopMonitoringPrecision));
  let nanos = STATISTICS.map(() => 0);

  function readStatistics(window: IntervalHistogram): void {
    // With no sample, Node gives a minimum of 292 years and no mean. The last figures stand until there is one.
    if (window.max > 0) nanos = STATISTICS.map(([, , , nanosOf]) => nanosOf(window));
    gauges.forEach((gauge, index) => setGauge(setup, gauge, nanos[index]! / 1e9));
  }

  function collect(): void {
    // A scrape does not wait for this, so it shows what the scrape before it measured.
    const start = process.hrtime.bigint();
    setImmediate(() => setGauge(setup, lag, Number(process.hrtime.bigint() - start) / 1e9));
    if (isCollectingForProvider()) delays?.readForProvider(readStatistics);
    else delays?.readForPage(readStatistics);
  }

  const help = 'Seconds that a callback waited for the event loop at the last scrape.';
  const lag = createGauge(setup, 'nodejs_eventloop_lag_seconds', help, { aggregator: 'average', collect });
  const gauges = STATISTICS.map(([name, words, aggregator]) =>
    createGauge(
      setup,
      `nodejs_eventloop_lag_${name}_seconds`,
      `${words} time between recent samples of the event loop, in seconds.`,
      { aggregator },
    ),
  );
}
