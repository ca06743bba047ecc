// What start() does about the official NodeSDK, which reads the same variables. That SDK has no public way to its
// resource or its readers, so private fields are read here. If they change, a diagnostic takes the place of each rescue.
import { attempt } from '@hotmeter/api/internal';
import type { OpenTelemetryProducer } from '@hotmeter/bridge-otel';
import { prometheusRules } from '@hotmeter/exporter-prometheus';
import type { ResourceDetector } from '@hotmeter/sdk';
import { pipelineOf, splitList, warn } from '@hotmeter/sdk/internal';
import { peekVariable } from './variables.js';

/** The official `PrometheusExporter`. Like every official reader, it collects as a producer does. */
export interface OfficialPrometheus extends OpenTelemetryProducer {
  _port: number;
  startServer(): Promise<void>;
  stopServer(): Promise<void>;
}

interface OfficialResource {
  getRawAttributes(): [string, unknown][];
}

interface OfficialGlobal {
  metrics: { _sharedState: { metricCollectors: { _metricReader: OfficialPrometheus }[] } };
  trace: { getDelegate(): { _resource: OfficialResource } };
}

const officialGlobal = () => Reflect.get(globalThis, Symbol.for('opentelemetry.js.api.1')) as OfficialGlobal;

/** The name that tracing was given, if it started first. */
export const tracedService: ResourceDetector = {
  detect() {
    const pairs = attempt(() => officialGlobal().trace.getDelegate()._resource.getRawAttributes());
    const [, name] = pairs?.find(([key, value]) => key === 'service.name' && typeof value === 'string') ?? [];
    const isNamed = typeof name === 'string' && !name.startsWith('unknown_service');
    return { attributes: isNamed ? { 'service.name': name } : {} };
  },
};

/** The exporter of an official SDK that started first, if it is on the port that ours is to have. */
export function findOfficialPrometheus(): OfficialPrometheus | undefined {
  const port = peekVariable('OTEL_EXPORTER_PROMETHEUS_PORT', prometheusRules.port) ?? 9464;
  return attempt(() =>
    officialGlobal()
      .metrics._sharedState.metricCollectors.map((collector) => collector._metricReader)
      .find((reader) => typeof reader.stopServer === 'function' && reader._port === port),
  );
}

/** Resolves when the port is free. The server may still be opening, and `startServer` waits for that. */
export async function releasePort(exporter: OfficialPrometheus): Promise<void> {
  try {
    await exporter.startServer();
    await exporter.stopServer();
  } catch {
    // If the port is still taken, opening ours reports it.
  }
}

/**
 * Keeps an official SDK that starts later off the Prometheus port, where it would serve an empty page.
 * To that SDK, `none` in the list means no exporter. To ours, in a child process too, it is one that adds nothing.
 */
export function reservePrometheusPort(): void {
  const listed = process.env.OTEL_METRICS_EXPORTER ?? '';
  const names = splitList(listed);
  if (names.includes('prometheus') && !names.includes('none'))
    process.env.OTEL_METRICS_EXPORTER = `${listed},none`;
}

/** For when the bridge could not be loaded, as in a bundle. That matters only where the official API is in use. */
export function reportMissingBridge(): void {
  // The official SDK may start later in this turn, and so may the application's own call of the bridge.
  setTimeout(() => {
    const official = attempt(officialGlobal);
    if (!official?.trace || pipelineOf(official.metrics)) return;
    warn(
      'provider-not-set',
      'start() could not load @hotmeter/bridge-otel, so what is recorded through @opentelemetry/api does not reach Hotmeter. In a bundle, import it and call registerWithOpenTelemetry(start()).',
    );
  }).unref?.();
}
