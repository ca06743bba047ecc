import { metrics } from '@hotmeter/api';
import type { MeterProvider } from '@hotmeter/sdk';
import { failure, type SdkFailure } from '@hotmeter/sdk/error';
import { pipelineOf, warn } from '@hotmeter/sdk/internal';
import { metrics as official } from '@opentelemetry/api';
import { SPANS } from './spans.js';

/**
 * Makes `provider` the global provider of `@hotmeter/api` and of `@opentelemetry/api`, and gives its
 * exemplars their spans. Call it before instrumentations are made: the official API hands out meters that
 * do nothing until then. If an API has another provider, that is reported, and the rest is still done.
 * @example
 * ```ts
 * registerWithOpenTelemetry(provider);
 * registerInstrumentations({ instrumentations: [new HttpInstrumentation()] });
 * ```
 * @public
 */
export function registerWithOpenTelemetry(
  provider: MeterProvider,
): { readonly ok: true } | SdkFailure<'internal-failure'> {
  const pipeline = pipelineOf(provider);
  if (!pipeline) return refuse('registerWithOpenTelemetry() needs a MeterProvider from @hotmeter/sdk.');
  const ours = metrics.setGlobalMeterProvider(provider);
  const theirs = official.getMeterProvider() === provider || official.setGlobalMeterProvider(provider);
  pipeline.setContextSource(SPANS);
  if (!theirs) {
    return refuse(
      '@opentelemetry/api already has a MeterProvider, or another version of it is in use. Register only one, and install one version.',
    );
  }
  return ours
    ? { ok: true }
    : failure('internal-failure', '@hotmeter/api already has another MeterProvider.');
}

function refuse(message: string): SdkFailure<'internal-failure'> {
  warn('provider-not-set', message);
  return failure('internal-failure', message);
}
