import { getCallSites } from 'node:util';
import { metrics } from '@hotmeter/api';
import { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
import { ManualMetricReader, MeterProvider } from '@hotmeter/sdk';

/** Exports once to `url`. Returns the file from which each package called back, and the SDK's language. */
export async function identifyBuild(url) {
  const files = {};
  const noteCaller = (name) => () => {
    files[name] = getCallSites()[1].scriptName;
    return {};
  };
  metrics.setGlobalMeterProvider({ getMeter: noteCaller('api') });
  metrics.getMeter('any');
  metrics.disable();

  const reader = new ManualMetricReader();
  const provider = new MeterProvider({
    readers: [reader],
    resourceDetectors: [{ detect: noteCaller('sdk') }],
  });
  provider.getMeter('any').createCounter('jobs').add(1);
  const { value } = await reader.collect();

  const exporter = new OTLPMetricExporter({ url, headers: noteCaller('exporter') });
  await exporter.export(value);
  await exporter.shutdown();
  return { ...files, language: value.resource.attributes['telemetry.sdk.language'] };
}
