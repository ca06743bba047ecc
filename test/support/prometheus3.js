import { join } from 'node:path';
import { goProgram } from './go.js';
import { freePort } from './otlp.js';
import { launch, ROOT, scratch } from './programs.js';
import { untilLogged } from './waiting.js';

/** A scrape job for a port on loopback. `settings` are more of Prometheus's own. */
export const scrapeJob = (name, port, settings) => ({
  job_name: name,
  scrape_interval: '1s',
  scrape_native_histograms: true,
  static_configs: [{ targets: [`127.0.0.1:${port}`] }],
  ...settings,
});

/**
 * Runs Prometheus 3 until the test ends, with exemplars and its OTLP receiver on.
 * `config` is its configuration file, as an object.
 */
export async function startPrometheus3(config = {}) {
  // Debian's Prometheus 3 is built without the OTLP receiver. The tag leaves out discovery in the clouds.
  const command = goProgram(join(ROOT, 'test/backends/prometheus3'), {
    main: 'github.com/prometheus/prometheus/cmd/prometheus',
    tags: 'remove_all_sd',
  });
  const folder = scratch({ 'config.yml': JSON.stringify(config) });
  const address = `127.0.0.1:${await freePort()}`;
  const server = launch(command, [
    `--config.file=${join(folder, 'config.yml')}`,
    `--storage.tsdb.path=${join(folder, 'data')}`,
    `--web.listen-address=${address}`,
    '--web.enable-otlp-receiver',
    '--enable-feature=exemplar-storage',
    '--scrape.discovery-reload-interval=100ms',
  ]);
  await untilLogged(server, 'Server is ready');

  /** The `data` of an answer from the HTTP API. */
  async function api(path, parameters) {
    const response = await fetch(`http://${address}/api/v1/${path}?${new URLSearchParams(parameters)}`);
    const { data, error } = await response.json();
    if (error) throw new Error(`Prometheus refused ${JSON.stringify(parameters)}: ${error}`);
    return data;
  }

  /** The series that some PromQL gives, now or at a `time` in seconds. */
  const query = async (promql, time = '') => (await api('query', { query: promql, time })).result;

  /** The number that some PromQL gives. It throws unless there is exactly one series. */
  async function value(promql, time) {
    const series = await query(promql, time);
    if (series.length !== 1) throw new Error(`${promql} gave ${series.length} series.`);
    return Number(series[0].value[1]);
  }

  const exemplars = async (promql) =>
    (await api('query_exemplars', { query: promql })).flatMap((series) => series.exemplars);

  return {
    otlpUrl: `http://${address}/api/v1/otlp/v1/metrics`,
    output: server.output,
    api,
    query,
    value,
    exemplars,
  };
}
