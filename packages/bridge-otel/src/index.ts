// Only this file imports `@opentelemetry/api`, so that `internal.ts` can be loaded without it.
import { officialGlobal } from '@hotmeter/api/internal';
import type { MeterProvider } from '@hotmeter/sdk';
import type { SdkFailure, SdkSuccess } from '@hotmeter/sdk/error';
import { metrics as official } from '@opentelemetry/api';
import { register, type RegisterOptions } from './register.js';

export { fromOpenTelemetryExporter, type OpenTelemetryExporter } from './exporter.js';
export { fromOpenTelemetryProducer, type OpenTelemetryProducer } from './producer.js';
export type { RegisterOptions } from './register.js';

/**
 * Makes `provider` the global provider of `@hotmeter/api` and of `@opentelemetry/api`, and gives its
 * exemplars their spans. Call it before instrumentations are made: the official API's meters stay with the
 * provider that they came from. If an API has another provider, that is reported, and the rest is still done.
 * @example
 * ```ts
 * registerWithOpenTelemetry(provider);
 * registerInstrumentations({ instrumentations: [new HttpInstrumentation()] });
 * ```
 * @public
 */
export function registerWithOpenTelemetry(
  provider: MeterProvider,
  options?: RegisterOptions,
): SdkSuccess | SdkFailure<'internal-failure'> {
  return register(provider, options, setOfficialProvider);
}

/** A copy of another version may remove a provider but not set one, so `previous` is put back if that fails. */
function setOfficialProvider(provider: MeterProvider, previous: object | undefined): boolean {
  if (previous) official.disable();
  if (official.setGlobalMeterProvider(provider)) return true;
  if (previous) officialGlobal().metrics = previous;
  return false;
}
