// What start() does about the official NodeSDK, which reads the same variables.
// If that SDK's private fields change, a diagnostic takes the place of each rescue.
import {
  officialGlobal,
  type OfficialPrometheus,
  officialPrometheusOn,
  officialServiceName,
} from '@hotmeter/api/internal';
import type { OpenTelemetryProducer } from '@hotmeter/bridge-otel';
import type { ResourceDetector } from '@hotmeter/sdk';
import { pipelineOf, splitList, warn } from '@hotmeter/sdk/internal';

/** The name that tracing was given, if it started first. */
export const tracedService: ResourceDetector = {
  detect() {
    const name = officialServiceName();
    const isNamed = name !== undefined && !name.startsWith('unknown_service');
    return { attributes: isNamed ? { 'service.name': name } : {} };
  },
};

/** The exporter of an official SDK that started first, if it is on the port that ours is to have. */
export function findOfficialPrometheus(
  port: number,
): (OfficialPrometheus & OpenTelemetryProducer) | undefined {
  // Like every official reader, it collects as a producer does.
  return officialPrometheusOn(port) as (OfficialPrometheus & OpenTelemetryProducer) | undefined;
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
  const reserved = withPortReserved(listed);
  if (reserved !== listed) process.env.OTEL_METRICS_EXPORTER = reserved;
}

/** What `reservePrometheusPort` makes of a list of exporters. */
export function withPortReserved(listed: string): string {
  const names = splitList(listed);
  return names.includes('prometheus') && !names.includes('none') ? `${listed},none` : listed;
}

/** For when the bridge could not be loaded, as in a bundle. That matters only where the official API is in use. */
export function reportMissingBridge(): void {
  // The official SDK may start later in this turn, and so may the application's own call of the bridge.
  setTimeout(() => {
    const official = officialGlobal();
    if (!official.trace || pipelineOf(official.metrics)) return;
    warn(
      'provider-not-set',
      'start() could not load @hotmeter/bridge-otel, so what is recorded through @opentelemetry/api does not reach Hotmeter. In a bundle, import it and call registerWithOpenTelemetry(start()).',
    );
  }).unref?.();
}
