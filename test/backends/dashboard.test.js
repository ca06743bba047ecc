import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { freePort } from '../support/otlp.js';
import { launchSource, ROOT } from '../support/programs.js';
import { scrapeJob, startPrometheus3 } from '../support/prometheus3.js';
import { patiently } from '../support/waiting.js';

const dashboard = JSON.parse(readFileSync(join(ROOT, 'examples/grafana/dashboard.json'), 'utf8'));

// It calls itself for a minute at most. An answer takes 300 ms, and every other one is an error.
const SERVICE = `import { once } from 'node:events';
  import { createServer } from 'node:http';
  const server = createServer((request, response) =>
    setTimeout(() => response.writeHead(request.url === '/good' ? 200 : 500).end(), 300),
  ).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const call = (path) => fetch('http://127.0.0.1:' + server.address().port + path);
  for (let i = 0; i < 200; i++) {
    await Promise.all([call('/good'), call('/bad')]);
    gc();
  }
  server.close();`;

// The worker's event loop is busy for a minute at most, and its primary is idle.
const CLUSTER = `import cluster from 'node:cluster';
  import { setImmediate } from 'node:timers/promises';
  if (cluster.isPrimary) cluster.fork();
  else {
    for (let i = 0; i < 600; i++) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
      await setImmediate();
    }
    process.disconnect();
  }`;

const BUSY = 'Share of time that the event loop is busy';
const HEAP = 'Heap in use, as a share of its limit';

const fill = (promql, job) =>
  promql.replaceAll('$job', job).replaceAll('$instance', '.*').replaceAll('$__rate_interval', '1m');

/** By each panel's title, the numbers that each of its queries gives. */
async function readPanels(prometheus, job) {
  const numbersOf = async ({ expr }) =>
    (await prometheus.query(fill(expr, job))).map(({ value }) => Number(value[1]));
  const panels = dashboard.panels.filter(({ type }) => type !== 'row');
  return Object.fromEntries(
    await Promise.all(
      panels.map(async ({ title, targets }) => [title, await Promise.all(targets.map(numbersOf))]),
    ),
  );
}

/** Runs a program under the one line. Prometheus scrapes it as the job `scraped`, and is sent OTLP as `pushed`. */
async function monitored(source, env) {
  const port = await freePort();
  const prometheus = await startPrometheus3({ scrape_configs: [scrapeJob('scraped', port)] });
  launchSource(source, {
    flags: ['--expose-gc', '--import', '@hotmeter/node/register'],
    env: {
      OTEL_SERVICE_NAME: 'pushed',
      OTEL_METRICS_EXPORTER: 'prometheus,otlp',
      OTEL_EXPORTER_PROMETHEUS_HOST: '127.0.0.1',
      OTEL_EXPORTER_PROMETHEUS_PORT: port,
      OTEL_EXPORTER_OTLP_METRICS_ENDPOINT: prometheus.otlpUrl,
      OTEL_METRIC_EXPORT_INTERVAL: '1000',
      ...env,
    },
  });
  return { prometheus, port };
}

test.each([
  ['classic', 'explicit_bucket_histogram'],
  ['native', 'base2_exponential_bucket_histogram'],
])(
  "the dashboard's queries all have data, from a scrape and from OTLP with %s histograms",
  async (kind, aggregation) => {
    const { prometheus, port } = await monitored(SERVICE, {
      OTEL_EXPORTER_OTLP_METRICS_DEFAULT_HISTOGRAM_AGGREGATION: aggregation,
    });

    async function expectPanels(job) {
      const panels = await readPanels(prometheus, job);
      const isEmpty = (numbers) => !numbers.some((number) => number > 0 && Number.isFinite(number));
      expect(Object.keys(panels).filter((title) => panels[title].some(isEmpty))).toEqual([]);
      expect(panels['Share of requests that fail']).toEqual([[expect.closeTo(0.5, 1)]]);
      expect(panels.Latency[0][0]).toBeGreaterThan(0.25);
      expect(panels[BUSY][0][0]).toBeLessThanOrEqual(1);
      expect(panels['Requests in flight']).toEqual([[2]]);
      expect(panels[HEAP][0][0]).toBeLessThan(0.5);
    }
    for (const job of ['scraped', 'pushed'])
      await vi.waitFor(() => expectPanels(job), { timeout: 30_000, interval: 500 });
    const natives = await prometheus.query('http_server_request_duration_seconds{job="pushed"}');
    expect(natives.length > 0).toBe(kind === 'native');

    const choicesOf = (name, job) => {
      const { query } = dashboard.templating.list.find((variable) => variable.name === name);
      const [, series, label] = /^label_values\((.*), (\w+)\)$/.exec(fill(query, job));
      return prometheus.api(`label/${label}/values`, { 'match[]': series });
    };
    expect(await choicesOf('job')).toEqual(['pushed', 'scraped']);
    expect(await choicesOf('instance', 'scraped')).toEqual([`127.0.0.1:${port}`]);
  },
);

test('a busy worker is not averaged with its idle primary', async () => {
  const { prometheus } = await monitored(CLUSTER);
  for (const job of ['scraped', 'pushed']) {
    await patiently(async () => {
      const panels = await readPanels(prometheus, job);
      const ofJob = (name, labels = '') => prometheus.value(`sum(${name}{job="${job}", ${labels}})`);
      const used = await ofJob('v8js_memory_heap_used_bytes');
      const workerLimit = await ofJob('nodejs_memory_heap_limit_bytes', 'process_pid!=""');
      expect(await ofJob('nodejs_memory_heap_limit_bytes')).toBe(2 * workerLimit);
      expect(panels[HEAP]).toEqual([[expect.closeTo(used / workerLimit, 6)]]);
      expect(panels[BUSY][0][0]).toBeGreaterThan(0.9);
    });
  }
});
