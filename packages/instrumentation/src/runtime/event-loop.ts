import type { EventLoopUtilization, IntervalHistogram } from 'node:perf_hooks';
import type { Stop } from '../shared.js';
import { observe } from './observe.js';

/** Just under the default export interval, so that a timer's jitter does not skip a turn. */
const WINDOW_MILLIS = 59_000;

const METRICS = {
  'nodejs.eventloop.delay.min': ['gauge', 's', 'Event loop minimum delay.'],
  'nodejs.eventloop.delay.max': ['gauge', 's', 'Event loop maximum delay.'],
  'nodejs.eventloop.delay.mean': ['gauge', 's', 'Event loop mean delay.'],
  'nodejs.eventloop.delay.stddev': ['gauge', 's', 'Event loop standard deviation delay.'],
  'nodejs.eventloop.delay.p50': ['gauge', 's', 'Event loop 50 percentile delay.'],
  'nodejs.eventloop.delay.p90': ['gauge', 's', 'Event loop 90 percentile delay.'],
  'nodejs.eventloop.delay.p99': ['gauge', 's', 'Event loop 99 percentile delay.'],
  'nodejs.eventloop.utilization': ['gauge', '1', 'Event loop utilization.'],
  'nodejs.eventloop.time': [
    'counter',
    's',
    'Cumulative duration of time the event loop has been in each state.',
  ],
} as const;

interface Window {
  readonly delays: IntervalHistogram;
  readonly opened: number;
  readonly timesAtOpening: EventLoopUtilization;
}

/**
 * The gauges cover the older of two overlapping windows. Starting afresh at each collection would hide a stall from
 * a second reader, and from the parent of a worker, whose callbacks run every second.
 */
export function watchEventLoop(): Stop {
  const { monitorEventLoopDelay, performance } = process.getBuiltinModule('node:perf_hooks');
  const open = (): Window => {
    const delays = monitorEventLoopDelay({ resolution: 10 });
    delays.enable();
    return { delays, opened: performance.now(), timesAtOpening: performance.eventLoopUtilization() };
  };
  let older = open();
  let newer = older;

  const stop = observe(METRICS, (report) => {
    const { delays, timesAtOpening } = older;
    if (delays.count > 0) {
      report('nodejs.eventloop.delay.min', delays.min / 1e9);
      report('nodejs.eventloop.delay.max', delays.max / 1e9);
      report('nodejs.eventloop.delay.mean', delays.mean / 1e9);
      report('nodejs.eventloop.delay.stddev', delays.stddev / 1e9);
      report('nodejs.eventloop.delay.p50', delays.percentile(50) / 1e9);
      report('nodejs.eventloop.delay.p90', delays.percentile(90) / 1e9);
      report('nodejs.eventloop.delay.p99', delays.percentile(99) / 1e9);
    }
    const times = performance.eventLoopUtilization();
    report(
      'nodejs.eventloop.utilization',
      performance.eventLoopUtilization(times, timesAtOpening).utilization,
    );
    report('nodejs.eventloop.time', times.active / 1000, { 'nodejs.eventloop.state': 'active' });
    report('nodejs.eventloop.time', times.idle / 1000, { 'nodejs.eventloop.state': 'idle' });

    if (performance.now() - newer.opened < WINDOW_MILLIS) return;
    if (older !== newer) older.delays.disable();
    older = newer;
    newer = open();
  });
  return () => {
    stop();
    older.delays.disable();
    newer.delays.disable();
  };
}
