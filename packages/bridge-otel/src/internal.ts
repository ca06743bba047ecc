// For `@hotmeter/node`. It is not public.
import type { MeterProvider } from '@hotmeter/sdk';
import type { SdkResult } from '@hotmeter/sdk/error';
import { createOfficialGlobal } from './official-global.js';
import { register } from './register.js';

/**
 * `registerWithOpenTelemetry` for a process in which no copy of `@opentelemetry/api` has registered anything.
 * It does not load that package, whose 50 files cost as much as all of ours. `version` is that of the installed copy.
 * Benchmark: "Start by".
 */
export function registerAheadOfOfficialApi(provider: MeterProvider, version: string): SdkResult {
  return register(provider, undefined, () => createOfficialGlobal(version, provider));
}
