import { metrics } from '@hotmeter/api/experimental';
import { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
import { MeterProvider, PeriodicExportingMetricReader } from '@hotmeter/sdk';

// Made when the module loads, as a library's are. workerd allows no timer or I/O at that point.
const meter = metrics.getMeter('app');
const jobs = meter.createCounter('jobs');
const mail = jobs.bind({ queue: 'mail' });
const sizes = meter.createHistogram('sizes');

/** Registers a provider that exports with these options, and records into it. */
export function record(options) {
  const exporter = new OTLPMetricExporter({ temporality: 'delta', ...options });
  const provider = new MeterProvider({
    readers: [new PeriodicExportingMetricReader({ exporter })],
    experimental: { boundInstruments: true },
  });
  metrics.disable();
  metrics.setGlobalMeterProvider(provider);
  for (let i = 0; i < 21; i++) {
    mail.add(1);
    jobs.add(1, { queue: 'mail' });
    sizes.record(i);
  }
  return provider;
}

/** Records 1, 2, 3, 4 and 5 clicks, and has one reader export after each. Returns the results. */
export async function exportInRounds(options) {
  const exporter = new OTLPMetricExporter(options);
  const provider = new MeterProvider({ readers: [new PeriodicExportingMetricReader({ exporter })] });
  const clicks = provider.getMeter('page').createCounter('clicks');
  const results = [];
  for (let round = 1; round <= 5; round++) {
    for (let i = 0; i < round; i++) clicks.add(1);
    results.push(await (round < 5 ? provider.forceFlush() : provider.shutdown()));
  }
  return results;
}

/** Exports in both encodings, and returns the two results. */
export async function exportTwice(url) {
  return [
    await record({ url, compression: 'gzip' }).shutdown(),
    await record({ url, protocol: 'http/json' }).shutdown(),
  ];
}
