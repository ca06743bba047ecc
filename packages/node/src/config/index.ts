// `OTEL_CONFIG_FILE`: see docs/configuration-file.md.
import { attempt, setLogLevel } from '@hotmeter/api/internal';
import type { MeterProviderOptions, ResourceDetector } from '@hotmeter/sdk';
import { readOption, rules, warn, withVariables } from '@hotmeter/sdk/internal';
import type { KnownMethods } from '../instrumentations.js';
import { defined } from './common.js';
import { type Configuration, readConfiguration } from './configuration.js';
import { Findings, type OnUse, Refusal } from './faults.js';
import { readText } from './file.js';
import { parse } from './parse.js';

/** What a file says besides the provider's options. */
export interface FileFacts {
  /** Undefined if the variable does not hold a path. */
  readonly path?: string | undefined;
  readonly logLevel: string;
  readonly knownMethods?: KnownMethods | undefined;
  /** What the provider is to see in place of the `OTEL_*` variables. */
  readonly variables: Readonly<Record<string, string>>;
  /** Where in the file each of the readers is. */
  readonly readerPaths: readonly string[];
}

/** The variable is sometimes given the file's content, secrets and all. */
const isPath = (text: string) => !/[\n{]|: /.test(text);

function factsOf(path: string, { logLevel, knownMethods, disabled, readers }: Configuration): FileFacts {
  return {
    path: isPath(path) ? path : undefined,
    // The schema's default is info, but here that level prints at every start, so it has to be asked for.
    logLevel: logLevel ?? 'warn',
    knownMethods,
    variables: disabled ? { OTEL_SDK_DISABLED: 'true' } : {},
    readerPaths: readers?.map((reader) => reader.path) ?? [],
  };
}

/** Reads the file and reports what is wrong with it. One that is refused configures nothing. */
function load(path: string, onUse: OnUse | undefined): Configuration {
  const findings = new Findings(isPath(path) ? `OTEL_CONFIG_FILE ${path}` : 'OTEL_CONFIG_FILE', onUse);
  let configuration: Configuration = {};
  try {
    configuration = readConfiguration(parse(readText(path)), findings);
  } catch (thrown) {
    const { message, line } = thrown instanceof Refusal ? thrown : new Refusal('cannot be understood');
    findings.add(`the file ${message}. None of it is used, and none of its readers is started.`, line);
  }
  // A file's own faults are printed whatever level it, or the environment, asks for.
  setLogLevel('info');
  for (const message of findings.messages) warn('invalid-option', message);
  if (findings.omitted > 0) warn('invalid-option', `OTEL_CONFIG_FILE has ${findings.omitted} more faults.`);
  setLogLevel(configuration.logLevel ?? 'info');
  return configuration;
}

/** The file's attributes take the place of the variables': over every detector, and under `resource` in code. */
function detectorsOf({ resource }: Configuration, given: MeterProviderOptions): ResourceDetector[] {
  const inCode = (readOption('resourceDetectors', given.resourceDetectors, rules.array) ??
    []) as ResourceDetector[];
  if (!resource) return inCode;
  const schemaUrl = attempt(() => given.resource?.schemaUrl) ? undefined : resource.schemaUrl;
  return [
    { detect: () => ({ attributes: resource.detected }) },
    ...inCode,
    { detect: () => ({ attributes: resource.attributes, schemaUrl }) },
  ];
}

/** The options in code over those of the file. */
export function planFromFile(
  path: string,
  given: MeterProviderOptions,
  onUse?: OnUse,
): { options: MeterProviderOptions; file: FileFacts } {
  const file = load(path, onUse);
  const options = {
    ...file.options,
    ...defined(given),
    resourceDetectors: detectorsOf(file, given),
    readers: given.readers ?? withVariables({}, () => (file.readers ?? []).map((plan) => plan.create())),
  };
  return { options, file: factsOf(path, file) };
}

/** For a worker that has joined its parent, which has reported the file's faults. */
export function factsForWorker(path: string): FileFacts {
  return factsOf(path, attempt(() => readConfiguration(parse(readText(path)), new Findings(path))) ?? {});
}
