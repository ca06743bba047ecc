// The figures of the whole service, under the names of OpenTelemetry and then of prom-client.
import type { Metric, Sample } from '../history/catalog.js';
import type { Span } from '../history/history.js';
import { anyForm, attribute, findMetric, firstLabel } from '../history/names.js';
import { add, combine, rate, ratio, samplesOf, sumOfIncreases } from './amounts.js';
import { OTEL_SERVER_DURATION } from './http.js';
import { quantiles, type Quantile } from './quantiles.js';
import type { Row } from './row.js';

export const IN_FLIGHT = [
  anyForm('http_server_active_requests'),
  anyForm('http_requests?_in_(?:flight|progress)'),
  anyForm('http_(?:active|inflight|in_flight)_requests'),
];
const LOOP_TIME = anyForm('nodejs_eventloop_time', 'seconds');
const LOOP_STATE = attribute('nodejs.eventloop.state');
const LOOP_UTILIZATION = anyForm('nodejs_eventloop_utilization', 'ratio');
const LOOP_DELAY = [
  anyForm('nodejs_eventloop_delay_p99', 'seconds'),
  anyForm('nodejs_eventloop_lag_p99_seconds'),
];
const CPU_TIME = [anyForm('process_cpu_time', 'seconds'), anyForm('process_cpu_seconds')];
const HEAP_USED = [anyForm('v8js_memory_heap_used', 'bytes'), anyForm('nodejs_heap_size_used_bytes')];
const HEAP_LIMIT = anyForm('nodejs_memory_heap_limit', 'bytes');
const MEMORY = [anyForm('process_memory_usage', 'bytes'), anyForm('process_resident_memory_bytes')];
const GC_TIME = [anyForm('v8js_gc_duration', 'seconds'), anyForm('nodejs_gc_duration_seconds')];

/** A figure over any span of the history. It is `undefined` itself if the page has no metric for it. */
export type Reading<T = number> = ((span: Span) => T | undefined) | undefined;

export interface Vitals {
  readonly requestRate: Reading;
  readonly errorShare: Reading;
  readonly p95: Reading<Quantile>;
  readonly p95Bound: Reading;
  readonly inFlight: Reading;
  /** In cores. */
  readonly cpu: Reading;
  /** That of the busiest event loop, and how many there are. */
  readonly loopUtilization: Reading;
  readonly loops: Reading;
  /** The highest p99 of any event loop. */
  readonly loopDelay: Reading;
  readonly heapUsed: Reading;
  readonly heapLimit: Reading;
  readonly memory: Reading;
  /** Seconds of garbage collection in each second. */
  readonly gc: Reading;
}

export function findVitals(
  metrics: readonly Metric[],
  requests: Row | undefined,
  isHotmeter: boolean,
): Vitals {
  const seriesOf = (...patterns: RegExp[]) => [...(findMetric(metrics, ...patterns)?.series.values() ?? [])];
  const find = (...patterns: RegExp[]) => samplesOf(seriesOf(...patterns));

  const counts = samplesOf(requests?.series ?? []);
  const p95: Reading<Quantile> =
    requests?.metric.type === 'histogram' ? (span) => quantiles(requests.series, span, [0.95])[0] : undefined;
  const inFlight = sumOf(find(...IN_FLIGHT));
  // Hotmeter writes no series of requests in flight until a scrape has found such a request.
  const noneInFlight = isHotmeter && requests && OTEL_SERVER_DURATION.test(requests.metric.name);
  const loopTime = find(LOOP_TIME);
  const activeTime = loopTime.filter(({ series }) => firstLabel(series.labels, LOOP_STATE) === 'active');
  const utilizations = find(LOOP_UTILIZATION);
  const loops = readingOf(
    utilizations,
    ({ to }) => utilizations.filter(({ seenAt }) => seenAt === to.time).length,
  );
  // The times follow the window, but are added up over all loops, so an idle primary would hide a busy worker.
  const [ofOnlyLoop, ofBusiestLoop] = [shareOf(activeTime, loopTime), highestOf(utilizations)];

  return {
    requestRate: rateOf(counts),
    errorShare: requests?.failures && shareOf(requests.failures, counts),
    p95,
    p95Bound: p95 && ((span) => p95(span)?.atMost),
    inFlight: inFlight ?? (noneInFlight ? () => 0 : undefined),
    cpu: rateOf(find(...CPU_TIME)),
    loopUtilization:
      ofOnlyLoop && ((span) => ((loops?.(span) ?? 1) > 1 ? ofBusiestLoop?.(span) : ofOnlyLoop(span))),
    loops,
    loopDelay: highestOf(find(...LOOP_DELAY)),
    heapUsed: sumOf(find(...HEAP_USED)),
    heapLimit: sumOf(find(HEAP_LIMIT)),
    memory: sumOf(find(...MEMORY)),
    gc: rateOf(samplesOf(seriesOf(...GC_TIME), 'sum')),
  };
}

const readingOf = (samples: readonly Sample[], read: Reading): Reading =>
  samples.length > 0 ? read : undefined;

const rateOf = (totals: readonly Sample[]) => readingOf(totals, (span) => rate(totals, span));
const sumOf = (gauges: readonly Sample[]) => readingOf(gauges, ({ to }) => combine(gauges, to, add));
const highestOf = (gauges: readonly Sample[]) => readingOf(gauges, ({ to }) => combine(gauges, to, Math.max));
const shareOf = (part: readonly Sample[], all: readonly Sample[]) =>
  readingOf(all, (span) => ratio(sumOfIncreases(part, span), sumOfIncreases(all, span)));
