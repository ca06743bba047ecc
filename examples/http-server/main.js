import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { metrics } from '@hotmeter/api';
import { ConsoleMetricExporter } from '@hotmeter/exporter-console';
import { MeterProvider, PeriodicExportingMetricReader } from '@hotmeter/sdk';
import { createRouter } from 'example-tiny-router';

// The library made its instruments when it was imported. They work from this registration on.
const provider = new MeterProvider({
  resource: { attributes: { 'service.name': 'demo-shop' } },
  readers: [new PeriodicExportingMetricReader({ exporter: new ConsoleMetricExporter() })],
  experimental: { boundInstruments: true },
});
metrics.setGlobalMeterProvider(provider);

metrics
  .getMeter('demo-shop')
  .createObservableUpDownCounter('process.memory.usage', { unit: 'By' })
  .addCallback((result) => result.observe(process.memoryUsage.rss()));

const router = createRouter({
  '/health': () => 'ok',
  '/search': () => sleep(Math.random() ** 3 * 40, 'result\n'.repeat(20)),
});
const server = createServer(router).listen(0, '127.0.0.1');
await once(server, 'listening');

const origin = `http://127.0.0.1:${server.address().port}`;
const paths = ['/health', '/search', '/search', '/missing'];
const until = Date.now() + 3000;
let requests = 0;
async function client() {
  while (Date.now() < until) await (await fetch(origin + paths[requests++ % paths.length])).text();
}
console.log(`Sending three seconds of traffic to ${origin}`);
await Promise.all(Array.from({ length: 8 }, client));
server.close();
console.log(`Sent ${requests.toLocaleString('en-US')} requests.\n`);

const result = await provider.shutdown();
if (!result.ok) {
  console.error(result.error.message);
  process.exitCode = 1;
}
