import { attempt } from '@hotmeter/api/internal';
import { type HttpOptions, instrumentHttp, instrumentRuntime } from '@hotmeter/instrumentation';
import { noteVariableLookup, readOption, rules } from '@hotmeter/sdk/internal';
import { readListVariable } from './variables.js';

/** A side with no list has the variable's methods, or the standard ones. */
export interface KnownMethods {
  readonly server: readonly string[] | undefined;
  readonly client: readonly string[] | undefined;
}

/** The key of an internal option of `instrumentHttp`. */
const KNOWN_METHODS = Symbol.for('hotmeter.known-methods');

type Instrumentation = 'http' | 'runtime';

/** The good items of the option `instrumentations`. */
export function readInstrumentations(option: unknown): Instrumentation[] {
  const listed = attempt(() => [...(readOption('instrumentations', option, rules.array) ?? [])]) ?? [];
  return listed.flatMap(
    (name) => readOption('An item of instrumentations', name, rules.oneOf('http', 'runtime')) ?? [],
  );
}

/** `@hotmeter/instrumentation` has no SDK, and so reads its variables without a trace. */
export function noteHttpVariables(knownMethods: KnownMethods | undefined): void {
  noteVariableLookup('HOTMETER_HTTP_IGNORE_PATHS');
  if (!knownMethods?.server || !knownMethods.client)
    noteVariableLookup('OTEL_INSTRUMENTATION_HTTP_KNOWN_METHODS');
}

/** Turns on the built-in metrics that are named. Returns how to stop them. */
export function startInstrumentations(
  names: readonly Instrumentation[],
  knownMethods: KnownMethods | undefined,
): () => void {
  // Each loads the modules of Node that it needs only when it is called.
  const instrumentations = {
    http: () => instrumentHttp({ [KNOWN_METHODS]: knownMethods } as HttpOptions),
    runtime: instrumentRuntime,
  };
  if (names.includes('http')) noteHttpVariables(knownMethods);
  const stops = names.map((name) => instrumentations[name]());
  return () => {
    for (const stop of stops) stop();
  };
}

/** What `register` turns on: all, unless the variable has a name that is known. */
export function instrumentationsFromEnvironment(): Instrumentation[] {
  const listed = readListVariable('HOTMETER_INSTRUMENTATIONS', rules.oneOf('http', 'runtime', 'none'));
  return listed.length > 0 ? listed.filter((name) => name !== 'none') : ['http', 'runtime'];
}
