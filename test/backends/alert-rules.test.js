import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { findProgram } from '../support/debian.js';
import { launch, ROOT, scratch } from '../support/programs.js';

// Bookworm's promtool cannot read native histograms in a test.
const promtool = findProgram('promtool', { name: 'promtool', suite: 'trixie' }).command;

const MINUTES = 20;
const DURATION = 'http_server_request_duration_seconds';
const TARGET = 'job="shop", instance="a"';
const WORKER = 'process_pid="7"';

const series = (name, labels, values) => ({ series: `${name}{${TARGET}, ${labels}}`, values });
const steady = (name, value, labels = '') => series(name, labels, `${value}+0x${MINUTES}`);
const rising = (name, step, labels) => series(name, labels, `0+${step}x${MINUTES}`);

/** The series of `count` requests a minute, which each take `seconds`, a power of two. */
const HISTOGRAMS = {
  classic: (count, seconds, labels) => [
    rising(`${DURATION}_count`, count, labels),
    rising(`${DURATION}_sum`, count * seconds, labels),
    ...[0.125, 0.25, 2, 4, '+Inf'].map((le) =>
      rising(`${DURATION}_bucket`, le === '+Inf' || seconds <= le ? count : 0, `le="${le}", ${labels}`),
    ),
  ],
  native(count, seconds, labels) {
    const minute = `{{schema:0 count:${count} sum:${count * seconds} offset:${Math.log2(seconds)} buckets:[${count}]}}`;
    return [series(DURATION, labels, `${minute}+${minute}x${MINUTES}`)];
  },
  'classic and native': (...given) => [...HISTOGRAMS.classic(...given), ...HISTOGRAMS.native(...given)],
};

/** A busy service that is well: 200 requests a second of 0.25 s each keep 50 in flight. */
const HEALTHY = {
  answered: 12_000,
  failed: 120,
  seconds: 0.25,
  inFlight: 50,
  utilization: 0.6,
  stall: 0.05,
  heap: 500,
  heaps: [''],
  limit: 1000,
  newSpace: 32,
  up: 1,
};

function seriesOf(histogram, change) {
  const { answered, failed, seconds, inFlight, utilization, stall, heap, heaps, limit, newSpace, up } = {
    ...HEALTHY,
    ...change,
  };
  return [
    ...(answered ? histogram(answered, seconds, '') : []),
    ...(failed ? histogram(failed, seconds, 'error_type="500"') : []),
    steady('http_server_active_requests', inFlight, 'http_request_method="GET", url_scheme="http"'),
    steady('nodejs_eventloop_utilization', 0.01),
    steady('nodejs_eventloop_utilization', utilization, WORKER),
    steady('nodejs_eventloop_delay_max_seconds', 0.01),
    steady('nodejs_eventloop_delay_max_seconds', stall, WORKER),
    steady('v8js_memory_heap_used_bytes', heap - 20, 'v8js_heap_space_name="old_space"'),
    steady('v8js_memory_heap_used_bytes', 20, 'v8js_heap_space_name="new_space"'),
    ...heaps.map((labels) => steady('nodejs_memory_heap_limit_bytes', limit, labels)),
    // V8 shrinks the new space as the heap fills.
    series(
      'v8js_memory_heap_space_size_bytes',
      'v8js_heap_space_name="new_space"',
      `${newSpace} 4+0x${MINUTES}`,
    ),
    steady('up', up),
  ];
}

describe.each(Object.keys(HISTOGRAMS))('with %s histograms', (kind) => {
  test.for([
    ['a healthy service', {}, []],
    ['an idle service', { answered: 0, failed: 0, inFlight: 0 }, []],
    ['errors', { failed: 1200 }, ['HttpErrorRateHigh']],
    ['slow answers', { seconds: 4, inFlight: 800 }, ['HttpLatencyHigh']],
    ['30 requests that hang among others', { inFlight: 80 }, ['HttpRequestsHang']],
    ['requests that all hang', { answered: 0, failed: 0, inFlight: 30 }, ['HttpRequestsHang']],
    ['a busy worker', { utilization: 0.95 }, ['EventLoopSaturated']],
    ['a worker that stalls', { stall: 3 }, ['EventLoopBlocked']],
    ['a full heap', { heap: 900 }, ['HeapNearLimit']],
    // In MiB: --max-old-space-size=256 on Node 24 and on Node 20, and a container of 512 MiB.
    ['a full heap of 256', { heap: 230, limit: 448, newSpace: 128 }, ['HeapNearLimit']],
    ['a heap of 256 that is half full', { heap: 150, limit: 448, newSpace: 128 }, []],
    ['the same with a smaller young generation', { heap: 150, limit: 304 }, []],
    ['the same in a small container', { heap: 150, limit: 259, newSpace: 2 }, []],
    ['a full worker beside its primary', { heap: 900, heaps: ['', WORKER] }, ['HeapNearLimit']],
    ['two workers that are half full', { heap: 1000, heaps: ['', WORKER, 'process_pid="8"'] }, []],
    ['a thread, both half full', { heap: 1000, heaps: ['', `${WORKER}, thread_id="1"`] }, []],
    ['a target that is down', { up: 0 }, ['TargetDown']],
  ])('%s raises just its own alerts', async ([, change, alerts]) => {
    const raised = {
      expr: 'count by (alertname, alertstate) (ALERTS)',
      eval_time: `${MINUTES}m`,
      exp_samples: alerts.map((name) => ({ labels: `{alertname="${name}", alertstate="firing"}`, value: 1 })),
    };
    const input = seriesOf(HISTOGRAMS[kind], change);
    const folder = scratch({
      'test.yml': JSON.stringify({
        rule_files: [join(ROOT, 'examples/grafana/alerts.yml')],
        tests: [{ interval: '1m', input_series: input, promql_expr_test: [raised] }],
      }),
    });
    const { ended } = launch(promtool, ['test', 'rules', join(folder, 'test.yml')]);
    expect(await ended).toMatchObject({ code: 0, stderr: '' });
  });
});
