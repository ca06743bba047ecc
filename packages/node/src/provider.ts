// The provider of a process that exports for itself, from `OTEL_CONFIG_FILE` or else the `OTEL_*` variables.
import { MeterProvider, type MeterProviderOptions, type ResourceDetector } from '@hotmeter/sdk';
import { readVariable } from '@hotmeter/sdk/exporter';
import { readOption, rules, withVariables } from '@hotmeter/sdk/internal';
import { instanceId } from './instance-id.js';
import { tracedService } from './official-sdk.js';
import { loadPart } from './parts/load.js';
import { readersFromEnvironment } from './readers.js';

export function providerWithReaders(inCode: MeterProviderOptions): MeterProvider {
  const path =
    readVariable('OTEL_CONFIG_FILE', rules.string) ??
    readVariable('OTEL_EXPERIMENTAL_CONFIG_FILE', rules.string);
  if (path === undefined) return createProvider(inCode, inCode.readers ?? readersFromEnvironment());
  const { options, variables } = loadPart('config')?.optionsFromFile(path, inCode) ?? { options: inCode };
  return withVariables(variables ?? {}, () => createProvider(options, options.readers ?? []));
}

function createProvider(
  options: MeterProviderOptions,
  readers: MeterProviderOptions['readers'],
): MeterProvider {
  const detectors = readOption('resourceDetectors', options.resourceDetectors, rules.array) as
    | ResourceDetector[]
    | undefined;
  return new MeterProvider({
    ...options,
    resourceDetectors: [instanceId, tracedService, ...(detectors ?? [])],
    readers,
  });
}
