import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';

class Reader extends MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
}

/** The official SDK, with a reader that collects on demand. */
export function officialSdk(options, readerOptions) {
  const reader = new Reader(readerOptions);
  return {
    provider: new MeterProvider({ ...options, readers: [reader] }),
    metrics: async () =>
      (await reader.collect()).resourceMetrics.scopeMetrics.flatMap(({ metrics }) => metrics),
  };
}
