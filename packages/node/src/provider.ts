// The provider of a process, from `OTEL_CONFIG_FILE` or else the `OTEL_*` variables.
import { MeterProvider, type MeterProviderOptions, type ResourceDetector } from '@hotmeter/sdk';
import { readVariable } from '@hotmeter/sdk/exporter';
import { readOption, rules, withVariables } from '@hotmeter/sdk/internal';
import { hostAndProcess } from './detectors.js';
import { instanceId } from './instance-id.js';
import type { KnownMethods } from './instrumentations.js';
import { tracedService } from './official-sdk.js';
import { loadPart } from './parts/load.js';
import { readersFromEnvironment } from './readers.js';

/** A provider, and what the configuration file says of the HTTP metrics. */
export interface Setup {
  readonly provider: MeterProvider;
  readonly knownMethods?: KnownMethods | undefined;
}

function configurationPath(): string | undefined {
  return (
    readVariable('OTEL_CONFIG_FILE', rules.string) ??
    readVariable('OTEL_EXPERIMENTAL_CONFIG_FILE', rules.string)
  );
}

export function setUpWithReaders(inCode: MeterProviderOptions): Setup {
  const path = configurationPath();
  if (path === undefined)
    return { provider: createProvider(inCode, inCode.readers ?? readersFromEnvironment(), [hostAndProcess]) };
  const file = loadPart('config')?.optionsFromFile(path, inCode);
  const options = file?.options ?? inCode;
  const provider = withVariables(file?.variables ?? {}, () => createProvider(options, options.readers ?? []));
  return { provider, knownMethods: file?.knownMethods };
}

/** The parent has the readers, views and resource, but a worker measures its own requests. */
export function setUpJoined(provider: MeterProvider): Setup {
  const path = configurationPath();
  if (path === undefined) return { provider };
  return { provider, knownMethods: loadPart('config')?.knownMethodsFromFile(path) };
}

function createProvider(
  options: MeterProviderOptions,
  readers: MeterProviderOptions['readers'],
  defaultDetectors: readonly ResourceDetector[] = [],
): MeterProvider {
  const detectors = readOption('resourceDetectors', options.resourceDetectors, rules.array) as
    | ResourceDetector[]
    | undefined;
  return new MeterProvider({
    ...options,
    resourceDetectors: [instanceId, tracedService, ...defaultDetectors, ...(detectors ?? [])],
    readers,
  });
}
