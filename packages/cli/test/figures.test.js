import { describe, expect, test } from 'vitest';
import { histogram, watch } from './pages.js';

const DURATION = 'http_request_duration_seconds';
const requests = (counts, labels = 'route="/a",status_code="200"') => histogram(DURATION, labels, counts);
const firstSeries = (top, seconds) => top.json(seconds).metrics[0].series[0];

describe('a rate', () => {
  const started = (time) => `process_start_time_seconds ${time}\n`;
  const ours = (id, ...uptimes) =>
    `target_info{telemetry_sdk_name="hotmeter",service_instance_id="${id}"} 1\n` +
    uptimes.map((uptime, pid) => `process_uptime_seconds{process_pid="${id}${pid}"} ${uptime}\n`).join('');
  const cpu = (seconds) => `process_cpu_time_seconds_total ${seconds}\n`;
  const jobs = (count) => `jobs_total ${count}\n`;

  test.each([
    ['of a growing total', [jobs(100), jobs(110), jobs(130)], 15],
    ['counts a total that fell from zero', [jobs(100), jobs(110), jobs(4)], 7],
    ['counts a new series from zero', ['', jobs(6), jobs(10)], 5],
    ['does not count again a series that was missing for a while', [jobs(100), '', jobs(110)], 5],
    ['skips a total that is not a number', [jobs(100), jobs('NaN'), jobs(110)], 5],
    ['spreads an increase over the scrapes that failed', [jobs(100), null, null, null, jobs(120)], 5],
    ['sees a restart by the start time', [started(1000) + jobs(10), started(1060) + jobs(25)], 25],
    ['sees none in a start time that wavers', [started(1000) + jobs(10), started(1000.01) + jobs(25)], 15],
    [
      'sees a restart by the uptime',
      [ours('a', 50) + cpu(9) + jobs(10), ours('b', 0.5) + cpu(0.2) + jobs(25)],
      25,
    ],
    ['sees a restart by the instance', [ours('a') + cpu(9) + jobs(10), ours('b') + cpu(0.2) + jobs(25)], 25],
    [
      'counts from zero a series that comes back some time after a restart',
      [started(1000) + jobs(10), started(1060), started(1060) + jobs(30)],
      15,
    ],
    [
      'sees no restart when new processes keep the totals of a shared port',
      [ours('a', 50, 50) + cpu(9) + jobs(10), ours('b', 0.5, 0.4) + cpu(9.4) + jobs(25)],
      15,
    ],
    [
      'sees no restart when one total falls as one of two processes is replaced',
      [ours('a', 50, 40) + cpu(9) + jobs(10), ours('b', 41, 0.4) + cpu(1) + jobs(25)],
      15,
    ],
    [
      'follows labels that change their order',
      ['jobs_total{a="1",b="2"} 10', 'jobs_total{b="2",a="1"} 12'],
      2,
    ],
    [
      'forgets a gauge whose name is now a counter',
      ['# TYPE jobs gauge\njobs 50', '# TYPE jobs counter\njobs 3'],
      3,
    ],
  ])('%s', async (_, pages, rate) => {
    expect(firstSeries(await watch(pages)).rate).toBe(rate);
  });

  test('is unknown after one page', async () => {
    expect(firstSeries(await watch([jobs(100)]))).toMatchObject({ rate: null, total: 100 });
  });

  test('covers only its window', async () => {
    const top = await watch(
      Array.from({ length: 61 }, (_, second) => jobs(second <= 50 ? 0 : 6 * (second - 50))),
    );
    expect([firstSeries(top, 10).rate, firstSeries(top, 60).rate]).toEqual([6, 1]);
  });
});

describe('a quantile', () => {
  const route = async (...pages) => (await watch(pages)).json().routes[0];

  test('is the bucket that it lies in, of the requests in the window alone', async () => {
    const before = requests({ 0.1: 1000, 0.5: 1000, 2: 1000, '+Inf': 1000 });
    expect(await route(before, requests({ 0.1: 1050, 0.5: 1094, 2: 1098, '+Inf': 1100 }))).toMatchObject({
      idle: false,
      p50: { above: null, atMost: 0.1 },
      p95: { above: 0.5, atMost: 2 },
      p99: { above: 2, atMost: null },
    });
  });

  test('is shown as a bound that holds', async () => {
    const top = await watch(['', requests({ 0.0014142: 50, 0.5: 95, 2.828: 98, '+Inf': 100 })]);
    expect(top.screen()).toMatch(/\/a +100\/s +0% ≤1\.42ms +≤500ms +>2\.82s/);
  });

  test('of an idle route is that since the start, and says so', async () => {
    const page = requests({ 0.1: 1, 0.5: 10, '+Inf': 10 });
    expect(await route(page, page)).toMatchObject({ idle: true, rate: 0, p50: { above: 0.1, atMost: 0.5 } });
    expect((await watch([page, page])).screen()).toMatch(/\/a +idle +0% +≤500ms/);
  });

  test('uses only the bounds that all the series have', async () => {
    const fine = requests({ 0.1: 0, 0.2: 90, 1: 90, '+Inf': 90 });
    const coarse = requests({ 0.1: 0, 1: 10, '+Inf': 10 }, 'route="/a",status_code="500"');
    expect(await route('', fine + coarse)).toMatchObject({ errorShare: 0.1, p50: { above: 0.1, atMost: 1 } });
  });

  test('uses only the bounds that were there throughout the window', async () => {
    const pages = [
      requests({ 0.1: 0, 0.3: 0, 1: 0, '+Inf': 0 }),
      requests({ 0.1: 0, 0.3: 10, 1: 10, '+Inf': 10 }),
      requests({ 0.1: 0, 0.5: 5000, 1: 5000, '+Inf': 5000 }),
    ];
    expect((await route(...pages)).p50).toEqual({ above: 0.1, atMost: 1 });
  });

  test('counts a whole histogram from zero if one bucket fell', async () => {
    const pages = [requests({ 0.1: 5, 1: 5, '+Inf': 5 }), requests({ 0.1: 1, 1: 20, '+Inf': 20 })];
    expect(await route(...pages)).toMatchObject({ rate: 20, p50: { above: 0.1, atMost: 1 } });
  });

  test("is a summary's own, and unknown for several summaries", async () => {
    const summary = (status) =>
      `# TYPE ${DURATION} summary\n${DURATION}{path="/a",code="${status}",quantile="0.5"} 0.123\n` +
      `${DURATION}_count{path="/a",code="${status}"} 4\n`;
    expect(await route('', summary(200))).toMatchObject({ p50: { above: 0.123, atMost: 0.123 }, p95: null });
    expect(await route('', summary(200) + summary(500))).toMatchObject({
      rate: 8,
      errorShare: 0.5,
      p50: null,
    });
  });
});

