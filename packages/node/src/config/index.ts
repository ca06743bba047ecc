import type { MeterProviderOptions } from '@hotmeter/sdk';

/** The options in code, over those of `OTEL_CONFIG_FILE`. It is `undefined` when that names no file. */
export function withConfigurationFile<Bound extends boolean>(
  _given: MeterProviderOptions<Bound>,
): MeterProviderOptions<Bound> | undefined {
  return undefined;
}
