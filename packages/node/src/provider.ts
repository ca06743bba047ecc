// The provider of a process, from `OTEL_CONFIG_FILE` or else the `OTEL_*` variables.
import { attempt } from '@hotmeter/api/internal';
import {
  MeterProvider,
  type MeterProviderOptions,
  type MetricReader,
  type ResourceDetector,
} from '@hotmeter/sdk';
import { readVariable } from '@hotmeter/sdk/exporter';
import { readOption, rules, withVariables } from '@hotmeter/sdk/internal';
import type { OnUse } from './config/faults.js';
import type { FileFacts } from './config/index.js';
import { hostAndProcess } from './detectors.js';
import { instanceId } from './instance-id.js';
import { tracedService } from './official-sdk.js';
import { loadPart } from './parts/load.js';
import { readersFromEnvironment } from './readers.js';

/** What a provider is made from. Its readers exist, but none sends or listens yet. */
export interface Plan {
  readonly options: MeterProviderOptions;
  /** Undefined without a configuration file. */
  readonly file?: FileFacts | undefined;
}

/** A provider, and what it was made from. */
export interface Setup {
  readonly provider: MeterProvider;
  /** Those that the variables or the file asked for. */
  readonly readers: readonly MetricReader[];
  readonly file?: FileFacts | undefined;
  readonly serviceNameInCode?: boolean;
}

/** For a file whose code could not be loaded. It still hides the variables. */
const UNREAD_FILE: FileFacts = { logLevel: 'warn', variables: {}, readerPaths: [] };

function configurationPath(): string | undefined {
  return (
    readVariable('OTEL_CONFIG_FILE', rules.string) ??
    readVariable('OTEL_EXPERIMENTAL_CONFIG_FILE', rules.string)
  );
}

export function planProvider(inCode: MeterProviderOptions, onUse?: OnUse): Plan {
  const path = configurationPath();
  if (path === undefined)
    return { options: { ...inCode, readers: inCode.readers ?? readersFromEnvironment() } };
  return loadPart('config')?.planFromFile(path, inCode, onUse) ?? { options: inCode, file: UNREAD_FILE };
}

export function createProvider({ options, file }: Plan): MeterProvider {
  const given = readOption('resourceDetectors', options.resourceDetectors, rules.array) ?? [];
  const resourceDetectors = [
    instanceId,
    tracedService,
    ...(file ? [] : [hostAndProcess]),
    ...(given as ResourceDetector[]),
  ];
  const create = () => new MeterProvider({ ...options, resourceDetectors });
  return file ? withVariables(file.variables, create) : create();
}

export function setUpWithReaders(inCode: MeterProviderOptions): Setup {
  const plan = planProvider(inCode);
  return {
    provider: createProvider(plan),
    readers: inCode.readers ? [] : (plan.options.readers ?? []),
    file: plan.file,
    serviceNameInCode: attempt(() => namesService(inCode)) ?? false,
  };
}

/** The parent has the readers, views and resource, but a worker measures its own requests. */
export function setUpJoined(provider: MeterProvider): Setup {
  const path = configurationPath();
  return { provider, readers: [], file: path ? loadPart('config')?.factsForWorker(path) : undefined };
}

/** An official resource warns if its attributes are read while its detectors run. */
function namesService({ resource }: MeterProviderOptions): boolean {
  if (!resource || Reflect.get(resource, 'asyncAttributesPending')) return false;
  const name = resource.attributes?.['service.name'];
  return typeof name === 'string' && !name.startsWith('unknown_service');
}
