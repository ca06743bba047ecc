import { readdirSync } from 'node:fs';
import { expect } from 'vitest';
import { runSource, scratch } from '../../../test/support/programs.js';

/**
 * Runs a real cluster. `primary` and `worker` are sent as text, and what `primary` returns is the result.
 * `total()` is the sum over all series of a Prometheus scrape.
 */
export async function runCluster(primary, worker, { intervalMillis = 20, data, views, ...options } = {}) {
  const TMPDIR = scratch();
  const source = `
    import cluster from 'node:cluster';
    import { once } from 'node:events';
    import { createRequire } from 'node:module';
    import { setTimeout as sleep } from 'node:timers/promises';
    import { PrometheusExporter } from '@hotmeter/exporter-prometheus';
    import { MeterProvider } from '@hotmeter/sdk';
    import { collectFromWorkers, connectToParent } from '@hotmeter/workers';
    const require = createRequire(import.meta.url);
    if (cluster.isPrimary) {
      cluster.setupPrimary(${JSON.stringify(options)});
      const prometheus = new PrometheusExporter({ withoutTargetInfo: true });
      const provider = new MeterProvider({ readers: [prometheus], views: ${JSON.stringify(views)}, experimental: { boundInstruments: true } });
      collectFromWorkers(provider, { intervalMillis: ${intervalMillis} });
      const total = async () => [...(await prometheus.scrape()).value.body.matchAll(/} (\\d+)$/gm)].reduce((sum, match) => sum + Number(match[1]), 0);
      const reaches = async (wanted) => { while ((await total()) !== wanted) await sleep(10); };
      console.log(JSON.stringify(await (${primary})({ provider, fork: () => cluster.fork(), once, total, reaches })));
      for (const worker of Object.values(cluster.workers)) worker.process.kill('SIGKILL');
    } else {
      const provider = connectToParent();
      (${worker})({ provider, meter: provider.getMeter('test'), data: ${JSON.stringify(data)} });
    }`;
  const { stdout, stderr } = await runSource(source, { env: { TMPDIR } });
  expect([stderr, readdirSync(TMPDIR)]).toEqual(['', []]);
  return JSON.parse(stdout);
}