test('errors are 5xx and cut-off answers of a route, and also 4xx of a host', async () => {
  const outcomes = (name, key) =>
    [
      'http_response_status_code="200"',
      'http_response_status_code="404"',
      'http_response_status_code="503"',
      'error_type="aborted"',
    ]
      .map((outcome) => histogram(name, `${key},${outcome}`, { '+Inf': 5 }))
      .join('');
  const page =
    outcomes('http_server_request_duration_seconds', 'http_route="/a"') +
    outcomes('http_client_request_duration_seconds', 'server_address="::1",server_port="8080"');
  expect((await watch(['', page])).json()).toMatchObject({
    routes: [{ route: '/a', errorShare: 0.5, p50: null }],
    outgoing: [{ host: '[::1]:8080', errorShare: 0.75 }],
  });
});

test('errors are unknown without a status', async () => {
  const overflow = requests({ '+Inf': 5 }, 'otel_metric_overflow="true"');
  expect((await watch(['', requests({ '+Inf': 5 }, 'route="/a"')])).json().routes).toMatchObject([
    { errorShare: null },
  ]);
  expect((await watch(['', requests({ '+Inf': 5 }) + overflow])).json().routes).toMatchObject([
    { name: '/a', errorShare: 0 },
    { name: '(past the limit)', errorShare: null },
  ]);
});

test("the processes' heaps and limits add up, their delay is the worst, and one that ends goes", async () => {
  const process = (pid, delay) =>
    `nodejs_memory_heap_limit_bytes{process_pid="${pid}"} 1000\nprocess_uptime_seconds{process_pid="${pid}"} ${pid}0\n` +
    `nodejs_eventloop_delay_p99_seconds{process_pid="${pid}"} ${delay}\nqueue{process_pid="${pid}"} ${pid}\n`;
  const heap = 'v8js_memory_heap_used_bytes{space="new"} 100\nv8js_memory_heap_used_bytes{space="old"} 400\n';
  const top = await watch([process(1, 0.01) + process(2, 0.3) + heap]);
  expect(top.json()).toMatchObject({
    service: { processes: 2, uptimeSeconds: 20 },
    runtime: { heapUsedBytes: 500, heapLimitBytes: 2000, eventLoopDelayP99Seconds: 0.3, cpuCores: null },
    metrics: [{ name: 'queue', series: [{ value: 1 }, { value: 2 }] }],
  });
  await top.see(process(1, 0.01) + heap);
  expect(top.json()).toMatchObject({
    service: { processes: 1 },
    runtime: { heapLimitBytes: 1000, eventLoopDelayP99Seconds: 0.01 },
    metrics: [{ series: [{ value: 1 }] }],
  });
});

test('an idle primary does not hide a busy event loop', async () => {
  const page = (active, idle, ...loops) =>
    `# TYPE nodejs_eventloop_time_seconds_total counter\n` +
    `nodejs_eventloop_time_seconds_total{nodejs_eventloop_state="active"} ${active}\n` +
    `nodejs_eventloop_time_seconds_total{nodejs_eventloop_state="idle"} ${idle}\n` +
    loops.map((share, pid) => `nodejs_eventloop_utilization{process_pid="${pid}"} ${share}\n`).join('');
  const utilizationOf = async (...pages) => (await watch(pages)).json().runtime.eventLoopUtilization;
  expect(await utilizationOf(page(0, 0, 0, 0.9), page(1, 1, 0, 0.95))).toBe(0.95);
  expect(await utilizationOf(page(0, 0, 0.1), page(3, 1, 0.1))).toBe(0.75);
});

test('memory does not grow with time, though series come and go', async () => {
  // The long comment would stay in memory if any name were a substring of the page.
  const page = (second) =>
    `# ${'x'.repeat(100_000)}\njobs_total{user="the user with the number ${second}"} 5\n`;
  const top = await watch([]);
  const heapAfter = async (from, to) => {
    for (let second = from; second < to; second++) await top.see(page(second));
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  };
  const early = await heapAfter(0, 5);
  expect((await heapAfter(5, 500)) - early).toBeLessThan(3_000_000);
  expect(top.history.frames).toHaveLength(61);
  expect(top.history.frames.at(-1).values.length).toBeLessThan(65);
  expect(
    top
      .json(60)
      .metrics[0].series.map(({ rate }) => rate)
      .filter(Boolean),
  ).toEqual(Array(60).fill(5 / 60));
});
