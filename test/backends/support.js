import { join } from 'node:path';
import { registerWithOpenTelemetry } from '@hotmeter/bridge-otel';
import { MeterProvider } from '@hotmeter/sdk';
import * as otel from '@opentelemetry/api';
import { onTestFinished } from 'vitest';
import { goProgram } from '../support/go.js';
import { launch, scratch } from '../support/programs.js';
import { untilLogged } from '../support/waiting.js';

export const SPAN = { traceId: '5b8efff798038103d269b633813fc60c', spanId: 'eee19b7ec3c1b174' };
export const TRACED = otel.trace.setSpanContext(otel.ROOT_CONTEXT, { ...SPAN, traceFlags: 1 });
export const AWKWARD = 'quote " slash \\ line \n é😀';

/** A provider that takes exemplars from `TRACED`, and is shut down when the test ends. */
export function tracedProvider(options) {
  const provider = new MeterProvider(options);
  registerWithOpenTelemetry(provider);
  onTestFinished(() => {
    otel.metrics.disable();
    return provider.shutdown({ signal: AbortSignal.timeout(1000) });
  });
  return provider;
}

/** Runs a Collector until the test ends. `config` is YAML, or an object. */
export async function startCollector(config) {
  const folder = scratch({ 'config.yml': typeof config === 'string' ? config : JSON.stringify(config) });
  const command = goProgram(join(import.meta.dirname, 'collector'));
  const collector = launch(command, [`--config=${join(folder, 'config.yml')}`]);
  await untilLogged(collector, 'Everything is ready');
  return collector;
}

/**
 * The configuration of a Collector that takes one protocol, and passes everything on to `backend` as JSON.
 * Unless it `buffers`, it answers a request only after the backend has.
 */
export function relay({ protocol, port, tls, backend, buffers = false }) {
  const listener = { endpoint: `127.0.0.1:${port}`, tls };
  return {
    receivers: { otlp: { protocols: protocol === 'grpc' ? { grpc: listener } : { http: listener } } },
    processors: { batch: {} },
    exporters: { otlp_http: { endpoint: backend, encoding: 'json', sending_queue: { enabled: buffers } } },
    service: {
      pipelines: {
        metrics: { receivers: ['otlp'], processors: buffers ? ['batch'] : [], exporters: ['otlp_http'] },
      },
    },
  };
}

export function collectorUrl(protocol, port, scheme = 'http') {
  return `${scheme}://127.0.0.1:${port}${protocol === 'grpc' ? '' : '/v1/metrics'}`;
}
