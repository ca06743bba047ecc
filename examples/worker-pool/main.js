import { ConsoleMetricExporter } from '@hotmeter/exporter-console';
import { MeterProvider, PeriodicExportingMetricReader } from '@hotmeter/sdk';
import { collectFromWorkers } from '@hotmeter/workers';
import { Piscina } from 'piscina';

const provider = new MeterProvider({
  resource: { attributes: { 'service.name': 'collatz' } },
  readers: [new PeriodicExportingMetricReader({ exporter: new ConsoleMetricExporter() })],
  experimental: { boundInstruments: true },
});
collectFromWorkers(provider);

const pool = new Piscina({
  filename: new URL('task.js', import.meta.url).href,
  minThreads: 2,
  maxThreads: 4,
});
await Promise.all(
  Array.from({ length: 100 }, (_, i) => pool.run({ from: i * 1000 + 1, to: (i + 1) * 1000 })),
);

// This terminates the threads. What they recorded stays.
await pool.destroy();
await provider.shutdown();
